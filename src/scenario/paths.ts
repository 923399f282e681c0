import type { Json, Params, Path } from '#framework';

export function isRecord(value: unknown): value is Params {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A record's own entry, so that a key from a user, such as "constructor", finds nothing inherited. */
export function own<T>(record: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

export function joinPath(parent: Path, key: string | number): Path {
  return parent === '' ? String(key) : `${parent}.${key}`;
}

export function valueAt(root: Json, path: Path): Json | undefined {
  let value: Json | undefined = root;
  for (const key of path.split('.')) {
    if (typeof value !== 'object' || value === null) return undefined;
    value = own(value as Params, key);
  }
  return value;
}

function replaced(parent: Json | undefined, [key, ...rest]: string[], value: Json | undefined): Json | undefined {
  if (key === undefined) return value;
  if (Array.isArray(parent)) {
    return parent.map((item, index) => (String(index) === key ? (replaced(item, rest, value) ?? item) : item));
  }
  const record = isRecord(parent) ? parent : {};
  const child = replaced(own(record, key), rest, value);
  if (child !== undefined) return { ...record, [key]: child };
  return Object.fromEntries(Object.entries(record).filter(([other]) => other !== key));
}

/** A copy with one value changed. Undefined removes an optional field. */
export function withValue(params: Params, path: Path, value: Json | undefined): Params {
  return replaced(params, path.split('.'), value) as Params;
}

/** Null removes an optional field. */
export function withValues(params: Params, values: Params = {}): Params {
  return Object.entries(values).reduce((result, [path, value]) => withValue(result, path, value ?? undefined), params);
}

function isEqual(a: unknown, b: unknown, tolerance: number): boolean {
  if (a === b) return true;
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) < tolerance * Math.abs(a);
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const [left, right] = [a as Params, b as Params];
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length && keys.every((key) => isEqual(left[key], own(right, key), tolerance))
  );
}

/** Deep equality, whatever the order of keys. */
export function sameJson(a: unknown, b: unknown): boolean {
  return isEqual(a, b, 0);
}

/** Deep equality up to the rounding error that changes of unit leave. */
export function sameValues(a: unknown, b: unknown): boolean {
  return isEqual(a, b, 1e-13);
}
