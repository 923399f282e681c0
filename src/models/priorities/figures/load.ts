import { type ChartPanel, type Figure, heightAt, joinNotes, rangeUpTo } from '#framework';
import { including, linspace, sum } from '#math/grid';
import { roundUp } from '#math/round';
import { loadsOf, namesOf, type PriorityParams } from '../parameters';
import { isExact } from '../solver';

const END = 1.5;
const SIMULATED_LOADS = [0.3, 0.5, 0.7, 0.8, 0.9];

export const load: Figure<PriorityParams> = {
  title: 'Each class’s response time against the load',
  notice:
    'All arrival rates grow together. With priority, only the lowest class breaks down at a load of 1. ' +
    'Each class above it gets through for as long as its own load and those above it add up to less than 1.',
  uses: ['discipline', 'traffic', 'servers', 'classes'],
  draw(params, drawing) {
    const loads = loadsOf(params);
    const present = sum(loads);
    const exact = isExact(params);
    const end = Math.max(END, roundUp(present));
    // Extra points follow each class's curve up to its own asymptote.
    const nearLimits = loads
      .flatMap((_, k) => [0.97, 0.99, 0.997].map((share) => (share * present) / sum(loads.slice(0, k + 1))))
      .filter((rho) => rho < end);
    const x = [...nearLimits, present].reduce(including, linspace(0.002, end, drawing.coarse ? 31 : 121));
    const against = { path: 'traffic', scale: params.traffic / present };
    const series = drawing.curves(
      { measure: 'classResponseTime', against, x, simulatedAt: SIMULATED_LOADS },
      namesOf(params).map((name, k) => ({ name, entry: [k] })),
    );
    const here = series.flatMap((curve) => heightAt(curve, present) ?? []);
    const longest = Math.max(...params.classes.map(({ meanService }) => meanService));
    const range = exact ? rangeUpTo((12 * longest) / Math.sqrt(params.servers), Math.max(...here)) : undefined;
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'load', label: 'Load ρ of all classes', range: [0, exact ? end : 1.1] },
      y: { id: 'classResponseTime', label: 'Mean response time', dimension: 'time', range },
      series,
      marks: here.map((y, k) => ({ x: present, y, current: k === here.length - 1 })),
      unstable: [[1, end]],
    };
    return {
      panels: [panel],
      ...joinNotes(!exact && 'These servers and classes have no exact solution, so the points are simulated.'),
    };
  },
};
