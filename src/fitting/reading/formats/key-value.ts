import { columnsOf, fractionOf } from '../table/columns';
import type { Table } from '../table/table';
import { cleaned, kindOf } from '../values/cells';
import { sampledLines } from './lines';
import { keysOf, type Named, withNamedCells } from './named-cells';

const QUOTED = /"(?:[^"\\]|\\.){0,4000}"/.source;
const KEY = /[A-Za-z_@][\w.@-]{0,63}/.source;
const VALUE = [
  QUOTED,
  /\[[^[\]]{0,64}\]/.source,
  /\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}[ T:]\d\d?:\d\d(?:[\w:.+-]|,\d)*(?: [AP]M\b)?(?: [+-]\d\d:?\d\d\b)?/.source,
  /(?:\d+\.\d+|-)(?:(?:,| :) (?:\d+\.\d+|-))+(?![^\s,;|])/.source,
  /\d[\d.,]{0,30} (?:[nuµμm]?s|msec|secs?|seconds|min|h)(?![^\s,;|)\].])/.source,
  // A comma between digits is part of the value. A word that ends in a colon is the next key.
  `(?!${KEY}(?:=|: ))(?:[^\\s,;|)\\]}]|(?<=\\d),(?=\\d))*`,
].join('|');
/** Quoted text is passed over, so that a query in a request's address gives no keys. */
const PAIR = new RegExp(`(?<![^\\s,;|"({[])(?:(${KEY})(?:=|: +|:(?=\\d))|"(${KEY})": ?)(${VALUE})|${QUOTED}`, 'g');

function pairsIn(text: string): Named {
  const named: Named = new Map();
  for (const [, bare, quoted, value] of text.matchAll(PAIR)) {
    const key = bare ?? quoted;
    if (key && !named.has(key)) named.set(key, value.replace(/(?<=\w)\.$/, ''));
  }
  return named;
}

/** Gives a column to each key of a log's `key=value` or `key: value` pairs. */
export function withKeys(table: Table, text: string): Table {
  const lines = sampledLines(text);
  const records = lines.slice(table.heading).map(pairsIn);
  const keys = keysOf(
    records.map((named) => named.keys()),
    2,
  );
  if (!keys.some((key) => records.some((named) => kindOf(cleaned(named.get(key) ?? ''))))) return table;
  const columns = columnsOf(table);
  const holds = (index: number, form: RegExp): boolean =>
    fractionOf(columns[index]?.cells ?? [], (cell) => keys.includes(form.exec(cell)?.[1] ?? '')) > 0.5;
  const fields = table.fields.map((field, index) => ({
    ...field,
    hidden: holds(index, /^([^=:]+)[=:]/) || holds(index - 1, /^(.+):$/),
  }));
  const added = keys.map((name) => ({ name }));
  return withNamedCells({ ...table, format: 'a log with named values', fields }, added, pairsIn, lines);
}
