import { type ReactElement, useMemo } from 'react';
import type { ChartPanel, Panel } from '#framework';
import { labelled } from '#scenario/overlay/labelled';
import type { Unit } from '#scenario/units';
import { PanelData } from '../charts/PanelData';
import { PanelView } from '../charts/PanelView';

/** Charts with the unit in their labels, and their numbers folded away below. */
export function Charts({ charts, unit }: { charts: ChartPanel[]; unit?: Unit | null }): ReactElement {
  const panels: Panel[] = useMemo(() => labelled({ panels: charts }, unit ?? undefined).panels, [charts, unit]);
  return (
    <div>
      <div className="fit-charts">
        {[...panels.entries()].map(([index, panel]) => (
          <div key={index} className="fit-chart">
            <PanelView panel={panel} />
          </div>
        ))}
      </div>
      <PanelData panels={panels} />
    </div>
  );
}
