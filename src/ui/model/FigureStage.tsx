import { type ReactElement, useCallback, useContext, useMemo } from 'react';
import type { Model, Panel } from '#framework';
import type { PanelZoom, Zooms } from '#scenario/zoom';
import { PanelStrip } from '../charts/PanelStrip';
import { PanelView } from '../charts/PanelView';
import type { Track } from '../charts/plot-props';
import { FigureIsUp } from '../state/figure-is-up';
import { ScenarioEdits } from '../state/scenario';
import { REFUSAL_TITLES } from './MeasureRow';
import { SolvedDiagram } from './ModelDiagram';
import { draggedParams, pickedParams, routeOf } from './operating-point';
import type { Results } from './use-results';

interface Props {
  model: Model;
  results: Results;
  zoom?: Zooms;
  hidden?: string[];
  onPainted?(): void;
}

function StagePanel({
  model,
  results,
  index,
  zoom: zooms,
  hidden,
  onPainted,
  panel,
}: Props & { panel: Panel; index: number }): ReactElement {
  const { pictured, drawn } = results;
  const { editParams, adjustParams, zoomPanel, toggleCurve } = useContext(ScenarioEdits);
  const pick = useCallback(
    (series: number, x: number, y: number) =>
      editParams((params) => pickedParams(model, params, panel, { series, x, y }) ?? params),
    [model, panel, editParams],
  );
  const track = useMemo((): Track | undefined => {
    const route = pictured && routeOf(model, pictured, panel);
    return (
      route && { ...route, moveTo: (x, y) => adjustParams((params) => draggedParams(model, params, route, [x, y])) }
    );
  }, [model, pictured, panel, adjustParams]);
  const zoom = zooms?.[index];
  const onZoom = useCallback((next: PanelZoom) => zoomPanel(index, next), [index, zoomPanel]);
  const legend = useMemo(() => ({ hidden, onToggle: toggleCurve }), [hidden, toggleCurve]);
  const figureIsUp = useContext(FigureIsUp);
  if (index > 0 && !figureIsUp) return <div className="panel" />;
  const diagram = panel.kind === 'diagram' ? <SolvedDiagram model={model.card.id} cheap={results.cheap} /> : undefined;
  return (
    <PanelView {...{ panel, diagram, track, zoom, onZoom, legend, onPainted }} draft={drawn.working} onPick={pick} />
  );
}

/** The open figure's panels. When there is no new picture, the last one stays, veiled, under the reason. */
export function FigureStage({ editing, ...props }: Props & { editing?: boolean }): ReactElement {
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
