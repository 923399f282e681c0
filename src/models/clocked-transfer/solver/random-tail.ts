import type { Work } from '#framework';
import { addScaled, type Dense, dot, multiply, timesColumn } from '#math/dense';
import { tailBetweenTicks } from './geometric';
import { checkWork, kernelBlock, kernelOn, MAX_WORK, type Retries } from './retries';

// An event is rejected more than n times if exactly n further rejections follow one of its rejections. So P(R > n) =
// visits × Qⁿ × transfers. Both methods here compute that for an increasing list of n.

/** A tail within this factor of its error bound has no digits to show, and is given as 0. */
const TRUSTED_ABOVE = 1000;

function byStepping(retries: Retries, counts: number[], work: Work): number[] {
  const { visits, transfers, top, negligible } = retries;
  const step = kernelOn(retries, top + 1);
  const x = transfers.slice(0, top + 1);
  let [done, spent] = [0, false];
  return counts.map((n) => {
    while (done < n && !spent) {
      step(x);
      work.progress(++done / counts[counts.length - 1]);
      spent = done % 16 === 0 && dot(x, visits) < negligible;
    }
    return dot(x, visits);
  });
}

/** A diagonal entry near 1 has lost digits that its powers need, so it is recomputed from the rest of its row. */
function restoreDiagonal({ rows, data }: Dense, absorbed: Float64Array): void {
  for (let y = 1; y < rows; y++) {
    let leaving = absorbed[y];
    for (let to = 1; to < rows; to++) if (to !== y) leaving += data[y * rows + to];
    if (leaving < 0.5) data[y * rows + y] = 1 - leaving;
  }
}

/** For very short periods, where a delay spans millions of ticks but few states matter. */
function bySquaring(retries: Retries, counts: number[], work: Work): number[] {
  const size = retries.top + 1;
  let power = kernelBlock(retries, [0, size], [0, size]);
  power.data.fill(0, 0, size);
  const absorbed = retries.transfers.slice(0, size);
  let vectors: Float64Array[] = counts.map(() => absorbed.slice());
  const most = counts[counts.length - 1];
  for (let ticks = 1; ticks <= most; ticks *= 2) {
    if (ticks > 1) {
      addScaled(absorbed, timesColumn(power, absorbed));
      power = multiply(power, power);
    }
    restoreDiagonal(power, absorbed);
    vectors = vectors.map((x, i) => (Math.floor(counts[i] / ticks) % 2 === 1 ? timesColumn(power, x) : x));
    work.progress(Math.log(ticks) / Math.log(2 * most));
  }
  return vectors.map((x) => dot(x, retries.visits));
}

/** P(prequeueing delay > t) under RANDOM transfer, for each t in `periods`, which are in units of the period. */
export function randomTails(retries: Retries, periods: number[], work: Work, maxWork = MAX_WORK): number[] {
  const { G, M, transfers, top, negligible, rejections } = retries;
  // The top state has the least probability of transfer, so after this many ticks the tail is negligible.
  const horizon = Math.log(Math.max(rejections / negligible, 1)) / transfers[top];
  const wanted = new Set(periods.flatMap((t) => [Math.floor(t) - 1, Math.floor(t)]));
  const counts = [...wanted].filter((n) => n >= 0 && n <= horizon).sort((a, b) => a - b);
  const most = counts.at(-1) ?? 0;
  const stepping = most * top * (G.terms.length + M.terms.length);
  const squaring = top * top * (G.terms.length + (Math.log2(most + 1) * (top + counts.length)) / 2);
  checkWork(Math.min(stepping, squaring), maxWork);
  const probabilities = (stepping <= squaring ? byStepping : bySquaring)(retries, counts, work);
  const byCount = new Map(counts.map((n, i) => [n, probabilities[i]]));
  return periods
    .map((t) => tailBetweenTicks(t, (n) => byCount.get(n) ?? 0))
    .map((tail) => (tail < TRUSTED_ABOVE * negligible ? 0 : Math.min(tail, 1)));
}
