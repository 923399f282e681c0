import { type Axis, type ChartPanel, type Figure, type Mark, type Series, unlessRefused } from '#framework';
import { crowdedAtEnds, including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import {
  hasAbandonment,
  hasBlocking,
  hasWaiting,
  isErlangC,
  loadsOfInterest,
  type Queue,
  type QueueParams,
  queueOf,
  rateAtFullLoad,
} from '../parameters';
import { type Means, means } from '../solver/means';
import { instability } from '../validation';
import { SYSTEM } from './shared';

function loadAxis({ c, N }: Queue): Axis {
  if (c === Infinity) return { id: 'offeredLoad', label: 'Offered load λ/μ' };
  if (N < Infinity) return { id: 'sourceLoad', label: 'Offered load Nλ/cμ' };
  return { id: 'load', label: 'Load ρ = λ/cμ' };
}

/** Loads crowded about 1, where the curves of a large system turn sharply. */
function loadsUpTo(queue: Queue, end: number, count: number): number[] {
  if (queue.c === Infinity) return linspace(end / 1000, end, count);
  const below = crowdedAtEnds(0.001, 1, count);
  return isErlangC(queue) ? below.slice(0, -1) : [...below, ...crowdedAtEnds(1, end, count).slice(1)];
}

/** On a linear axis, states less likely than this change nothing. Leaving them out makes a long chain far shorter. */
const INVISIBLE = 1e-24;

function meansIfSolvable(queue: Queue, negligible?: number): Means | null {
  return unlessRefused(() => means(queue, negligible));
}

export const load: Figure<QueueParams> = {
  title: 'Response time against load',
  notice:
    'In M/M/c the delay is mild up to a knee, and then climbs steeply: one server doubles its response time between ' +
    'loads of 0.8 and 0.9. More servers move the knee towards 1. A capacity or abandonment bounds the delay, and ' +
    'pays for that in lost customers.',
  uses: SYSTEM,
  draw(params, { coarse, progress }) {
    const queue = queueOf(params);
    const { mu, c } = queue;
    const [scale, reach] = [rateAtFullLoad(queue), loadsOfInterest(queue)];
    const present = params.lambda / scale;
    const stable = instability(params) === null;
    const end = isErlangC(queue) || present <= reach * (1 + 1e-9) ? reach : roundUp(present);
    const grid = loadsUpTo(queue, end, coarse ? 24 : 80);
    const x = stable ? including(grid, present) : grid;
    const points = x.map((rho, i) => {
      progress(i / x.length);
      return rho === present ? meansIfSolvable(queue) : meansIfSolvable({ ...queue, lambda: rho * scale }, INVISIBLE);
    });
    const here = stable ? points[x.indexOf(present)] : null;

    const curve = (name: string, measure: keyof Means, tone: number): Series => ({
      name,
      x,
      y: points.map((point) => point?.[measure] ?? null),
      tone,
      source: { measure, x: { path: 'lambda', scale } },
    });
    const mark = (measure: keyof Means): Mark[] => (here ? [{ x: present, y: here[measure] ?? 0, current: true }] : []);

    const highest = isErlangC(queue)
      ? Math.max((1 + 19 / c) / mu, 1.1 * (here?.meanResponseTime ?? 0))
      : 1.1 * Math.max(1 / mu, ...points.map((point) => point?.meanResponseTime ?? 0));
    const delay: ChartPanel = {
      kind: 'chart',
      x: { ...loadAxis(queue), range: [0, end] },
      y: { id: 'meanTime', label: 'Mean time', dimension: 'time', range: [0, roundUp(highest)] },
      series: [curve('Response time', 'meanResponseTime', 0)],
      marks: mark('meanResponseTime'),
      unstable: isErlangC(queue) ? [[1, end]] : [],
    };
    if (hasWaiting(queue)) delay.series.push(curve('Waiting time', 'meanWaitingTime', 1));

    const [blocks, abandons] = [hasBlocking(queue), hasAbandonment(queue)];
    const losses: ChartPanel = {
      kind: 'chart',
      x: delay.x,
      y: { id: 'lostShare', label: 'Share of arrivals lost', range: [0, 1] },
      series: [
        ...(blocks ? [curve('Blocked', 'blockingProbability', 2)] : []),
        ...(abandons ? [curve('Abandoned', 'abandonProbability', 3)] : []),
      ],
      marks: [...(blocks ? mark('blockingProbability') : []), ...(abandons ? mark('abandonProbability') : [])],
    };
    return {
      panels: blocks || abandons ? [delay, losses] : [delay],
      ...(points.includes(null) && { note: 'The gaps are loads at which the chain has too many states to solve.' }),
    };
  },
};
