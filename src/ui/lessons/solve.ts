import type { Solve } from '#lessons/draw';
import { compute } from '#workers/compute';

export function solveInWorker(signal = new AbortController().signal): Solve {
  return (model, params, request) => compute({ task: 'measures', model: model.card.id, params, request }, { signal });
}
