import type { Work } from '#framework';
import { sum } from '#math/grid';
import { exploreChain, longRun } from '#math/sparse-chain';

// Joining the shortest of d among N queues, in units of 1/μ. The queues are alike, so a state is their sorted lengths.
// Two truncations make the chain finite at any load. The longest queue exceeds the shortest by at most `spread`. And
// beyond a total of `top`, servers almost never idle, so the total is geometric in ρ and is summed in closed form.

export interface SortedChain {
  waste: number;
  /** The mean number waiting, in all the queues. */
  waiting: number;
  states: number;
  /** The first few states, shortest queue first. */
  first: { lengths: number[]; probability: number }[];
}

const STATES_LISTED = 8;

interface Truncation {
  top: number;
  spread: number;
}

/** A truncation that leaves about seven digits, for up to four queues. The rates of decay are fitted to experiments. */
export function truncationFor(N: number, d: number, rho: number): Truncation {
  const levelFactor = 0.7 + 0.07 * (N - d);
  return {
    top: Math.ceil(2 * N - 17.5 / Math.log(levelFactor * rho ** 0.8)),
    spread: Math.ceil(3 - 17.5 / Math.log((0.33 - 0.03 * N + 0.08 * (N - d)) * rho ** 1.3)),
  };
}

/** The probability that the queue of each rank is the shortest of d picked at random. */
export function rankProbabilities(N: number, d: number): number[] {
  const joining = [d / N];
  for (let rank = 1; rank < N; rank++) joining.push((joining[rank - 1] * Math.max(N - rank - d + 1, 0)) / (N - rank));
  return joining;
}

/** Among equal queues the last grows and the first shrinks, which keeps the order. */
function changed(lengths: number[], rank: number, by: 1 | -1): number[] {
  let at = rank;
  while (lengths[at + by] === lengths[rank]) at += by;
  const next = lengths.slice();
  next[at] += by;
  return next;
}

/** Null if the chain has too many states. */
export function solveSorted(
  N: number,
  d: number,
  rho: number,
  { top, spread, maxStates }: Truncation & { maxStates: number },
  work: Work,
): SortedChain | null {
  const joining = rankProbabilities(N, d);
  const spreadOf = (lengths: number[]): number => lengths[N - 1] - lengths[0];
  // A move that would pass the greatest spread is made at the other end instead, so the total moves as it should.
  const within = (lengths: number[], rank: number, by: 1 | -1): number[] => {
    const next = changed(lengths, rank, by);
    return spreadOf(next) <= spread ? next : changed(lengths, by > 0 ? 0 : N - 1, by);
  };
  const departures = (lengths: number[], rate: number, move: (to: number[], rate: number) => void): void => {
    for (let rank = 0; rank < N; rank++) if (lengths[rank] > 0) move(within(lengths, rank, -1), rate);
  };
  const explored = exploreChain<number[]>(
    {
      start: new Array(N).fill(0),
      key: (lengths) => lengths.reduce((key, length) => key * (spread + 1) + length - lengths[0], lengths[0]),
      moves(lengths, move) {
        const atTop = sum(lengths) === top;
        for (let rank = 0; rank <= N - d; rank++) {
          const [next, rate] = [within(lengths, rank, 1), N * rho * joining[rank]];
          // An arrival at the top is paired with a departure. Blocking it instead would leave the queues too uneven.
          if (atTop) departures(next, rate / N, move);
          else move(next, rate);
        }
        departures(lengths, 1, move);
      },
    },
    maxStates,
  );
  if (!explored) return null;
  const { states, chain } = explored;
  const { probabilities } = longRun(chain, { progress: (fraction) => work.progress(fraction) });

  let [waste, waiting, atTop] = [0, 0, 0];
  for (const [state, lengths] of states.entries()) {
    const [probability, total] = [probabilities[state], sum(lengths)];
    if (lengths[0] === 0 && lengths[N - 1] > 1) waste += probability;
    waiting += probability * (total - lengths.filter((length) => length > 0).length);
    if (total === top) atTop += probability;
  }
  const beyond = (atTop * rho) / (1 - rho);
  return {
    waste: waste / (1 + beyond),
    waiting: (waiting + beyond * (top - N + 1 / (1 - rho))) / (1 + beyond),
    states: states.length,
    first: states
      .slice(0, STATES_LISTED)
      .map((lengths, i) => ({ lengths, probability: probabilities[i] / (1 + beyond) })),
  };
}
