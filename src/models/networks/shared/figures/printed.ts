import { type Cell, type Picture, unlessRefused } from '#framework';
import type { NetworkParams } from '../parameters/network';

/** A quantity's name, the paper's digits, its exact value, and why the two differ. */
export type PrintedRow = [label: string, printed: string, value: number | null, remark?: string];

function presentValues<P extends NetworkParams>(paper: P, present: P, rowsOf: (params: P) => PrintedRow[]) {
  const alike = paper.stations.length === present.stations.length && paper.classes.length === present.classes.length;
  return alike ? unlessRefused(() => rowsOf(present).map(([, , value]) => value)) : null;
}

/** A paper's example, with printed values beside exact ones. A modified network gets a column of its own. */
export function printedTable<P extends NetworkParams>(
  paper: P,
  present: P,
  rowsOf: (params: P) => PrintedRow[],
): Picture {
  const rows = rowsOf(paper);
  const now = presentValues(paper, present, rowsOf);
  const modified = now?.some((value, i) => value !== rows[i][2]) ? now : null;
  return {
    panels: [
      {
        kind: 'table',
        columns: ['Quantity', 'Printed', 'Exact', ...(modified ? ['As modified'] : []), 'Remark'],
        rows: rows.map(([label, printed, value, remark = ''], i): Cell[] => [
          label,
          printed,
          value,
          ...(modified ? [modified[i]] : []),
          remark,
        ]),
      },
    ],
    ...(!now && { note: 'The table shows the paper’s own network. The present network has no comparable values.' }),
  };
}
