import { firstRows } from '../table/columns';
import { type Field, plainRow, type Table } from '../table/table';
import { cleaned } from '../values/cells';
import { eachLine, probeOf } from './lines';

const REQUEST = /^(?:[^\t\n]*\t[^\t\n]*\t)?REQUEST\t.*\t\d{13}\t\d{13}\t(?:OK|KO)\b.*/m;

/** Gatling's simulation.log. Its columns move from version to version, so they are named from a request's row. */
export function gatlingTable(text: string): Table | null {
  const request = /(^|\t)(RUN|USER|REQUEST)\t/m.test(probeOf(text)) && REQUEST.exec(text)?.[0].split('\t');
  if (!request) return null;
  const record = request.indexOf('REQUEST');
  const status = request.findLastIndex((cell) => cell === 'OK' || cell === 'KO');
  const start = request.findIndex((cell, index) => index > record && /^\d{13}$/.test(cell));
  const known: Record<number, Field> = {
    [start - 3]: { name: 'user id' },
    [start - 2]: { name: 'group' },
    [start - 1]: { name: 'name' },
    [start]: { name: 'start' },
    [status - 1]: { name: 'end' },
    [status]: { name: 'status' },
    [record]: { name: 'record', groupsRows: true },
  };
  const table: Table = {
    format: 'a Gatling log',
    fields: request.map((_, index) => known[index] ?? { name: '' }),
    scan(visit, work) {
      const each = (row: string, line: number): unknown => {
        const cells = row.split('\t');
        return row.trim() && visit(plainRow(line, row, (index) => cleaned(cells[index] ?? '')));
      };
      eachLine(text, each, work);
    },
  };
  return { ...table, sample: firstRows(table, (row) => row.cell(record) === 'REQUEST') };
}
