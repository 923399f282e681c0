import { refuse } from '#framework';
import { type ColumnInfo, columnsOf, firstRows } from '../table/columns';
import { isDated } from '../table/instants';
import { namesDuration } from '../table/names';
import type { Table } from '../table/table';
import type { Answers, Role } from '../types';
import { type CellReader, withMinutes, withUnitColumn } from './cell-reader';
import { dayFor, evidentDayFor } from './day-column';
import { type Filter, filterOf, refuseEmpty } from './filter';
import { startOf } from './since';

/** The row filter, and the columns' types as judged from the rows that it keeps. */
export interface Rows {
  filter: Filter;
  columns: ColumnInfo[];
}

/** What is read from each row. */
export interface CellReaders {
  value: CellReader;
  /** The date of `value`, where that is a time of day. */
  day?: CellReader;
  /** To be subtracted from `value`, with its own date if it has one. */
  start?: CellReader;
  startDay?: CellReader;
}

export function selectRows(table: Table, where: string[] = []): Rows {
  const all = columnsOf(table);
  const filter = filterOf(where, all);
  if (!filter.isActive) return { filter, columns: all };
  const sample = firstRows(table, filter.keeps);
  if (sample.length === 0) refuseEmpty(filter);
  // A column that the first rows leave empty keeps the type that the format found for it.
  return { filter, columns: columnsOf(table, sample).map((column, index) => (column.example ? column : all[index])) };
}

function arrivalReaders(chosen: ColumnInfo, columns: ColumnInfo[], { day, since }: Answers): CellReaders {
  if (since !== undefined) {
    refuse('An end time minus a start time is a length of time. Read it as service times, or leave out the start.');
  }
  const value = withMinutes(chosen, columns) ?? withUnitColumn(chosen, columns);
  return {
    value,
    day:
      isDated(chosen) || (chosen.kind === 'number' && namesDuration(chosen.name))
        ? undefined
        : dayFor(chosen, columns, day),
  };
}

/** A start and an end time of day use dates only if each has its own date column. */
function daysOfPair(end: ColumnInfo, start: ColumnInfo, columns: ColumnInfo[]): Pick<CellReaders, 'day' | 'startDay'> {
  const [day, startDay] = [end, start].map((column) =>
    column.kind === 'clock' ? evidentDayFor(column, columns) : undefined,
  );
  return day && startDay && day.columns[0] !== startDay.columns[0] ? { day, startDay } : {};
}

export function readersFor(chosen: ColumnInfo, columns: ColumnInfo[], role: Role, answers: Answers): CellReaders {
  if (role === 'timestamps') return arrivalReaders(chosen, columns, answers);
  const start = startOf(chosen, columns, answers);
  const value = withUnitColumn(chosen, columns);
  return start ? { value, start: withUnitColumn(start, columns), ...daysOfPair(chosen, start, columns) } : { value };
}
