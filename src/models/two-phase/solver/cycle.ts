import { CORNER, type Cycle, type SteadyState, type System } from './types';

// Under exhaustive service the system runs in cycles. A batch of n tasks is served one by one, which takes a time S,
// and A tasks arrive meanwhile. They, or else the next to arrive, start a batch service, and a geometric number join
// it. Steady-state means are means over a cycle, divided by its mean length E[n]/λ.

/** Probabilities at the end of a cycle are right to about this, so smaller ones are taken as 0. */
const NOISE = 1e-14;

/** P(n = k) for k < `count`, from P(A = k). */
export function batchSizes({ lambda, beta }: System, arrivals: Float64Array, count: number): Float64Array {
  const [joins, ends] = [lambda / (lambda + beta), beta / (lambda + beta)];
  const sizes = new Float64Array(count);
  for (let k = 1; k < count; k++) {
    const starting = (k < arrivals.length ? arrivals[k] : 0) + (k === 1 ? arrivals[0] : 0);
    sizes[k] = joins * sizes[k - 1] + ends * starting;
  }
  return sizes;
}

/** Rows 0 and 1 are the flows at the ends of the two phases. The balance equations give each next row. */
function cornerOf(system: System, { arrivals, size }: Cycle): number[][] {
  const { lambda, beta, c } = system;
  const cycleRate = lambda / size;
  const batches = batchSizes(system, arrivals, CORNER.columns).map((probability) => probability * cycleRate);
  const corner = [
    Array.from(batches, (flow, i) => (i === 0 ? arrivals[0] / size : flow / beta)),
    Array.from(batches, (_, i) => arrivals[i] * cycleRate),
  ];
  for (let j = 1; j + 1 < CORNER.rows; j++) {
    const row = corner[j];
    const entering = (i: number): number => (i === 0 ? batches[j] : lambda * row[i - 1]);
    corner.push(
      row.map((probability, i) => ((lambda + Math.min(j, c)) * probability - entering(i)) / Math.min(j + 1, c)),
    );
  }
  return corner;
}

export function averageOverCycle(system: System, cycle: Cycle): SteadyState {
  const { lambda, beta } = system;
  return {
    batchQueue: lambda / beta + (lambda * lambda * cycle.timeSquared) / (2 * cycle.size),
    individualQueue: lambda * (1 + Math.max(cycle.waiting, 0) / cycle.size),
    empty: cycle.arrivals[0] > NOISE ? cycle.arrivals[0] / cycle.size : 0,
    cycle,
    corner: () => cornerOf(system, cycle),
  };
}
