import { partOf, refuse, UNWATCHED, type Work } from '#framework';
import { excerpt } from '#text/shorten';
import { parseArrivalTimes } from './measures/arrival-times';
import { type Context, decimalMarkOf } from './measures/context';
import { parseDifferences } from './measures/differences';
import { withoutTotal } from './measures/totals';
import { notePooling } from './selection/categories';
import { chooseColumn, NO_NUMBERS } from './selection/choose-column';
import { type Extracted, extract } from './selection/extract';
import { type CellReaders, readersFor, selectRows } from './selection/select';
import { NO_START } from './selection/since';
import { checkIsNoSummary, checkIsNoTally, checkIsOneEach } from './summaries';
import { requireColumn } from './table/columns';
import { holdsInterarrivals } from './table/instants';
import type { Table } from './table/table';
import type { Answers, Instants, Parsed, Role, Values } from './types';
import { Unusable, type UnusableRow } from './unusable';
import { parseDurations } from './values/durations';
import { interarrivalsOf } from './values/interarrivals';

/** How a file was read: all that a user needs to see that nothing was dropped or misread. */
export interface Report extends Omit<Parsed, 'values'> {
  format: string;
  /** What the column was read as. Interarrival times are read as such even where timestamps were asked for. */
  role: Role;
  /** The column that was read, as `Answers.column` would name it. */
  column: string;
  /** The indices of the columns that were read, by use. */
  used: Partial<Record<keyof CellReaders, number[]>>;
  notes: string[];
  /** How many rows the conditions left out. */
  filtered: number;
  unusable: { count: number; rows: UnusableRow[] };
}

/** The arrival times. */
export interface Timeline extends Pick<Instants, 'extent' | 'assumed'> {
  /** In order, as seconds from `origin`. */
  times: Float64Array;
  /** In the time zone of the file's first row. */
  origin: number;
  /** The line of the first arrival, which has no interarrival time and so is not in `lines`. */
  firstLine: number;
}

/** Durations in the file's order, or interarrival times in time order. */
export interface Reading extends Values {
  /** Only for timestamps. */
  timeline?: Timeline;
  report: Report;
}

const MIN_VALUES = 2;

function usableOf(parsed: Float64Array, allLines: Uint32Array): Values {
  const [values, lines] = [new Float64Array(parsed.length), new Uint32Array(parsed.length)];
  let count = 0;
  for (let row = 0; row < parsed.length; row++) {
    if (Number.isNaN(parsed[row])) continue;
    values[count] = parsed[row];
    lines[count++] = allLines[row];
  }
  return { values: values.subarray(0, count), lines: lines.subarray(0, count) };
}

type Measured = Parsed & Omit<Reading, 'report'>;

function measureDurations(cells: Extracted, context: Context): Measured {
  const { value, start } = cells;
  const parsed = start
    ? parseDifferences(cells, start, context)
    : parseDurations(value.column, decimalMarkOf(value, context), context.answers.unit ?? value.info.unit, context);
  if (!start) notePooling(value.info, context.columns, context.notes);
  return { ...parsed, ...withoutTotal(usableOf(parsed.values, value.column.lines), context) };
}

function measureInterarrivals(cells: Extracted, context: Context): Measured {
  const { remainder = 0, zone, extent, assumed, ...instants } = parseArrivalTimes(cells, context);
  const { times, firstLine, ...interarrivals } = interarrivalsOf(
    usableOf(instants.values, cells.value.column.lines),
    context.notes,
  );
  const timeline = { times, firstLine, origin: instants.origin + remainder + zone, extent, assumed };
  return { ...instants, ...interarrivals, timeline };
}

export function checkEnough(values: Float64Array, role: Role, [first]: UnusableRow[] = []): void {
  if (values.length < MIN_VALUES) {
    const needed = role === 'timestamps' ? `${MIN_VALUES + 1} times` : `${MIN_VALUES} values`;
    const example = first ? ` Line ${first.line}, “${first.text}”: ${first.reason}.` : '';
    refuse(`A fit needs at least ${needed} that can be used, and a good one hundreds.${example}`);
  }
  if (!values.some((value) => value > 0)) {
    const fault = role === 'timestamps' ? 'All the times are the same.' : 'Every value is zero.';
    refuse(`${fault} Measure with a finer clock, or choose another column.`);
  }
}

function headingNotes({ heading = 0, fields }: Table, index: number): string[] {
  const lines = heading > 1 ? `The first ${heading} lines were` : 'Line 1 was';
  const { name } = fields[index];
  return heading > 0 ? [`${lines} taken as the heading${name && `, “${excerpt(name)}”`}.`] : [];
}

/** Reads one column. Throws an Ambiguity if the user must choose, and a Refusal if the data is unusable. */
export function readSample(table: Table, given: Role, answers: Answers = {}, work: Work = UNWATCHED): Reading {
  if (table.fields.length === 0) refuse(NO_NUMBERS);
  const rows = selectRows(table, answers.where);
  const { columns } = rows;
  if (answers.column !== undefined) requireColumn(columns, answers.column, table.hint);
  checkIsNoSummary(columns);
  const chosen = chooseColumn(columns, given, answers.column);
  const isRecast = given === 'timestamps' && (answers.holds ? answers.holds !== given : holdsInterarrivals(chosen));
  const role = isRecast ? 'interarrival' : given;
  const notes = new Set([...headingNotes(table, chosen.index), ...(table.notes ?? [])]);
  if (isRecast) notes.add('The column was read as interarrival times, and not as the time of each arrival.');
  const readers = readersFor(
    chosen,
    columns,
    role,
    isRecast ? { ...answers, since: answers.since ?? NO_START } : answers,
  );
  const unusable = new Unusable();
  const cells = extract(table, rows, readers, unusable, partOf(work, 0, 0.5));
  const measure = role === 'timestamps' ? measureInterarrivals : measureDurations;
  const context = { table, columns, answers, unusable, notes, work: partOf(work, 0.5, 0.5) };
  const { values, lines, timeline, unit, takesUnit } = measure(cells, context);

  const listed = unusable.listed();
  checkEnough(values, role, listed);
  if (!timeline) checkIsNoTally(chosen, columns, values);
  else if (!answers.holds) checkIsOneEach(chosen, columns, values);
  const used = Object.entries(readers).flatMap(([key, reader]) =>
    reader ? [[key, (reader as CellReaders['value']).columns.map(({ index }) => index)]] : [],
  );
  return {
    values,
    lines,
    timeline,
    report: {
      format: table.format,
      role,
      column: chosen.id,
      used: Object.fromEntries(used),
      unit,
      takesUnit,
      notes: [...notes],
      filtered: cells.filtered,
      unusable: { count: unusable.count, rows: listed },
    },
  };
}
