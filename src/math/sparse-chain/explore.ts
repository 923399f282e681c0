import { ChainWriter, type SparseChain } from './chain';

export interface Rules<State> {
  start: State;
  /** A key that identifies the state. Numbers are faster than strings. */
  key(state: State): number | string;
  /** Calls `move` for each transition. The target state is stored, so it must not be changed afterwards. */
  moves(state: State, move: (to: State, rate: number) => void): void;
}

/** The reachable states in breadth-first order, and their chain. Null if there are more than `limit` states. */
export function exploreChain<State>(
  rules: Rules<State>,
  limit: number,
): { states: State[]; chain: SparseChain } | null {
  const states = [rules.start];
  const indices = new Map([[rules.key(rules.start), 0]]);
  const writer = new ChainWriter();
  const move = (to: State, rate: number): void => {
    if (!(rate > 0)) return;
    const key = rules.key(to);
    let index = indices.get(key);
    if (index === undefined) {
      index = states.push(to) - 1;
      indices.set(key, index);
    }
    writer.add(index, rate);
  };
  for (const state of states) {
    rules.moves(state, move);
    writer.endState();
    if (states.length > limit) return null;
  }
  return { states, chain: writer.finish() };
}
