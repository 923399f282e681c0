import { type Axis, type ChartPanel, percent, type Series } from '#framework';
import { counted } from '#text/with-commas';
import { intervalInSentence } from '../clock';
import type { StaffingParams } from '../parameters';
import { missedIn } from '../solver';
import type { Plan } from '../solver/plan';
import type { DayChart } from './day-chart';

type Id = keyof StaffingParams;

const DAY: Id[] = ['demand', 'meanService', 'serviceLevel', 'deadline', 'abandonment', 'interval'];
/** The parameters of the time-varying queue. */
export const USES: Id[] = [...DAY, 'roster', 'arrivals', 'servers', 'start', 'hour'];

export const SERVERS_AXIS: Axis = { id: 'servers', label: 'Servers', integer: true };

export function formulaName({ abandonment }: StaffingParams): string {
  return abandonment > 0 ? 'Erlang A' : 'Erlang C';
}

/** The servers on duty, for a sentence. */
export function rosterName({ servers, roster }: StaffingParams): string {
  if (servers) return 'your roster';
  return roster === 'holding' ? 'the roster that holds the target' : 'the steady-state need';
}

export function levelPanel(chart: DayChart, target: number, series: Series[]): ChartPanel {
  const lowest = Math.min(target, ...series.flatMap(({ y }) => y.map((level) => level ?? 1)));
  const y: Axis = {
    id: 'serviceLevel',
    label: 'Service level',
    range: [[0.7, 0.5].find((low) => low + 0.02 < lowest) ?? -0.02, 1.02],
  };
  return chart.panel(y, series, [{ axis: 'y', at: target, label: 'target' }]);
}

/** How the servers on duty fare against the target. */
export function verdict(params: StaffingParams, { day, outcomes }: Plan): string {
  const missed = missedIn(day, outcomes());
  const under = `Under ${rosterName(params)},`;
  if (missed.length === 0) return `${under} every interval meets the target of ${percent(day.target)}.`;
  const levelIn = (i: number): number => outcomes()[i].serviceLevel ?? 1;
  const worst = missed.reduce((a, b) => (levelIn(b) < levelIn(a) - 1e-9 ? b : a));
  const rounded = levelIn(worst) < 1e-4 ? 'under 0.01%' : percent(levelIn(worst));
  const lowest = rounded === percent(day.target) ? 'just under it' : rounded;
  return (
    `${under} the target of ${percent(day.target)} is missed in ${missed.length} of ${counted(outcomes().length, 'interval')}. ` +
    `The lowest service level is ${lowest}, in ${intervalInSentence(params, worst)}.`
  );
}
