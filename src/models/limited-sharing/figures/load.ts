import { type ChartPanel, type Figure, heightAt, operatingPoint, rangeUpTo, type Series } from '#framework';
import { crowdedAtEnds } from '#math/grid';
import { type SharingParams, TRAFFIC } from '../parameters';
import { requireSolvable, solveSeconds } from '../solver/chain/limits';
import { ThreadSweep } from '../solver/chain/means';
import { isPoisson, trafficOf } from '../solver/traffic';
import { instability, loadOf } from '../validation';
import { drawPoints } from './points';

const GRID = crowdedAtEnds(0.01, 0.99, 97);

/** The loads from coarse to fine spacing, so that the first few already cover the axis. */
const LOADS = [...new Set([32, 16, 8, 4, 2, 1].flatMap((stride) => GRID.filter((_, i) => i % stride === 0)))];

/** The y axis holds the curves up to about this load. */
const IN_VIEW = 0.9;

export const load: Figure<SharingParams> = {
  title: 'Mean response time against utilization',
  notice:
    'At low utilization a few threads do about as well as unlimited threads. As the utilization nears 1, the ' +
    'threads are nearly always all taken, and the ratio of the mean response time to that with one thread tends ' +
    'to 1.',
  uses: [...TRAFFIC, 'threads'],
  measures: ['meanResponseTime', 'meanWaitingTime', 'waitProbability', 'meanThreadsInUse', 'load'],
  draw(params, drawing) {
    const { meanService: unit, threads } = params;
    const typical = trafficOf({ ...params, lambda: IN_VIEW, meanService: 1 });
    requireSolvable(typical, threads);
    const present = instability(params) ? [] : [loadOf(params)];
    const seconds = solveSeconds(typical, threads) + solveSeconds(typical, 1);
    const points = {
      wanted: [...present, ...(drawing.coarse ? LOADS.slice(0, 25) : LOADS)],
      needed: present.length > 0 ? present : [IN_VIEW],
      seconds: () => seconds,
    };
    const curves = [...new Set([threads, 1])].map((m) => ({
      name: m === 1 ? 'One thread' : `${m} threads`,
      measure: 'meanResponseTime',
      set: { threads: m },
      against: { path: 'lambda', scale: 1 / unit },
    }));
    const unlimited: Series = {
      name: 'Unlimited threads',
      x: GRID,
      y: GRID.map((rho) => unit / (1 - rho)),
      reference: true,
    };
    const top = unit * Math.max(new ThreadSweep(typical).at(1).responseTime, 1 / (1 - IN_VIEW));
    return drawPoints(drawing, points, curves, (series) => {
      const here = heightAt(series[0], loadOf(params));
      const panel: ChartPanel = {
        kind: 'chart',
        x: { id: 'load', label: 'Utilization ρ = λ/μ', range: [0, 1.1] },
        y: { id: 'meanResponseTime', label: 'Mean response time RT', dimension: 'time', range: rangeUpTo(top, here) },
        series: isPoisson(typical) ? [...series, unlimited] : series,
        marks: operatingPoint(loadOf(params), here),
        unstable: [[1, 1.1]],
      };
      return { panels: [panel] };
    });
  },
};
