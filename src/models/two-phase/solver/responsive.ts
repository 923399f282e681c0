import { type Dense, zeros } from '#math/dense';
import { stationary } from '#math/gth';
import { poissonTerms } from '#math/poisson';
import { CORNER, type Cycle, type System } from './types';

// With a server for every task, S is the longest of n exponential times, so P(S ≤ t) is the generating function of n
// at 1 − e^(−t). That makes successive values of S a Markov chain with a smooth kernel, however large n may be, and
// Nyström's method solves it on a fixed number of nodes.

const STEP = 0.28;
const HALF_NODES = 44;
/** Nodes are evenly spaced within about this distance of the centre, and spread exponentially beyond. */
const EVEN_WITHIN = 4;
const NODES = 2 * HALF_NODES + 1;

/** The trapezoid rule in x, where t = ln(1 + e^v) and v = centre + EVEN_WITHIN sinh(x / EVEN_WITHIN). */
function quadrature(centre: number): { times: Float64Array; weights: Float64Array } {
  const [times, weights] = [new Float64Array(NODES), new Float64Array(NODES)];
  for (let i = 0; i < NODES; i++) {
    const x = ((i - HALF_NODES) * STEP) / EVEN_WITHIN;
    const v = centre + EVEN_WITHIN * Math.sinh(x);
    times[i] = Math.log1p(Math.exp(v));
    weights[i] = (STEP * Math.cosh(x)) / (1 + Math.exp(-v));
  }
  return { times, weights };
}

/** The transition matrix between nodes. Given S = s, n has the generating function (e^(−λsu) − u e^(−λs)) / (1 + bu). */
function transitions(lambda: number, b: number, times: Float64Array, weights: Float64Array): Dense {
  const matrix = zeros(NODES);
  const noArrivals = times.map((s) => Math.exp(-lambda * s));
  for (let to = 0; to < NODES; to++) {
    const u = Math.exp(-times[to]);
    const joining = 1 / (1 + b * u);
    const scale = weights[to] * u * joining;
    for (let from = 0; from < NODES; from++) {
      const mean = lambda * times[from];
      const poisson = Math.exp(-mean * u);
      const none = noArrivals[from];
      matrix.data[from * NODES + to] = scale * (b * joining * (poisson - u * none) + mean * poisson + none);
    }
  }
  return matrix;
}

/** The stationary distribution `pi` of S, on the nodes of the quadrature. */
export function phaseLengths({ lambda, beta }: System): Record<'times' | 'weights' | 'pi', Float64Array> {
  const b = lambda / beta;
  const roughSize = 1 + b + lambda * (1 + Math.log(1 + b + lambda));
  const { times, weights } = quadrature(Math.log(roughSize));
  return { times, weights, pi: stationary(transitions(lambda, b, times, weights)) };
}

export function responsiveCycle(system: System): Cycle {
  const { lambda, beta } = system;
  const { times, pi } = phaseLengths(system);
  const arrivals = new Float64Array(CORNER.columns);
  let [time, timeSquared] = [0, 0];
  for (let i = 0; i < NODES; i++) {
    time += pi[i] * times[i];
    timeSquared += pi[i] * times[i] ** 2;
    const terms = poissonTerms(lambda * times[i], arrivals.length);
    for (let k = 0; k < arrivals.length; k++) arrivals[k] += pi[i] * terms[k];
  }
  return { arrivals, size: lambda * time + arrivals[0] + lambda / beta, timeSquared, waiting: 0 };
}
