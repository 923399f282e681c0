import {
  type ChartPanel,
  type Figure,
  highestOf,
  joinNotes,
  type Picture,
  requireStable,
  type Series,
} from '#framework';
import { wholeNumbers } from '#math/grid';
import { roundUp } from '#math/round';
import { COUNTED_NUMBERS, type SharingParams, TRAFFIC } from '../parameters';
import { LevelBlocks } from '../solver/chain/levels';
import { numberPresent, stationaryDistribution } from '../solver/chain/stationary';
import { waitingTime } from '../solver/response/waiting';
import { isPoisson, trafficOf } from '../solver/traffic';
import { instability } from '../validation';
import { drawTails, reach } from './tail-panel';
import { responseCurve } from './tails';

/** The states beyond the end of the axis have this total probability. */
const LEFT_OUT = 0.01;
const MAX_BARS = 76;
const MAX_POINTS = 200;

/** Each queue length costs a multiplication by R. This many scalar multiplications take a second or two. */
const MAX_MULTIPLICATIONS = 1e9;
const MAX_NUMBERS = 1e5;

function numberPanel(levels: LevelBlocks, m: number): { panel: ChartPanel; truncated: boolean } {
  const solution = stationaryDistribution(levels, m);
  const most = Math.min(MAX_NUMBERS, Math.floor(m + MAX_MULTIPLICATIONS / solution.R.data.length));
  let last = most;
  const { overTime, onArrival } = numberPresent(levels, solution, (n, beyond) => {
    if (beyond < LEFT_OUT) last = Math.min(last, Math.ceil(roundUp(Math.max(n, 10))));
    return n >= last;
  });
  const x = wholeNumbers(0, last, MAX_POINTS + 1);
  const series = (name: string, measure: string, fractions: number[], style: Series['style']): Series => ({
    name,
    x,
    y: x.map((n) => fractions[n]),
    style,
    ...(last < COUNTED_NUMBERS && { measure, against: { offset: 0 } }),
  });
  const few = last < MAX_BARS;
  const shown = [series('Fraction of time', 'numberOverTime', overTime, few ? 'bars' : 'area')];
  // Poisson arrivals see time averages (PASTA), so only other arrivals need a curve of their own.
  if (!isPoisson(levels.traffic))
    shown.push(series('Fraction of arrivals', 'numberOnArrival', onArrival, few ? 'points' : 'line'));
  const panel: ChartPanel = {
    kind: 'chart',
    x: { id: 'present', label: 'Number in system n', integer: true, range: [-0.5, last + 0.5] },
    y: { id: 'probability', label: 'Probability', range: [0, Math.min(roundUp(1.05 * highestOf(...shown)), 1)] },
    series: shown,
    rules: m < last ? [{ axis: 'x', at: m - 0.5, label: 'all threads taken' }] : [],
  };
  return { panel, truncated: last === most };
}

export const waiting: Figure<SharingParams> = {
  title: 'Time in queue, and the number in system',
  notice:
    'The tail of the time in queue starts at the probability of waiting. The response time adds the time in ' +
    'service, so its tail lies higher. Poisson arrivals see time averages (PASTA), but other arrivals can find a ' +
    'different distribution of the number in system.',
  uses: [...TRAFFIC, 'threads', 'deadline'],
  measures: ['waitingTimeTail', 'waitProbability', 'meanWaitingTime', 'meanJobs', 'meanThreadsInUse'],
  options: { reach },
  draw(params, drawing) {
    requireStable(instability(params));
    const levels = new LevelBlocks(trafficOf(params));
    const { threads: m } = params;
    stationaryDistribution(levels, m, drawing);
    const { panel, truncated } = numberPanel(levels, m);
    const tails = drawTails(params, { ...drawing, draft: (draft) => drawing.draft(beside(draft, panel)) }, [
      {
        name: 'Time in queue',
        quantity: { measure: 'waitingTimeTail' },
        current: true,
        seconds: 0,
        solve: () => waitingTime(levels, m),
      },
      { ...responseCurve(params, {}), name: 'Response time', current: false },
    ]);
    return {
      ...beside(tails, panel),
      ...joinNotes(tails.note, truncated && 'The distribution of the number in system continues far beyond the axis.'),
    };
  },
};

function beside(tails: Picture, numbers: ChartPanel): Picture {
  const delays = tails.panels[0] as ChartPanel;
  return { panels: [{ ...delays, y: { ...delays.y, id: 'delayTail', label: 'Probability of exceeding x' } }, numbers] };
}
