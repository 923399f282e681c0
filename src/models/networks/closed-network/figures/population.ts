import { brief, type ChartPanel, type Figure, itemOption, type Series } from '../../../../framework';
import { including, wholeNumbers } from '../../../../math/grid';
import { roundUp } from '../../../../math/round';
import { positive } from '../../shared/reach';
import { per } from '../../shared/station-solution';
import { MOST_CLASSES, namesOf } from '../../shared/stations';
import { type ClosedParams, fits, MOST_JOBS, memoryOf, mixOf, withMix } from '../parameters';
import { closedFault, networkOf } from '../solver';
import {
  isEasy,
  type Performance,
  performances,
  pointsFor,
  qualifier,
  requireRunnable,
  splitDemands,
} from './throughputs';

/** The asymptotic bounds of one class. They hold whatever the other classes do. */
interface Bounds {
  /** The demand of a cycle at queues, and at delays. */
  D: number;
  Z: number;
  /** The largest demand on one server. */
  slowest: number;
  /** Where the two bounds cross; Infinity if the class meets no queue. */
  knee: number;
}

function boundsOf(params: ClosedParams, k: number): Bounds {
  const { demands, servers } = networkOf(params);
  const { D, Z } = splitDemands(params, demands);
  const slowest = Math.max(...demands[k].map((demand, i) => demand / servers[i]));
  return { D: D[k], Z: Z[k], slowest, knee: (D[k] + Z[k]) / slowest };
}

/** Well past the knee and the present population, or as far as comes cheaply. */
function lastPopulation(params: ClosedParams, k: number, knee: number): number {
  const mix = mixOf(params);
  const wanted = Math.max(knee < MOST_JOBS ? 2 * knee : 0, 1.1 * mix[k], 10);
  const least = Math.max(mix[k], 1);
  let last = Math.min(Math.ceil(roundUp(wanted)), MOST_JOBS);
  while (last > least && !isEasy(params, mix.with(k, last))) last = least + Math.floor((last - least) / 2);
  return last;
}

function memoryRule(params: ClosedParams, k: number, last: number): ChartPanel['rules'] {
  if (params.memory === undefined) return [];
  const at = (params.memory - memoryOf(params, mixOf(params).with(k, 0))) / params.classes[k].memory;
  return at < last ? [{ axis: 'x', at, label: 'Memory full' }] : [];
}

export const population: Figure<ClosedParams> = {
  title: 'Throughput and response time against the population',
  notice:
    'With few jobs nobody waits, and each one more adds its full share of throughput. Past the knee, where the two ' +
    'bounds cross, the bottleneck is saturated: more jobs add only waiting, or take throughput from the other classes.',
  uses: ['stations', 'classes', 'memory', 'method'],
  options: { class: itemOption('Class', 'classes', MOST_CLASSES) },
  draw(params, drawing) {
    const mix = mixOf(params);
    const k = Math.min(drawing.options.class as number, mix.length) - 1;
    const occupied = mix.with(k, Math.max(mix[k], 1));
    requireRunnable(params, occupied);
    const fault = closedFault(withMix(params, occupied));
    const { D, Z, slowest, knee } = boundsOf(withMix(params, occupied), k);
    const last = lastPopulation(params, k, knee);
    const points = fault ? 10 : pointsFor(params, drawing);
    const Ns = including(wholeNumbers(1, last, points), mix[k]);
    const found = fault
      ? null
      : performances(
          params,
          Ns.map((N) => mix.with(k, N)),
          drawing,
        );

    const names = namesOf(params).classes;
    const needed = memoryOf(params, mix.with(k, last));
    const set = params.memory !== undefined && !fits(needed, params.memory) ? { memory: needed } : undefined;
    const running = positive(occupied);
    const panel = (
      label: string,
      measure: string,
      classes: number[],
      value: (at: Performance, l: number) => number | null,
      bound: (N: number) => number,
    ): ChartPanel => {
      const curves = classes.map(
        (l): Series => ({
          name: names[l],
          tone: l,
          style: Ns.length <= 30 ? 'dots' : 'line',
          x: Ns,
          y: Ns.map((_, n) => (found ? value(found[n], l) : null)),
          source: { measure, entry: [l], x: { path: `classes.${k}.population` }, ...(set && { set }) },
          ...(fault && { simulatedOnly: true }),
        }),
      );
      const corners = [0, ...(knee < last ? [knee] : []), last];
      const highest = Math.max(bound(last), ...curves.flatMap(({ y }) => y.map((entry) => entry ?? 0)));
      const now = found && value(found[Ns.indexOf(mix[k])], k);
      return {
        kind: 'chart',
        x: { label: `Population N of ${names[k]}`, integer: true, range: [0, last * 1.02] },
        y: { label: label + qualifier(params), ...(found && { range: [0, roundUp(1.03 * highest || 1)] }) },
        series: [...curves, { name: `Bound for ${names[k]}`, reference: true, x: corners, y: corners.map(bound) }],
        marks: now === null ? [] : [{ x: mix[k], y: now, current: true }],
        rules: memoryRule(params, k, last),
      };
    };
    const finding = Number.isFinite(knee)
      ? `The bounds for ${names[k]} cross at ${brief(knee, 3)} jobs; its throughput can never pass ${brief(1 / slowest)}.`
      : `${names[k]} meets no queue, so its throughput has no limit.`;
    const cutShort =
      isEasy(params, mix.with(k, 2 * last)) || last > knee ? '' : ' The approximate method draws further.';
    return {
      panels: [
        panel(
          'Throughput X',
          'throughput',
          running,
          (at, l) => at.throughput[l],
          (N) => Math.min(N, knee) / (D + Z),
        ),
        panel(
          'Response time R',
          'classResponseTime',
          [k],
          (at, l) => per(at.queued[l], at.throughput[l]),
          (N) => Math.max(D, N * slowest - Z),
        ),
      ],
      note: fault ?? finding + cutShort,
    };
  },
};
