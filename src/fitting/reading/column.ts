import { Refusal, type Work } from '../../models/core';
import { cleaned } from './cells';
import { epochUnit } from './counted-times';
import type { ColumnInfo, Layout } from './layout';
import { LONGEST_CELL, MOST_LINES } from './limits';
import { plainNumeral } from './numerals';
import { eachRow } from './rows';
import { Ambiguity, type Choice, type Column, type Role } from './types';
import { excerpt, type Unusable } from './unusable';

const HOLDS: Record<Role, string> = {
  service: 'service times',
  interarrival: 'times between arrivals',
  timestamps: 'arrival times',
};
const SUMMARY = /^(grand total|totals?|sum|summe|gesamt|mean|average|avg|median|count|min|max|std|stdev):?$/i;

/** Each column that holds numbers or dates. A name that is missing or repeated gives way to the column's number. */
export function columnChoices(columns: ColumnInfo[]): (Choice & { index: number })[] {
  return columns.flatMap(({ name, kind, example }, index) => {
    const isUnique = name !== '' && columns.filter((column) => column.name === name).length === 1;
    const label = `${excerpt(name) || `column ${index + 1}`} (${example})`;
    return kind ? [{ index, value: isUnique ? name : String(index + 1), label }] : [];
  });
}

function namedColumn(columns: ColumnInfo[], wanted: string): number {
  const folded = (name: string): string => cleaned(name).normalize().toLowerCase();
  const indices = [...columns.keys()];
  const exact = indices.filter((index) => columns[index].name === wanted);
  const matches = exact.length > 0 ? exact : indices.filter((index) => folded(columns[index].name) === folded(wanted));
  if (matches.length === 1) return matches[0];
  if (/^\d+$/.test(wanted) && columns[Number(wanted) - 1]) return Number(wanted) - 1;
  const known = columns.map(({ name }, index) => (name ? `${index + 1} “${excerpt(name)}”` : index + 1)).join(', ');
  const fault = matches.length > 1 ? 'More than one column is named' : 'There is no column';
  throw new Refusal('invalid', `${fault} “${excerpt(wanted)}”. Give a name or a number from: ${known}.`);
}

/** The column that was asked for, or else the only one that can play the role. */
export function chooseColumn(columns: ColumnInfo[], role: Role, wanted: string | undefined): number {
  if (wanted !== undefined) return namedColumn(columns, wanted);
  const choices = columnChoices(columns);
  const isMoment = ({ kind, example }: ColumnInfo): boolean =>
    kind === 'date' || epochUnit(Number(plainNumeral(example, 'point'))) !== undefined;
  const suited = choices.filter(({ index }) =>
    role === 'timestamps' ? isMoment(columns[index]) || columns[index].kind === 'clock' : !isMoment(columns[index]),
  );
  const candidates = suited.length > 0 ? suited : choices;
  if (candidates.length <= 1) return candidates[0]?.index ?? 0;
  throw new Ambiguity({
    about: 'column',
    text: `Which column holds the ${HOLDS[role]}?`,
    choices: choices.map(({ value, label }) => ({ value, label })),
  });
}

/** One column's cells. A row that has none, or whose cells may have shifted, is reported. */
export function extractColumn(text: string, layout: Layout, index: number, unusable: Unusable, work: Work): Column {
  const { delimiter, firstLine, columns, flat } = layout;
  const column: Column = { cells: [], lines: [] };
  const take = (cell: string, line: number): void => {
    if (cell.length > LONGEST_CELL) unusable.add(line, cell, 'too long for a number or date');
    else if (column.cells.push(cell) > MOST_LINES) {
      throw new Refusal('too-large', 'The data is past the limit of 5 million values. Keep a shorter stretch of time.');
    } else column.lines.push(line);
  };
  // A date is known by its form wherever it stands, but a number in a shifted row may be another column's.
  const checksWidth = columns[index].kind !== 'date';
  const checksSummary = index > 0 && !SUMMARY.test(columns[0].example);
  const faultOf = (raw: string[], cell: string): string | null => {
    if (cell === '') return 'no value in this column';
    if (checksSummary && SUMMARY.test(raw[0].trim())) return 'a summary of other rows';
    if (raw.length === columns.length || !checksWidth) return null;
    const shifted = delimiter === ' ' || raw.slice(columns.length).some((extra) => extra.trim());
    return shifted ? `${raw.length} cells, where the other rows have ${columns.length}` : null;
  };
  eachRow(text, delimiter, (raw, line, end) => {
    if (line % 16_384 === 0) work.progress(end / text.length);
    if (line < firstLine) return;
    if (flat) {
      for (const cell of raw.map(cleaned)) if (cell) take(cell, line);
      return;
    }
    const cell = cleaned(raw[index] ?? '');
    const fault = faultOf(raw, cell);
    if (!fault) take(cell, line);
    else if (raw.some(cleaned)) unusable.add(line, raw.join(delimiter), fault);
  });
  return column;
}
