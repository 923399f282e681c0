import { lazy, memo, type ReactElement, type ReactNode, Suspense, useMemo, useState } from 'react';
import type { Panel } from '#framework';
import { type Table, tableOf } from '#scenario/export/table';
import { toggled, withHidden } from '#scenario/overlay/hidden';
import { Boundary } from '../shell/Boundary';
import { Loading } from '../shell/Main';
import { StateDiagram } from '../state-diagram/StateDiagram';
import type { Plot } from './geometry/ranges';
import './charts.css';
import { DataTable } from './DataTable';
import { Legend } from './Legend';
import { traceKindOf } from './load-plotly';
import { PlotView } from './PlotView';
import type { Interaction } from './plot-props';

const WorkingView = lazy(() => import('../working/WorkingView'));

interface Props extends Interaction {
  panel: Panel;
  /** What a `diagram` panel shows. */
  diagram?: ReactNode;
  /** The curves that are switched off, where a scenario keeps them. */
  legend?: { hidden?: string[]; onToggle(name: string): void };
}

function PlotWithLegend({ panel, legend, ...interaction }: Props & { panel: Plot }): ReactElement {
  const [own, setOwn] = useState<string[]>();
  const { hidden, onToggle } = legend ?? { hidden: own, onToggle: (name: string) => setOwn(toggled(own, name)) };
  const shown = useMemo(() => withHidden(panel, hidden), [panel, hidden]);
  return (
    <>
      <Legend panel={panel} hidden={hidden} onToggle={onToggle} />
      <PlotView panel={shown} {...interaction} />
      {panel.kind === 'field' && panel.style !== traceKindOf(panel) && (
        <p className="hint">Drawn as contours, since this browser has no WebGL.</p>
      )}
    </>
  );
}

function Body({ panel, diagram, ...interaction }: Props): ReactNode {
  switch (panel.kind) {
    case 'diagram':
      return diagram;
    case 'table':
      return <DataTable label={panel.title ?? 'Table'} table={tableOf(panel) as Table} currentRow={panel.currentRow} />;
    case 'chain':
      return <StateDiagram panel={panel} />;
    case 'working':
      return (
        <Suspense fallback={<Loading />}>
          <WorkingView panel={panel} Exhibit={PanelView} />
        </Suspense>
      );
    default:
      return <PlotWithLegend panel={panel} {...interaction} />;
  }
}

/** Any panel, filling the height that its parent gives it. */
export const PanelView = memo(function PanelView(props: Props): ReactElement {
  return (
    <div className={`panel panel-${props.panel.kind}`}>
      {props.panel.title && <h3>{props.panel.title}</h3>}
      <Boundary what="This figure" resetKey={props.panel} onFailure={props.onPainted}>
        <Body {...props} />
      </Boundary>
    </div>
  );
});
