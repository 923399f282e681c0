import { brief, Refusal, type Work } from '#framework';
import { type Kernel, kernelOf, orbit, orbitLength, type Point, pointAt } from './kernel';
import { switchingCorner, switchingTransforms } from './switching-corner';
import { MAX_STEPS, type Regions, type SteadyState, type System, type Transforms } from './types';

// The general case. The functional equation of kernel.ts is followed along the orbit of z0 up to z*, and then back
// along the orbit of 1. Square brackets are divided differences. Carrying D(z) = q(z) y W[z, y] / ν beside W turns
// both passes into sums of positive terms, which stay accurate at any load and any p.

/** What one point of an orbit costs, in the units of MAX_STEPS. */
const COST = { means: 20, corner: 300 };
const RESCALE_ABOVE = 1e40;
const PROGRESS_EVERY = 65_536;

/** Values at one point z of an orbit, all in the same arbitrary unit. */
interface Carried {
  /** P(0, 0) and W(z*). */
  empty: number;
  atFixed: number;
  /** W(y(z)), D(z) and W[z, y, y]. */
  W: number;
  D: number;
  second: number;
}

function rescale(carried: Carried): void {
  const { W } = carried;
  if (W < RESCALE_ABOVE) return;
  for (const key of Object.keys(carried) as (keyof Carried)[]) carried[key] /= W;
}

/** h(y) − h(z), where h is the function for which D(z) = P(0, 0) − h(z) W(y). Its sign is that of z − z*. */
function drop({ lambda, beta, nu }: Kernel, z: Point, y: Point): number {
  return z.k * (z.y / nu) * lambda * ((beta + lambda) / z.n) * ((beta + lambda) / y.n);
}

/** At z0 the left side of the equation vanishes, which ties W(y(z0)) to P(0, 0). From there on to z*. */
function ascend(kernel: Kernel, steps: number, work: Work): Carried {
  const { beta, gamma, fixed, oneToRepelling, rootToFixed } = kernel;
  const after = orbit(kernel, -rootToFixed);
  let z = pointAt(kernel, -rootToFixed);
  const h = (z.spare * (beta + (gamma * z.z) / (fixed * oneToRepelling + rootToFixed))) / z.n;
  const carried: Carried = { empty: h, atFixed: 0, W: 1, D: 0, second: 0 };
  for (let step = 1; step <= steps; step++) {
    const y = after(step);
    const overQ = (carried.D - drop(kernel, z, y) * carried.W) / y.m;
    carried.D = overQ * y.q;
    carried.W -= overQ * y.k;
    rescale(carried);
    z = y;
    if (step % PROGRESS_EVERY === 0) work.progress(step / steps / 2);
  }
  carried.atFixed = carried.W;
  return carried;
}

/** m′(y) and m[z, y, y], by Leibniz's rule on the factors of m. */
function differencesOfM({ lambda, beta, nu }: Kernel, z: Point, y: Point): { first: number; second: number } {
  // The factor (1 − λz) / n(z) has differences in closed form.
  const value = y.spare / y.n;
  const first = (lambda * (1 - lambda - beta)) / (y.n * y.n);
  const second = (first * lambda) / z.n;
  const scale = lambda * beta * nu;
  return {
    first: scale * y.z * (2 * value + y.z * first),
    second: scale * (value + (z.z + y.z) * first + z.z * z.z * second),
  };
}

/** From z* back to z = 1. What is carried at y(z) gives the same at z. */
function descend(kernel: Kernel, carried: Carried, steps: number, work: Work): void {
  const { lambda, nu, Lambda, fixedToOne } = kernel;
  const after = orbit(kernel, fixedToOne);
  let y = pointAt(kernel, 0);
  for (let step = steps; step >= 0; step--) {
    const z = after(step);
    const overQ = carried.D / y.q;
    const Wy = carried.W + overQ * y.k;
    const D = overQ * y.m + drop(kernel, z, y) * Wy;
    const Wz = Wy + (D / z.q) * z.k;

    // The equation's divided difference on the nodes z, y, y. The chain rule gives those of W∘y.
    const m = differencesOfM(kernel, z, y);
    const pull = (lambda * y.y) / nu;
    const composedFirst = lambda * y.z * overQ;
    const composedSecond = pull * (composedFirst + carried.second * y.z * pull * y.y);
    const right = Wy * m.second + composedFirst * m.first + composedSecond * y.m - lambda * carried.empty;
    carried.second = (right + Lambda * Wz - (D / z.q) * (nu / z.y) * y.slope) / y.q;
    carried.W = Wy;
    carried.D = D;
    rescale(carried);
    y = z;
    if (step % PROGRESS_EVERY === 1) work.progress(1 - step / steps / 2);
  }
}

function requireAffordable(cost: number, budget: number): void {
  if (cost <= budget) return;
  throw new Refusal(
    'too-large',
    `This close to the stability limit the solution takes more than the limit of ${brief(budget)} steps. ` +
      'Lower the arrival rate a little.',
  );
}

export type OneServerState = SteadyState & { regions: Regions; transforms(work: Work): Transforms };

export function solveSwitching(system: System, work: Work, budget = MAX_STEPS): OneServerState {
  const kernel = kernelOf(system);
  const steps = orbitLength(kernel);
  requireAffordable(steps * COST.means, budget);
  const carried = ascend(kernel, steps, work);
  descend(kernel, carried, steps, work);

  // The three regions of the chain: i = 0, j = 0 < i, and both queues holding tasks.
  const { lambda, beta, nu, gamma } = kernel;
  const { y, q: margin } = pointAt(kernel, kernel.fixedToOne);
  const b = lambda / beta;
  const overQ = carried.D / margin;
  const total = (1 + b) * carried.W + (gamma + lambda) * overQ;
  const [batchOnly, both] = [(b * carried.W) / total, (lambda * overQ) / total];

  // Means within each region: of i from W′(y) and W[1, y, y], and then of j from the balance of first moments.
  const pull = (lambda * y) / nu;
  const second = (carried.second / total) * y;
  const iBatchOnly = batchOnly * (1 + b) + b * (both * y - pull * second * ((gamma * y) / nu));
  const iBoth = both * (1 + pull) + pull * pull * second;
  const jBoth = (lambda * (lambda * (1 + iBatchOnly) - (nu - lambda) * iBoth) - (1 - lambda) * nu * both) / margin;
  const empty = carried.empty / total;
  const anchors = { empty, end: { re: carried.atFixed / total, im: 0 } };
  return {
    batchQueue: iBatchOnly + iBoth,
    individualQueue: jBoth + (nu * both + gamma * jBoth) / lambda,
    empty,
    regions: { both, iBatchOnly, iBoth, jBoth },
    corner: (cornerWork, cornerBudget = MAX_STEPS) => {
      requireAffordable(steps * COST.corner, cornerBudget);
      return switchingCorner(kernel, anchors, steps, cornerWork);
    },
    transforms: (circleWork) => {
      requireAffordable(4 * steps * COST.corner, budget);
      return switchingTransforms(kernel, anchors, steps, circleWork);
    },
  };
}
