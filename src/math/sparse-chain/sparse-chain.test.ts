import { describe, expect, test } from 'vitest';
import { seededRandom } from '#simulation/random';
import { fromRows } from '../dense';
import { stationary as denseStationary } from '../gth';
import { eliminate } from './elimination';
import { classesOf, Evolution, exploreChain, longRun, passage, TooManyJumps } from './index';
import { Iteration } from './iteration';

const chainOf = (start, moves) => exploreChain({ start, key: String, moves }, 1e6);

/** Independent queues, whose joint distribution is a product of truncated geometric ones. */
function queues(loads, capacity, serviceRates = loads.map(() => 1)) {
  const { chain, states } = chainOf(
    loads.map(() => 0),
    (state, move) => {
      state.forEach((n, i) => {
        if (n < capacity) move(state.with(i, n + 1), loads[i] * serviceRates[i]);
        if (n > 0) move(state.with(i, n - 1), serviceRates[i]);
      });
    },
  );
  const marginal = (rho, n) =>
    rho < 1 ? (rho ** n * (1 - rho)) / (1 - rho ** (capacity + 1)) : marginal(1 / rho, capacity - n);
  return { chain, states, exact: states.map((state) => state.reduce((p, n, i) => p * marginal(loads[i], n), 1)) };
}

const worstRatio = (got, exact) =>
  exact.reduce((worst, p, i) => (p > 1e-200 ? Math.max(worst, Math.abs(got[i] / p - 1)) : worst), 0);
const distance = (got, exact) => exact.reduce((total, p, i) => total + Math.abs(got[i] - p), 0);

describe('elimination', () => {
  test('agrees with dense GTH on random stiff chains, with hubs, loops and repeated moves', () => {
    const random = seededRandom(1);
    for (let run = 0; run < 30; run++) {
      const size = 2 + random.below(150);
      const rates = Array.from({ length: size }, () => Array(size).fill(0));
      const { chain, states } = chainOf(0, (from, move) => {
        for (const to of [
          (from + 1) % size,
          random.below(size),
          Math.max(from - random.below(4), 0),
          ...(run % 2 ? [0] : []),
        ]) {
          const rate = 10 ** (8 * random.uniform());
          rates[from][to] += rate;
          move(to, rate);
        }
      });
      const exact = denseStationary(fromRows(rates));
      expect(
        worstRatio(
          eliminate(chain, 1e9),
          states.map((state) => exact[state]),
        ),
      ).toBeLessThan(1e-11);
    }
  });

  test.each([
    [0.9, 0.5],
    [1e-8, 1e8],
  ])('keeps the relative accuracy of every state of a grid at loads %d and %d', (...loads) => {
    const { chain, exact } = queues(loads, 70);
    const { probabilities, method } = longRun(chain);
    expect(method).toBe('elimination');
    expect(worstRatio(probabilities, exact)).toBeLessThan(1e-11);
  });

  test('declines what is past its allowance', () => {
    expect(eliminate(queues([0.5, 0.5, 0.5], 9).chain, 1e5)).toBeNull();
  });
});

describe('iteration', () => {
  test('is chosen for a chain of many dimensions', () => {
    const { chain, exact } = queues([0.9, 0.5, 1.2, 0.7, 0.3, 2], 3);
    const { probabilities, method } = longRun(chain);
    expect(method).toBe('iteration');
    expect(distance(probabilities, exact)).toBeLessThan(1e-10);
  });

  test.each([
    ['Krylov', (chain) => new Iteration(chain).byKrylov(2000)],
    ['aggregation', (chain) => new Iteration(chain).byAggregation(2000)],
  ])('by %s finds the probability of parts that are seldom left, though the residual hides it', (_name, solve) => {
    const { chain, exact } = queues([0.5, 0.8, 0.6, 0.1], 4, [1, 1, 1e-7, 1e-15]);
    expect(distance(solve(chain), exact)).toBeLessThan(1e-8);
  });

  test('gives nothing rather than an unconverged answer', () => {
    expect(new Iteration(queues([0.99, 0.99], 60).chain).byKrylov(3)).toBeNull();
  });

  test('finds the mean time to a very rare state', () => {
    const [count, rho] = [12, 0.02];
    const { chain, states } = queues(Array(count).fill(rho), 1);
    const ends = Uint8Array.from(states, (state) => Number(!state.includes(0)));
    const { time, method } = passage(chain, { ends });
    // The number of busy queues is a birth–death chain.
    let [step, exact] = [0, 0];
    for (let busy = 0; busy < count; busy++) {
      step = (1 + busy * step) / ((count - busy) * rho);
      exact += step;
    }
    expect(method).toBe('iteration');
    expect(time.reduce((a, b) => a + b) / exact).toBeCloseTo(1, 8);
  });
});

test('a gambler ends in one of two closed classes, after the textbook time', () => {
  const [p, goal, stake] = [0.45, 300, 280];
  const { chain, states } = chainOf(stake, (n, move) => {
    if (n % goal === 0) return;
    move(n + 1, p);
    move(n - 1, 1 - p);
  });
  const wins = (((1 - p) / p) ** stake - 1) / (((1 - p) / p) ** goal - 1);
  expect([...classesOf(chain).closed]).toEqual([0, 1, 1]);
  expect(longRun(chain).probabilities[states.indexOf(goal)] / wins).toBeCloseTo(1, 11);
  expect(passage(chain, {}).time.reduce((a, b) => a + b)).toBeCloseTo((stake - goal * wins) / (1 - 2 * p), 7);
});

describe('evolution', () => {
  const from = (chain, discrete, maxWork = 1e9) =>
    new Evolution(
      chain,
      Float64Array.from({ length: chain.size }, (_, i) => Number(i === 0)),
      { discrete, timed: true, maxWork },
    );

  // A slow switch beside fast ones: a few jumps, then squaring, and for the larger chain the long run.
  test.each([
    [1, 1, 0.3],
    [3, 1e-9, 2e9],
    [11, 0.5, 1e12],
  ])('of %d switches, the first at rate %d, follows the closed form at time %d', (count, serviceRate, t) => {
    const { chain, states } = queues(Array(count).fill(0.25), 1, Array(count).fill(1).with(0, serviceRate));
    const { at, spent } = from(chain, false)
      .advance(t / 4)
      .advance((3 * t) / 4);
    const on = (weights) => states.reduce((total, [first], i) => total + first * weights[i], 0);
    const faded = -Math.expm1(-1.25 * serviceRate * t);
    expect(on(at) / (0.2 * faded)).toBeCloseTo(1, 9);
    expect(on(spent) / (0.2 * (t - faded / (1.25 * serviceRate)))).toBeCloseTo(1, 9);
  });

  test('keeps the period of a cycle over a trillion steps, or refuses', () => {
    const cycle = (length) => chainOf(0, (n, move) => move((n + 1) % length, 1)).chain;
    const { at, spent } = from(cycle(3), true).advance(1e12);
    expect([...at, ...spent]).toEqual([0, 1, 0, 333333333334, 333333333333, 333333333333]);
    expect(() => from(cycle(2000), true, 1e7).advance(1e12)).toThrow(TooManyJumps);
  });
});
