import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { partsOf } from '#framework/working/results';
import { sum, wholeNumbers } from '#math/grid';
import { expectClose } from '#math/testing/close';
import { model } from '#models/clocked-transfer/model';
import { solveChain } from '#models/clocked-transfer/solver/chain';
import { jointAt } from '#models/clocked-transfer/solver/joint';
import { itemsOf } from '../contents';
import { openingOf } from '../opening';
import { paper } from './paper';

const paramsOf = (example, changes) => ({ ...openingOf(model, paper.examples[example]), ...changes });
const solved = (example, changes) => model.solve(paramsOf(example, changes), UNWATCHED);

function worked(example, changes) {
  const steps = model.paperWorking(paramsOf(example, changes), UNWATCHED);
  const parts = (result) => partsOf(steps, result);
  const lines = (result) => parts(result).flatMap((part) => part.lines ?? (part.kind === 'line' ? part : []));
  return { parts, lines, values: (result) => lines(result).map(({ value }) => value) };
}

test('every numbered equation and figure is shown', () => {
  const printed = [
    ...wholeNumbers(1, 15).map((n) => `Eq. 3.${n}`),
    ...wholeNumbers(1, 7).map((n) => `Eq. 5.${n}`),
    ...wholeNumbers(1, 9).map((n) => `Fig. ${n}`),
  ];
  expect(
    itemsOf(paper)
      .flatMap(({ label }) => label ?? [])
      .sort(),
  ).toEqual(printed.sort());
});

test('at an arrival rate of 0.8, Eq. 3.3 still holds and no period is stable', () => {
  expect(worked('tight', { lambda: 0.8 }).parts('3.3')[0].tex).toMatch(/ 5 < 5\.5 < 7\.5$/);
  expect(worked('tight', { period: 9 }).parts('3.3')[0].tex).toMatch(/ 4 < 9 \\nless 8$/);
  expect(solved('tight', { lambda: 0.8 }).minPeriod()).toBeNull();
});

test('Eqs. 3.7 and 3.8 give back the table of Eq. 3.5, and Eq. 3.9 the margins of Eq. 3.6', () => {
  const { parts, values } = worked('small');
  const { rows } = parts('3.5')[1];
  expect(rows.slice(0, -1).flatMap((row) => row.slice(2))).toEqual(Array(9).fill(0));
  expectClose([...values('3.7'), ...values('3.8')], [rows[2][1], rows[3][1], rows[2][1]]);
  const params = paramsOf('small');
  const joint = jointAt(solveChain(params), params.period, 200);
  const overY = (x) => sum(wholeNumbers(0, 200).map((y) => joint(x, y)));
  expectClose(values('3.9'), [overY(0), sum(wholeNumbers(0, 3).map((x) => joint(x, 0)))]);
});

test('Eq. 3.8 holds in the form that the page prints', () => {
  const params = paramsOf('small');
  const { N, p } = solveChain(params);
  const poisson = (mean) => (n) => (n === 0 ? Math.exp(-mean) : (poisson(mean)(n - 1) * mean) / n);
  const [d, g] = [poisson(params.mu * (params.period - params.overhead)), poisson(params.lambda * params.period)];
  const over = (from, to, term) => (to < from ? 0 : sum(wholeNumbers(from, to).map(term)));
  for (const k of wholeNumbers(0, 6)) {
    const fits = (i) => g(k) * over(i, 60, d) + over(1, Math.min(i, k), (x) => d(i - x) * g(k - x));
    const full = (i) =>
      g(k + N - i) * over(N, 60, d) + over(1, Math.min(N + k - i, N), (x) => d(N - x) * g(k + N - i - x));
    expectClose(over(0, N - 1, (i) => p[i] * fits(i)) + over(N, N + k, (i) => p[i] * full(i)), p[k]);
  }
});

test('in Fig. 5 the optimum is near the lower limit, is steeper on that side, and moves right with the overhead', () => {
  const at = solved('main');
  const best = at.optimalPeriod();
  expect(at.maxPeriod() - best).toBeGreaterThan(5 * (best - at.minPeriod()));
  const excess = (step) => solved('main', { period: best + step }).meanTotalDelay() - at.leastTotalDelay();
  for (const step of [0.2, 1, 2]) expect(excess(-step)).toBeGreaterThan(excess(step));
  expect(excess(-2)).toBeGreaterThan(5 * excess(2));
  const optima = [0.5, 1, 2, 3, 5].map((overhead) => solved('main', { overhead }).optimalPeriod());
  expect(optima).toEqual(optima.toSorted((a, b) => a - b));
});

test.each([0, 3, 10, 12, 47])(
  'at a deadline of %d, Eqs. 5.3, 5.4 and 5.6 complement the solver’s tails',
  (deadline) => {
    const [{ values }, at] = [worked('crowded', { deadline }), solved('crowded', { deadline })];
    for (const result of ['5.3', '5.4']) expect(values(result)[0]).toBeCloseTo(1 - at.fifoTail(), 12);
    expect(values('5.6')[0]).toBeCloseTo(1 - at.geometricTail(), 12);
    const [before, after] = [1e-6, 2e-6].map((step) => solved('crowded', { deadline: deadline + step }).fifoTail());
    expectClose(values('5.1')[0], (before - after) / 1e-6, 1e-4);
  },
);

test('the paper’s RANDOM tail is a little too large at the opening deadline, and far too small at 100', () => {
  const [near, far] = [{}, { deadline: 100 }]
    .map((changes) => solved('crowded', changes))
    .map((at) => at.geometricTail() / at.randomTail());
  expect([near > 1, near < 1.2, far < 0.1]).toEqual([true, true, true]);
});

test('near a stability limit the RANDOM results say why they are missing, and the rest remain', () => {
  const { parts, values } = worked('main', { period: 2.000001 });
  for (const result of ['5.5', 'random-exact']) expect(parts(result)[0].text).toMatch(/too long/);
  expect(values('5.4')).toHaveLength(1);
});
