import { isRecord } from '#scenario/paths';
import type { Table } from '../table/table';
import { hasLongNumbers, parsed, recordsLike } from './json-records';
import { eachLine, probeOf, sampledLines } from './lines';

/** Reads JSON lines. It also reads a truncated JSON array that has one record on each line. */
export function jsonLinesTable(text: string): Table | null {
  const probe = probeOf(text);
  if (!/^[\s[]*\{/m.test(probe)) return null;
  const keepsDigits = hasLongNumbers(probe);
  const recordIn = (line: string): unknown =>
    parsed(line[0] === '{' && line.endsWith('}') ? line : line.replace(/^[\s[]+|[,\]]\s*$/g, ''), keepsDigits);
  const lines = sampledLines(text);
  const sample = lines.map(recordIn).filter(isRecord);
  if (sample.length < Math.max(2, lines.length / 4)) return null;
  const { rowOf, ...columns } = recordsLike(sample);
  return {
    format: 'JSON lines',
    ...columns,
    scan: (visit, work) =>
      eachLine(text, (row, line) => /[^\s[\]]/.test(row) && visit(rowOf(recordIn(row), line, row)), work),
  };
}
