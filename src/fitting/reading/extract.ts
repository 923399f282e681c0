import { Refusal, type Work } from '../../framework';
import { cleaned } from './cells';
import { Column } from './column';
import type { Layout } from './layout';
import { LONGEST_CELL, MOST_LINES } from './limits';
import { eachRow } from './rows';
import type { Unusable } from './unusable';

const SUMMARY = /^(grand total|totals?|sum|summe|gesamt|mean|average|avg|median|count|min|max|std|stdev):?$/i;

/** One column's cells. A row that has none, or whose cells may have shifted, is reported. */
export function extractColumn(text: string, layout: Layout, index: number, unusable: Unusable, work: Work): Column {
  const { delimiter, firstLine, columns, flat } = layout;
  const { partner } = columns[index];
  const column = new Column();
  const take = (cell: string, line: number): void => {
    if (column.length === MOST_LINES) {
      throw new Refusal('too-large', 'The data is past the limit of 5 million values. Keep a shorter stretch of time.');
    }
    if (cell.length > LONGEST_CELL) unusable.add(line, cell, 'too long for a number or date');
    else column.add(cell, line);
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
    const own = cleaned(raw[index] ?? '');
    const cell = own && partner !== undefined ? `${own} ${cleaned(raw[partner] ?? '')}`.trim() : own;
    const fault = faultOf(raw, cell);
    if (!fault) take(cell, line);
    else if (raw.some(cleaned)) unusable.add(line, raw.join(delimiter), fault);
  });
  return column;
}
