import { lazy, memo, type ReactElement, type ReactNode, Suspense } from 'react';
import type { Panel } from '#framework';
import { type Table, tableOf } from '#scenario/export/table';
import { Boundary } from '../shell/Boundary';
import { Loading } from '../shell/Main';
import { StateDiagram } from '../state-diagram/StateDiagram';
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
    default: {
      const kind = traceKindOf(panel);
      return (
        <>
          <Legend panel={panel} />
          <PlotView panel={panel} {...interaction} />
          {panel.kind === 'field' && panel.style !== kind && (
            <p className="hint">Drawn as contours, since this browser has no WebGL.</p>
          )}
        </>
      );
    }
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
