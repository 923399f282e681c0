import type { ReactElement } from 'react';
import type { Table } from '#scenario/export/table';
import { Scroller } from '../shell/Scroller';
import { columnWriter } from '../text/number';

interface Props {
  label: string;
  table: Table;
  currentRow?: number;
  digits?: number;
  /** Each row is a quantity of its own, so a count is not padded to match the rest of its column. */
  byRow?: boolean;
}

export function DataTable({ label, table: { columns, rows }, currentRow, digits, byRow }: Props): ReactElement {
  const isText = (j: number): boolean =>
    rows.some((row) => typeof row[j] === 'string' && /^\D\D|^\p{L}/u.test(row[j] as string));
  const alignment = columns.map((_, j) => (isText(j) ? 'text' : undefined));
  const writers = columns.map((_, j) => columnWriter(byRow ? [] : rows.map((row) => row[j]), digits));
  return (
    <Scroller label={label} className="table-view">
      <table className="data">
        <thead>
          <tr>
            {[...columns.entries()].map(([j, column]) => (
              <th key={j} scope="col" className={alignment[j]} data-short={column.length <= 4 || undefined}>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([i, row]) => (
            <tr key={i} aria-current={i === currentRow || undefined}>
              {[...row.entries()].map(([j, cell]) => (
                <td key={j} className={alignment[j]}>
                  {typeof cell === 'number' ? writers[j](cell) : (cell ?? '–')}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
