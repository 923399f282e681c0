import { NotConverged } from './convergence';

/** The positive half of the eight-point Gauss–Legendre rule on (−1, 1): nodes and weights. */
const NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const WEIGHTS = [0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763];

const MAX_PIECES = 4000;

function gauss(f: (x: number) => number, from: number, to: number): number {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  let total = 0;
  for (let i = 0; i < NODES.length; i++)
    total += WEIGHTS[i] * (f(middle - half * NODES[i]) + f(middle + half * NODES[i]));
  return total * half;
}

/** Visits the nodes of the rule on one interval, for a caller that integrates many functions at once. */
export function forGaussNodes(from: number, to: number, visit: (x: number, weight: number) => void): void {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  for (let i = 0; i < NODES.length; i++) {
    visit(middle - half * NODES[i], half * WEIGHTS[i]);
    visit(middle + half * NODES[i], half * WEIGHTS[i]);
  }
}

/**
 * Adaptive Gauss–Legendre quadrature of a smooth, nonnegative function, from the first edge to the last. An interval is
 * halved until halving changes its integral by less than `tolerance` times the total. The edges must be close enough
 * that no peak can hide between two nodes.
 */
export function integrate(f: (x: number) => number, edges: number[], tolerance = 1e-11): number {
  const open = edges.slice(1).map((to, i) => ({ from: edges[i], to, value: gauss(f, edges[i], to) }));
  let total = open.reduce((sum, { value }) => sum + value, 0);
  for (let pieces = 0, piece = open.pop(); piece; piece = open.pop()) {
    if (++pieces > MAX_PIECES || !Number.isFinite(total)) throw new NotConverged('An integral');
    const { from, to, value } = piece;
    const middle = (from + to) / 2;
    const [left, right] = [gauss(f, from, middle), gauss(f, middle, to)];
    total += left + right - value;
    if (Math.abs(left + right - value) > tolerance * total)
      open.push({ from, to: middle, value: left }, { from: middle, to, value: right });
  }
  return total;
}
