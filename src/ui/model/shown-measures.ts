import type { Entry, Model, Params, Path } from '#framework';
import { quantityAt, rowOf, type ScalarMeasure, scalarMeasureAt, scalarMeasures } from '#scenario/explore/quantities';
import { isFormulaPath } from '#scenario/formulas/lines';

const LONGEST_ROW = 6;
const FORMULAS_IN_ROW = 3;

function isRelevant(model: Model, params: Params, id: string): boolean {
  return model.measures[id].relevant?.(params) ?? true;
}

/**
 * The measures under the chart: those that a lesson chose, or else those of the figure that apply to these parameters,
 * and the scenario's formulas.
 */
export function shownRow(model: Model, params: Params, figure: string, chosen: Path[] = []): Path[] {
  const existing = (paths: Path[]): Path[] =>
    [...new Set(paths)].filter((path) => scalarMeasureAt(model, params, path));
  const ofLesson = existing(chosen);
  if (ofLesson.length > 0) return ofLesson;
  const own = existing(rowOf(model, params, figure)).filter((path) =>
    isRelevant(model, params, quantityAt(path).measure),
  );
  // The last lines are the results, and the earlier ones their steps.
  const formulas = Object.keys(model.measures).filter(isFormulaPath).slice(-FORMULAS_IN_ROW);
  return [...own.slice(0, LONGEST_ROW - formulas.length), ...formulas];
}

/** The relevant measures that are not in `row`: single numbers first, then tables. */
export function furtherMeasures(model: Model, params: Params, row: Path[]): Path[] {
  return relevantMeasures(model, params)
    .map((id) => [id, model.measures[id]] as const)
    .toSorted(([, a], [, b]) => (a.along?.length ?? 0) - (b.along?.length ?? 0))
    .flatMap(([id, { entries }]) => entries?.(params).map((_, i) => `${id}.${i}`) ?? [id])
    .filter((path) => !row.includes(path));
}

/** The ids of the measures that mean something at these parameters. */
export function relevantMeasures(model: Model, params: Params): string[] {
  return Object.keys(model.measures).filter((id) => isRelevant(model, params, id));
}

/** The measures for a menu: the relevant ones, and the chosen one even if it is not relevant. */
export function offeredMeasures(model: Model, params: Params, chosen: Path): ScalarMeasure[] {
  return scalarMeasures(model, params).filter(
    ({ path }) => path === chosen || isRelevant(model, params, quantityAt(path).measure),
  );
}

/** The label of the main measure. Where that measure is not relevant, the first measure of the row stands for it. */
export function mainEntry(model: Model, params: Params): Entry {
  const [main] = model.keyMeasures;
  const first = isRelevant(model, params, main) ? undefined : rowOf(model, params).at(0);
  return (first && scalarMeasureAt(model, params, first)) || model.measures[main];
}
