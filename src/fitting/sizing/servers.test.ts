import { expect, it } from 'vitest';
import { UNWATCHED } from '#framework';
import { exponential, sampleOf } from '../testing/samples';
import { checkByReplay } from './check';
import { completed } from './complete';
import { replayServers } from './replay';
import { sizeServers } from './servers';
import { meanAt } from './types';

const markovian = (load) => completed({ service: { mean: 1, scv: 1, b: [1], S: [[-1]] } }, load);

/** The mean time in system of M/M/c with unit service, by Erlang's loss recursion. */
function erlangMean(servers, load) {
  let loss = 1;
  for (let count = 1; count <= servers; count++) loss = (load * loss) / (count + load * loss);
  return 1 + loss / (1 - (load / servers) * (1 - loss)) / (servers - load);
}

it.each([0.05, 0.8, 4, 7.3, 430])('finds the fewest servers that meet a target at load %s', (load) => {
  for (const target of [1.001, 1.1, 3]) {
    const sizing = sizeServers(markovian(load), target);
    let fewest = Math.floor(load) + 1;
    while (erlangMean(fewest, load) > target) fewest++;
    expect([sizing.count, meanAt(sizing)]).toEqual([fewest, expect.closeTo(erlangMean(fewest, load), 9)]);
  }
});

it.each([0.1, 0.2, 0.3, 0.6, 0.7, 0.8, 0.9, 0.95])(
  'lets one server meet a target equal to its mean at load %s',
  (load) => {
    expect(sizeServers(markovian(load), Number((1 / (1 - load)).toPrecision(14))).count).toBe(1);
  },
);

it('meets a target equal to the service time only where nobody waits', () => {
  const constant = { service: { mean: 0.3, scv: 0 }, arrivals: { mean: 0.2, scv: 0 } };
  expect(sizeServers(constant, 0.7 - 0.4)).toMatchObject({ met: true, count: 2 });
  expect(sizeServers(markovian(2), 1 + Number.EPSILON).met).toBe(false);
});

it('says when no number can meet it', () => {
  expect(sizeServers(markovian(2), 0.9)).toMatchObject({ met: false, reasons: [expect.stringContaining('No number')] });
});

it('replays a trace that is worked by hand', () => {
  const trace = { works: Float64Array.of(4, 3, 1), interarrivals: Float64Array.of(0, 1, 1) };
  expect([1, 2, 3].map((servers) => replayServers(trace, 1, servers).mean)).toEqual([16 / 3, 10 / 3, 8 / 3]);
});

it('is confirmed by the replay of Poisson traffic, and refuted by that of a daily peak', () => {
  const [works, interarrivals] = [
    sampleOf(exponential, 50_000, 1),
    sampleOf(exponential, 50_000, 2).map((gap) => gap / 5),
  ];
  const sizing = sizeServers(markovian(5));
  expect(checkByReplay({ works, interarrivals }, sizing, null, UNWATCHED).agrees).toBe(true);
  const peaked = interarrivals.map((gap, index) => gap * (index % 400 < 200 ? 0.4 : 1.6));
  expect(checkByReplay({ works, interarrivals: peaked }, sizing, null, UNWATCHED).verdict).toContain('too low');
});
