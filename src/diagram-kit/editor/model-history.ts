import type { Params } from '#framework';
import { createHistory, type History } from './history';
import { endStep } from './steps';

/** What a model's editor shows. */
export interface Snapshot {
  model: string;
  params: Params;
  unit: string;
}

/** Each model's history, which outlives its editor. */
const histories = new Map<string, History<Snapshot>>();

export function historyOf(shown: Snapshot): History<Snapshot> {
  const history = histories.get(shown.model) ?? createHistory(shown);
  histories.set(shown.model, history);
  return history;
}

/** Records a change, whether the editor made it or a slider, a preset or the browser's Back button did. */
export function record(shown: Snapshot): void {
  const history = historyOf(shown);
  const { clear, resume } = history.temporal.getState();
  const unitChanged = history.getState().unit !== shown.unit;
  history.setState(shown);
  resume();
  if (!unitChanged) return;
  // The earlier numbers would be wrong in the new unit.
  clear();
  endStep();
}

/** Hands a history to another model, as when a closed network gains an open class and becomes a mixed one. */
export function moveHistory(from: string, to: string): void {
  const history = histories.get(from);
  histories.delete(from);
  if (history) histories.set(to, history);
}
