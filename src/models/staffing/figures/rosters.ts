import { brief, type Figure, joinNotes } from '#framework';
import { sum } from '#math/grid';
import { offeredLoads, type StaffingParams } from '../parameters';
import { serverHours } from '../solver';
import { updatesFor } from '../solver/budget';
import { planOf } from '../solver/plan';
import { withShrinkage } from '../solver/steady';
import { DayChart } from './day-chart';
import { formulaName, levelPanel, SERVERS_AXIS, USES } from './shared';

export const servers: Figure<StaffingParams> = {
  title: 'The servers that each interval needs',
  notice:
    'This is what the usual calculators give: each interval is sized as if its load lasted for ever. Busy intervals can ' +
    'run at a higher occupancy than quiet ones. With a deadline of 0 and no abandonment, the servers beyond the offered load ' +
    'grow about as its square root.',
  uses: [...USES, 'shrinkage'],
  measures: ['peakServers', 'serverHours', 'rosteredHours', 'hoursOnDuty', 'dayServiceLevel', 'worstServiceLevel'],
  draw(params, drawing) {
    const { day, needed, onDuty } = planOf(params, drawing);
    const chart = new DayChart(params);
    const rostered = needed().map((c) => withShrinkage(c, params.shrinkage));
    const other = params.servers ? 'Your roster' : params.roster === 'holding' && 'Holds the target';
    return {
      panels: [
        chart.panel(SERVERS_AXIS, [
          chart.steps({ name: `Needed, by ${formulaName(params)}`, tone: 0 }, needed()),
          ...(params.shrinkage > 0 ? [chart.steps({ name: 'With shrinkage', tone: 3 }, rostered)] : []),
          ...(other ? [chart.steps({ name: other, tone: params.servers ? 2 : 1 }, onDuty())] : []),
          chart.steps({ name: 'Offered load', reference: true }, offeredLoads(params)),
        ]),
        chart.panel({ id: 'arrivals', label: 'Arrivals in the interval' }, [
          chart.points({ name: 'Arrivals', style: 'bars' }, day.lambdas),
        ]),
      ],
    };
  },
};

/** A day that takes more updates than these is too slow to search while a slider moves. */
const SEARCHED_IN_A_DRAG = 1e7;

export const holding: Figure<StaffingParams> = {
  title: 'A roster that holds the target in every interval',
  notice:
    'In order of time, each interval gets the fewest servers that meet the target, given the queue that it inherits and ' +
    'supposing that they stay on. This roster is not always the cheapest that holds the target. One more server in ' +
    'one interval can save several in the next, and an interval can sometimes rely on the servers that follow it.',
  uses: USES,
  measures: ['serverHours', 'holdingHours', 'hoursOnDuty', 'peakServers'],
  draw(params, drawing) {
    const plan = planOf(params, drawing);
    const chart = new DayChart(params);
    const waits = drawing.coarse && sum(updatesFor(plan.day, plan.needed())) > SEARCHED_IN_A_DRAG;
    const rosters = [
      { name: 'Steady-state need', tone: 0, roster: plan.needed() },
      ...(params.servers ? [{ name: 'Your roster', tone: 2, roster: params.servers }] : []),
      ...(waits ? [] : [{ name: 'Holds the target', tone: 1, roster: plan.holding() }]),
    ];
    const hours = (roster: number[]): string => brief(serverHours(params, roster), 5);
    const levels = (roster: number[]): (number | null)[] => plan.outcomes(roster).map((one) => one.serviceLevel);
    const panels = [
      chart.panel(
        SERVERS_AXIS,
        rosters.map(({ roster, ...look }) => chart.steps(look, roster)),
      ),
      levelPanel(
        chart,
        params.serviceLevel,
        rosters.map(({ roster, ...look }) => chart.points(look, levels(roster))),
      ),
    ];
    if (waits) return { panels, note: 'The roster that holds the target is still being sought.' };
    return {
      panels,
      ...joinNotes(
        `It takes ${hours(plan.holding())} server-hours to hold the target, against ${hours(plan.needed())} for the steady-state need.`,
        params.servers && `Your roster has ${hours(params.servers)}.`,
        (params.servers || params.roster !== 'holding') &&
          'To adopt it, choose it under “On duty”, or copy it into your own roster in the editor.',
      ),
    };
  },
};
