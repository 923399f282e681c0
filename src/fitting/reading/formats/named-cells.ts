import { MAX_COLUMNS } from '../limits';
import { firstRows } from '../table/columns';
import { type Field, plainRow, type Row, type Table } from '../table/table';
import { cleaned } from '../values/cells';

/** A line's values, by their keys. */
export type Named = Map<string, string>;

/** Adds columns that are found in each row's text by name. They come last, so the others keep their numbers. */
export function withNamedCells(table: Table, added: Field[], namedIn: (text: string) => Named, lines: string[]): Table {
  const first = table.fields.length;
  const extended = (row: Row): Row => {
    let named: Named | undefined;
    return {
      line: row.line,
      text: () => row.text(),
      fault: (isShifted) => (isShifted ? row.fault(true) : undefined),
      cell(index) {
        if (index < first) return row.cell(index);
        named ??= namedIn(row.text());
        return cleaned(named.get(added[index - first].name) ?? '');
      },
    };
  };
  // Later lines are sampled too, to find the types of keys that the first rows lack.
  const opening = firstRows(table);
  const later = lines.slice(opening.length + (table.heading ?? 0)).map((text) => plainRow(0, text));
  return {
    ...table,
    fields: [...table.fields, ...added],
    sample: [...opening, ...later].map(extended),
    scan: (visit, work) => table.scan((row) => visit(extended(row)), work),
  };
}

/** The keys of these records, in order of first appearance. */
export function keysOf(records: Iterable<string>[], fewest = 1): string[] {
  const counts = new Map<string, number>();
  for (const keys of records) for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].flatMap(([key, count]) => (count >= fewest ? [key] : [])).slice(0, MAX_COLUMNS);
}
