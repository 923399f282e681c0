import { describe, expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { sum } from '#math/grid';
import { exploreChain, longRun } from '#math/sparse-chain';
import { expectDigits } from '#math/testing/digits';
import { evaluate } from '#scenario/evaluate';
import { complete } from '#scenario/testing/known-cases';
import { runExperiment } from '#simulation/experiment';
import { seededRandom } from '#simulation/random';
import { expectAgreement } from '#simulation/testing/agreement';
import { model } from '../model';
import { solveSorted, truncationFor } from './sorted-lengths';

const solve = (given) => evaluate(model, complete(model, given), Object.keys(model.measures));
const simulate = (given, events = 300_000) =>
  runExperiment(model.simulator, complete(model, given), { seed: 1, events, main: 'meanResponseTime' });

/** Every queue by its own name, each truncated at `capacity`, under a rule that lists equally likely samples. */
function bruteForce(queues, lambda, samples, capacity) {
  const moves = (lengths, move) => {
    for (const sample of samples) {
      const best = sample.filter((queue) => sample.every((other) => lengths[queue] <= lengths[other]));
      for (const queue of best.filter((one) => lengths[one] < capacity)) {
        move(lengths.with(queue, lengths[queue] + 1), (queues * lambda) / samples.length / best.length);
      }
    }
    for (const [queue, length] of lengths.entries()) if (length > 0) move(lengths.with(queue, length - 1), 1);
  };
  const { states, chain } = exploreChain({ start: Array(queues).fill(0), key: String, moves }, 1e5);
  const { probabilities } = longRun(chain);
  const mean = (of) => sum(states.map((lengths, i) => probabilities[i] * of(lengths)));
  return { meanJobs: mean(sum), wasteProbability: mean((lengths) => lengths.includes(0) && Math.max(...lengths) > 1) };
}

describe('chains of sorted lengths', () => {
  test.each([
    [{ queues: 2, lambda: 0.85, dispatch: 'shortest' }, [[0, 1]], 62],
    [{ queues: 3, lambda: 0.4, dispatch: 'shortest' }, [[0, 1, 2]], 9],
    [
      { queues: 3, lambda: 0.4, dispatch: 'sampled' },
      [
        [0, 1],
        [0, 2],
        [1, 2],
      ],
      9,
    ],
  ])('%j agrees with the chain of named queues', (params, samples, capacity) => {
    const { measures } = solve(params);
    for (const [id, value] of Object.entries(bruteForce(params.queues, params.lambda, samples, capacity))) {
      expectDigits(measures[id], value, 7, id);
    }
  });

  test.each([
    [2, 2, 0.9999],
    [3, 3, 0.9999],
    [3, 2, 0.9],
    [4, 4, 0.8],
    [4, 3, 0.8],
    [4, 2, 0.75],
    [4, 2, 1e-4],
  ])('for %d queues, %d sampled, at load %d, wider truncations change nothing', (N, d, rho) => {
    const { top, spread } = truncationFor(N, d, rho);
    const [ours, wider] = [0, 2].map((more) =>
      solveSorted(N, d, rho, { top: top + 3 * more, spread: spread + more, maxStates: 1e5 }, UNWATCHED),
    );
    for (const id of ['waste', 'waiting']) expectDigits(ours[id], wider[id], 7, id);
  });
});

test.each([
  [{ queues: 8, dispatch: 'shortest' }, 'unsupported'],
  [{ dispatch: 'least-work', staleness: 1 }, 'unsupported'],
  [{ dispatch: 'round-robin', alpha: 1 }, 'unsupported'],
  [{ queues: 4, lambda: 0.9999, dispatch: 'sampled' }, undefined],
  [{ dispatch: 'sampled', choices: 3 }, 'invalid'],
  [{ queues: 1, dispatch: 'shortest', staleness: 5 }, undefined],
  [{ queues: 50, dispatch: 'sampled', choices: 1, staleness: 5 }, undefined],
  [{ queues: 50, dispatch: 'round-robin', staleness: 5 }, undefined],
])('%j is refused as %s', (given, status) => expect(solve(given).refused?.status).toBe(status));

describe('simulation', () => {
  test.each([
    { queues: 5, dispatch: 'round-robin' },
    { queues: 5, dispatch: 'least-work' },
    { queues: 3, dispatch: 'shortest' },
    { queues: 4, dispatch: 'sampled', choices: 2 },
    { queues: 4, dispatch: 'sampled', choices: 3, lambda: 6e5, mu: 1e6 },
  ])('agrees with the solver: %j', (given) => {
    const ids = Object.keys(solve(given).measures).filter((id) => /^(mean|waste)/.test(id));
    expectAgreement(model, complete(model, given), ids, { events: 400_000 });
  });

  test.each([
    [{ queues: 3, dispatch: 'shortest' }, { staleness: 1e-9 }, 'meanResponseTime'],
    [{ queues: 3, dispatch: 'least-work' }, { staleness: 1e-9 }, 'meanResponseTime'],
    [{ queues: 3, dispatch: 'least-work', lambda: 0.3 }, { alpha: 30 }, 'meanResponseTime'],
    [{ queues: 500, dispatch: 'sampled', lambda: 0.7 }, {}, 'manyQueuesResponseTime'],
  ])('of %j with %j comes to its limit', (given, change, limit) => {
    const { estimate, halfWidth } = simulate({ ...given, ...change }).statistics.meanResponseTime;
    const exact = evaluate(model, complete(model, given), [limit]).measures[limit];
    expect(Math.abs(estimate - exact)).toBeLessThan(2 * halfWidth);
  });

  test('between updates the reported lengths stand still, and each update shows the lengths of that moment', () => {
    const run = model.simulator.start(
      complete(model, { queues: 4, dispatch: 'shortest', staleness: 3 }),
      seededRandom(1),
    );
    let expected = [0, 0, 0, 0];
    for (let event = 0; event < 2000; event++) {
      const counts = run.snapshot().queues.map(({ count }) => count);
      if (Math.floor(run.nextTime() / 3) > Math.floor(run.time / 3)) expected = counts;
      run.advance(1);
      const { queues } = run.snapshot();
      expect(queues.map(({ reported }) => reported)).toEqual(expected);
      const grown = queues.findIndex(({ count }, queue) => count > counts[queue]);
      if (grown >= 0) expect(expected[grown]).toBe(Math.min(...expected));
    }
  });

  test('a run that ends before it has seen many updates is not trusted', () => {
    expect(simulate({ dispatch: 'shortest', staleness: 1e9 }, 1e4).stuck).toMatch(/too few queue-length updates/);
  });
});
