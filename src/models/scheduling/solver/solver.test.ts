import { describe, expect, test } from 'vitest';
import { partialMomentsOf } from '#distributions/distribution';
import { evaluate } from '#scenario/evaluate';
import { runExperiment } from '#simulation/experiment';
import { expectAgreement, expectHonestIntervals } from '#simulation/testing/agreement';
import { model } from '../model';
import { POLICIES } from '../parameters';
import { meanResponse, responseAt } from './response';
import { sizesOf } from './sizes';

const policies = Object.keys(POLICIES);
const SHAPES = [
  { kind: 'exponential' },
  { kind: 'erlang', stages: 3 },
  { kind: 'erlang', stages: 1000 },
  { kind: 'hyperexponential', scv: 8 },
  { kind: 'hyperexponential', scv: 1e6 },
  { kind: 'pareto', alpha: 1, spread: 1e4 },
  { kind: 'pareto', alpha: 2, spread: 100 },
  { kind: 'pareto', alpha: 100, spread: 1e12 },
];

/** A plain midpoint sum over ln x, which shares nothing with the solver's quadrature. */
function averaged(shape, f, steps) {
  const { least, most, density } = partialMomentsOf(shape);
  const width = Math.log(most / least) / steps;
  let total = 0;
  for (let i = 0; i < steps; i++) {
    const x = least * Math.exp((i + 0.5) * width);
    total += f(x) * density(x) * x * width;
  }
  return total;
}

describe.each(SHAPES)('sizes %j', (shape) => {
  const sizes = sizesOf(shape);

  test('have mass 1 and mean 1, and their partial moments are those of the density', () => {
    for (const power of [0, 1]) expect(averaged(shape, (x) => x ** power, 4e4)).toBeCloseTo(1, 3);
    expect(averaged(shape, (x) => x * x, 4e4) / sizes.second).toBeCloseTo(1, 3);
    expect(averaged(shape, (x) => sizes.law.upTo(0, x), 4e4)).toBeCloseTo(0.5, 3);
  });

  // Kleinrock's conservation law. It holds the integrals to a closed form, near saturation too.
  test.each([0.3, 0.9, 0.99999])('SJF at load %d conserves the work, and no policy beats SRPT', (rho) => {
    const waitWeighted = averaged(shape, (x) => x * (responseAt('sjf', rho, sizes, x) - x), 2e4);
    if (rho < 0.99) expect(waitWeighted / (meanResponse('fcfs', rho, sizes) - 1)).toBeCloseTo(1, 2);
    const best = meanResponse('srpt', rho, sizes);
    for (const policy of policies) expect(meanResponse(policy, rho, sizes), policy).toBeGreaterThanOrEqual(best);
  });
});

test.each(['sjf', 'psjf', 'srpt', 'las'])('the mean of %s is the average of its T(x)', (policy) => {
  for (const shape of [SHAPES[1], SHAPES[6]]) {
    const sizes = sizesOf(shape);
    expect(
      averaged(shape, (x) => responseAt(policy, 0.8, sizes, x), 1500) / meanResponse(policy, 0.8, sizes),
    ).toBeCloseTo(1, 4);
  }
});

test.each([0.01, 0.8, 0.999999])('with exponential sizes at load %d, LAS is as good as M/M/1 and no better', (rho) => {
  expect(meanResponse('las', rho, sizesOf(SHAPES[0])) * (1 - rho)).toBeCloseTo(1, 8);
});

test('with equal sizes, ties make the size-based policies FCFS, and LAS keeps all until the busy period ends', () => {
  const means = ['sjf', 'psjf', 'srpt', 'las'].map((policy) =>
    meanResponse(policy, 0.8, sizesOf({ kind: 'constant' })),
  );
  expect(means).toEqual([3, 3, 3, 15].map((mean) => expect.closeTo(mean, 10)));
});

describe.each([{ kind: 'constant' }, { kind: 'hyperexponential', scv: 2 }, { kind: 'pareto', alpha: 1.5, spread: 30 }])(
  'simulation with %j',
  (sizes) => {
    test.each(policies)('brackets %s', (policy) => {
      const params = { lambda: 0.3, meanService: 2, sizes, policy, jobSize: 3, jobs: [] };
      const ids = Object.keys(model.measures).filter((id) => model.measures[id].relevant?.(params) ?? true);
      expectAgreement(model, params, ids, {
        events: policy === 'plcfs' ? 600_000 : 150_000,
      });
    });
  },
);

test('a run that has not met a heavy tail is not trusted, and says why', () => {
  const params = {
    lambda: 0.5,
    meanService: 1,
    sizes: { kind: 'pareto', alpha: 1.5, spread: 1e6 },
    policy: 'fcfs',
    jobSize: 1,
    jobs: [],
  };
  const run = runExperiment(model.simulator, params, { seed: 1, events: 200_000, main: 'meanResponseTime' });
  expect(run).toMatchObject({ tooShort: true, stuck: expect.stringContaining('very large jobs') });
  expect(evaluate(model, { ...params, lambda: 1 }, ['meanJobs']).refused.status).toBe('unstable');
});

test('the intervals are honest', () => {
  expectHonestIntervals(
    model,
    { lambda: 0.6, meanService: 1, sizes: { kind: 'exponential' }, policy: 'srpt', jobSize: 1 },
    { events: 16_000 },
  );
});
