import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { solve } from '../solver';
import { instability } from '../validation';
import { EXAMPLES } from '.';

const at = (example, constants = {}) => solve({ ...EXAMPLES[example], constants }, UNWATCHED);
const expectNear = (values, expected, digits = 7) =>
  expect(values).toEqual(expected.map((x) => expect.closeTo(x, digits)));

test('a set-up time adds the arrivals during it to M/M/1’s queue', () => {
  const [lambda, mu, theta] = [0.7, 1.2, 0.3];
  expectNear(at('setUp', { lambda, mu, theta }).rewards(), [lambda / (mu - lambda) + lambda / theta]);
});

test('breakdowns give the mean that the generating function does', () => {
  const [lambda, mu, alpha, beta] = [0.6, 1, 0.05, 0.25];
  const up = beta / (alpha + beta);
  const jobs = (lambda + (lambda * mu * alpha) / (alpha + beta) ** 2) / (mu * up - lambda);
  const solved = at('breakdowns');
  expectNear([...solved.answers(), ...solved.labels()], [jobs / lambda, 1 - up]);
});

test.each([1, 3, 4])('batches of %d take (b + 1)/2 times as long as single jobs', (b) => {
  expectNear(at('batches', { b }).answers(), [(b + 1) / 2 / (1 - 0.2 * b)]);
});

test('retrials add a mean retry time for each caller that M/M/1 would have', () => {
  const [rho, theta] = [0.6, 0.5];
  const solved = at('retrials');
  expectNear([...solved.answers(), ...solved.labels()], [(rho / (1 - rho)) * (1 + 1 / theta), rho]);
});

test('unequal servers give the closed form of their five balance equations', () => {
  const [lambda, mu1, mu2] = [1, 1.5, 0.5];
  const rho = lambda / (mu1 + mu2);
  const norm = (mu1 * mu2 * (1 + 2 * rho)) / (lambda * (lambda + mu2)) + 1 / (1 - rho);
  expectNear(at('unequalServers').rewards(), [1 / (norm * (1 - rho) ** 2)]);
});

test('balking leaves a Poisson number of customers', () => {
  const solved = at('balking');
  expectNear([...solved.answers(), ...solved.rewards()], [(1 - Math.exp(-2)) / 2, 2, 1 - Math.exp(-2)]);
});

test('polling with ample capacity has the symmetric exhaustive system’s mean wait', () => {
  const [lambda, walk] = [0.1, 0.5];
  const rho = 2 * lambda;
  const wait = walk / 2 + (2 * rho + 2 * walk * (1 - rho / 2)) / (2 * (1 - rho));
  expectNear(at('polling', { lambda, K: 14 }).rewards(), [2 * lambda * (wait + 1)]);
});

test('the tandem with no buffer has its closed-form mean, and takes a load of up to two thirds', () => {
  const rho = 0.5;
  expectNear(at('tandem').rewards(), [(4 * rho * (2 - rho ** 2)) / ((2 + rho) * (2 - 3 * rho))]);
  const unstable = (lambda) => instability({ ...EXAMPLES.tandem, constants: { lambda } }) !== null;
  expect([0.666, 0.667].map(unstable)).toEqual([false, true]);
});

test('fork–join takes (12 − ρ)/8 times as long as M/M/1', () => {
  expectNear(at('forkJoin').answers(), [(12 - 0.4) / 8 / (1 - 0.4)]);
});

test('the gambler’s absorption probability and mean number of rounds are the classical ones', () => {
  const [p, q, stake, goal] = [0.45, 0.55, 3, 7];
  const probability = (1 - (q / p) ** stake) / (1 - (q / p) ** goal);
  expectNear(at('gamblersRuin').answers(), [probability, (stake - goal * probability) / (q - p)]);
});

test('the matrices give what is worked by hand', () => {
  expectNear(at('weather').answers(), [0.2, 0.3 * 0.3 * (0.7 + 0.4 + 0.4), 10]);
  // Until the outage, survival is a sum of two exponentials, whose rates solve x² − 1.3x + 0.02 = 0.
  const [slow, fast] = [-1, 1].map((sign) => (1.3 + sign * Math.sqrt(1.3 ** 2 - 0.08)) / 2);
  const survival = (fast * Math.exp(-24 * slow) - slow * Math.exp(-24 * fast)) / (fast - slow);
  expectNear(at('repair').answers(), [1.2 / 1.22, 1.3 / 0.02, 1 - survival]);
  expectNear(at('urns').answers(), [6 / 16, 0.75, 0]);
});
