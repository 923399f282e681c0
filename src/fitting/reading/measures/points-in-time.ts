import { holdsDays } from '../selection/day-column';
import type { Cells } from '../selection/extract';
import { titleOf } from '../table/columns';
import { isEpoch } from '../table/instants';
import type { Instants } from '../types';
import type { Unusable } from '../unusable';
import { holdsCompactDates, parseCalendarTimes } from '../values/calendar-times';
import { readsAsClock, settleClock } from '../values/clocks';
import { parseCountedTimes } from '../values/counted-times';
import { DAY, spelledOut } from '../values/dates';
import { parseDays } from '../values/days';
import { dropPlaceholders } from '../values/placeholders';
import { type Context, decimalMarkOf } from './context';

function parseNumbers(cells: Cells, hasDates: boolean, context: Context): Instants {
  const { info, column } = cells;
  const { answers, unusable, work } = context;
  const unit = answers.unit ?? info.unit;
  const readAs = (instants: Instants, meaning: string): Instants => ({
    ...instants,
    takesUnit: true,
    notes: [`“${info.example}” was read as ${meaning}. If it is a count, give its unit.`, ...instants.notes],
  });
  if (!unit && spelledOut(info.example) && holdsCompactDates(column)) {
    return readAs(parseCalendarTimes(column, answers.dates, unusable, work), `the date ${spelledOut(info.example)}`);
  }
  if (!unit && !spelledOut(info.example) && /^\d{6,8}$/.test(info.example) && holdsDays(info)) {
    const days = parseDays(column, answers.dates);
    column.each((cell, index, line) => Number.isNaN(days.values[index]) && unusable.add(line, cell, 'not a date'));
    return readAs(days, 'a date');
  }
  const form = answers.clock ?? (unit || isEpoch(info) ? 'none' : settleClock(column, hasDates));
  if (form === 'none') return parseCountedTimes(column, decimalMarkOf(cells, context), unit, unusable, work);
  const clocks = column.map((cell) => readsAsClock(cell, form) ?? cell);
  return readAs(
    parseCalendarTimes(clocks, answers.dates, unusable, work),
    `the time ${readsAsClock(info.example, form) ?? 'of day'}`,
  );
}

/** Dates, times of day or counts, whichever the cells are. */
export function parseInstants(cells: Cells, hasDates: boolean, context: Context): Instants {
  const { answers, unusable, work } = context;
  const instants =
    cells.info.kind === 'number'
      ? parseNumbers(cells, hasDates, context)
      : parseCalendarTimes(cells.column, answers.dates, unusable, work);
  if (instants.period === DAY) dropPlaceholders(instants, cells.column, unusable);
  return instants;
}

/** Puts each time of day on its row's date. */
export function onDays(times: Instants, day: Cells, order: Context['answers']['dates'], unusable: Unusable): Instants {
  const days = parseDays(day.column, order);
  const values = times.values.map((time, index) => time + days.values[index]);
  day.column.each((cell, index, line) => {
    if (Number.isNaN(values[index]) && !Number.isNaN(times.values[index])) unusable.add(line, cell, 'not a date');
  });
  return {
    ...times,
    values,
    origin: times.origin + days.origin,
    extent: days.extent,
    period: undefined,
    notes: [
      ...times.notes.filter((note) => !days.notes.includes(note)),
      ...days.notes,
      `The dates were taken from “${titleOf(day.info)}”.`,
    ],
  };
}
