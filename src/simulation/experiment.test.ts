import { expect, test } from 'vitest';
import { runExperiment } from './experiment';
import { emptyHistogram, quantileOf, record } from './histogram';
import { studentT } from './intervals';

/** Waiting times in M/M/1 by Lindley's recursion, one customer an event. */
const lindley = {
  start({ load }, random) {
    const totals = { customers: 0, waited: 0, endless: 0, waits: emptyHistogram() };
    let wait = 0;
    return {
      advance(count) {
        for (let i = 0; i < count; i++) {
          wait = Math.max(0, wait + random.exponential() - random.exponential() / load);
          totals.customers++;
          totals.waited += wait;
          if (wait > 1e6) totals.endless++;
          record(totals.waits, wait);
        }
      },
      totals: () => ({ ...totals, waits: totals.waits.slice() }),
    };
  },
  estimate: (totals) => ({
    mean: totals.waited / totals.customers,
    quantiles: [quantileOf(totals.waits, 0.1), quantileOf(totals.waits, 0.9)],
    endless: totals.endless / totals.customers,
    absent: Number.NaN,
  }),
};
const run = (load, plan) => runExperiment(lindley, { load }, { seed: 1, main: 'mean', ...plan });

test('intervals for a mean and a quantile cover the closed forms about 95% of the time', () => {
  const covered = { mean: 0, quantile: 0 };
  for (let seed = 1; seed <= 100; seed++) {
    const { mean, quantiles } = run(0.8, { seed, events: 65_536 }).statistics;
    if (Math.abs(mean.estimate - 4) <= mean.halfWidth) covered.mean++;
    if (Math.abs(quantiles.estimate[1] - Math.log(8) / 0.2) <= quantiles.halfWidth[1]) covered.quantile++;
    expect(quantiles.estimate[0]).toBe(0);
  }
  for (const count of Object.values(covered)) {
    expect(count).toBeGreaterThanOrEqual(90);
    expect(count).toBeLessThanOrEqual(99);
  }
});

test('a seed fixes the outcome, and another seed or stream changes it', () => {
  const mean = (plan) => run(0.5, { events: 5000, ...plan }).statistics.mean.estimate;
  expect(mean({})).toBe(mean({}));
  expect(new Set([mean({}), mean({ seed: 2 }), mean({ stream: 1 })]).size).toBe(3);
});

test('a run stops at its precision, or else at its budget', () => {
  const precise = run(0.5, { events: 1e8, precision: 0.01 });
  expect(precise.precision).toBeLessThan(0.01);
  expect(precise.events).toBeLessThan(1e7);
  const spent = run(0.9, { events: 600_000, precision: 0.001 });
  expect(spent.events).toBeLessThan(620_000);
  expect(spent.precision).toBeGreaterThan(0.001);
});

test('a short run under heavy load says so', () => {
  for (let seed = 1; seed <= 20; seed++) expect(run(0.995, { seed, events: 20_000 }).tooShort).toBe(true);
  expect(run(0.5, { events: 200_000 }).tooShort).toBe(false);
});

test('what was never seen is marked rare, and what has no estimate is null', () => {
  const { rare, statistics } = run(0.5, { events: 5000 });
  expect(rare).toEqual(['endless']);
  expect(statistics.absent).toEqual({ estimate: null, halfWidth: null });
});

test("Student's t matches its table", () => {
  expect(studentT(13)).toBeCloseTo(2.1604, 3);
  expect(studentT(27)).toBeCloseTo(2.0518, 3);
});
