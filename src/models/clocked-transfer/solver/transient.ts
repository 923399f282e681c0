import { brief, Refusal } from '#framework';
import { sum } from '#math/grid';
import type { System } from '../parameters';
import { type Counts, minus, periodCounts, plus, trimmed } from './counts';
import { meanPotentialServices } from './stability';

const TOLERANCE = 1e-18;
const MAX_WORK = 2e9;

/** The distribution of max(X, 0). */
function atLeastZero(X: Counts): Counts {
  if (X.first >= 0) return X;
  const terms = new Float64Array(Math.max(X.first + X.terms.length, 1));
  terms.set(X.terms.subarray(-X.first));
  terms[0] += sum(X.terms.subarray(0, -X.first));
  return { first: 0, terms };
}

function checkSize(system: System, ticks: number): void {
  const a = system.lambda * system.period;
  const cleared = Math.min(meanPotentialServices(system), system.buffer + 1);
  // A distribution reaches about nine standard deviations each way before it falls below the tolerance.
  const width = (variance: number): number => 18 * Math.sqrt(variance) + 10;
  const work = ticks * width(ticks * (a + cleared)) * (width(a) + width(cleared));
  if (work <= MAX_WORK) return;
  throw new Refusal(
    'too-large',
    `The transient needs ${brief(work, 2)} operations here, past the limit of ${brief(MAX_WORK)}. Follow fewer ticks, or shorten the clock period.`,
  );
}

/** The power method (§3.2): the distribution of K at the start, and after each tick. Stability is not needed. */
export function* transient(system: System, start: number, ticks: number): Generator<Counts> {
  checkSize(system, ticks);
  const { G, M } = periodCounts(system, TOLERANCE);
  let K: Counts = { first: start, terms: Float64Array.of(1) };
  yield K;
  for (let tick = 1; tick <= ticks; tick++) {
    K = trimmed(plus(atLeastZero(minus(K, M)), G), TOLERANCE);
    yield K;
  }
}

export function meanOf({ first, terms }: Counts): number {
  return first + sum(terms.map((term, i) => i * term));
}
