import type { Model, Params, Path, Problem } from '#framework';
import { isFormulaPath } from '#scenario/formulas/lines';

/** What every parameter's control needs to know of the page. */
export interface ControlContext {
  model: Model;
  params: Params;
  /** Validation errors that involve several fields. */
  problems: Problem[];
  /** The top-level parameters that the open figure uses. By default, all. */
  uses?: string[];
  /** A lesson waits for an answer, which no control may give away. */
  concealed?: boolean;
  /** Whether the last solved scenario was unstable. The track's hatching alone is imprecise at its ends. */
  unstable?: boolean;
}

export function problemAt({ problems }: ControlContext, path: Path): string | undefined {
  return problems.find((problem) => problem.path === path)?.message;
}

export function isUnused({ uses }: ControlContext, path: Path): boolean {
  return uses !== undefined && !isFormulaPath(path) && !uses.includes(path.split('.')[0]);
}
