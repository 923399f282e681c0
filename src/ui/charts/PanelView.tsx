import { memo, type ReactElement, type ReactNode, Suspense } from 'react';
import type { Panel } from '../../framework';
import { type Table, tableOf } from '../../scenario/export/table';
import { Boundary } from '../shell/Boundary';
import { Loading } from '../shell/Main';
import { Scroller } from '../shell/Scroller';
import { ChainDiagram } from '../state-diagram/ChainDiagram';
import './charts.css';
import { DataTable } from './DataTable';
import { Legend } from './Legend';
import { traceKindOf } from './load-plotly';
import { type Pick, PlotView } from './PlotView';

interface Props {
  panel: Panel;
  /** What a `diagram` panel shows. */
  diagram?: ReactNode;
  onPick?: Pick;
  /** A chart is up, or has failed. */
  onPainted?(): void;
}

function Body({ panel, diagram, onPick, onPainted }: Props): ReactNode {
  switch (panel.kind) {
    case 'diagram':
      return diagram;
    case 'table':
      return <DataTable label={panel.title ?? 'Table'} table={tableOf(panel) as Table} currentRow={panel.currentRow} />;
    case 'chain':
      return (
        <>
          <ul className="legend">
            {panel.legend?.map((name, tone) => (
              <li key={name}>
                <svg viewBox="0 -7 30 14" aria-hidden="true">
                  <path
                    d="M0 0h30"
                    stroke={`var(--tone-${tone})`}
                    strokeWidth={2}
                    strokeDasharray={tone > 1 ? '5 4' : undefined}
                  />
                </svg>
                {name}
              </li>
            ))}
          </ul>
          <Scroller label="State diagram" className="chain-view">
            <ChainDiagram panel={panel} />
          </Scroller>
        </>
      );
    default: {
      const kind = traceKindOf(panel);
      // A zoom belongs to its axes.
      const axes = [kind, panel.x.label, panel.x.log, panel.y.label, panel.y.log].join();
      return (
        <>
          <Legend panel={panel} />
          <Suspense fallback={<Loading />}>
            <PlotView key={kind} axes={axes} panel={panel} onPick={onPick} onPainted={onPainted} />
          </Suspense>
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
