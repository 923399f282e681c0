import fc from 'fast-check';
import { UNWATCHED } from '#framework';
import { solve } from '../solver';
import { capacityPerPeriod } from '../solver/stability';

export const FIG5 = { lambda: 0.5, mu: 1, period: 5, overhead: 1, buffer: 10, deadline: 12 };

/** The measures at Fig. 5's setting with these changes. */
export function solved(changes = {}) {
  return solve({ ...FIG5, ...changes }, UNWATCHED);
}

/** Spread evenly over the decades from `min` to `max`. */
export function decades(min, max) {
  return fc.integer({ min: 0, max: 1000 }).map((step) => min * (max / min) ** (step / 1000));
}

/** Stable systems. `use` is the arrival rate as a fraction of its stability limit, and `active` is μ(T − T_OH). */
export function stableSystems({ use, active, buffer, mu = fc.constant(1) }) {
  const pause = fc.oneof(fc.constant(0), decades(0.01, 10));
  return fc.record({ use, active, buffer, mu, pause }).map((drawn) => {
    const serving = drawn.active / drawn.mu;
    const system = {
      mu: drawn.mu,
      period: serving * (1 + drawn.pause),
      overhead: serving * drawn.pause,
      buffer: drawn.buffer,
    };
    return {
      ...system,
      lambda: (drawn.use * capacityPerPeriod(system)) / system.period,
      deadline: 2.5 * system.period,
    };
  });
}

export const ordinarySystems = stableSystems({
  use: decades(0.2, 0.85),
  active: decades(0.5, 30),
  buffer: fc.integer({ min: 0, max: 12 }),
});
