import { useMemo, useRef } from 'react';
import { joinNotes, type Model, type Params, type Path, type Picture, type Series } from '#framework';
import type { Drawn } from '#scenario/draw';
import type { Evaluation, Refused } from '#scenario/evaluate';
import { quantityAt } from '#scenario/explore/quantities';
import { isFormulaPath } from '#scenario/formulas/lines';
import { labelled } from '#scenario/overlay/labelled';
import { withPins, withTones } from '#scenario/overlay/pinned';
import { estimateIn, type Runs, runKey } from '#scenario/overlay/probes';
import { probesOf, withEstimates } from '#scenario/overlay/simulated';
import { own } from '#scenario/paths';
import { valuesInUnit } from '#scenario/rescale';
import { COMPARE, EXPLORE, type Scenario, WATCH, WORKING } from '#scenario/scenario';
import { UNITS } from '#scenario/units';
import type { Outcome as SimulatedRun } from '#simulation/experiment';
import { simulationTask } from '#workers/simulation-task';
import { cheapMeasuresTask, type PictureRequest, pictureTask, slowMeasuresTask } from '#workers/tasks';
import { axesOf } from '../charts/axes';
import { type Outcome, type Status, useTask } from '../state/use-task';
import { shownRow } from './shown-measures';
import { usePinnedPictures } from './use-pinned-pictures';

export interface Results {
  /** The parameters asked for, which the answers may not have reached yet. */
  params: Params;
  /** The measures in the row of numbers. */
  row: Path[];
  cheap: Outcome<Scenario['params'], Evaluation>;
  slow: Outcome<{ params: Params }, Evaluation>;
  drawn: Outcome<PictureRequest, Drawn>;
  /** The figure's latest picture, with pins and simulated points. It stays when a later request is refused. */
  picture?: Picture;
  /** The parameters that it was drawn for. */
  pictured?: Params;
  simulation: Status & {
    /** There is no exact answer, so the page simulates without being asked. */
    needed: boolean;
    active: boolean;
    /** The run of the present scenario. */
    present?: SimulatedRun | Refused;
    /** Some run is too short to trust. */
    doubtful: boolean;
    /** The simulator's explanation of a run that is too short, if it gave one. */
    stuck?: string;
  };
}

const NO_RUNS: Runs = new Map();

/** A curve that only simulation gives would vanish during a drag, so its last points stay until new ones come. */
function withHeldCurves(picture: Picture, held: Map<string, Series>): Picture {
  const hold = (series: Series, key: string): Series => {
    if (!series.simulatedOnly) return series;
    if (series.y.some((y) => y !== null)) held.set(key, series);
    return held.get(key) ?? series;
  };
  const panels = picture.panels.map((panel) =>
    panel.kind === 'chart'
      ? {
          ...panel,
          series: panel.series.map((series) => hold(series, `${axesOf(panel)} ${series.name}`)),
        }
      : panel,
  );
  return { ...picture, panels };
}

/**
 * Everything that the workers compute for the page. Slow measures outside the row wait for `allMeasures`. A `chosenRow` of
 * null means that the page has no row of numbers.
 */
export function useResults(model: Model, scenario: Scenario, allMeasures: boolean, chosenRow?: Path[] | null): Results {
  const { params, figure, options, seed, simulate, unit, baseUnit } = scenario;
  const row = useMemo(
    () => (chosenRow === null ? [] : shownRow(model, params, figure, chosenRow)),
    [model, params, figure, chosenRow],
  );
  const pictureUnit = own(model.figures, figure)?.besidePrinted ? (baseUnit ?? unit) : unit;
  const pictureParams = useMemo(
    () => valuesInUnit(model.parameters, params, unit, pictureUnit),
    [model, params, unit, pictureUnit],
  );
  const request: PictureRequest | null =
    figure === WATCH || figure === COMPARE
      ? null
      : { params: pictureParams, figure, options, seed, ...(figure === EXPLORE && { sweep: scenario.sweep }) };

  const { formulas } = model;
  const drawn = useTask(
    request,
    (wanted) => pictureTask(model, wanted),
    figure === EXPLORE || figure === WORKING ? formulas : undefined,
  );
  const cheap = useTask(params, (wanted) => cheapMeasuresTask(model, wanted), formulas);
  const ids = [
    ...new Set([...row.map((path) => quantityAt(path).measure), ...(allMeasures ? Object.keys(model.measures) : [])]),
  ].filter((id) => model.measures[id].slow && (model.measures[id].relevant?.(params) ?? true));
  const slow = useTask(
    ids.length > 0 ? { params, ids } : null,
    (wanted) => slowMeasuresTask(model, wanted.params, wanted.ids),
    ids.some(isFormulaPath) ? formulas : undefined,
  );
  const pinned = usePinnedPictures(model, scenario, request);

  const last = useRef<{ picture: Picture; of: PictureRequest }>(undefined);
  if (drawn.value?.picture && drawn.answered && last.current?.picture !== drawn.value.picture) {
    last.current = { picture: drawn.value.picture, of: drawn.answered };
  }
  const exact = last.current?.of.figure === figure ? last.current : undefined;

  const status = cheap.value?.refused?.status;
  const approximate = !status && Boolean(model.measures[model.keyMeasures[0]].approximate?.(params));
  const needed = Boolean(model.simulator) && (status === 'unsupported' || approximate);
  // Simulation starts only once the exact answers are in, and so never delays them.
  const ready = !drawn.working && cheap.fresh;
  const probes = useMemo(() => {
    if (!ready) return [];
    const ofMeasures = simulate || needed ? row.map((path) => ({ params, ...quantityAt(path) })) : [];
    return [
      ...ofMeasures,
      ...(exact && drawn.fresh && drawn.value?.picture ? probesOf(model, pictureParams, exact.picture, simulate) : []),
    ];
  }, [ready, simulate, needed, row, params, pictureParams, exact, drawn.fresh, drawn.value, model]);
  const simulation = useTask(
    probes.length > 0 ? { probes, seed } : null,
    (wanted) => simulationTask(model, wanted.probes, wanted.seed),
    formulas,
  );
  const runs = simulation.fresh && simulation.value?.size ? simulation.value : NO_RUNS;

  const held = useRef(new Map<string, Series>());
  const expecting = !ready || simulation.working;
  const overlaid = useMemo(() => {
    if (!exact) return undefined;
    const { panels, note } = labelled(withPins(withTones(exact.picture), pinned), pictureUnit);
    const kept =
      unit &&
      unit !== pictureUnit &&
      `To match the printed values, this table is not converted to ${UNITS[unit].name}s.`;
    const picture = { panels, ...joinNotes(note, kept) };
    const found = runs.size > 0;
    return withEstimates(model, exact.of.params, picture, simulate && found, (probe) =>
      found ? estimateIn(runs.get(runKey(probe.params)), probe) : null,
    );
  }, [model, exact, pinned, simulate, runs, unit, pictureUnit]);
  const holding =
    expecting &&
    Boolean(
      overlaid?.panels.some((panel) => panel.kind === 'chart' && panel.series.some((series) => series.simulatedOnly)),
    );
  const picture = useMemo(() => {
    const withHeld = overlaid && withHeldCurves(overlaid, held.current);
    return holding ? withHeld : overlaid;
  }, [overlaid, holding]);

  return {
    params,
    row,
    cheap,
    slow,
    drawn,
    picture,
    pictured: exact?.of.params,
    simulation: {
      ...simulation,
      needed,
      active: simulate || needed || probes.length > 0,
      present: runs.size > 0 && (simulate || needed) ? runs.get(runKey(params)) : undefined,
      doubtful: [...runs.values()].some((run) => 'tooShort' in run && run.tooShort),
      stuck: [...runs.values()].flatMap((run) => ('stuck' in run ? run.stuck : []))[0],
    },
  };
}
