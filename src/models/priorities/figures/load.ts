import { type ChartPanel, type Figure, heightAt, joinNotes, rangeUpTo } from '#framework';
import { including, linspace, sum } from '#math/grid';
import { roundUp } from '#math/round';
import { loadsOf, namesOf, type PriorityParams } from '../parameters';
import { isExact } from '../solver';

const END = 1.5;
const SIMULATED_LOADS = [0.3, 0.5, 0.7, 0.8, 0.9];

export const load: Figure<PriorityParams> = {
  title: 'Each class’s mean time in system against utilization',
  notice:
    'All arrival rates grow in proportion. With priority, only the lowest class becomes unstable at $\\rho = 1$. ' +
    'A higher class stays stable while its own utilization and that of the classes above it add up to less than 1.',
  uses: ['discipline', 'traffic', 'servers', 'classes'],
  draw(params, drawing) {
    const loads = loadsOf(params);
    const present = sum(loads);
    const exact = isExact(params);
    const end = Math.max(END, roundUp(present));
    // Extra points follow each class's curve up to its own asymptote.
    const nearLimits = loads
      .flatMap((_, k) => [0.97, 0.99, 0.997].map((fraction) => (fraction * present) / sum(loads.slice(0, k + 1))))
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
      x: { id: 'load', label: 'Utilization ρ, all classes together', range: [0, exact ? end : 1.1] },
      y: { id: 'classResponseTime', label: 'Mean time in system W', dimension: 'time', range },
      series,
      marks: here.map((y, k) => ({ x: present, y, current: k === here.length - 1 })),
      unstable: [[1, end]],
    };
    return {
      panels: [panel],
      ...joinNotes(!exact && 'This system has no exact solution, so the points are simulated.'),
    };
  },
};
