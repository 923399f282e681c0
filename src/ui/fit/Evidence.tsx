import type { ReactElement } from 'react';
import type { FitView } from '../../workers/fit-tasks';
import { DataTable } from '../charts/DataTable';
import { PanelData } from '../charts/PanelData';
import { PanelView } from '../charts/PanelView';

/** A sample beside its fit, in numbers and in charts. */
export function Evidence({ title, view, stale }: { title: string; view: FitView; stale: boolean }): ReactElement {
  return (
    <section className="box fit-evidence" aria-label={title} data-stale={stale}>
      <h2>{title}</h2>
      <DataTable
        label={`${title}: moments`}
        table={{ columns: ['Statistic', 'Measured', 'Fitted'], rows: view.moments }}
      />
      <div className="fit-charts">
        {view.charts.map((panel) => (
          <div key={panel.title} className="fit-chart">
            <PanelView panel={panel} />
          </div>
        ))}
      </div>
      <PanelData panels={view.charts} />
    </section>
  );
}
