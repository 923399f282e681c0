import type { Solver } from '#lessons/solver';
import { compute } from '#workers/compute';
import { systemOf } from '#workers/order';

export function solveInWorker(signal = new AbortController().signal): Solver {
  return {
    measures: (model, params, request) =>
      compute({ task: 'measures', ...systemOf(model, params), request }, { signal }),
    goal: (model, params, request) => compute({ task: 'goal', ...systemOf(model, params), request }, { signal }),
  };
}
