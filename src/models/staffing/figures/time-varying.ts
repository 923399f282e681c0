import { type Axis, type ChartPanel, type Figure, highestOf, joinNotes, rangeUpTo, type Series } from '#framework';
import { clamp } from '#math/grid';
import type { StaffingParams } from '../parameters';
import { promised } from '../solver';
import { meanOf, queueIn } from '../solver/day';
import { planOf } from '../solver/plan';
import { stationary } from '../solver/steady';
import { DayChart, MAX_MARKED } from './day-chart';
import { formulaName, levelPanel, USES, verdict } from './shared';

const EXACT = { name: 'Time-varying', tone: 0 };
const steadyLook = (params: StaffingParams): Pick<Series, 'name' | 'tone'> => ({
  name: `Steady state (${formulaName(params)})`,
  tone: 1,
});

export const level: Figure<StaffingParams> = {
  title: 'The service level that is promised, and the one that is delivered',
  notice:
    'The steady state ignores the customers that an interval inherits. While demand rises they are few, and the service ' +
    'tends to be better than promised. When demand and the roster fall they are many, and it tends to be worse. ' +
    'Lengthen the service time, and the difference grows.',
  uses: USES,
  draw(params, drawing) {
    const plan = planOf(params, drawing);
    const chart = new DayChart(params);
    const [exact, steady] = [plan.outcomes(), promised(plan.day, plan.onDuty())];
    return {
      panels: [
        levelPanel(chart, params.serviceLevel, [
          chart.points(
            { ...EXACT, measure: 'exactServiceLevel' },
            exact.map((one) => one.serviceLevel),
          ),
          chart.steps(
            steadyLook(params),
            steady.map((one) => one?.level ?? null),
          ),
        ]),
        chart.panel({ id: 'waitProbability', label: 'Probability of waiting', range: [-0.02, 1.02] }, [
          chart.points(
            { ...EXACT, measure: 'waitProbability' },
            exact.map((one) => one.waitProbability),
          ),
          chart.steps(
            steadyLook(params),
            steady.map((one) => one?.waits ?? null),
          ),
        ]),
      ],
      note: verdict(params, plan),
    };
  },
};

/** The points of a curve through the day. */
const POINTS = { coarse: 60, fine: 400 };

export const queue: Figure<StaffingParams> = {
  title: 'The queue through the day',
  notice:
    'The number in system lags the arrivals. If few customers wait and the demand changes slowly, the lag is about one mean service time. ' +
    'Where the roster shrinks, the customers who lose their servers go back to the head of the line, so the mean queue jumps.',
  uses: USES,
  draw(params, drawing) {
    const { day, onDuty, outcomes, course } = planOf(params, drawing);
    const chart = new DayChart(params);
    const parts = clamp(Math.round((drawing.coarse ? POINTS.coarse : POINTS.fine) / onDuty().length), 1, 60);
    const moments = course(parts);
    const x = moments.map(({ time }) => chart.at(time));
    const steady = onDuty().map((c, i) => {
      const p = stationary(queueIn(day, i, c));
      return p && { jobs: meanOf(p, (n) => n), waiting: meanOf(p, (n) => Math.max(n - c, 0)) };
    });
    const curves = (key: 'jobs' | 'waiting') => [
      { ...EXACT, x, y: moments.map((moment) => moment[key]) },
      chart.steps(
        steadyLook(params),
        steady.map((one) => one?.[key] ?? null),
      ),
    ];
    // A steady state near its limit of stability would flatten the rest.
    const panel = (y: Axis, [exact, promise, ...others]: Series[]): ChartPanel => {
      const top = Math.max(highestOf(exact, ...others), Math.min(highestOf(promise), 3 * highestOf(exact)));
      return chart.panel({ ...y, range: rangeUpTo(1.03 * top || 1) }, [exact, promise, ...others]);
    };
    const atEnds = (): Series =>
      chart.points(
        { name: 'At an interval’s end', style: 'points', tone: 0, measure: 'meanJobsAtEnd' },
        outcomes().map(({ jobsAtEnd }) => jobsAtEnd),
        1,
      );
    return {
      panels: [
        panel({ id: 'meanJobs', label: 'Mean number in system L' }, [
          ...curves('jobs'),
          ...(onDuty().length > MAX_MARKED ? [] : [atEnds()]),
          chart.steps({ name: 'Servers on duty', reference: true }, onDuty()),
        ]),
        panel({ id: 'meanQueue', label: 'Mean number in queue' }, curves('waiting')),
      ],
      ...joinNotes(
        steady.some((one, i) => !one && day.lambdas[i] > 0) &&
          'The steady state is left out where the servers are overloaded, or all but so.',
      ),
    };
  },
};
