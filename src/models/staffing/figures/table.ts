import { type Cell, type Figure, Refusal, resultOr } from '#framework';
import { intervalName, startSeconds } from '../clock';
import type { StaffingParams } from '../parameters';
import { solve } from '../solver';
import { planOf } from '../solver/plan';
import { formulaName, USES, verdict } from './shared';

export const table: Figure<StaffingParams> = {
  title: 'The day, interval by interval',
  notice:
    'The first columns describe each interval’s steady state with the servers needed. The last three describe the ' +
    'time-varying queue under the servers on duty. Export saves the table as CSV.',
  uses: [...USES, 'shrinkage'],
  measures: ['totalArrivals', 'peakServers', 'serverHours', 'rosteredHours', 'hoursOnDuty', 'dayServiceLevel'],
  draw(params, drawing) {
    const [plan, solution] = [planOf(params, drawing), solve(params, drawing)];
    const of = (id: keyof typeof solution): Cell[] => solution[id]() as Cell[];
    // A day that is too large for the time-varying queue still has its steady-state columns.
    const note = resultOr(Refusal, () => verdict(params, plan));
    const hasClock = startSeconds(params) !== null;
    const columns: Record<string, Cell[]> = {
      [hasClock ? 'Start' : 'Interval']: params.arrivals.map((_, i) => (hasClock ? intervalName(params, i) : i + 1)),
      Arrivals: plan.day.lambdas,
      'Offered load': of('offeredLoad'),
      'Servers needed': of('serversNeeded'),
      ...(params.shrinkage > 0 && { 'With shrinkage': of('rostered') }),
      [`Service level, ${formulaName(params)}`]: of('steadyServiceLevel'),
      Occupancy: of('occupancy'),
      ...(typeof note === 'string' && {
        ...((params.servers || params.roster !== 'needed') && { 'On duty': of('serversOnDuty') }),
        'Service level, time-varying': of('exactServiceLevel'),
        'Probability of waiting': of('waitProbability'),
        'In system at the end': of('meanJobsAtEnd'),
      }),
    };
    const rows = params.arrivals.map((_, i) => Object.values(columns).map((column) => column[i]));
    return {
      panels: [{ kind: 'table', columns: Object.keys(columns), rows }],
      note: note instanceof Refusal ? note.message : note,
    };
  },
};
