import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { linspace, sum, wholeNumbers } from '#math/grid';
import { integrate } from '#math/quadrature';
import { expectClose } from '#math/testing/close';
import { FIG5, ordinarySystems, solved } from '../testing/systems';
import { solveChain } from './chain';
import { fifoTail, fifoWeight } from './fifo';
import { geometricLaw, tailBetweenTicks } from './geometric';
import { randomTails } from './random-tail';
import { retriesOf } from './retries';

/** Each law's tail at a rising list of times, in periods. */
const LAWS = {
  fifo: (chain, periods) => periods.map((t) => t * chain.system.period).map(fifoTail(chain)),
  random: (chain, periods) => randomTails(retriesOf(chain), periods, UNWATCHED),
  geometric(chain, periods) {
    const { rejectedMoreThan } = geometricLaw(retriesOf(chain));
    return periods.map((t) => tailBetweenTicks(t, rejectedMoreThan));
  },
};

/** ∫ tail and ∫ 2t tail, in periods, by Boole's rule on pieces that end at the ticks, where a tail bends. */
function moments(law, chain, piecesAPeriod) {
  let end = 4;
  while (law(chain, [end])[0] > 1e-13) end *= 2;
  const times = linspace(0, end, 4 * piecesAPeriod * end + 1);
  const tails = law(chain, times);
  let [first, second] = [0, 0];
  for (const [i, tail] of tails.entries()) {
    const weight = (i === 0 ? 7 : [14, 32, 12, 32][i % 4]) / (90 * piecesAPeriod);
    first += weight * tail;
    second += weight * tail * 2 * times[i];
  }
  return { tails, first, second };
}

test.each(Object.keys(LAWS))(
  'the %s tail falls from 1, and integrates to Little’s mean and to its variation',
  (name) => {
    fc.assert(
      fc.property(ordinarySystems, (system) => {
        // Only the FIFO tail curves between ticks.
        const { tails, first, second } = moments(LAWS[name], solveChain(system), name === 'fifo' ? 8 : 1);
        const solution = solved(system);
        expectClose(tails[0], 1, 1e-13);
        expect(tails.findIndex((tail, i) => tail < 0 || tail > tails[i - 1] * (1 + 1e-12))).toBe(-1);
        expectClose(first * system.period, solution.meanPrequeueDelay(), 1e-8);
        expectClose(Math.sqrt(second / first ** 2 - 1), solution[`${name}Cv`](), 1e-7);
      }),
      { seed: 1, numRuns: 25 },
    );
  },
);

test('the FIFO weights w(i, t_B) sum to 1 over i, and Eq. 5.2 integrates them to the tail', () => {
  fc.assert(
    fc.property(ordinarySystems, (system) => {
      const chain = solveChain(system);
      const [w, tail, T] = [fifoWeight(chain), fifoTail(chain), system.period];
      expectClose(sum(wholeNumbers(0, 600).map((i) => w(i, 0.3 * T))), 1, 1e-9);
      for (const i of [0, 1, 2]) {
        const area = integrate((tB) => w(i, tB), [0, 0.6 * T]);
        expect(area / T).toBeCloseTo(tail(i * T) - tail((i + 0.6) * T), 11);
      }
    }),
    { seed: 1, numRuns: 10 },
  );
});

test('FIFO varies least, and RANDOM more than the paper’s law says', () => {
  for (const period of [2.1, 3, 5, 10, 21]) {
    const solution = solved({ period });
    expect(solution.fifoCv()).toBeLessThan(solution.geometricCv());
    expect(solution.geometricCv()).toBeLessThan(solution.randomCv());
  }
});

test.each([1e-9, 1e-25])('free ticks every %d make it M/M/1', (period) => {
  const solution = solved({ overhead: 0, period, buffer: 3, deadline: 30 });
  expectClose(solution.meanTotalDelay(), 1, 1e-7);
  expectClose(solution.firstRejection(), 0.5 ** 4, 1e-7);
  expectClose(solution.fifoTail(), 0.5 ** 4 * Math.exp(-0.5 * 30), 1e-7);
  // Service in random order multiplies the second moment of the wait by 1 / (1 − ρ/2).
  expectClose(1 + solution.randomCv() ** 2, 2 / 0.5 ** 4 / (1 - 0.25), 1e-7);
  expectClose(1 + solution.fifoCv() ** 2, 2 / 0.5 ** 4, 1e-7);
});

test('a RANDOM tail over 1e20 ticks, found by squaring, integrates to the mean', () => {
  const system = { ...FIG5, lambda: 0.2, overhead: 0, period: 1e-18, buffer: 0 };
  const times = linspace(0, 100, 2001);
  const tails = LAWS.random(
    solveChain(system),
    times.map((t) => Math.max(t / system.period, 1)),
  );
  const simpson = tails.reduce((total, tail, i) => total + (i === 0 ? 1 : 2 + 2 * (i % 2)) * tail, 0) * (0.05 / 3);
  expectClose(simpson, 0.2 / 0.8, 1e-6);
});

test('near either limit the delay is exponential under FIFO, with Kingman’s mean', () => {
  // A buffer this large is never emptied in one short period, and always in a long one: both variances are plain.
  for (const [period, slack, variance] of [
    [2 + 2e-8, 1e-8, 2],
    [1002 - 2e-7, 1e-7, 501],
  ]) {
    const mean = variance / (2 * slack) / FIG5.lambda;
    const solution = solved({ period, buffer: 500, deadline: 10 * mean });
    expectClose(solution.meanPrequeueDelay(), mean, 1e-4);
    expectClose(solution.fifoTail(), Math.exp(-10), 1e-3);
    expectClose(solution.fifoCv(), 1, 1e-4);
    expect(solution.randomTail).toThrow(/past the limit of 2000000/);
  }
});

test('near a limit the RANDOM delay is a product of two exponentials, with a variation of √3', () => {
  expectClose(solved({ period: 2.002, buffer: 5, lambda: 0.49995 }).randomCv(), Math.sqrt(3), 0.01);
});

test('under a vanishing load an event waits only for the clock and the overheads', () => {
  const solution = solved({ lambda: 1e-12 });
  expectClose(solution.meanPrequeueDelay(), 2.5, 1e-12);
  // A service outlasts the 4 units after the overhead with probability e⁻⁴, and a retry fails only if no service ends in one.
  expectClose(solution.meanQueueingDelay(), 1 / (1 - Math.exp(-4)), 1e-9);
  expectClose(solution.repeatRejection(), Math.exp(-4), 1e-9);
  expectClose(solved({ lambda: 1e-12, overhead: 0, period: 1e-15 }).meanQueueingDelay(), 1e-12, 1e-9);
  expect(solved({ lambda: 1e-30 }).repeatRejection()).toBeNull();
});

test('rejections of probability 1e-100 keep their digits', () => {
  // Far out, each further place divides them by the root z = μ(T − T_OH) / λT of E[z^(G − D)] = 1.
  const [small, large] = [100, 500].map((buffer) => solved({ buffer }));
  for (const id of ['firstRejection', 'fifoTail', 'randomTail'])
    expectClose(large[id](), small[id]() / 1.6 ** 400, 1e-9);
  expectClose(large.repeatRejection(), small.repeatRejection(), 1e-9);
});
