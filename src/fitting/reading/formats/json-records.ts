import { isRecord } from '#scenario/paths';
import type { Field, Row } from '../table/table';
import { cleaned } from '../values/cells';
import { keysOf } from './named-cells';

export type JsonRecord = Record<string, unknown>;

const MAX_DEPTH = 6;

/**
 * Returns undefined for invalid JSON. `keepsDigits` keeps Unix nanoseconds as strings, since a double would round them.
 */
export function parsed(text: string, keepsDigits: boolean): unknown {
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

class JsonRow implements Row {
  readonly line: number;
  private readonly record: unknown;
  private readonly paths: string[][];
  private readonly source: string | undefined;

  constructor(record: unknown, paths: string[][], line: number, source?: string) {
    this.record = record;
    this.paths = paths;
    this.line = line;
    this.source = source;
  }

  cell(index: number): string {
    return textOf(valueAt(this.record, this.paths[index]));
  }

  text(): string {
    return this.source ?? this.paths.map((_, index) => this.cell(index)).join(' ');
  }

  fault(): string | undefined {
    return isRecord(this.record) ? undefined : 'not a JSON record';
  }
}

export interface Records {
  fields: Field[];
  rowOf(record: unknown, line: number, text?: string): Row;
}

/** A column for each field of these records. A nested field is named by its path: `response.time`. */
export function recordsLike(sample: JsonRecord[]): Records {
  const leaves = sample.map((record) => leavesOf(record));
  const pathOf = new Map(leaves.flat().map((path) => [path.join('.'), path]));
  const names = keysOf(leaves.map((paths) => paths.map((path) => path.join('.'))));
  const paths = names.map((name) => pathOf.get(name) as string[]);
  return {
    fields: names.map((name, index) => ({
      name,
      mark: sample.some((record) => typeof valueAt(record, paths[index]) === 'number') ? 'point' : undefined,
    })),
    rowOf: (record, line, text) => new JsonRow(record, paths, line, text),
  };
}
