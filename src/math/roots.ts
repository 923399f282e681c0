import { NotConverged } from './convergence';

/** Halving a bracket this often exhausts the range and the precision of a double. */
const MAX_STEPS = 4400;

/**
 * A root of `f` between `a` and `b`, where its signs differ, to a relative tolerance.
 * Chandrupatla's method: inverse quadratic interpolation where it is safe, and bisection elsewhere.
 */
export function findRoot(f: (x: number) => number, a: number, b: number, tolerance = 1e-15): number {
  let [newest, fNewest] = [b, f(b)];
  let [opposite, fOpposite] = [a, f(a)];
  if (fNewest === 0) return b;
  if (fOpposite === 0) return a;
  if (!(Math.sign(fNewest) * Math.sign(fOpposite) < 0)) throw new NotConverged('The search for a root');
  let fraction = 0.5;
  for (let step = 0; step < MAX_STEPS; step++) {
    const x = newest + fraction * (opposite - newest);
    const fx = f(x);
    if (Number.isNaN(fx)) break;
    const sameSide = Math.sign(fx) === Math.sign(fNewest);
    const [dropped, fDropped] = sameSide ? [newest, fNewest] : [opposite, fOpposite];
    if (!sameSide) [opposite, fOpposite] = [newest, fNewest];
    [newest, fNewest] = [x, fx];

    const best = Math.abs(fNewest) < Math.abs(fOpposite) ? newest : opposite;
    const minFraction =
      (Math.max(tolerance, Number.EPSILON) * Math.abs(best) + Number.MIN_VALUE) / Math.abs(opposite - newest);
    if (fx === 0 || minFraction > 0.5) return best;

    const xi = (newest - opposite) / (dropped - opposite);
    const phi = (fNewest - fOpposite) / (fDropped - fOpposite);
    fraction =
      phi * phi < xi && (1 - phi) ** 2 < 1 - xi
        ? (fNewest / (fOpposite - fNewest)) * (fDropped / (fOpposite - fDropped)) +
          ((dropped - newest) / (opposite - newest)) *
            (fNewest / (fDropped - fNewest)) *
            (fOpposite / (fDropped - fOpposite))
        : 0.5;
    fraction = Math.min(Math.max(fraction, minFraction), 1 - minFraction);
  }
  throw new NotConverged('The search for a root');
}

/** A quantile: the least time at which a decreasing `tail` is at most `probability`. `guess` must be positive. */
export function invertTail(tail: (time: number) => number, probability: number, guess: number): number {
  if (tail(0) <= probability) return 0;
  let [early, late] = [0, guess];
  // The first steps are short, because a tail can be costly to compute far out.
  for (let step = guess / 10; tail(late) > probability; step *= 2) [early, late] = [late, late + step];
  return findRoot((time) => tail(time) - probability, early, late, 1e-13);
}

/** The least whole number from `least` on at which a condition holds, if it holds from there on. By exponential search. */
export function firstWhere(holds: (n: number) => boolean, least = 0): number {
  let [low, step] = [least - 1, 1];
  for (; !holds(low + step); step *= 2) low += step;
  for (step /= 2; step >= 1; step /= 2) if (!holds(low + step)) low += step;
  return low + 1;
}

/** The last value from `inside` towards `outside` at which `holds` is true, by bisection. */
export function bisect(holds: (x: number) => boolean, inside: number, outside: number, tolerance = 1e-12): number {
  let [good, bad] = [inside, outside];
  for (let step = 0; step < MAX_STEPS; step++) {
    const middle = good + (bad - good) / 2;
    if (middle === good || middle === bad || Math.abs(bad - good) <= tolerance * Math.abs(good)) break;
    if (holds(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;

/**
 * The minimum of a unimodal `f` strictly between `low` and `high`; the ends are never evaluated.
 * Brent's method: the vertex of a parabola through the three best points, or else a golden-section step.
 */
export function findMinimum(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance = 1e-8,
): { at: number; value: number } {
  let [a, b] = [low, high];
  const start = a + GOLDEN_SECTION * (b - a);
  let best = { at: start, value: f(start) };
  let [second, third] = [best, best];
  let [lastStep, stepBefore] = [0, 0];
  for (let round = 0; round < 500; round++) {
    const least = tolerance * Math.abs(best.at) + 1e-14 * (high - low);
    if (Math.max(best.at - a, b - best.at) <= 2 * least) return best;

    const r = (best.at - second.at) * (best.value - third.value);
    const q = (best.at - third.at) * (best.value - second.value);
    const toVertex = ((best.at - second.at) * r - (best.at - third.at) * q) / (2 * (q - r));
    const vertex = best.at + toVertex;
    const widerSide = best.at < (a + b) / 2 ? b - best.at : a - best.at;
    if (Math.abs(stepBefore) > least && Math.abs(toVertex) < Math.abs(stepBefore) / 2 && vertex > a && vertex < b) {
      const nearEnd = Math.min(vertex - a, b - vertex) < 2 * least;
      [stepBefore, lastStep] = [lastStep, nearEnd ? Math.sign(widerSide) * least : toVertex];
    } else {
      [stepBefore, lastStep] = [widerSide, GOLDEN_SECTION * widerSide];
    }

    const at = best.at + (lastStep < 0 ? -1 : 1) * Math.max(Math.abs(lastStep), least);
    const trial = { at, value: f(at) };
    if (trial.value <= best.value) {
      if (at < best.at) b = best.at;
      else a = best.at;
      [best, second, third] = [trial, best, second];
    } else {
      if (at < best.at) a = at;
      else b = at;
      if (trial.value <= second.value || second === best) [second, third] = [trial, second];
      else if (trial.value <= third.value || third === best || third === second) third = trial;
    }
  }
  throw new NotConverged('The search for a minimum');
}
