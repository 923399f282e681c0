import { Refusal, UNWATCHED, type Work } from '#framework';
import { sum, wholeNumbers } from '#math/grid';
import { MAX_PHASES, maxThreads } from '../chain/limits';
import type { ThreadSweep } from '../chain/means';
import { isPoisson, type Traffic } from '../traffic';

/** Δ(m) ≈ c κᵐ (Makimoto's Eq. 2). */
export interface Decay {
  c: number;
  kappa: number;
}

/** The regression runs over Δ(1) … Δ(10), and so needs this many means. */
const MEANS_FITTED = 11;

/** The last m whose mean the regression needs. */
export function lastFitted(traffic: Traffic): number {
  return traffic.service.b.length === 1 ? 1 : Math.min(MEANS_FITTED, maxThreads(traffic));
}

/** Δ(m) = RT(m + 1) − RT(m), or 0 where rounding leaves it fewer than about three digits. */
export function difference(sweep: ThreadSweep, m: number): number {
  const [before, after] = [sweep.at(m).responseTime, sweep.at(m + 1).responseTime];
  const noise = (1e-12 * before) / (1 - sweep.levels.traffic.rho);
  return Math.abs(after - before) > noise ? after - before : 0;
}

/** Fits a line to ln |Δ(m)| by least squares. Null if fewer than two differences exceed the rounding error. */
export function fitDecay(sweep: ThreadSweep, work: Work = UNWATCHED): Decay | null {
  const { traffic } = sweep.levels;
  if (traffic.service.b.length === 1) return null;
  const last = lastFitted(traffic);
  if (last < 3) {
    const need = `The regression needs the means for three threads, and that chain is past the limit of ${MAX_PHASES} phases a level.`;
    throw new Refusal('too-large', `${need} Use fewer stages or phases in the service times or the arrivals.`);
  }
  const points = wholeNumbers(1, last - 1)
    .map((m) => {
      work.progress(m / last);
      return { m, delta: difference(sweep, m) };
    })
    .filter(({ delta }) => delta !== 0);
  if (points.length < 2) return null;
  const centre = sum(points.map(({ m }) => m)) / points.length;
  const logs = points.map(({ delta }) => Math.log(Math.abs(delta)));
  const slope = sum(points.map(({ m }, i) => (m - centre) * logs[i])) / sum(points.map(({ m }) => (m - centre) ** 2));
  const sign = sum(points.map(({ delta }) => delta)) < 0 ? -1 : 1;
  return { c: sign * Math.exp(sum(logs) / logs.length - slope * centre), kappa: Math.exp(slope) };
}

/** The paper's approximation: RT(m) ≈ first + c (κ + κ² + … + κᵐ⁻¹). */
export interface Approximation extends Decay {
  first: number;
}

/** Eq. 5 for Poisson arrivals, and otherwise the extrapolation from the regression. */
export function approximation(sweep: ThreadSweep, work: Work = UNWATCHED): Approximation {
  const { traffic } = sweep.levels;
  const { rho, service } = traffic;
  if (isPoisson(traffic)) {
    return { first: (1 + ((service.scv - 1) * rho) / 2) / (1 - rho), c: (1 - service.scv) / 2, kappa: rho };
  }
  return { first: sweep.at(1).responseTime, ...(fitDecay(sweep, work) ?? { c: 0, kappa: 0 }) };
}

/** Null where the extrapolation has run below the service time or beyond any number, as it can when the fit is poor. */
export function approximateMean({ first, c, kappa }: Approximation, m: number): number | null {
  const mean = first + c * (kappa === 1 ? m - 1 : (kappa - kappa ** m) / (1 - kappa));
  return Number.isFinite(mean) && mean >= 1 - 1e-9 ? mean : null;
}

/** The least m at which the approximation is within the target; null if there is none. */
export function approximateThreads({ first, c, kappa }: Approximation, target: number): number | null {
  if (first <= target * (1 + 1e-12)) return 1;
  if (c >= 0 || target < 1) return null;
  const terms = (target - first) / c;
  const m = kappa === 1 ? 1 + terms : Math.log(kappa - terms * (1 - kappa)) / Math.log(kappa);
  return Number.isFinite(m) ? Math.ceil(m - 1e-9) : null;
}
