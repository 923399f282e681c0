import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { linspace, sum } from '#math/grid';
import { expectDigits } from '#math/testing/digits';
import { evaluate } from '#scenario/evaluate';
import { complete, solved } from '#scenario/testing/known-cases';
import { model } from '../model';
import { queueOf } from '../queue';
import { bruteForceWithTables } from '../testing/brute-force';
import { responseTail } from './response-tail';
import { waitingTail } from './waiting-tail';

const IDS = Object.keys(model.measures);
const answer = (given, ids = IDS) => evaluate(model, complete(model, given), ids);

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min * (max / min) ** (i / 1000));
const perhaps = (value, otherwise) => fc.oneof(value, value, fc.constant(otherwise));
const table = (entry) => fc.array(entry, { minLength: 1, maxLength: 5 });
const joining = fc
  .tuple(between(0.05, 1), table(perhaps(between(0.05, 1), 0)))
  .map(([first, rest]) => [first, ...rest]);
const system = {
  lambda: between(0.2, 5),
  mu: between(0.5, 2),
  servers: fc.integer({ min: 1, max: 3 }),
  sources: fc.oneof(fc.integer({ min: 1, max: 6 }), fc.constant('inf')),
  spares: fc.nat(3),
  abandonment: fc.oneof(fc.constant(0), between(0.05, 5)),
  joining: perhaps(joining, [1]),
  speeds: perhaps(table(between(0.2, 4)), [1]),
  deadline: between(0.05, 8),
  jobs: fc.nat(6),
};

test('small systems agree with a linear solve and a matrix exponential', () => {
  const small = fc.record({ ...system, buffer: fc.nat(4), initial: fc.nat(3), time: between(0.05, 100) });
  const property = fc.property(small, ({ buffer, ...rest }) => {
    const params = complete(model, { ...rest, capacity: rest.servers + buffer });
    fc.pre(model.validate(params).length === 0);
    const ours = solved(model, params);
    // With a 0 before a positive entry the higher states are transient, so the balance equations still have one solution.
    for (const [id, value] of Object.entries(bruteForceWithTables(params))) expect(ours[id], id).toBeCloseTo(value, 8);
    const atQuantile = solved(model, { ...params, deadline: ours.responseTimeQuantile });
    expectDigits(atQuantile.responseTimeTail, 1 - params.quantile, 8);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([
  { lambda: 2.4, servers: 2, joining: [1, 1, 0.5] },
  { lambda: 1.2, speeds: [1, 1, 1.5, 2] },
  { lambda: 1, servers: 3, speeds: [3, 0.2, 1, 0.3, 2, 1], joining: [0.5, 1, 0.2, 0.9] },
  { lambda: 0.8, servers: 2, speeds: [2] },
  { lambda: 2, servers: 2, speeds: [0.5, 3, 1.5], joining: [0.3, 1, 0.8] },
  { lambda: 1.2, joining: [1, 0.2, 0.9, 0.5] },
])('a geometric tail agrees with a large capacity and a trace of abandonment: %j', (given) => {
  const asked = { ...given, jobs: 9, initial: 12, deadline: 2 };
  const [open, bounded] = [asked, { ...asked, capacity: 80, abandonment: 1e-13 }].map((at) => solved(model, at));
  for (const id of IDS.filter((name) => typeof open[name] === 'number'))
    expect(open[id], id).toBeCloseTo(bounded[id], 8);
});

test.each([
  { lambda: 1.9, speeds: [1, 1, 1.5, 2] },
  { lambda: 2.5, servers: 2, speeds: [0.5, 0.5, 3, 1, 1.5] },
  { lambda: 30, servers: 20, abandonment: 0.5, speeds: linspace(0.5, 1.5, 30) },
  { lambda: 3.9, servers: 2, joining: [1, 1, 0.5] },
  { lambda: 500, servers: 300, speeds: [1, 2] },
])('the tails integrate to the means: %j', (given) => {
  const { measures } = answer(given, ['meanWaitingTime', 'meanResponseTime']);
  for (const [tailOf, mean] of [
    [waitingTail, measures.meanWaitingTime],
    [responseTail, measures.meanResponseTime],
  ]) {
    const tailAt = tailOf(queueOf(complete(model, given)));
    let end = mean;
    while (tailAt(end) > 1e-11 * tailAt(0)) end *= 1.5;
    const roots = linspace(0, Math.sqrt(end), 401);
    const simpson = roots.map((root, i) => 2 * root * tailAt(root * root) * (i % 2 ? 4 : 2));
    expectDigits(sum(simpson) * (roots[1] / 3), mean, 6);
  }
});

test('the flows add up, the unit of time changes nothing, and the working has the solver’s values', () => {
  const any = fc.record({ ...system, servers: perhaps(system.servers, 'inf'), capacity: fc.constantFrom(3, 9, 'inf') });
  const cheap = IDS.filter((id) => !model.measures[id].slow && !/Tail|serviceLevel/.test(id));
  const property = fc.property(any, (given) => {
    const { measures: m, refused } = answer(given, cheap);
    fc.pre(!refused && m.meanJobs < 8);
    const { lambda, mu, abandonment } = given;
    const offered = lambda * (m.meanWorking ?? 1);
    expectDigits(m.throughput + m.lossRate, offered, 10);
    expectDigits(m.throughput / offered + m.blockingProbability + m.balkProbability + m.abandonProbability, 1, 10);
    const other = answer({ ...given, lambda: lambda / 60, mu: mu / 60, abandonment: abandonment / 60 }, cheap).measures;
    expectDigits(other.meanResponseTime, 60 * m.meanResponseTime, 10);

    const params = complete(model, given);
    const parts = model.working(params, UNWATCHED).flatMap((step) => step.parts);
    const lines = parts.flatMap((part) => part.lines ?? part).filter((line) => line.measure);
    const ids = lines.map((line) => line.measure);
    expect(ids).toEqual(expect.arrayContaining(model.row(params)));
    const { measures } = answer(given, ids);
    for (const { measure, value } of lines) expectDigits(value, measures[measure], 7, measure);
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
});

test('discouraged arrivals, who join with probability 1/(n + 1), leave a Poisson number', () => {
  const m = solved(model, { lambda: 3, joining: Array.from({ length: 60 }, (_, n) => 1 / (n + 1)) });
  expectDigits(m.meanJobs, 3, 12);
  expectDigits(m.throughput, 1 - Math.exp(-3), 12);
});

test('tables of ones, and spares without sources, change nothing', () => {
  const plain = { lambda: 2.4, servers: 3 };
  expect(solved(model, { ...plain, joining: [1, 1], speeds: [1, 1, 1], spares: 4 })).toEqual(solved(model, plain));
});

test('two peaks are both found, though the states between them underflow', () => {
  // The weights are 1, and 1e-360 λⁿ/n! from n = 12 on, which sum to 1 again at this λ.
  const given = { lambda: 360 * Math.LN10, servers: 'inf', joining: [...Array(12).fill(1e-30), 1] };
  expectDigits(answer(given, ['emptyProbability']).measures.emptyProbability, 1 / 2, 9);
});

test('only the last rows decide stability, and a 0 among the joining probabilities bounds the queue', () => {
  const status = (given) => answer(given, ['meanJobs']).refused;
  expect(status({ lambda: 1.99, speeds: [0.1, 2] })).toBeUndefined();
  expect(status({ lambda: 100, joining: [1, 0, 1] })).toBeUndefined();
  expect(status({ lambda: 0.5, speeds: [9, 0.5] })).toMatchObject({ status: 'unstable' });
  expect(status({ lambda: 6, servers: 2, joining: [1, 0.5] }).message).toContain('below 4, or use at least 4 servers');
  expectDigits(answer({ lambda: 6, joining: [1, 0.5], initial: 90 }).measures.meanJobsAtTime, 110, 9);
});

test.each([
  [{ joining: [0, 1] }, 'nobody would ever enter'],
  [{ joining: [1, 1e-40] }, 'or make it 0'],
  [{ joining: [1, 0, 1], initial: 2 }, 'raise the probability of joining for n = 1'],
  [{ sources: 3, spares: 2, initial: 6 }, 'never holds more than 5'],
])('%j is refused with its cure', (given, cure) => {
  expect(answer(given).refused).toMatchObject({ status: 'invalid', message: expect.stringContaining(cure) });
});

test('a tail that needs too many states is refused, and the means remain', () => {
  const ids = ['meanResponseTime', 'responseTimeTail'];
  const { measures, skipped } = answer({ lambda: 1.999, speeds: [1, 1, 2], abandonment: 1e-6 }, ids);
  expect(measures.meanResponseTime).toBeGreaterThan(100);
  expect(skipped.responseTimeTail).toMatchObject({ status: 'too-large', message: expect.stringContaining('simulate') });
});
