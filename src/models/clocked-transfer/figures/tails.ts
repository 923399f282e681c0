import {
  brief,
  type Drawing,
  type Figure,
  heightAt,
  joinNotes,
  operatingPoint,
  type Picture,
  partOf,
  Refusal,
  type Series,
  unlessRefused,
  type Work,
} from '#framework';
import { including, linspace } from '#math/grid';
import { bisect } from '#math/roots';
import { roundUp } from '#math/round';
import type { ClockedParams, System } from '../parameters';
import { type Chain, solveChain } from '../solver/chain';
import { fifoTail } from '../solver/fifo';
import { geometricLaw, tailBetweenTicks } from '../solver/geometric';
import { randomTails } from '../solver/random-tail';
import { retriesOf } from '../solver/retries';
import { isStable, stablePeriods } from '../solver/stability';
import { instability } from '../validation';
import { PAPER_SYSTEM, periodAxis, SYSTEM_PARAMETERS } from './common';

const LOWEST = 1e-8;
/** Curves end at this probability, far below the axis. The solver is accurate to about 1e-20. */
const OUT_OF_SIGHT = 1e-13;

type Law = 'fifoTail' | 'randomTail' | 'geometricTail';

interface Tail {
  name: string;
  law: Law;
  period: number;
  tone: number;
}

/** Times up to `end`. Tails bend at every tick, and plunge just before it when few are rejected. */
function timesUpTo(end: number, period: number, count: number): number[] {
  const periods = Math.ceil(end / period);
  if (periods > count) return linspace(0, end, count + 1);
  const fractions = linspace(1, 0, Math.min(Math.ceil(count / periods), 24) + 1).map((left) => 1 - left ** 2);
  const plunge = [3, 4, 5, 6, 7, 8, 9].map((digits) => 1 - 10 ** -digits);
  const inPeriods = Array.from({ length: periods }, (_, n) =>
    fractions.slice(1).map((fraction) => n + fraction),
  ).flat();
  return [0, ...new Set([...inPeriods, ...plunge])].sort((a, b) => a - b).map((at) => at * period);
}

/** About when the FIFO tail leaves the chart. Its far end falls by e every 1 / (λ(z − 1)), where z is the root of the ladder heights' generating function. */
function timeToVanish({ system, N, atLeast, ladderHeights: { ascending, defect } }: Chain): number {
  const rise = (growth: number): number =>
    ascending.reduce((total, term, j) => total + term * Math.expm1(j * Math.log1p(growth)), 0);
  const growth = bisect((trial) => rise(trial) < defect, 0, 1e3, 1e-3);
  return 2 * system.period + Math.log(Math.max(atLeast[N + 1] / LOWEST, 1)) / (system.lambda * growth);
}

/** One solve gives a tail at all the times. */
function tailsOf(chain: Chain, law: Law, times: number[], coarse: boolean, work: Work): number[] {
  if (law === 'fifoTail') {
    const tailAt = fifoTail(chain);
    return times.map((time, i) => {
      work.progress(i / times.length);
      return tailAt(time);
    });
  }
  const maxWork = coarse ? 2e7 : 3e9;
  const [retries, periods] = [retriesOf(chain, maxWork), times.map((t) => t / chain.system.period)];
  if (law === 'randomTail') return randomTails(retries, periods, work, maxWork);
  const { rejectedMoreThan } = geometricLaw(retries);
  return periods.map((t) => tailBetweenTicks(t, rejectedMoreThan));
}

function drawTails(params: ClockedParams, wanted: Tail[], drawing: Drawing<ClockedParams>): Picture {
  const curves = wanted.filter(({ period }) => isStable({ ...params, period }));
  if (curves.length === 0) throw new Refusal('unstable', instability(params) ?? '');
  const chains = new Map(curves.map(({ period }) => [period, solveChain({ ...params, period })]));
  const reach = 1.25 * Math.max(...[...chains.values()].map(timeToVanish));
  const end = roundUp(params.deadline < 4 * reach ? Math.max(reach, 1.05 * params.deadline) : reach);

  const series: Series[] = [];
  const leftOut: string[] = [];
  for (const [i, { name, law, period, tone }] of curves.entries()) {
    const grid = timesUpTo(end, period, drawing.coarse ? 40 : 200);
    const x = params.deadline <= end ? including(grid, params.deadline) : grid;
    const work = partOf(drawing, i / curves.length, 1 / curves.length);
    const tails = unlessRefused(() => tailsOf(chains.get(period) as Chain, law, x, drawing.coarse, work));
    const y = tails?.map((tail) => (tail > OUT_OF_SIGHT ? tail : null));
    if (y) series.push({ name, measure: law, set: { period }, against: { path: 'deadline' }, x, y, tone });
    else leftOut.push(name);
  }
  const present = series.filter(({ set, tone = 0 }) => set?.period === params.period && tone < 2);
  return {
    panels: [
      {
        kind: 'chart',
        x: { id: 'time', label: 'Time t', dimension: 'time', range: [0, end] },
        y: {
          id: 'prequeueTail',
          label: 'P(prequeueing delay > t)',
          approximate: curves.every(({ law }) => law === 'geometricTail'),
          log: true,
          range: [LOWEST, 1],
        },
        series,
        marks: present
          .flatMap((curve) => operatingPoint(params.deadline, heightAt(curve, params.deadline)))
          .filter((mark) => mark.y >= LOWEST),
      },
    ],
    ...joinNotes(
      !isStable(params) && 'The present period is unstable, so it has no curve.',
      leftOut.length > 0 &&
        !drawing.coarse &&
        `So near a stability limit some curves take too long to compute, and are left out: ${leftOut.join('; ')}.`,
    ),
  };
}

/** Round periods at these fractions of the stable interval that Fig. 5 shows. They do not depend on the present period. */
function periodsAt(system: System, fractions: number[]): number[] {
  const periods = stablePeriods(system);
  if (!periods) return [];
  const end = periodAxis({ ...system, period: periods.min }).range[1];
  const span = Math.min(periods.max, Math.max(end, 2 * periods.min)) - periods.min;
  const step = 10 ** Math.floor(Math.log10(span / 10));
  return fractions.map((fraction) =>
    Number((step * Math.round((periods.min + fraction * span) / step)).toPrecision(15)),
  );
}

const TAIL_FIGURE = {
  opensWith: { params: { ...PAPER_SYSTEM, deadline: 12 }, given: false },
  uses: [...SYSTEM_PARAMETERS, 'deadline'],
} satisfies Partial<Figure<ClockedParams>>;

export const disciplinesFigure: Figure<ClockedParams> = {
  ...TAIL_FIGURE,
  title: 'Prequeueing delay under FIFO and RANDOM transfer',
  notice:
    'Both disciplines have the same mean delay. But under RANDOM an unlucky event can be passed over again and again, so the far ' +
    'tail is heavier. The paper’s Eq. 5.6 follows the RANDOM curve at first, and then falls too fast.',
  measures: ['fifoTail', 'randomTail', 'geometricTail', 'fifoCv', 'randomCv'],
  options: {
    periods: {
      kind: 'choice',
      label: 'Periods',
      choices: { two: 'Present and a long one', one: 'Present only' },
      default: 'two',
    },
  },
  draw(params, drawing) {
    const { period } = params;
    const others = drawing.options.periods === 'two' ? periodsAt(params, [0.65]).filter((at) => at !== period) : [];
    const pair = (at: number, tone: number): Tail[] => [
      { name: `FIFO, T = ${brief(at, 7)}`, law: 'fifoTail', period: at, tone },
      { name: `RANDOM, T = ${brief(at, 7)}`, law: 'randomTail', period: at, tone: tone + 1 },
    ];
    const law: Tail = {
      name: `Eq. 5.6 (approximate), T = ${brief(period, 7)}`,
      law: 'geometricTail',
      period,
      tone: 2,
    };
    return drawTails(params, [...pair(period, 0), law, ...others.flatMap((at) => pair(at, 3))], drawing);
  },
};

export const randomTailsFigure: Figure<ClockedParams> = {
  ...TAIL_FIGURE,
  title: 'Prequeueing delay under RANDOM transfer, for several periods',
  notice:
    'A short period gives a short wait for the next tick. But if the overhead takes most of the period, the primary system ' +
    'stays full and retries keep failing, so the tail is long. At the opening values, the period that meets ' +
    'the deadline most often is longer than the one that minimizes the mean total delay.',
  measures: ['randomTail', 'geometricTail', 'firstRejection', 'repeatRejection', 'randomCv'],
  options: {
    law: {
      kind: 'choice',
      label: 'Distribution',
      choices: { exact: 'Exact', paper: 'Eq. 5.6 (approximate)' },
      default: 'exact',
    },
  },
  draw(params, drawing) {
    const exact = drawing.options.law === 'exact';
    const curves = [params.period, ...periodsAt(params, [0.05, 0.25, 0.4, 0.65])].map(
      (period, tone): Tail => ({
        name: `T = ${brief(period, 7)}${tone === 0 ? ' (present)' : ''}${exact ? '' : ', approximate'}`,
        law: exact ? 'randomTail' : 'geometricTail',
        period,
        tone,
      }),
    );
    return drawTails(
      params,
      curves.filter(({ period, tone }) => tone === 0 || period !== params.period),
      drawing,
    );
  },
};
