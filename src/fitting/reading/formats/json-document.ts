import { isRecord } from '#scenario/paths';
import { excerpt } from '#text/shorten';
import { MAX_COLUMNS, PROBED_ROWS } from '../limits';
import { refuseSummary } from '../summaries';
import type { Table } from '../table/table';
import { kindOf } from '../values/cells';
import { harTable } from './har';
import { hasLongNumbers, type JsonRecord, parsed, recordsLike } from './json-records';
import { probeOf } from './lines';

const MAX_DEPTH = 5;

interface Found {
  path: string;
  records: unknown[];
}

/** Turns columns into records. A column is a list, or a pandas object keyed by row number. */
function transposed(object: JsonRecord): JsonRecord[] {
  const columns = Object.entries(object)
    .flatMap(([key, value]) => {
      const cells = Array.isArray(value) ? value : isRecord(value) && '0' in value ? Object.values(value) : [];
      return cells.length > 0 && (typeof cells[0] !== 'object' || cells[0] === null) ? [{ key, cells }] : [];
    })
    .slice(0, MAX_COLUMNS);
  const length = Math.max(0, ...columns.map(({ cells }) => cells.length));
  return Array.from({ length }, (_, row) => Object.fromEntries(columns.map(({ key, cells }) => [key, cells[row]])));
}

/** Rows that are themselves lists take their names from `names`, or from a first row of words. */
function asRecords(list: unknown[], names?: unknown): unknown[] {
  const [first] = list;
  if (!Array.isArray(first)) return isRecord(first) ? list : [];
  const isHeaded = first.every((cell) => typeof cell === 'string' && !kindOf(cell));
  const keys = isHeaded ? first : Array.isArray(names) ? names : [];
  const recordOf = (row: unknown[]): JsonRecord =>
    Object.fromEntries(row.map((cell, at) => [typeof keys[at] === 'string' ? keys[at] : at + 1, cell]));
  return list.slice(Number(isHeaded)).map((row) => (Array.isArray(row) ? recordOf(row) : row));
}

function listsIn(value: unknown, path: string[] = [], names?: unknown): Found[] {
  if (Array.isArray(value)) return [{ path: path.join('.'), records: asRecords(value, names) }];
  if (!isRecord(value) || path.length > MAX_DEPTH) return [];
  const inner = Object.entries(value).flatMap(([key, child]) => listsIn(child, [...path, key], value.columns));
  return [...inner, { path: path.join('.'), records: transposed(value) }].filter(({ records }) => records.length > 1);
}

/** One JSON value that holds the records somewhere within it, or records printed one after another. */
export function jsonDocumentTable(text: string): Table | null {
  if (!/^\s*(\{|\[\s*[{[])/.test(text)) return null;
  // A file of JSON lines is recognized early, because parsing it whole would be slow and would fail.
  const firstLine = /^(\{.*\})\s*\n\{/.exec(probeOf(text))?.[1];
  if (firstLine && parsed(firstLine, false)) return null;
  const keepsDigits = hasLongNumbers(probeOf(text));
  const isSpread = /^\s*\{\s*\n/.test(text);
  const document =
    parsed(text, keepsDigits) ?? (isSpread ? parsed(`[${text.replace(/^\}\s*\{/gm, '},{')}]`, keepsDigits) : undefined);
  if (document === undefined) return null;
  const har = isRecord(document) && isRecord(document.log) && document.log.entries;
  const lists = Array.isArray(har) ? [{ path: '', records: har }] : listsIn(document);
  const [found] = lists.sort((a, b) => b.records.length - a.records.length);
  const opening = text.slice(0, 20_000);
  if (/"resultType":|"p\(9\d\)":/.test(opening.replace(/"thresholds".*/g, '')) || !found?.records.length) {
    refuseSummary('This JSON holds no list of requests');
  }
  const { path, records } = found;
  const stride = Math.ceil(records.length / PROBED_ROWS);
  const sample = records.filter((_, index) => index < PROBED_ROWS || index % stride === 0).filter(isRecord);
  const { rowOf, ...columns } = recordsLike(sample);
  const table: Table = {
    format: 'JSON',
    ...columns,
    notes: [`The line numbers shown count the records${path && ` under “${excerpt(path)}”`}, not lines.`],
    scan: (visit) => records.some((record, index) => visit(rowOf(record, index + 1)) === true),
  };
  return har ? harTable(table) : table;
}
