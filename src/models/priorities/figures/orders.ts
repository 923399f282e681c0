import { type Figure, joinNotes, requireStable, type TablePanel } from '#framework';
import { instability, namesOf, type PriorityParams } from '../parameters';
import { solve } from '../solver';

const MAX_PERMUTED = 4;

function permutations(items: number[]): number[][] {
  if (items.length <= 1) return [items];
  return items.flatMap((first, i) => permutations(items.toSpliced(i, 1)).map((rest) => [first, ...rest]));
}

export const orders: Figure<PriorityParams> = {
  title: 'The holding cost of each priority order',
  notice:
    'The $c\\mu$ rule ranks the classes by holding cost divided by mean service time. On one server without preemption, no ' +
    'order costs less, whatever the SCVs. If the holding costs are equal, the rule puts the class with the shortest mean service time first.',
  uses: ['discipline', 'traffic', 'servers', 'classes'],
  measures: ['costRate', 'meanResponseTime', 'utilization'],
  draw(params) {
    requireStable(instability(params));
    const { classes } = params;
    const names = namesOf(params);
    const present = [...classes.keys()];
    const index = (k: number): number => classes[k].cost / classes[k].meanService;
    const byRule = present.toSorted((a, b) => index(b) - index(a));
    const few = classes.length <= MAX_PERMUTED;
    const tried = new Map(
      (few ? permutations(present) : [present, byRule, byRule.toReversed()]).map((order) => [String(order), order]),
    );
    const discipline = params.discipline === 'fcfs' ? 'non-preemptive' : params.discipline;
    const rowOf = (
      label: string,
      variation: Partial<PriorityParams>,
      remark: string,
    ): [string, number, number, string] => {
      const { costRate, meanResponseTime } = solve({ ...params, ...variation });
      return [label, costRate() as number, meanResponseTime() as number, remark];
    };
    const ordered = [...tried].map(([key, order]) =>
      rowOf(
        order.map((k) => names[k]).join(' › '),
        { discipline, classes: order.map((k) => classes[k]) },
        key === String(byRule) ? 'cμ rule' : '',
      ),
    );
    const unordered = rowOf('No priority', { discipline: 'fcfs' }, '');
    const rows = [...ordered, unordered].sort((a, b) => a[1] - b[1]);
    const panel: TablePanel = {
      kind: 'table',
      columns: ['Order, highest first', 'Holding cost rate', 'Mean time in system W', 'Chosen by'],
      dimensions: [null, null, 'time', null],
      rows,
      currentRow: rows.indexOf(params.discipline === 'fcfs' ? unordered : ordered[0]),
    };
    return {
      panels: [panel],
      ...joinNotes(
        params.discipline === 'fcfs' && 'The priority orders are non-preemptive here.',
        !few && 'With so many classes, only the present order, the order of the cμ rule and its reverse are listed.',
      ),
    };
  },
};
