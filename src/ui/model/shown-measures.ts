import type { Model, Params, Path } from '../../framework';
import { quantityAt, rowOf, scalarMeasureAt } from '../../scenario/explore/quantities';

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
