import { brief, type ChartPanel, type Figure, type Series } from '#framework';
import { blockCorners } from '#framework/timeline';
import { sum } from '#math/grid';
import { DISCIPLINES, type Discipline, instability, loadsOf, namesOf, type PriorityParams } from '../parameters';
import { isExact } from '../solver';

const disciplines = Object.keys(DISCIPLINES) as Discipline[];

/** The weighted time in queue under each discipline, class by class. */
function conservation(params: PriorityParams, waits: Series[]): { panel: ChartPanel; note: string } {
  const loads = loadsOf(params);
  const terms = waits.map(({ y }) => y.map((wait, k) => loads[k] * (wait as number)));
  const series = namesOf(params).map((name, k): Series => {
    const corners = terms.flatMap((row, i): [number, number | null][] => {
      const [from, to] = [sum(row.slice(0, k)), sum(row.slice(0, k + 1))];
      return blockCorners(from, to, 3.3 - i, 2.7 - i);
    });
    return { name, style: 'blocks', x: corners.map(([x]) => x), y: corners.map(([, y]) => y) };
  });
  const [without, , preempting] = terms.map(sum);
  const panel: ChartPanel = {
    kind: 'chart',
    title: 'The conservation law',
    x: { id: 'weightedWait', label: 'Sum of utilization × time in queue', dimension: 'time' },
    y: {
      id: 'disciplines',
      label: '',
      range: [0.4, 3.6],
      ticks: ['FCFS', 'Non-pre.', 'Preempt.'].map((label, i) => ({ at: 3 - i, label })),
    },
    series,
  };
  const same = Math.abs(preempting - without) <= 1e-7 * without;
  const note = same
    ? `The sum is ${brief(without)} under all three disciplines.`
    : `The sum is ${brief(without)} without preemption. With preemption it is ${brief(preempting)}, because not all service times are exponential.`;
  return { panel, note };
}

export const waits: Figure<PriorityParams> = {
  title: 'Who pays for priority, and what is conserved',
  notice:
    'Priority only moves waiting from one class to another. The conservation law says that on one server without preemption, ' +
    '$\\sum_k \\rho_k W_{q,k}$ is the same for every order of the classes. It also holds with preemption if all service times are exponential.',
  uses: ['discipline', 'traffic', 'servers', 'classes'],
  measures: ['meanResponseTime', 'weightedWait', 'utilization'],
  draw(params, drawing) {
    const names = namesOf(params).map((name, k) => `${k + 1}. ${name}`);
    const exact = isExact(params);
    const series = drawing.curves(
      {
        measure: 'classWaitingTime',
        against: { indices: [...names.keys()] },
        x: names,
        style: 'bars',
        simulatedOnly: !exact,
      },
      // The first three colours are the classes', in the other panel.
      disciplines.map((discipline, group) => ({
        name: DISCIPLINES[discipline],
        set: { discipline },
        group,
        tone: 3 + group,
      })),
    );
    const bars: ChartPanel = {
      kind: 'chart',
      title: 'Who pays',
      x: { id: 'classes', label: 'Class' },
      y: { id: 'classWaitingTime', label: 'Mean time in queue', dimension: 'time' },
      series,
    };
    if (!exact)
      return { panels: [bars], note: 'This system has no exact solution, so the times in queue are simulated.' };
    if (instability(params))
      return { panels: [bars], note: 'An unstable class has no bar, because its time in queue is unbounded.' };
    const { panel, note } = conservation(params, series);
    return { panels: [bars, panel], note };
  },
};
