import {
  type Axis,
  brief,
  type ChartPanel,
  heightAt,
  highestOf,
  itemOption,
  joinNotes,
  operatingPoint,
  Refusal,
  rangeUpTo,
  requireStable,
  type Series,
  type Solution,
  type Work,
  withoutGaps,
} from '#framework';
import { including, sum, wholeNumbers } from '#math/grid';
import { roundUp } from '#math/round';
import { capacityOf, limitedStations } from '../parameters/capacity';
import { isOpen, mixOf, visitedBy, withMix } from '../parameters/classes';
import { MAX_CLASSES, MAX_JOBS } from '../parameters/declarations';
import { fits, memoryOf } from '../parameters/memory';
import { hasQueue, type NetworkParams, namesOf } from '../parameters/network';
import { positive } from '../parameters/reach';
import { type Asymptotes, Bounds } from '../solver/bounds';
import { networkOf } from '../solver/closed';
import { productFormFault } from '../solver/product-form';
import { per } from '../solver/stations';
import { visitsOf } from '../solver/traffic';
import { deadlock } from '../validation/deadlock';
import { overload } from '../validation/instability';
import { byMethod, type NetworkFigure, THROUGHPUT, timeAxis } from './figure';
import { plotterOf, simulatedBecause } from './points';
import { inMemory, isEasy, type Performance, performances, pointsFor, requireRunnable } from './throughputs';

const SIMULATED_POINTS = 10;

/** The chosen class, or else the first closed one. */
function variedClass({ classes }: NetworkParams, option: number): number {
  const chosen = Math.min(option, classes.length) - 1;
  const k = isOpen(classes[chosen]) ? classes.findIndex((jobClass) => !isOpen(jobClass)) : chosen;
  if (k < 0)
    throw new Refusal('invalid', 'No class has a population. Give one a population in place of its arrival rate.');
  return k;
}

/** The end of the axis: well past the knee and the present population, within the solver's and the stations' limits. */
function lastPopulation(params: NetworkParams, k: number, knee: number): number {
  const mix = mixOf(params);
  const wanted = Math.max(knee < MAX_JOBS ? 2 * knee : 0, 1.1 * mix[k], 10);
  const least = Math.max(mix[k], 1);
  const capacity = sum(visitedBy(params.classes[k]).map((i) => capacityOf(params.stations[i])));
  let last = Math.min(Math.ceil(roundUp(wanted)), MAX_JOBS, capacity);
  while (last > least && !isEasy(params, mix.with(k, last))) last = least + Math.floor((last - least) / 2);
  return last;
}

function memoryRule(params: NetworkParams, k: number, last: number): ChartPanel['rules'] {
  if (params.memory === undefined) return [];
  const at = (params.memory - memoryOf(params, mixOf(params).with(k, 0))) / (params.classes[k].memory ?? 0);
  return at >= 0 && at < last ? [{ axis: 'x', at, label: 'Memory full' }] : [];
}

/** With product form, one table of normalizing constants solves all these networks, which differ only in their populations. */
function solvedTogether(networks: NetworkParams[], work: Work): (params: NetworkParams) => Solution {
  const found = performances(networks[networks.length - 1], networks.map(mixOf), work);
  const byMix = new Map(found.map((point) => [point.mix.join(), point]));
  return (params) => {
    const { throughput, queued } = byMix.get(mixOf(params).join()) as Performance;
    return { throughput: () => throughput, classResponseTime: () => queued.map((jobs, k) => per(jobs, throughput[k])) };
  };
}

/** A sentence on the peak of a throughput curve, if it ends visibly lower. */
function fallOf(throughput: Series): string | false {
  const { x, y } = withoutGaps(throughput);
  const peak = highestOf(throughput);
  return (y.at(-1) ?? peak) < 0.99 * peak && `Throughput peaks near N = ${x[y.indexOf(peak)]}, and then falls.`;
}

export const population: NetworkFigure = {
  title: 'Throughput and response time against the population',
  notice:
    'While few jobs wait, throughput grows almost in proportion to the population. Well past the knee, where the ' +
    'asymptotic bounds cross, more jobs mostly add waiting, or take throughput from other closed classes. With blocking, ' +
    'or a station that slows down as it fills, throughput can even fall.',
  options: { class: itemOption('Class', 'classes', MAX_CLASSES) },
  draw(params, drawing) {
    requireStable(overload(params));
    const mix = mixOf(params);
    const k = variedClass(params, drawing.options.class as number);
    const occupied = mix.with(k, Math.max(mix[k], 1));
    requireRunnable(params, occupied);
    const waits = params.whenMemoryFull === 'wait';
    const at = (N: number): NetworkParams => (waits ? withMix : inMemory)(params, mix.with(k, N));
    const { demands } = networkOf(at(occupied[k]));
    const asymptotes = (N: number): Asymptotes => new Bounds(at(N), demands).asymptotes(k);
    const kneeOf = ({ D, Z, slowest }: Asymptotes): number => (D + Z) / slowest;
    const last = lastPopulation(params, k, kneeOf(asymptotes(occupied[k])));
    // The bounds of the largest network hold for every smaller one.
    const { D, Z, slowest } = asymptotes(last);
    const knee = kneeOf({ D, Z, slowest });

    const largest = at(last);
    const upTo = (count: number): number[] => including(wholeNumbers(1, last, count), Math.max(mix[k], 1));
    const tabulated = !productFormFault(largest);
    const Ns = tabulated ? including(upTo(pointsFor(largest, drawing.coarse)), mix[k]) : upTo(drawing.coarse ? 6 : 25);
    const plotter = tabulated
      ? drawing.using({ solve: solvedTogether(Ns.map(at), drawing) })
      : plotterOf(drawing, visitsOf(largest));
    const names = namesOf(params).classes;
    const needed = memoryOf(params, mix.with(k, last));
    const path = `classes.${k}.population`;
    const [response, ...throughputs] = plotter.curves(
      {
        set: !waits && !fits(needed, params.memory) ? { memory: needed } : undefined,
        against: { path },
        // The largest population is solved first, since it is the likeliest to be refused as too large.
        x: Ns.toReversed(),
        simulatedAt: upTo(SIMULATED_POINTS),
        style: Ns.length <= 30 ? 'dots' : 'line',
      },
      [
        { name: names[k], measure: 'classResponseTime', entry: [k], tone: k },
        ...positive(occupied).map((l) => ({ name: names[l], measure: 'throughput', entry: [l], tone: l })),
      ],
    );
    const fault = simulatedBecause(response);
    const jammed =
      limitedStations(largest).length > 0 ? (response.x as number[]).find((N) => deadlock(at(N))) : undefined;
    const corners = [0, ...(knee < last ? [knee] : []), last];
    const panel = (y: Axis, curves: Series[], bound: (N: number) => number): ChartPanel => ({
      kind: 'chart',
      x: { id: path, label: `Population N of ${names[k]}`, integer: true, range: [0, last * 1.02] },
      y: fault
        ? y
        : byMethod({ ...y, range: rangeUpTo(1.03 * Math.max(bound(last), highestOf(...curves)) || 1) }, largest),
      series: [...curves, { name: `Bound for ${names[k]}`, reference: true, x: corners, y: corners.map(bound) }],
      marks: operatingPoint(
        mix[k],
        heightAt(
          curves.find(({ tone }) => tone === k),
          mix[k],
        ),
      ),
      rules: memoryRule(params, k, last),
      unstable: jammed === undefined ? [] : [[jammed - 0.5, last * 1.02]],
    });
    // A job that is blocked at a delay counts as thinking, so the bottleneck then bounds no response time.
    const heldThinking = limitedStations(largest).length > 0 && !params.stations.every(hasQueue);
    const finding = Number.isFinite(knee)
      ? `The bounds for ${names[k]} cross at N = ${brief(knee, 3)}, and the throughput cannot exceed ${brief(1 / slowest)}.`
      : `The jobs of ${names[k]} never queue.`;
    const cutShort = last <= knee && !isEasy(params, mix.with(k, 2 * last));
    return {
      panels: [
        panel(THROUGHPUT, throughputs, (N) => Math.min(N, knee) / (D + Z)),
        panel(timeAxis(params), [response], (N) => Math.max(D, heldThinking ? 0 : N * slowest - Z)),
      ],
      ...joinNotes(
        fault ?? finding,
        fallOf(throughputs[positive(occupied).indexOf(k)]),
        !fault && cutShort && 'Choose the approximate method to extend the curves.',
        jammed !== undefined && 'In the shaded range the network can deadlock.',
      ),
    };
  },
};
