import { unlessRefused } from '#framework/refusal';
import { excerpt } from '#text/shorten';
import type { Report } from './read-sample';
import { categoriesOf } from './selection/categories';
import { candidatesFor, choicesFor, instantsIn, startsFor } from './selection/choose-column';
import { type Rows, selectRows } from './selection/select';
import { type ColumnInfo, choiceOf, findColumn, titleOf } from './table/columns';
import { isDated, mayBeInstants } from './table/instants';
import { namesTime } from './table/names';
import type { Table } from './table/table';
import type { Answers, Choice, Role } from './types';

const [ROWS_SHOWN, KEPT_SHOWN, MAX_COLUMNS_SHOWN] = [5, 3, 40];

/** What a column is used for. */
export type Part = 'value' | 'day' | 'start' | 'filter';

/**
 * The table's first rows as they were read, and the choices that it offers. It is available even while a question is
 * open.
 */
export interface Preview {
  format: string;
  columns: { number: number; title: string; part?: Part }[];
  /** `dropped` says why a row is not used. */
  rows: { line: number; cells: string[]; dropped?: string }[];
  /** The columns that could hold the data, and those that could be subtracted from the chosen one. */
  choices: Choice[];
  starts: Choice[];
  /** Conditions that the rows can be kept by. */
  conditions: string[];
  /** The table clearly has both service times and arrival times. */
  fillsBoth: boolean;
}

function partOf({ index }: ColumnInfo, used: Report['used'], { filter }: Rows): Part | undefined {
  if (used.value?.includes(index)) return 'value';
  if (used.start?.includes(index)) return 'start';
  if (used.day?.includes(index) || used.startDay?.includes(index)) return 'day';
  return filter.columns.some((column) => column.index === index) ? 'filter' : undefined;
}

function rowsOf(table: Table, { filter }: Rows, shown: ColumnInfo[], report?: Report): Preview['rows'] {
  const rows: Preview['rows'] = [];
  const faults = new Map(report?.unusable.rows.map(({ line, reason }) => [line, reason]));
  let [seen, kept] = [0, 0];
  // After the first rows, continue until a few usable rows are shown. Stop where the list of unusable rows may have
  // ended.
  table.scan((row) => {
    const dropped = filter.keeps(row) ? faults.get(row.line) : 'left out by the filter';
    if (!dropped) kept++;
    if (seen++ < ROWS_SHOWN || !dropped)
      rows.push({ line: row.line, cells: shown.map(({ index }) => excerpt(row.cell(index) ?? '?')), dropped });
    return seen >= ROWS_SHOWN && (kept >= KEPT_SHOWN || seen >= faults.size + 500 || seen >= 1000);
  });
  return rows;
}

function fillsBoth(role: Role, columns: ColumnInfo[]): boolean {
  if (role === 'service')
    return instantsIn(columns).some(mayBeInstants) && columns.filter(({ kind }) => kind).length > 1;
  const isDuration = (column: ColumnInfo): boolean =>
    column.unit !== undefined || namesTime(column.name) || isDated(column) || mayBeInstants(column);
  return role === 'timestamps' && columns.length > 1 && candidatesFor('service', columns).some(isDuration);
}

export function previewOf(table: Table, role: Role, answers: Answers, report?: Report): Preview {
  const all = selectRows(table);
  const rows = (answers.where && unlessRefused(() => selectRows(table, answers.where))) || all;
  const { columns } = rows;
  const named = (wanted?: string): number[] => (wanted === undefined ? [] : [findColumn(columns, wanted)?.index ?? -1]);
  const used = report?.used ?? { value: named(answers.column), start: named(answers.since) };
  const chosen = columns[used.value?.[0] ?? -1];
  const shown = columns
    .filter((column) => !column.hidden || partOf(column, used, rows))
    .filter((column, i) => i < MAX_COLUMNS_SHOWN || partOf(column, used, rows));
  const choices = choicesFor(role, columns);
  return {
    format: table.format,
    columns: shown.map((column) => ({
      number: column.index + 1,
      title: titleOf(column),
      part: partOf(column, used, rows),
    })),
    rows: rowsOf(table, rows, shown, report),
    choices: !chosen || choices.some(({ value }) => value === chosen.id) ? choices : [...choices, choiceOf(chosen)],
    starts: chosen && role !== 'timestamps' && mayBeInstants(chosen) ? startsFor(chosen, columns).map(choiceOf) : [],
    conditions: all.columns.flatMap((column) => {
      const values = column.index === chosen?.index || namesTime(column.name) ? [] : categoriesOf(column);
      return values.length > 1 ? values.map((value) => `${column.id}=${value}`) : [];
    }),
    fillsBoth: fillsBoth(role, columns),
  };
}
