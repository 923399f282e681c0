import { isRecord } from '#scenario/paths';
import { checkCount, checkNesting } from '../limits';
import type { Field, Row } from '../table/table';
import { cleaned } from '../values/cells';
import { keysOf } from './named-cells';

export type JsonRecord = Record<string, unknown>;

const MAX_DEPTH = 6;

/** A shorter text takes little memory however it is nested, so the lines of a log are not scanned twice. */
const HARMLESS_LENGTH = 10_000;

/** `JSON.parse` has no limits of its own, and takes about 50 bytes of memory for each bracket. */
function checkBrackets(text: string): void {
  const [quote, backslash, lineEnd, list, record, listEnd, recordEnd] = Array.from('"\\\n[{]}', (c) => c.charCodeAt(0));
  for (let at = 0, depth = 0, opened = 0, isQuoted = false; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isQuoted && code === backslash) at++;
    else if (isQuoted) isQuoted = code !== quote && code !== lineEnd;
    else if (code === quote) isQuoted = true;
    else if (code === list || code === record) {
      checkNesting(++depth);
      checkCount(++opened, 'lists and records');
    } else if (code === listEnd || code === recordEnd) depth--;
  }
}

/** Undefined for invalid JSON. `keepsDigits` keeps Unix nanoseconds as strings, since a double would round them. */
export function parsed(text: string, keepsDigits: boolean): unknown {
  if (text.length > HARMLESS_LENGTH) checkBrackets(text);
  try {
    return JSON.parse(keepsDigits ? text.replace(/(?<=[^\\]": ?)\d{16,}(?=\s*[,}])/g, '"$&"') : text);
  } catch {
    // Python writes these, though JSON has no such numbers.
    const mended = text.replace(/(?<=[^\\]": ?)(?:NaN|-?Infinity)(?=\s*[,}])/g, 'null');
    return mended === text ? undefined : parsed(mended, keepsDigits);
  }
}

export function hasLongNumbers(probe: string): boolean {
  return /": ?\d{16}/.test(probe);
}

function leavesOf(record: JsonRecord, above: string[] = []): string[][] {
  return Object.entries(record).flatMap(([key, value]) => {
    if (isRecord(value)) return above.length < MAX_DEPTH ? leavesOf(value, [...above, key]) : [];
    return Array.isArray(value) ? [] : [[...above, key]];
  });
}

function valueAt(record: unknown, path: string[]): unknown {
  let value = record;
  for (const key of path) value = isRecord(value) ? value[key] : undefined;
  return value;
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return cleaned(value);
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';
}

interface Records {
  fields: Field[];
  /** The rows to judge the columns by. */
  sample: Row[];
  rowOf(record: unknown, line: number, source?: string): Row;
}

/** A column for each field of these records. A nested field is named by its path: `response.time`. */
export function recordsLike(sample: JsonRecord[]): Records {
  const leaves = sample.map((record) => leavesOf(record));
  const pathOf = new Map(leaves.flat().map((path) => [path.join('.'), path]));
  const names = keysOf(leaves.map((paths) => paths.map((path) => path.join('.'))));
  const paths = names.map((name) => pathOf.get(name) as string[]);
  const rowOf: Records['rowOf'] = (record, line, source) => ({
    line,
    cell: (index) => textOf(valueAt(record, paths[index])),
    text: () => source ?? paths.map((path) => textOf(valueAt(record, path))).join(' '),
    fault: () => (isRecord(record) ? undefined : 'not a JSON record'),
  });
  return {
    fields: names.map((name, index) => ({
      name,
      mark: sample.some((record) => typeof valueAt(record, paths[index]) === 'number') ? 'point' : undefined,
    })),
    sample: sample.map((record) => rowOf(record, 0)),
    rowOf,
  };
}
