import { fractionOf } from '../table/columns';
import { plainRow, type Table } from '../table/table';
import { eachLine, openingLines, sampledLines } from './lines';
import { keysOf, type Named, withNamedCells } from './named-cells';

const LABELLED = /^[A-Za-z_][\w.-]*:[^\t]*(?:\t[A-Za-z_][\w.-]*:[^\t]*)+\t?$/;

function labelsIn(text: string): Named {
  const named: Named = new Map();
  for (const cell of text.split('\t')) {
    const colon = cell.indexOf(':');
    if (colon > 0) named.set(cell.slice(0, colon), cell.slice(colon + 1));
  }
  return named;
}

/** Labelled tab-separated values. */
export function ltsvTable(text: string): Table | null {
  if (fractionOf(openingLines(text), (line) => LABELLED.test(line)) <= 0.5) return null;
  const lines = sampledLines(text);
  const fields = keysOf(lines.map((line) => labelsIn(line).keys())).map((name) => ({ name }));
  const scan: Table['scan'] = (visit, work) =>
    eachLine(text, (row, line) => row.trim() && visit(plainRow(line, row)), work);
  return withNamedCells({ format: 'LTSV', fields: [], scan }, fields, labelsIn, lines);
}
