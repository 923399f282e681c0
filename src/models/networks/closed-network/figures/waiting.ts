import {
  brief,
  type ChartPanel,
  type Figure,
  heightAt,
  highestOf,
  joinNotes,
  operatingPoint,
  Refusal,
  rangeUpTo,
  requireStable,
} from '#framework';
import { including, sum, wholeNumbers } from '#math/grid';
import { roundUp } from '#math/round';
import { THROUGHPUT, timeAxis } from '../../shared/figures/figure';
import { plotterOf, simulatedBecause } from '../../shared/figures/points';
import { mixOf } from '../../shared/parameters/classes';
import { fits, leastMemory, memoryOf, residentMix } from '../../shared/parameters/memory';
import { visitsOf } from '../../shared/solver/traffic';
import { instability } from '../../shared/validation/instability';
import type { ClosedParams } from '../parameters';

const SIMULATED_POINTS = 5;

/** Sizes in steps of the smallest job, crowded at the low end, where the curves bend. */
function sizesOf(params: ClosedParams, count: number): number[] {
  const [least, most] = [leastMemory(params), memoryOf(params, mixOf(params))];
  const step = Math.min(
    ...params.classes.flatMap(({ population, memory }) => (population > 0 && memory > 0 ? [memory] : [])),
  );
  const steps = Math.ceil((most - least) / step - 1e-9);
  const taken =
    steps < count
      ? wholeNumbers(0, steps)
      : wholeNumbers(0, count - 1).map((n) => Math.max(n, Math.round(steps * (n / (count - 1)) ** 2)));
  return taken.map((n) => Number((least + n * step).toPrecision(14)));
}

export const waiting: Figure<ClosedParams> = {
  title: 'Response time against the memory size, when jobs wait for memory',
  notice:
    'A job holds memory except while it thinks, and waits if it does not fit. If only one job fits, the stations cannot ' +
    'work in parallel. The curve replaces the queueing stations by one flow-equivalent station; the points are simulated.',
  uses: ['stations', 'classes', 'memory', 'whenMemoryFull', 'method'],
  draw(params, drawing) {
    requireStable(instability(params));
    const [least, most] = [leastMemory(params), memoryOf(params, mixOf(params))];
    if (fits(most, least)) {
      const reason =
        sum(residentMix(params)) > 0
          ? 'Jobs release their memory only at a delay station.'
          : 'At least two jobs must need memory.';
      throw new Refusal(
        'invalid',
        `No job here could wait for memory. ${reason} Add a delay station or jobs, or try the preset “Too little memory”.`,
      );
    }
    const present = params.whenMemoryFull === 'wait' ? params.memory : undefined;
    const end = roundUp(Math.max(most, present ?? 0));
    const grid = including(sizesOf(params, drawing.coarse ? 3 : 16).slice(0, -1), end);
    const sizes = present === undefined ? grid : including(grid, present);
    const sampled = sizesOf(params, 2 * SIMULATED_POINTS).filter(
      (_, n, all) => all.length <= SIMULATED_POINTS || n % 2 === 0,
    );

    const { curves } = plotterOf(drawing, visitsOf(params));
    const overMemory = { set: { memory: most, whenMemoryFull: 'wait' }, against: { path: 'memory' } };
    const measures = [{ measure: 'meanResponseTime' }, { measure: 'totalThroughput' }];
    const name = 'Flow-equivalent (approximate)';
    // The largest size is solved first, since it is the likeliest to be refused as too large.
    const solved = curves({ ...overMemory, name, style: 'dots', x: sizes.toReversed(), simulatedAt: [] }, measures);
    const simulated = curves(
      { ...overMemory, name: 'Simulated', style: 'points', tone: 1, x: sampled, simulatedOnly: true },
      measures,
    );
    const fault = simulatedBecause(solved[0]);
    const panels = [timeAxis(params), THROUGHPUT].map(
      (y, i): ChartPanel => ({
        kind: 'chart',
        x: { id: 'memory', label: 'Memory size', range: [0, end] },
        y: fault ? y : { ...y, range: rangeUpTo(1.05 * highestOf(solved[i]) || 1) },
        // Simulated points are always drawn here, so the approximate curve is not simulated again.
        series: fault ? [simulated[i]] : [{ ...solved[i], against: undefined }, simulated[i]],
        marks: present === undefined ? [] : operatingPoint(present, heightAt(solved[i], present)),
      }),
    );
    return {
      panels,
      ...joinNotes(
        fault ?? `With ${brief(most)} units or more, every job fits.`,
        present === undefined && 'To mark your network on this curve, set a memory size and let jobs wait for memory.',
      ),
    };
  },
};
