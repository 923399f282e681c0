import { partOf, Refusal, UNWATCHED, type Work } from '../../framework';
import { holdsCompactDates, parseCalendarTimes } from './calendar-times';
import { chooseColumn, columnChoices } from './choose-column';
import type { Column } from './column';
import { parseCountedTimes } from './counted-times';
import { spelledOut } from './dates';
import { parseDurations } from './durations';
import { extractColumn } from './extract';
import { gapsBetween } from './gaps';
import { findLayout, type Layout } from './layout';
import { checkLines, checkSize } from './limits';
import { settleMark } from './numerals';
import type { Answers, Choice, Parsed, Role } from './types';
import { unitInName } from './units';
import { excerpt, Unusable, type UnusableRow } from './unusable';

/** How a file was read: all that a user needs to see that nothing was dropped or misread. */
export interface Report extends Omit<Parsed, 'values'> {
  /** The value, among `columns`, of the one that was read. */
  column: string;
  columns: Choice[];
  unusable: { count: number; rows: UnusableRow[] };
}

export interface Reading {
  /** Lengths of time in the file's order, or the gaps between timestamps in the order of time. */
  values: Float64Array;
  lines: Uint32Array;
  report: Report;
}

const FEWEST_VALUES = 2;
/** A JSON, NumPy or MATLAB list of numbers. */
const LIST = /^\s*(?:\w+ *= *)?(?:[\w.]+\()?\[(?=\s*"?[\d.])([^[\]]*)\][);\s]*$/;

function checkIsText(text: string): void {
  const opening = text.slice(0, 1000);
  if (/^PK\p{Cc}{2}/u.test(opening) || opening.split('\0').length > 3) {
    throw new Refusal('invalid', 'This is not a text file. Save a workbook as CSV, and unpack an archive first.');
  }
  if (/^[\s[]*\{/.test(opening)) {
    throw new Refusal('invalid', 'This looks like JSON records. Give CSV, or one measurement on each line.');
  }
}

function parse(
  column: Column,
  layout: Layout,
  index: number,
  role: Role,
  answers: Answers,
  unusable: Unusable,
  work: Work,
): Parsed {
  const { kind, name, example } = layout.columns[index];
  if (role === 'timestamps' && kind !== 'number') return parseCalendarTimes(column, answers.dates, unusable, work);
  const unit = answers.unit ?? unitInName(name);
  if (role === 'timestamps' && !unit && spelledOut(example) && holdsCompactDates(column)) {
    const parsed = parseCalendarTimes(column, answers.dates, unusable, work);
    const note = `“${example}” was read as the date ${spelledOut(example)}. If it is a count, give its unit.`;
    return { ...parsed, takesUnit: true, notes: [note, ...parsed.notes] };
  }
  if (kind === 'date') {
    throw new Refusal(
      'invalid',
      `The column holds dates, such as “${example}”, and not lengths of time. Read it as timestamps.`,
    );
  }
  const marks = new Set(layout.columns.filter((_, other) => other !== index).flatMap((other) => other.mark ?? []));
  const mark = answers.decimal ?? settleMark(column, marks.size === 1 ? [...marks][0] : undefined);
  const parser = role === 'timestamps' ? parseCountedTimes : parseDurations;
  return parser(column, mark, unit, unusable, work);
}

function usableOf(parsed: Float64Array, allLines: number[]): Pick<Reading, 'values' | 'lines'> {
  const [values, lines] = [new Float64Array(parsed.length), new Uint32Array(parsed.length)];
  let count = 0;
  for (let row = 0; row < parsed.length; row++) {
    if (Number.isNaN(parsed[row])) continue;
    values[count] = parsed[row];
    lines[count++] = allLines[row];
  }
  return { values: values.subarray(0, count), lines: lines.subarray(0, count) };
}

function checkEnough(values: Float64Array, role: Role, [first]: UnusableRow[]): void {
  if (values.length < FEWEST_VALUES) {
    const needed = role === 'timestamps' ? `${FEWEST_VALUES + 1} times` : `${FEWEST_VALUES} values`;
    const example = first ? ` Line ${first.line}, “${first.text}”: ${first.reason}.` : '';
    throw new Refusal('invalid', `A fit needs at least ${needed} that can be used, and a good one hundreds.${example}`);
  }
  if (!values.some((value) => value > 0)) {
    const fault = role === 'timestamps' ? 'All the times are the same.' : 'Every value is zero.';
    throw new Refusal('invalid', `${fault} Measure with a finer clock, or choose another column.`);
  }
}

/** What became of the top of the file. pandas heads a column that has no name with 0, which passes for a length of time. */
function headingNotes({ firstLine, columns }: Layout, index: number, lengths?: Omit<Reading, 'report'>): string[] {
  if (firstLine === 1) {
    const isLoneZero = lengths?.lines[0] === 1 && lengths.values.lastIndexOf(0) === 0;
    return isLoneZero ? ['The 0 on line 1 was read as a value. If it is a heading, remove it.'] : [];
  }
  const lines = firstLine > 2 ? `The first ${firstLine - 1} lines were` : 'Line 1 was';
  const { name } = columns[index];
  return [`${lines} taken as the heading${name && `, “${excerpt(name)}”`}.`];
}

/** Reads one column of measurements. Throws an Ambiguity where it must ask, and a Refusal where it cannot go on. */
export function readSample(source: string, role: Role, answers: Answers = {}, work: Work = UNWATCHED): Reading {
  checkSize(source.length);
  checkIsText(source);
  const whole = source.replace(/^\ufeff+/, '').replace(/\r\r\n|\r\n?|[\u0085\u2028\u2029]/g, '\n');
  checkLines(whole);
  const list = LIST.exec(whole);
  const text = list ? whole.slice(0, whole.indexOf('[')).replace(/./g, '') + list[1] : whole;
  const layout = findLayout(text, role, answers.pairs, list !== null);
  const index = chooseColumn(layout.columns, role, answers.column);
  const unusable = new Unusable();
  const column = extractColumn(text, layout, index, unusable, partOf(work, 0, 0.5));
  const parsed = parse(column, layout, index, role, answers, unusable, partOf(work, 0.5, 0.5));

  const usable = usableOf(parsed.values, column.lines);
  const { values, lines, notes } =
    role === 'timestamps' ? gapsBetween(usable.values, usable.lines) : { ...usable, notes: [] };
  const rows = unusable.listed();
  checkEnough(values, role, rows);

  const choices = columnChoices(layout.columns);
  return {
    values,
    lines,
    report: {
      column: choices.find((choice) => choice.index === index)?.value ?? String(index + 1),
      columns: choices.map(({ value, label }) => ({ value, label })),
      unit: parsed.unit,
      takesUnit: parsed.takesUnit,
      notes: [...headingNotes(layout, index, role === 'timestamps' ? undefined : usable), ...parsed.notes, ...notes],
      unusable: { count: unusable.count, rows },
    },
  };
}
