import { brief, type ChartPanel, count, type Figure, type Series } from '#framework';
import { sum, wholeNumbers } from '#math/grid';
import { roundUp } from '#math/round';
import type { ClockedParams } from '../parameters';
import { solveChain } from '../solver/chain';
import { type Counts, lastOf, termAt, trimmed } from '../solver/counts';
import { capacityPerPeriod, isStable } from '../solver/stability';
import { meanOf, transient } from '../solver/transient';
import { SYSTEM_PARAMETERS } from './common';

/** The overloaded start has this many times the events that the primary system holds. */
const OVERLOAD = 3;

interface Course {
  means: number[];
  /** The distribution at a few ticks. */
  shown: Map<number, Counts>;
}

function follow(params: ClockedParams, start: number, ticks: number, progress: (fraction: number) => void): Course {
  const course: Course = { means: [], shown: new Map() };
  const shownAt = [Math.ceil(ticks / 10), Math.ceil(ticks / 3), ticks];
  for (const K of transient(params, start, ticks)) {
    const tick = course.means.push(meanOf(K)) - 1;
    if (shownAt.includes(tick)) course.shown.set(tick, K);
    progress(tick / ticks);
  }
  return course;
}

function distributionsPanel(title: string, { shown }: Course): ChartPanel {
  const curves = [...shown].map(([tick, K]) => {
    const peak = K.terms.reduce((most, term) => Math.max(most, term));
    return { tick, peak, K: trimmed(K, peak / 1000) };
  });
  const series = curves.map(({ tick, K }, i): Series => {
    const x = wholeNumbers(K.first, lastOf(K), 200);
    return { name: `After tick ${tick}`, x, y: x.map((k) => termAt(K, k)), tone: i + 2 };
  });
  const last = Math.max(5, ...curves.map(({ K }) => lastOf(K)));
  return {
    kind: 'chart',
    title,
    x: { id: 'total', label: 'Events in both queues K', integer: true, range: [0, roundUp(last)] },
    y: { id: 'probability', label: 'Probability', range: [0, roundUp(Math.max(...curves.map(({ peak }) => peak)))] },
    series,
  };
}

export const transientFigure: Figure<ClockedParams> = {
  title: 'Transient behaviour, from an empty start and from an overload',
  notice:
    'A stable system converges to the same steady state from any start. The nearer the period is to a stability limit, the longer that takes. Move the period past a limit, and the mean grows without bound while the distribution spreads out.',
  uses: [...SYSTEM_PARAMETERS],
  measures: ['meanTotalDelay', 'minPeriod', 'maxPeriod', 'maxLoad'],
  options: {
    start: {
      kind: 'choice',
      label: 'Distributions from',
      choices: { overloaded: 'An overload', empty: 'An empty system' },
      default: 'overloaded',
    },
    ticks: count({ label: 'Ticks', default: 50, limit: 2000, slider: { min: 10, max: 500, log: true } }),
  },
  draw(params, { options, progress }) {
    const ticks = options.ticks as number;
    const backlog = OVERLOAD * (params.buffer + 1);
    const overloaded = follow(params, backlog, ticks, (fraction) => progress(fraction / 2));
    const empty = follow(params, 0, ticks, (fraction) => progress((1 + fraction) / 2));
    const x = wholeNumbers(0, ticks);
    const series: Series[] = [
      { name: `From an overload of ${backlog}`, x, y: overloaded.means },
      { name: 'From empty', x, y: empty.means },
    ];
    const growth = Math.max(params.lambda * params.period - capacityPerPeriod(params), 0);
    let note = `The system is unstable. The mean eventually grows by ${brief(growth, 3)} events per tick.`;
    if (growth < 1e-9)
      note = 'The system is exactly at a stability limit. The mean grows without bound, but ever more slowly.';
    if (isStable(params)) {
      const { N, atLeast, held } = solveChain(params);
      const steady = sum(atLeast.subarray(1, N + 1)) + held;
      series.push({ name: 'Steady state', x: [0, ticks], y: [steady, steady], reference: true });
      note = `The system is stable, and the mean converges to ${brief(steady, 3)}.`;
    }
    const means: ChartPanel = {
      kind: 'chart',
      title: 'Mean after each tick',
      x: { id: 'tick', label: 'Tick', integer: true, range: [0, ticks] },
      y: {
        id: 'meanTotal',
        label: 'Events in both queues K',
        range: [0, roundUp(1.05 * Math.max(...overloaded.means))],
      },
      series,
    };
    const [title, course] = options.start === 'empty' ? ['From empty', empty] : ['From the overload', overloaded];
    return { panels: [means, distributionsPanel(title, course)], note };
  },
};
