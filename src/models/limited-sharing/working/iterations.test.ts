import { expect, it } from 'vitest';
import { LevelBlocks } from '../solver/chain/levels';
import { stationaryDistribution } from '../solver/chain/stationary';
import { trafficOf } from '../solver/traffic';
import { CORRELATED, CYCLIC, scenario } from '../testing/scenarios';
import { paperErrors, reductionErrors } from './iterations';

function errorsOf(set) {
  const levels = new LevelBlocks(trafficOf(scenario(set)));
  const level = levels.queueing(3, levels.serving(3));
  return [paperErrors, reductionErrors].map((errors) => errors(level, stationaryDistribution(levels, 3).R));
}

it('follows both iterations as they go by hand for M/M/1', () => {
  const [papers, ours] = errorsOf({ lambda: 0.5, service: { kind: 'exponential' } });
  // R = 1/2. The paper's gives 1/3 and 11/27; cyclic reduction's first step covers one level above, and gives 3/7.
  expect(papers.slice(0, 2)).toEqual([expect.closeTo(1 / 3, 14), expect.closeTo(5 / 27, 14)]);
  expect(ours[0]).toBeCloseTo(1 / 7, 14);
});

it('has both rise to R, cyclic reduction in far fewer steps', () => {
  const [papers, ours] = errorsOf({ lambda: 0.9, arrivals: CORRELATED, service: CYCLIC });
  for (const errors of [papers, ours]) {
    expect(errors).toEqual(errors.toSorted((a, b) => b - a));
    expect(Math.abs(errors.at(-1))).toBeLessThanOrEqual(1e-10);
  }
  expect(papers.length).toBeGreaterThan(20 * ours.length);
});
