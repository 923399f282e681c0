import {
  type Axis,
  type ChartPanel,
  type Drawing,
  type Figure,
  highestOf,
  joinNotes,
  operatingPoint,
  rangeUpTo,
  type Series,
} from '#framework';
import { including, linspace, sum } from '#math/grid';
import { roundUp } from '#math/round';
import { byMethod, THROUGHPUT, timeAxis } from '../../shared/figures/figure';
import {
  inMemory,
  isEasy,
  largestOf,
  type Performance,
  performances,
  pointsFor,
  tableFault,
} from '../../shared/figures/throughputs';
import { mixOf } from '../../shared/parameters/classes';
import { jobsWaitForMemory, memoryOf } from '../../shared/parameters/memory';
import { loadDependentRates } from '../../shared/parameters/network';
import { requireSupported } from '../../shared/solver/product-form';
import { per } from '../../shared/solver/stations';
import type { ClosedParams } from '../parameters';
import { mixesThatFit, proportionalMix } from '../solver/job-mixes';
import { memoryInUse } from './mixes';

const MAX_MIXES_SEARCHED = 20_000;

/** A memory size at which the mix changes, and how that mix performs. */
type Step = Performance & { memory: number };

function stepsOf(params: ClosedParams, mixes: number[][], drawing: Drawing<ClosedParams>): Step[] {
  return performances(params, mixes, drawing)
    .map((found) => ({ ...found, memory: memoryOf(params, found.mix) }))
    .sort((a, b) => a.memory - b.memory || sum(b.throughput) - sum(a.throughput));
}

function proportionalSteps(params: ClosedParams, end: number, drawing: Drawing<ClosedParams>): Step[] {
  const sizes = including(linspace(0, end, pointsFor(params, drawing.coarse)), memoryOf(params, mixOf(params)));
  const distinct = new Map(sizes.map((size) => proportionalMix(params, size)).map((mix) => [mix.join(), mix]));
  return stepsOf(params, [...distinct.values()], drawing);
}

/** The mixes whose total throughput beats that of every mix needing less memory. Null if the search is too costly. */
function bestSteps(params: ClosedParams, end: number, drawing: Drawing<ClosedParams>): Step[] | null {
  const mixes = params.method === 'approximate' ? null : mixesThatFit(params, end, MAX_MIXES_SEARCHED);
  if (!mixes?.length) return null;
  const most = largestOf(mixes);
  if (!isEasy(params, most) || tableFault(params, most)) return null;
  let record = 0;
  return stepsOf(params, mixes, drawing).filter(({ throughput }) => {
    // A gain within rounding is no reason to admit more jobs.
    const better = sum(throughput) > record * (1 + 1e-9);
    if (better) record = sum(throughput);
    return better;
  });
}

export const memory: Figure<ClosedParams> = {
  title: 'Throughput and response time against the memory size',
  notice:
    'More memory admits more jobs, which can keep more stations busy at once. Once the bottleneck is saturated, ' +
    'further jobs mostly lengthen its queue. If it slows down as it fills, they lower the throughput too: that is ' +
    'thrashing.',
  uses: ['stations', 'classes', 'memory', 'whenMemoryFull', 'method'],
  draw(params, drawing) {
    const size = memoryInUse(params);
    const used = memoryOf(params, mixOf(params));
    let end = roundUp(Math.max(3 * used, 1.05 * size));
    while (end > used && !isEasy(params, proportionalMix(params, end))) end = Math.max(0.7 * end, used);
    requireSupported(tableFault(params, proportionalMix(params, end)));
    const proportional = proportionalSteps(params, end, drawing);
    // With one class and constant service rates, a full memory is always best.
    const hasChoice = params.classes.length > 1 || params.stations.some(loadDependentRates);
    const best = hasChoice ? bestSteps(params, end, drawing) : null;
    const now = !jobsWaitForMemory(params) && proportional.find((step) => step.memory === used);

    const panel = (axis: Axis, value: (step: Step) => number | null): ChartPanel => {
      const curve = (name: string, steps: Step[]): Series => ({
        name,
        style: 'steps',
        x: [...steps.map((step) => step.memory), end],
        y: [...steps, steps[steps.length - 1]].map(value),
      });
      const series = [
        curve(params.classes.length > 1 ? 'Present proportions' : 'Memory full', proportional),
        ...(best ? [curve('Best mix', best)] : []),
      ];
      return {
        kind: 'chart',
        x: { id: 'memory', label: 'Memory size', range: [0, end] },
        y: byMethod({ ...axis, range: rangeUpTo(1.03 * highestOf(...series) || 1) }, inMemory(params, mixOf(params))),
        series,
        marks: operatingPoint(used, now ? value(now) : null),
        rules: params.memory !== undefined && size <= end ? [{ axis: 'x', at: size, label: 'Present size' }] : [],
      };
    };
    const leftOut = `The best mix is not drawn. Finding it needs an exact solution for every mix, and at most ${MAX_MIXES_SEARCHED} mixes are searched.`;
    const filled = `At each size, memory is filled with as many jobs as fit${params.classes.length > 1 ? ', in the present proportions' : ''}.`;
    return {
      panels: [
        panel(THROUGHPUT, ({ throughput }) => sum(throughput)),
        panel(timeAxis(params), ({ queued, throughput }) => per(sum(queued), sum(throughput))),
      ],
      ...joinNotes(filled, hasChoice && (best ? 'The best mix is the one with the highest throughput.' : leftOut)),
    };
  },
};
