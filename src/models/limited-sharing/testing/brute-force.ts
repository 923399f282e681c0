import { zeros } from '#math/dense';
import { stationary } from '#math/gth';
import { poissonTerms } from '#math/poisson';
import type { Traffic } from '../solver/traffic';

/** Every request is listed. `tagged` is an index into `served` followed by the line, or −1. */
interface State {
  phase: number;
  served: number[];
  waiting: number;
  tagged: number;
}

type Move = { to: State; rate: number; arrives?: boolean; ends?: boolean };

function movesFrom(state: State, { arrivals, service }: Traffic, m: number, capacity: number): Move[] {
  const { phase, served, waiting, tagged } = state;
  const starting = (base: State, rate: number, rest: Partial<Move>): Move[] =>
    service.b.map((probability, first) => ({
      to: { ...base, served: [...base.served, first] },
      rate: rate * probability,
      ...rest,
    }));
  const arriving = arrivals.D1[phase].flatMap((rate, next) => {
    const base = { ...state, phase: next };
    if (served.length < m) return starting(base, rate, { arrives: true });
    return m + waiting < capacity
      ? [{ to: { ...base, waiting: waiting + 1 }, rate, arrives: true }]
      : [{ to: base, rate }];
  });
  const working = served.flatMap((at, job) => {
    const rest = { ...state, served: served.toSpliced(job, 1), tagged: tagged > job ? tagged - 1 : tagged };
    const [rate, ends] = [service.exits[at] / served.length, job === tagged];
    return [
      ...service.S[at].map((move, next) => ({
        to: { ...state, served: served.with(job, next) },
        rate: move / served.length,
      })),
      ...(waiting > 0 ? starting({ ...rest, waiting: waiting - 1 }, rate, { ends }) : [{ to: rest, rate, ends }]),
    ];
  });
  const silent = arrivals.D0[phase].map((rate, next) => ({ to: { ...state, phase: next }, rate }));
  return [...silent, ...arriving, ...working].filter(({ rate }) => rate > 0);
}

/** The states that can be reached from `first`, and their moves with the index of each target. */
function explore(first: State[], moves: (state: State) => Move[]) {
  const states: State[] = [];
  const indices = new Map<string, number>();
  const indexOf = (state: State): number => {
    const key = `${state.phase} ${state.served} ${state.waiting} ${state.tagged}`;
    if (!indices.has(key)) indices.set(key, states.push(state) - 1);
    return indices.get(key) as number;
  };
  first.forEach(indexOf);
  const rows: (Move & { index: number })[][] = [];
  for (const state of states)
    rows.push(moves(state).map((move) => ({ ...move, index: move.ends ? -1 : indexOf(move.to) })));
  return { states, rows, indexOf };
}

/** Solves the chain with a phase for each request, truncated at `capacity` requests, and follows a tagged one. */
export function bruteForce(traffic: Traffic, m: number, capacity: number, x: number) {
  const moves = (state: State): Move[] => movesFrom(state, traffic, m, capacity);
  const plain = explore([{ phase: 0, served: [], waiting: 0, tagged: -1 }], moves);
  const rates = zeros(plain.states.length);
  for (const [i, row] of plain.rows.entries())
    for (const { index, rate } of row) rates.data[i * rates.cols + index] += rate;
  const pi = stationary(rates);
  const present = ({ served, waiting }: State): number => served.length + waiting;

  const entries = plain.rows.flatMap((row, i) =>
    row
      .filter(({ arrives }) => arrives)
      .map(({ to, rate }) => ({ to: { ...to, tagged: present(to) - 1 }, probability: (pi[i] * rate) / traffic.rho })),
  );
  const { states, rows, indexOf } = explore(
    entries.map(({ to }) => to),
    moves,
  );
  const rate = Math.max(...rows.map((row) => row.reduce((total, move) => total + move.rate, 0)));
  let probabilities = new Float64Array(states.length);
  for (const { to, probability } of entries) probabilities[indexOf(to)] += probability;
  let [responseTail, waitingTail] = [0, 0];
  for (const weight of poissonTerms(rate * x, Math.ceil(2 * rate * x) + 40)) {
    const next = probabilities.slice();
    for (let i = 0; i < rows.length; i++) {
      responseTail += weight * probabilities[i];
      if (states[i].tagged >= m) waitingTail += weight * probabilities[i];
      for (const move of rows[i]) {
        next[i] -= (probabilities[i] * move.rate) / rate;
        if (!move.ends) next[move.index] += (probabilities[i] * move.rate) / rate;
      }
    }
    probabilities = next;
  }
  const meanJobs = plain.states.reduce((total, state, i) => total + pi[i] * present(state), 0);
  return { meanJobs, responseTail, waitingTail };
}
