import { type ReactElement, useCallback, useDeferredValue } from 'react';
import type { Model, Panel, Params } from '../../framework';
import { movedAlong, paramsAt } from '../../scenario/overlay/source';
import { withValues } from '../../scenario/paths';
import { axesOf } from '../charts/axes';
import { PanelStrip } from '../charts/PanelStrip';
import { PanelView } from '../charts/PanelView';
import { useBusy } from '../state/busy';
import { editParams } from '../state/scenario';
import { REFUSAL_TITLES } from './MeasureRow';
import { SolvedDiagram } from './ModelDiagram';
import type { Results } from './use-results';

/** Enough to land on the point, and few enough to read in a field. */
const PICKED_DIGITS = 5;

function pickedParams(
  model: Model,
  params: Params,
  panel: Panel,
  series: number,
  x: number,
  y: number,
): Params | undefined {
  if (panel.kind === 'field' && panel.source) {
    const alongX = movedAlong(model, withValues(params, panel.source.set), panel.source.x, x, PICKED_DIGITS);
    return alongX && movedAlong(model, alongX, panel.source.y, y, PICKED_DIGITS);
  }
  const source = panel.kind === 'chart' ? panel.series[series]?.source : undefined;
  return source && paramsAt(model, params, source, x, PICKED_DIGITS);
}

interface Props {
  model: Model;
  results: Results;
  onPainted(): void;
}

function StagePanel({
  model,
  results,
  index,
  onPainted,
  ...latest
}: Props & { panel: Panel; index: number }): ReactElement {
  // A second chart waits until the first is on the screen, so that neither doubles a slider's delay.
  const deferred = useDeferredValue(latest.panel);
  const panel =
    index > 0 && deferred.kind === 'chart' && latest.panel.kind === 'chart' && axesOf(deferred) === axesOf(latest.panel)
      ? deferred
      : latest.panel;
  useBusy(panel !== latest.panel);
  const pick = useCallback(
    (series: number, x: number, y: number) =>
      editParams((params) => pickedParams(model, params, panel, series, x, y) ?? params),
    [model, panel],
  );
  const diagram = panel.kind === 'diagram' ? <SolvedDiagram model={model.card.id} cheap={results.cheap} /> : undefined;
  return <PanelView panel={panel} diagram={diagram} onPick={pick} onPainted={onPainted} />;
}

/** The open figure's panels. When there is no new picture, the last one stays, veiled, under the reason. */
export function FigureStage({ editing, ...props }: Props & { editing: boolean }): ReactElement {
  const { drawn, picture } = props.results;
  const refused = drawn.value?.refused;
  const halted = drawn.failure !== undefined || (drawn.stopped && !drawn.fresh);
  // Half-made edits are often invalid. The editor says why, and the chart stays readable.
  const waiting = editing && !halted && picture !== undefined && refused?.status === 'invalid';
  const veiled = halted || (refused !== undefined && !waiting);
  return (
    <div
      className={`panels${veiled ? ' veiled' : ''}${waiting ? ' waiting' : ''}${drawn.fresh ? '' : ' stale'}`}
      data-final={!drawn.working}
    >
      <PanelStrip panels={picture?.panels ?? []} inert={veiled}>
        {(panel, i) => <StagePanel {...props} panel={panel} index={i} />}
      </PanelStrip>
      {waiting && <p className="badge modified out-of-date">The last valid picture</p>}
      {veiled && (
        <p className="veil" role="status">
          {halted ? (
            <strong>
              {drawn.failure
                ? `This figure could not be drawn. ${drawn.failure}`
                : 'Stopped. This picture is out of date.'}
            </strong>
          ) : (
            <>
              <strong>{refused && REFUSAL_TITLES[refused.status]}</strong> {refused?.message}
            </>
          )}
        </p>
      )}
    </div>
  );
}
