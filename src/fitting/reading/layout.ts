import { Refusal } from '../../framework';
import { isName, type Kind, kindOf } from './cells';
import { parseExpectedStamp } from './dates';
import { findDelimiter, type Row, rowsOf } from './delimiter';
import { findStart, namesAbove } from './header';
import { MOST_COLUMNS } from './limits';
import { isNumeral, type Mark, markOf } from './numerals';
import type { Delimiter } from './rows';
import type { Answers, Role } from './types';
import { unitNamed } from './units';

export interface ColumnInfo {
  /** From the header; '' without one. */
  name: string;
  /** What most of its cells are. Null for text. */
  kind: Kind | null;
  example: string;
  /** The decimal mark that its opening cells prove. */
  mark?: Mark;
  /** The neighbour that completes this column, as a time does a date and a unit does a number. */
  partner?: number;
}

export interface Layout {
  delimiter: Delimiter;
  /** The lines above it are a title or a header. */
  firstLine: number;
  columns: ColumnInfo[];
  /** The values run along the rows, as in `[1, 2, 3]`: every cell belongs to the one column. */
  flat: boolean;
}

const PROBED_LINES = 300;
const PROBED_CHARACTERS = 200_000;

/** The opening lines, from which the layout is judged. */
function probeOf(text: string): string {
  const opening = text.slice(0, Math.max(text.search(/\S/), 0) + PROBED_CHARACTERS);
  const filled = /\S.*/g;
  for (let count = 0; count < PROBED_LINES; count++) if (!filled.test(opening)) return opening;
  return opening.slice(0, filled.lastIndex);
}

/** The later wins a tie, as titles come first. */
function commonest<T>(items: T[]): T | undefined {
  const counts = new Map<T, number>();
  let best: T | undefined;
  for (const item of items) {
    counts.set(item, (counts.get(item) ?? 0) + 1);
    if (best === undefined || (counts.get(item) ?? 0) >= (counts.get(best) ?? 0)) best = item;
  }
  return best;
}

function describe(cells: string[]): Omit<ColumnInfo, 'name'> {
  const values = cells.filter(kindOf);
  const isText = cells.filter(isName).length > 2 * values.length;
  const kind = (!isText && commonest(values.map(kindOf))) || null;
  const example = values.find((cell) => kindOf(cell) === kind) ?? cells[0] ?? '';
  return { kind, example, mark: kind === 'number' ? commonest(values.map(markOf).filter(Boolean)) : undefined };
}

/** Beside a date, 0:01:30 is a time of day only where arrival times are wanted. */
function partnerOf(columns: ColumnInfo[], index: number, role: Role): number | undefined {
  const { kind, example } = columns[index];
  if (role === 'timestamps' && parseExpectedStamp(example)?.hasTime === false) {
    return [index + 1, index - 1].find((other) => columns[other]?.kind === 'clock');
  }
  const next = columns[index + 1];
  const isUnit = next && unitNamed(next.example) !== undefined && /^(units?)?$/i.test(next.name);
  return isUnit && kind === 'number' && isNumeral(example) ? index + 1 : undefined;
}

function joinedUp(columns: ColumnInfo[], role: Role): ColumnInfo[] {
  const partners = columns.map((_, index) => partnerOf(columns, index, role));
  return columns.map((column, index) => {
    const partner = partners[index];
    if (partner === undefined) return partners.includes(index) ? { ...column, kind: null } : column;
    const { kind, example } = columns[partner];
    return {
      ...column,
      kind: kind === 'clock' ? 'date' : column.kind,
      partner,
      example: `${column.example} ${example}`,
    };
  });
}

export function findLayout(text: string, role: Role, pairs: Answers['pairs'], isList: boolean): Layout {
  const probe = probeOf(text);
  const delimiter = isList && probe.includes(',') ? ',' : findDelimiter(probe, pairs);
  const rows = rowsOf(probe, delimiter);
  const filled = rows.filter(({ cells }) => cells.some(kindOf));
  if (filled.length === 0) {
    throw new Refusal(
      'invalid',
      'No numbers or dates were found. Give one measurement on each line, as CSV or plain text.',
    );
  }
  const cells = filled.flatMap((row) => row.cells).filter(Boolean);
  const isOneRow =
    filled.length === 1 && cells.length > 2 && cells.slice(1).every((cell) => kindOf(cell) === kindOf(cells[1]));
  if (isList || isOneRow)
    return { delimiter, firstLine: filled[0].line, columns: [{ name: '', ...describe(cells) }], flat: true };

  const width = commonest(filled.map((row) => row.cells.length)) ?? 1;
  if (width > MOST_COLUMNS) {
    throw new Refusal(
      'too-large',
      `The data is past the limit of ${MOST_COLUMNS} columns. Keep only those that you need.`,
    );
  }
  const columnsOf = (data: Row[], count: number): Omit<ColumnInfo, 'name'>[] =>
    Array.from({ length: count }, (_, index) => describe(data.map((row) => row.cells[index]).filter(Boolean)));
  const start = findStart(
    rows,
    columnsOf(filled, width).map((column) => column.kind),
  );
  const names = namesAbove(rows.slice(0, start), width, delimiter).slice(0, MOST_COLUMNS);
  const columns = columnsOf(rows.slice(start), Math.max(width, names.length));
  return {
    delimiter,
    firstLine: start > 0 ? rows[start - 1].line + 1 : 1,
    columns: joinedUp(
      columns.map((column, index) => ({ name: names[index] ?? '', ...column })),
      role,
    ),
    flat: false,
  };
}
