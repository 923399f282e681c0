import { DAY, spelledOut } from '#text/dates';
import { holdsDays } from '../selection/day-column';
import type { Cells } from '../selection/extract';
import { titleOf } from '../table/columns';
import { isEpoch } from '../table/instants';
import type { Instants } from '../types';
import { holdsCompactDates, parseCalendarTimes } from '../values/calendar-times';
import { readsAsClock, settleClock } from '../values/clocks';
import { parseCountedTimes } from '../values/counted-times';
import { parseDays } from '../values/days';
import { dropPlaceholders } from '../values/placeholders';
import { type Context, decimalMarkOf } from './context';

function parseNumbers(cells: Cells, hasDates: boolean, context: Context): Instants {
  const { info, column } = cells;
  const { answers, unusable, notes } = context;
  const unit = answers.unit ?? info.unit;
  const readAs = (meaning: string, instants: Instants): Instants => {
    notes.add(`“${info.example}” was read as ${meaning}. If it is a count, give its unit.`);
    return { ...instants, takesUnit: true };
  };
  const date = spelledOut(info.example);
  if (!unit && date && holdsCompactDates(column))
    return readAs(`the date ${date}`, parseCalendarTimes(column, context));
  if (!unit && !date && /^\d{6,8}$/.test(info.example) && holdsDays(info)) {
    const days = parseDays(column, context);
    column.each((cell, index, line) => Number.isNaN(days.values[index]) && unusable.add(line, cell, 'not a date'));
    return readAs('a date', days);
  }
  const form = answers.clock ?? (unit || isEpoch(info) ? 'none' : settleClock(column, hasDates));
  if (form === 'none') return parseCountedTimes(column, decimalMarkOf(cells, context), unit, context);
  const clocks = column.map((cell) => readsAsClock(cell, form) ?? cell);
  return readAs(`the time ${readsAsClock(info.example, form) ?? 'of day'}`, parseCalendarTimes(clocks, context));
}

/** Dates, times of day or counts, whichever the cells are. */
export function parseInstants(cells: Cells, hasDates: boolean, context: Context): Instants {
  const { info, column } = cells;
  const instants =
    info.kind === 'number' ? parseNumbers(cells, hasDates, context) : parseCalendarTimes(column, context);
  if (instants.period === DAY) dropPlaceholders(instants, column, context.unusable);
  return instants;
}

/** Puts each time of day on its row's date. */
export function onDays(times: Instants, day: Cells, context: Context): Instants {
  const days = parseDays(day.column, context);
  const values = times.values.map((time, index) => time + days.values[index]);
  day.column.each((cell, at, line) => {
    if (Number.isNaN(values[at]) && !Number.isNaN(times.values[at])) context.unusable.add(line, cell, 'not a date');
  });
  context.notes.add(`The dates were taken from “${titleOf(day.info)}”.`);
  return { ...times, values, origin: times.origin + days.origin, extent: days.extent, period: undefined };
}
