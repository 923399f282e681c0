import {
  type Axis,
  type ChartPanel,
  type Figure,
  heightAt,
  highestOf,
  joinNotes,
  operatingPoint,
  rangeUpTo,
  type Solution,
} from '#framework';
import { crowdedAtEnds, including, linspace } from '#math/grid';
import { roundUp } from '#math/round';
import type { QueueParams } from '../parameters';
import {
  hasAbandonment,
  hasBalking,
  hasBlocking,
  hasGeometricTail,
  hasWaiting,
  isErlangC,
  type Queue,
  queueOf,
  speedAt,
} from '../queue';
import { criticalLoad, loadsOfInterest, rateAtFullLoad } from '../sliders';
import { means } from '../solver/means';
import { SYSTEM } from './shared';

function loadAxis(queue: Queue): Axis {
  const { c, N } = queue;
  if (c === Infinity) return { id: 'offeredLoad', label: 'Offered load r = λ/μ' };
  if (N < Infinity) return { id: 'sourceLoad', label: 'Offered load per server Nλ/cμ' };
  return { id: 'load', label: isErlangC(queue) ? 'Utilization ρ = λ/cμ' : 'Offered load per server λ/cμ' };
}

/** Loads crowded about the critical one, where the curves of a large system turn sharply. */
function loadsUpTo(queue: Queue, end: number, count: number): number[] {
  if (queue.c === Infinity) return linspace(end / 1000, end, count);
  const critical = criticalLoad(queue);
  const below = crowdedAtEnds(0.001 * critical, critical, count);
  return hasGeometricTail(queue) ? below.slice(0, -1) : [...below, ...crowdedAtEnds(critical, end, count).slice(1)];
}

/** On a linear axis, states less likely than this change nothing. Leaving them out makes a long chain far shorter. */
const INVISIBLE = 1e-24;

/** The means with negligible states left out, except at the operating point. */
function quickMeans(present: QueueParams, at: QueueParams): Solution {
  const found = means(queueOf(at), at.lambda === present.lambda ? undefined : INVISIBLE);
  return Object.fromEntries(Object.entries(found).map(([id, value]) => [id, () => value]));
}

export const load: Figure<QueueParams> = {
  title: 'Mean time in system and in queue, against the load',
  notice:
    'In M/M/c the delay is mild up to a knee, and then climbs steeply: with one server, $W$ doubles between ' +
    'utilizations of 0.8 and 0.9. More servers move the knee towards 1. A finite capacity or abandonment bounds the ' +
    'delay, at the price of lost customers.',
  uses: SYSTEM,
  draw(params, drawing) {
    const queue = queueOf(params);
    const { mu, c } = queue;
    const [scale, reach] = [rateAtFullLoad(queue), loadsOfInterest(queue)];
    const present = params.lambda / scale;
    const canOverload = hasGeometricTail(queue);
    const end = canOverload || present <= reach * (1 + 1e-9) ? reach : roundUp(present);
    const x = including(loadsUpTo(queue, end, drawing.coarse ? 24 : 80), present);
    const [response, wait, blocked, abandoned, balked] = drawing
      .using({ solve: (at) => quickMeans(params, at) })
      .curves({ against: { path: 'lambda', scale }, x }, [
        { name: 'Time in system', measure: 'meanResponseTime', tone: 0 },
        { name: 'Time in queue', measure: 'meanWaitingTime', tone: 1 },
        { name: 'Blocked', measure: 'blockingProbability', tone: 2 },
        { name: 'Abandoned', measure: 'abandonProbability', tone: 3 },
        { name: 'Balked', measure: 'balkProbability', tone: 4 },
      ]);
    const here = heightAt(response, present);
    const alone = 1 / (mu * speedAt(queue, 1));
    const top = canOverload
      ? Math.max((1 + 19 / c) / (mu * speedAt(queue, Infinity)), queue.hasTables ? 1.1 * alone : 0)
      : 1.1 * Math.max(alone, highestOf(response));
    const delay: ChartPanel = {
      kind: 'chart',
      x: { ...loadAxis(queue), range: [0, end] },
      y: { id: 'meanTime', label: 'Mean time', dimension: 'time', range: rangeUpTo(top, here) },
      series: hasWaiting(queue) ? [response, wait] : [response],
      marks: operatingPoint(present, here),
      unstable: canOverload ? [[criticalLoad(queue), end]] : [],
    };
    const lost = [
      ...(hasBlocking(queue) ? [blocked] : []),
      ...(hasBalking(queue) ? [balked] : []),
      ...(hasAbandonment(queue) ? [abandoned] : []),
    ];
    const losses: ChartPanel = {
      kind: 'chart',
      x: delay.x,
      y: { id: 'lostShare', label: 'Fraction of arrivals lost', range: [0, 1] },
      series: lost,
      marks: lost.flatMap((series) => operatingPoint(present, heightAt(series, present))),
    };
    return {
      panels: lost.length > 0 ? [delay, losses] : [delay],
      ...joinNotes(response.refused && 'The curves are missing at loads where the chain has too many states to solve.'),
    };
  },
};
