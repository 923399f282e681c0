import { useMemo } from 'react';
import type { Path } from '#framework';
import { type Compared, type ComparedRow, comparedRows } from '#scenario/explore/comparison';
import { designsOf, pathIn, quantityKey } from '#scenario/explore/designs';
import { quantityAt, scalarMeasureAt } from '#scenario/explore/quantities';
import { isFormulaPath } from '#scenario/formulas/lines';
import type { Task } from '#workers/latest-task';
import { systemOf } from '#workers/order';
import { designsTask } from '#workers/tasks';
import type { Session } from '../state/scenario';
import { useTask } from '../state/use-task';

export interface Comparison {
  names: string[];
  rows: ComparedRow[];
  /** The rows of the measures in the page's row of numbers. */
  keyRows: ComparedRow[];
}

/** Solves the designs. Of the slow measures, it computes the formulas and those in `row`. */
export function useComparison(
  { model, scenario }: Pick<Session, 'model' | 'scenario'>,
  row: Path[],
): Comparison | undefined {
  const { params, unit, goal } = scenario;
  const designs = designsOf(model, scenario).map((design) => {
    const inRow = row.map((path) => quantityAt(pathIn(design, { model, params }, path) ?? '').measure);
    const ids = Object.keys(design.model.measures).filter(
      (id) => !design.model.measures[id].slow || isFormulaPath(id) || inRow.includes(id),
    );
    return { ...design, ids };
  });
  const keys = row.flatMap((path) => scalarMeasureAt(model, params, path) ?? []).map(quantityKey);
  const { value, answered } = useTask(
    {
      unit,
      keys,
      designs: designs.map(({ name, ids, ...design }) => ({ name, ids, ...systemOf(design.model, design.params) })),
    },
    (): Task<Compared[]> => async (channel) => {
      const evaluations = await designsTask(designs)({ ...channel, show: () => {} });
      return designs.map((design, i) => ({ ...design, evaluation: evaluations[i] }));
    },
  );
  return useMemo(() => {
    if (!value || !answered) return undefined;
    const rows = comparedRows(value, answered.unit, goal);
    const keyRows = answered.keys.flatMap((key) => rows.find(({ measure }) => measure === key) ?? []);
    return { names: value.map(({ name }) => name), rows, keyRows };
  }, [value, answered, goal]);
}
