import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BandedChain } from '#math/banded-chain';
import { expectDigits } from '#math/testing/digits';
import { drawFigure, openingParams } from '#scenario/draw';
import { evaluate } from '#scenario/evaluate';
import { complete, solved, testKnownCases } from '#scenario/testing/known-cases';
import { runExperiment } from '#simulation/experiment';
import { seededRandom } from '#simulation/random';
import { expectAgreement, expectHonestIntervals } from '#simulation/testing/agreement';
import { model } from './model';
import cases from './testing/reference.json';

describe('known cases', () => testKnownCases(model, cases));

/** The chain of the lead, truncated at ±150, with every measure counted from its transitions. */
function bruteForce({ lambda1, lambda2, q1, q2 }) {
  const reach = 150;
  const moves = [];
  for (let lead = -reach; lead <= reach; lead++) {
    for (const [way, rate, q] of [
      [1, lambda1, q1],
      [-1, lambda2, q2],
    ]) {
      const next = Math.abs(lead + way) > reach ? lead : lead + way;
      const undone = Math.max(-way * next, 0);
      moves.push({ lead, to: next, rate: rate * (1 - q), undone: 0 });
      moves.push({ lead, to: undone > 0 ? 0 : next, rate: rate * q, undone });
    }
  }
  const chain = new BandedChain(2 * reach + 1, reach, reach);
  for (const { lead, to, rate } of moves) chain.add(lead + reach, to + reach, rate);
  const p = chain.stationary();
  const flow = (f) => moves.reduce((total, move) => total + p[move.lead + reach] * move.rate * f(move), 0);
  const lostWork = flow(({ undone }) => undone) / (lambda1 + lambda2);
  return {
    lostWork,
    speedup: 2 * (1 - lostWork),
    rollbackRate: flow(({ undone }) => Math.sign(undone)),
    levelProbability: p[reach],
    meanSeparation: p.reduce((total, probability, i) => total + probability * Math.abs(i - reach), 0),
  };
}

test.each([
  { lambda1: 3, lambda2: 1, q1: 0.2, q2: 0.7 },
  { lambda1: 1, lambda2: 1.2, q1: 0.3, q2: 0.05 },
  { lambda1: 2, lambda2: 1, q1: 0, q2: 1 },
])('every measure agrees with the chain solved by brute force: %j', (params) => {
  const ours = solved(model, params);
  for (const [id, value] of Object.entries(bruteForce(params))) expectDigits(ours[id], value, 9, id);
});

test('at any rates and probabilities, work is conserved and the processes can swap names', () => {
  const power = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => 10 ** (tenths / 10));
  const probability = fc.oneof(power(-2, 0), power(-199, 0));
  const property = fc.property(power(-29, 29), power(-29, 29), probability, probability, (lambda1, lambda2, q1, q2) => {
    const ours = solved(model, { lambda1, lambda2, q1, q2 });
    const swapped = solved(model, { lambda1: lambda2, lambda2: lambda1, q1: q2, q2: q1 });
    for (const id of Object.keys(ours)) expectDigits(swapped[id], ours[id], 12, id);
    expectDigits(ours.speedup / 2 + ours.lostWork, 1, 12);
    expect(ours.speedup).toBeGreaterThan(0);
    expect(ours.speedup).toBeLessThanOrEqual(((4 + 1e-12) * Math.min(lambda1, lambda2)) / (lambda1 + lambda2));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  [{ q2: 0 }, 'unstable'],
  [{ q1: 0, lambda1: 2 }, undefined],
  [{ q2: 0, symmetry: 'same' }, undefined],
  [{ q1: 0, processes: 3 }, 'unstable'],
  [{ q2: 0, processes: 3 }, 'unsupported'],
  [{ q1: 1e-300 }, 'invalid'],
])('%j is refused as %s', (given, status) => {
  expect(evaluate(model, complete(model, given), ['speedup']).refused?.status).toBe(status);
});

test.each([
  { lambda1: 4, q1: 0.5, q2: 0 },
  { q1: 0, q2: 1 },
  { lambda2: 3, q1: 0, processes: 3 },
])('a lone sender that is not the slower loses no work, and only the separation is unbounded: %j', (given) => {
  const params = complete(model, given);
  const { measures, refused } = evaluate(model, params, Object.keys(model.measures));
  expect(refused).toMatchObject({ status: 'unstable', message: expect.stringMatching(/^Only the separation/) });
  expect(measures).toMatchObject({ speedup: params.processes, lostWork: 0, meanSeparation: null });
  const run = model.simulator.start(params, seededRandom(1));
  run.advance(400_000);
  expect(model.simulator.estimate(run.totals(), params).speedup).toBeGreaterThan(0.995 * params.processes);
});

describe('figures', () => {
  const opened = (figure) =>
    drawFigure(model, figure, openingParams(model, figure, complete(model, {}))).picture.panels[0];

  test('Fig. 3 meets the line drawn as its limit', () => {
    const { xs, zs, lines, current } = opened('fig3');
    for (const [i, a] of xs.entries()) expect(zs[0][i]).toBeCloseTo(4 * Math.min(a, 1 - a), 3);
    expect(lines.map(({ z }) => z)).toEqual([
      [2, 2],
      [0, 2, 0],
    ]);
    expect(current).toEqual({ x: 0.5, y: 0.25, z: 1.6 });
  });

  test('Fig. 4 is Eq. 6.2, and Fig. 5 is Eq. 7.3', () => {
    const { xs, ys, zs } = opened('fig4');
    for (const [j, v] of ys.map(Math.sqrt).entries()) {
      for (const [i, u] of xs.map(Math.sqrt).entries())
        expectDigits(zs[j][i], u + v === 0 ? 2 : (2 * (u + v)) / (u * v + u + v), 13);
    }
    const [{ x, y }] = opened('fig5').series;
    for (const [i, q] of x.entries()) expectDigits(y[i], 4 / (2 + Math.sqrt(q)), 13);
  });
});

describe('simulation', () => {
  test.each(model.presets.filter(({ params }) => !params.processes && !model.instability(complete(model, params))))(
    'agrees with the solver: $label',
    ({ params }) => {
      expectAgreement(model, complete(model, params), Object.keys(model.measures), { events: 4_000_000 });
    },
  );

  test('without messages gives a speedup of 2 and nothing else', () => {
    expectAgreement(model, complete(model, { q1: 0, q2: 0 }), Object.keys(model.measures), { events: 1000 });
  });

  test('gives honest intervals', () => {
    expectHonestIntervals(model, complete(model, { lambda1: 0.8 }), { events: 30_000 });
  });

  test('of many processes keeps the pace of a lone slow sender', () => {
    const params = complete(model, { processes: 3, lambda1: 2, q1: 0, q2: 0.5 });
    const { estimate, halfWidth } = runExperiment(model.simulator, params, { seed: 1, events: 1e6, main: 'speedup' })
      .statistics.speedup;
    expect(Math.abs(estimate - 3 / (5 / 3))).toBeLessThan(2 * halfWidth);
  });

  test('of 64 processes accounts for every step, and keeps its state when retuned', () => {
    const params = complete(model, { processes: 64 });
    const run = model.simulator.start(params, seededRandom(1));
    for (let round = 0; round < 200; round++) {
      run.advance(37);
      const { positions, steps, undone } = run.snapshot();
      expect(positions.reduce((total, step) => total + step)).toBe(steps - undone);
      expect(run.observe()).toEqual([Math.max(...positions) - Math.min(...positions)]);
    }
    const before = run.snapshot();
    expect(run.retune({ ...params, lambda1: 5 })).toBe(true);
    expect(run.snapshot()).toEqual(before);
    expect(run.retune({ ...params, processes: 8 })).toBe(false);
  });
});
