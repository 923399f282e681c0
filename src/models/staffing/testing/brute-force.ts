import { UNWATCHED } from '#framework';
import { resolveParams } from '#scenario/resolve';
import { model } from '../model';

export const paramsOf = (given) => resolveParams(model, given).params;
export const solved = (given) => model.solve(paramsOf(given), UNWATCHED);

function rungeKutta(slope, start, time, steps) {
  const h = time / steps;
  const ahead = (y, k, by) => y.map((value, i) => value + by * k[i]);
  let y = start;
  for (let step = 0; step < steps; step++) {
    const k1 = slope(y);
    const k2 = slope(ahead(y, k1, h / 2));
    const k3 = slope(ahead(y, k2, h / 2));
    const k4 = slope(ahead(y, k3, h));
    y = y.map((value, i) => value + (h / 6) * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]));
  }
  return y;
}

/**
 * The day by Runge–Kutta on a fixed number of states and Simpson's rule over the arrival times. Intervals last 1, and the
 * deadline must be a multiple of 2/`grid`.
 */
export function bruteForce({ arrivals, servers, meanService, abandonment, deadline }, states = 45, grid = 40) {
  const death = (c, n) => Math.min(n, c) / meanService + Math.max(n - c, 0) * abandonment;
  const forward = (lambda, c) => (p) =>
    p.map((here, n) => lambda * ((p[n - 1] ?? 0) - here) - death(c, n) * here + death(c, n + 1) * (p[n + 1] ?? 0));
  /** From the deadline backwards: the probability of starting in time, by the number ahead. */
  function inTime(tick, last) {
    let f = new Float64Array(states);
    const end = tick + Math.round(deadline * grid);
    for (let i = last.end; i >= last.start; i--) {
      const c = servers[Math.min(i, servers.length - 1)];
      const ticks = Math.min(end, (i + 1) * grid) - Math.max(tick, i * grid);
      const slope = (g) =>
        g.map((here, n) => (n < c ? 0 : death(c, n) * ((g[n - 1] ?? 0) - here) - abandonment * here));
      f = rungeKutta(slope, f.fill(1, 0, c), ticks / grid, 2 * ticks);
    }
    return f;
  }
  let p = Float64Array.from({ length: states }, (_, n) => Number(n === 0));
  const mean = (value) => p.reduce((all, probability, n) => all + probability * value(n), 0);
  return arrivals.map((lambda, i) => {
    let [level, waits] = [0, 0];
    for (let panel = i * grid; panel < (i + 1) * grid; panel += 2) {
      const span = { start: i, end: Math.floor((panel + 1) / grid + deadline) };
      for (const [k, weight] of [1, 4, 1].entries()) {
        if (k > 0) p = rungeKutta(forward(lambda, servers[i]), p, 1 / grid, 4);
        const f = inTime(panel + k, span);
        level += (weight / 3 / grid) * mean((n) => f[n]);
        waits += (weight / 3 / grid) * mean((n) => Number(n >= servers[i]));
      }
    }
    return { level, waits, jobs: mean((n) => n) };
  });
}
