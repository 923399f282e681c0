import { refuse } from '#framework';
import { DAY } from '#text/dates';
import { dayHints } from '../selection/day-column';
import type { Cells, Extracted } from '../selection/extract';
import { choiceOf, titleOf } from '../table/columns';
import { ask, askUnit, type Instants } from '../types';
import { disorderOf, startDays, unwrap } from '../values/wraps';
import type { Context } from './context';
import { onDays, parseInstants } from './points-in-time';

const MIN_TO_JUDGE = 6;

/** Continues undated times of day across midnight. If they restart in another way, it asks which day each row is on. */
function runOn(instants: Instants, { info, column }: Cells, { columns, answers, notes }: Context): void {
  const { values, period } = instants;
  const wrapped = period !== undefined && unwrap(values, period);
  const { fraction, restarts } = disorderOf(values);
  if (wrapped || answers.day === 'next')
    notes.add('The times have no date. Where they start again, they were taken to continue from the rows before.');
  if (answers.day === 'next') {
    startDays(values, restarts);
    return;
  }
  const hints = dayHints(info, columns);
  const isShuffled = fraction > 1 / 3;
  const hasDays = hints.some(({ kind, values: cells }) => kind !== 'date' && new Set(cells).size > 1);
  const isDoubtful = isShuffled
    ? wrapped || hints.length > 0
    : restarts.length > 0 || (hasDays && fraction > 0 && !wrapped);
  if (!isDoubtful || values.length < MIN_TO_JUDGE) return;
  const fault = restarts.length > 0 ? `go back: line ${column.cite(restarts[0])}` : 'are out of order';
  const dayColumns = hints.filter(({ kind }) => kind).map(choiceOf);
  ask('day', `The times have no date, and ${fault}. Which day is each row on?`, [
    ...dayColumns.map(({ value, label }) => ({ value, label: `the day in ${label}` })),
    ...(isShuffled ? [] : [{ value: 'next', label: 'a new day each time that they go back' }]),
    { value: 'same', label: 'all on one day' },
  ]);
}

/** Whether a count, such as the seconds since opening, starts again with each date. */
function restartsDaily(instants: Instants, day: Cells): boolean {
  const { values, origin } = instants;
  if (instants.extent !== 'count' || values.some((value) => value + origin >= DAY)) return false;
  const days = new Set<string>();
  day.column.each((cell) => days.add(cell));
  const { fraction, restarts } = disorderOf(values);
  if (days.size < 2 || (restarts.length === 0 && fraction < 0.05)) return false;
  if (!instants.assumed) return true;
  askUnit(`The numbers start again with each date in “${titleOf(day.info)}”. What do they count?`, ['s', 'min', 'h']);
}

export function parseArrivalTimes({ value, day }: Extracted, context: Context): Instants {
  const before = context.unusable.count;
  const instants = parseInstants(value, day !== undefined, context);
  if (instants.extent !== 'time' && context.unusable.count - before > Math.max(0.5 * value.column.length, 5)) {
    const example = value.column.cite(instants.values.findIndex(Number.isNaN));
    refuse(`Most of the column cannot be read as times: line ${example}. Write them as 2024-03-18 08:09:00.`);
  }
  if (day && (instants.period === DAY || restartsDaily(instants, day))) return onDays(instants, day, context);
  if (instants.extent === 'time' && context.answers.day !== 'same') runOn(instants, value, context);
  return instants;
}
