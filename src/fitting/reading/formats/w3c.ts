import { type Field, plainRow, type Table } from '../table/table';
import { cleaned } from '../values/cells';
import { eachLine, probeOf } from './lines';
import { keysOf } from './named-cells';

const DIRECTIVE = /^#fields(?:: *|\t)(.+)$/gim;
/** Between spaces, a date and its time are one cell, as in any other log. */
const CELL = /"[^"]*"|\d{4}-\d\d-\d\d \d\d:\S+|\S+/g;

function namesIn(directive: string, isTabbed: boolean): string[] {
  return directive.match(isTabbed ? /\S+/g : /date time(?!\S)|\S+/g) ?? [];
}

/** The extended log format of IIS and CloudFront, and Zeek's. A later `#Fields` line may change the columns. */
export function w3cTable(text: string): Table | null {
  const probe = probeOf(text);
  if (probe.search(DIRECTIVE) < 0) return null;
  const isTabbed = /^[^#\n].*\t/m.test(probe);
  const names = keysOf([...text.matchAll(DIRECTIVE)].map(([, directive]) => namesIn(directive, isTabbed)));
  // Other servers give the time taken in seconds.
  const isIis = /^#Software: Microsoft/im.test(probe);
  const fieldOf = (name: string): Field => ({
    name,
    mark: 'point',
    ...(name === 'date time' && { aliases: ['date', 'time'] }),
    ...(name === 'time-taken' && isIis && { unit: 'ms' }),
  });
  return {
    format: 'a W3C extended log',
    fields: names.map(fieldOf),
    scan(visit, work) {
      let own: string[] = [];
      const each = (row: string, line: number): unknown => {
        if (row.startsWith('#'))
          for (const [, directive] of row.matchAll(DIRECTIVE)) own = namesIn(directive, isTabbed);
        if (row.startsWith('#') || !row.trim()) return false;
        const [cells, order] = [isTabbed ? row.split('\t') : (row.match(CELL) ?? []), own];
        const fault =
          cells.length === order.length ? undefined : `${cells.length} cells, where #Fields names ${order.length}`;
        return visit(plainRow(line, row, (index) => cleaned(cells[order.indexOf(names[index])] ?? ''), fault));
      };
      eachLine(text, each, work);
    },
  };
}
