import { type ChartPanel, type Figure, joinNotes, type Series } from '#framework';
import { crowdedAtEnds } from '#math/grid';
import { roundUp } from '#math/round';
import { type SharingParams, TRAFFIC } from '../parameters';
import { requireSolvable, solveSeconds } from '../solver/chain/limits';
import { ThreadSweep } from '../solver/chain/means';
import { isPoisson, trafficOf } from '../solver/traffic';
import { instability, loadOf } from '../validation';
import { drawPoints } from './points';

const GRID = crowdedAtEnds(0.01, 0.99, 97);

/** The grid by ever finer strides, so that any leading part of it spans the axis. */
const LOADS = [...new Set([32, 16, 8, 4, 2, 1].flatMap((stride) => GRID.filter((_, i) => i % stride === 0)))];

/** The y axis holds the curves up to about this load. */
const IN_VIEW = 0.9;

export const load: Figure<SharingParams> = {
  title: 'Mean response time against the load',
  notice:
    'At a light load a few threads are about as good as any number. Near a load of 1 they are nearly always all ' +
    'taken, and in proportion the mean draws ever closer to that of a single thread.',
  uses: [...TRAFFIC, 'threads'],
  measures: ['meanResponseTime', 'meanWaitingTime', 'waitProbability', 'meanThreadsInUse', 'load'],
  draw(params, drawing) {
    const { meanService: unit, threads } = params;
    const trafficAt = (rho: number): ReturnType<typeof trafficOf> =>
      trafficOf({ ...params, lambda: rho, meanService: 1 });
    const typical = trafficAt(IN_VIEW);
    requireSolvable(typical, threads);
    const present = instability(params) ? [] : [loadOf(params)];
    const counts = [...new Set([threads, 1])];
    const seconds = solveSeconds(typical, threads) + solveSeconds(typical, 1);
    const points = {
      wanted: [...present, ...(drawing.coarse ? LOADS.slice(0, 25) : LOADS)],
      needed: [...present, ...(present.length > 0 ? [] : [IN_VIEW])],
      seconds: () => seconds,
      solve(rho: number): number[] {
        const sweep = new ThreadSweep(trafficAt(rho));
        return counts.map((m) => unit * sweep.at(m).responseTime);
      },
    };
    const inView = unit * Math.max(new ThreadSweep(typical).at(1).responseTime, 1 / (1 - IN_VIEW));
    return drawPoints(drawing, points, ({ x, at, note }) => {
      const series = counts.map(
        (m, i): Series => ({
          name: m === 1 ? 'One thread' : `${m} threads`,
          x,
          y: x.map((rho) => at.get(rho)?.[i] ?? null),
          source: { measure: 'meanResponseTime', set: { threads: m }, x: { path: 'lambda', scale: 1 / unit } },
        }),
      );
      if (isPoisson(typical)) {
        series.push({ name: 'Unlimited threads', x: GRID, y: GRID.map((rho) => unit / (1 - rho)), reference: true });
      }
      const here = at.get(present[0])?.[0];
      const panel: ChartPanel = {
        kind: 'chart',
        x: { id: 'load', label: 'Load ρ = λ/μ', range: [0, 1.1] },
        y: {
          id: 'meanResponseTime',
          label: 'Mean response time RT',
          dimension: 'time',
          range: [0, roundUp(Math.max(inView, 1.1 * (here ?? 0)))],
        },
        series,
        marks: here === undefined ? [] : [{ x: present[0], y: here, current: true }],
        unstable: [[1, 1.1]],
      };
      return { panels: [panel], ...joinNotes(note) };
    });
  },
};
