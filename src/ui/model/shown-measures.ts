import type { Entry, Model, Params, Path } from '#framework';
import { quantityAt, rowOf, type ScalarMeasure, scalarMeasureAt, scalarMeasures } from '#scenario/explore/quantities';

function isRelevant(model: Model, params: Params, id: string): boolean {
  return model.measures[id].relevant?.(params) ?? true;
}

/** The row of numbers: a lesson's own choice or else the figure's, less what these parameters do not have. */
export function shownRow(model: Model, params: Params, figure: string, chosen: Path[] = []): Path[] {
  const existing = (paths: Path[]): Path[] =>
    [...new Set(paths)].filter((path) => scalarMeasureAt(model, params, path));
  const ofLesson = existing(chosen);
  if (ofLesson.length > 0) return ofLesson;
  return existing(rowOf(model, params, figure)).filter((path) => isRelevant(model, params, quantityAt(path).measure));
}

/** All the others that say something here: single numbers first, then tables. */
export function furtherMeasures(model: Model, params: Params, row: Path[]): Path[] {
  return Object.entries(model.measures)
    .filter(([id]) => isRelevant(model, params, id))
    .toSorted(([, a], [, b]) => (a.along?.length ?? 0) - (b.along?.length ?? 0))
    .flatMap(([id, { entries }]) => entries?.(params).map((_, i) => `${id}.${i}`) ?? [id])
    .filter((path) => !row.includes(path));
}

/** The measures for a menu. The chosen one stays, whatever it says. */
export function offeredMeasures(model: Model, params: Params, chosen: Path): ScalarMeasure[] {
  return scalarMeasures(model, params).filter(
    ({ path }) => path === chosen || isRelevant(model, params, quantityAt(path).measure),
  );
}

/** What the main measure is called here. A model whose main measure says nothing itself repeats it first in its row. */
export function mainEntry(model: Model, params: Params): Entry {
  const [main] = model.keyMeasures;
  const first = isRelevant(model, params, main) ? undefined : rowOf(model, params).at(0);
  return (first && scalarMeasureAt(model, params, first)) || model.measures[main];
}
