import { type ChartPanel, type Figure, joinNotes, type Series } from '#framework';
import { including, linspace, sum } from '#math/grid';
import { roundUp } from '#math/round';
import { loadsOf, namesOf, type PriorityParams } from '../parameters';
import { classWaits, isExact } from '../solver';

const END = 1.5;
const SIMULATED_LOADS = [0.3, 0.5, 0.7, 0.8, 0.9];

export const load: Figure<PriorityParams> = {
  title: 'Each class’s response time against the load',
  notice:
    'All arrival rates grow together. With priority, only the lowest class breaks down at a load of 1. ' +
    'Each class above it gets through for as long as its own load and those above it add up to less than 1.',
  uses: ['discipline', 'traffic', 'servers', 'classes'],
  draw(params, { coarse }) {
    const { classes, traffic } = params;
    const loads = loadsOf(params);
    const present = sum(loads);
    const scale = traffic / present;
    const exact = isExact(params);
    const responsesAt = (rho: number): (number | null)[] =>
      classWaits({ ...params, traffic: rho === present ? traffic : rho * scale }).map((wait, k) =>
        wait === null ? null : wait + classes[k].meanService,
      );
    const end = Math.max(END, roundUp(present));
    // Each curve is followed up to its own asymptote.
    const nearLimits = loads.flatMap((_, k) =>
      [0.97, 0.99, 0.997].map((share) => (share * present) / sum(loads.slice(0, k + 1))),
    );
    const grid = [
      ...new Set([...linspace(0.002, end, coarse ? 31 : 121), ...nearLimits.filter((rho) => rho < end)]),
    ].sort((a, b) => a - b);
    const x = exact ? including(grid, present) : SIMULATED_LOADS;
    const rows = x.map((rho) => (exact ? responsesAt(rho) : classes.map(() => null)));
    const series = namesOf(params).map(
      (name, k): Series => ({
        name,
        x,
        y: rows.map((row) => row[k]),
        source: { measure: 'classResponseTime', entry: [k], x: { path: 'traffic', scale } },
        ...(!exact && { simulatedOnly: true }),
      }),
    );
    const here = exact ? responsesAt(present).filter((time) => time !== null) : [];
    const longest = Math.max(...classes.map(({ meanService }) => meanService));
    const panel: ChartPanel = {
      kind: 'chart',
      x: { id: 'load', label: 'Load ρ of all classes', range: [0, exact ? end : 1.1] },
      y: {
        id: 'classResponseTime',
        label: 'Mean response time',
        dimension: 'time',
        ...(exact && {
          range: [0, roundUp(Math.max((12 * longest) / Math.sqrt(params.servers), 1.1 * Math.max(...here)))],
        }),
      },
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
