import type { Json, ListParameter, Parameter, Parameters, Params, Path } from '#framework';
import { calculated } from '#framework/arithmetic';
import { isRecord, joinPath, own } from '../paths';
import type { Pairs } from './query';

/** Marks an optional value as absent, so that it does not take its default. */
const ABSENT = 'none';

export function writeNumber(value: Json): string {
  return String(value).replace('e+', 'e');
}

/** Text that is not a number is kept, so that validation can report it. */
function readValue(text: string): Json {
  return calculated(text) ?? text;
}

/** A number, or `true` or `false`. */
export function readSetting(text: string): Json {
  return text === 'true' || text === 'false' ? text === 'true' : readValue(text);
}

function pairsOf(parameter: Parameter, value: Json, path: Path): Pairs {
  const row = (entries: Json): string => (entries as Json[]).map(writeNumber).join(',');
  switch (parameter.kind) {
    case 'number':
      return [[path, writeNumber(value)]];
    case 'vector':
      return [[path, row(value)]];
    case 'matrix':
      return [[path, (value as Json[]).map(row).join(';')]];
    case 'named':
      return Object.entries(value as Params).map(([name, entry]) => [joinPath(path, name), writeNumber(entry)]);
    case 'names': {
      const names = (value as string[]).map((name, i): Pairs[number] => [joinPath(path, i), name]);
      return [[path, String(names.length)], ...names];
    }
    case 'variant': {
      const kind = (value as Params).kind as string;
      return [[path, kind], ...writeValues(parameter.variants[kind].fields, value as Params, path)];
    }
    case 'group':
      return writeValues(parameter.fields, value as Params, path);
    case 'list': {
      const items = (value as Params[]).flatMap((item, i) => writeValues(parameter.fields, item, joinPath(path, i)));
      return [[path, String((value as Params[]).length)], ...items];
    }
    default:
      return [[path, value as string]];
  }
}

/** Every value under its path: `service=erlang&service.stages=3`, `stations=2&stations.0.name=CPU`. */
export function writeValues(parameters: Parameters, values: Params, prefix: Path = ''): Pairs {
  return Object.entries(parameters).flatMap(([id, parameter]): Pairs => {
    if (values[id] !== undefined) return pairsOf(parameter, values[id], joinPath(prefix, id));
    return prefix === '' ? [[id, ABSENT]] : [];
  });
}

/** A link's key-value pairs. Reading a key removes it, so the keys that remain are unknown. */
export class Unread {
  private readonly pairs: Map<string, string>;

  constructor(pairs: Pairs) {
    this.pairs = new Map(pairs);
  }

  take(key: string): string | undefined {
    const value = this.pairs.get(key);
    this.pairs.delete(key);
    return value;
  }

  keys(): string[] {
    return [...this.pairs.keys()];
  }
}

function readList(list: ListParameter, unread: Unread, path: Path, base: Json | undefined): Json | undefined {
  const stated = unread.take(path);
  if (stated !== undefined && !/^\d+$/.test(stated)) return stated;
  // If the link gives no length, it changes the default list, as in a hand-written `classes.0.population=5`.
  const start = stated === undefined && Array.isArray(base) ? (base as Params[]) : [];
  const length = stated === undefined ? start.length : Math.min(Number(stated), list.limit + 1);
  const changes = Array.from({ length }, (_, i) => readValues(list.fields, unread, joinPath(path, i), start[i]));
  if (stated === undefined && changes.every((change) => Object.keys(change).length === 0)) return undefined;
  return changes.map((change, i) => ({ ...start[i], ...change }));
}

function readNamed(unread: Unread, path: Path): Json | undefined {
  const keys = unread.keys().filter((key) => key.startsWith(`${path}.`));
  return keys.length > 0
    ? Object.fromEntries(keys.map((key) => [key.slice(path.length + 1), readSetting(unread.take(key) ?? '')]))
    : undefined;
}

function readOne(parameter: Parameter, unread: Unread, path: Path, base: Json | undefined): Json | undefined {
  if (parameter.kind === 'list') return readList(parameter, unread, path, base);
  if (parameter.kind === 'group' && !parameter.optional) return readValues(parameter.fields, unread, path);
  if (parameter.kind === 'named') return readNamed(unread, path);
  const text = unread.take(path);
  if (text === ABSENT && parameter.optional) return null;
  if (parameter.kind === 'group') {
    const fields = readValues(parameter.fields, unread, path);
    return Object.keys(fields).length > 0 ? fields : text;
  }
  if (parameter.kind === 'variant') {
    const kind = text ?? String((isRecord(base) ? base : parameter.default).kind);
    const fields = readValues(own(parameter.variants, kind)?.fields ?? {}, unread, path);
    return text === undefined && Object.keys(fields).length === 0 ? undefined : { kind, ...fields };
  }
  if (text === undefined) return undefined;
  if (parameter.kind === 'names' && /^\d+$/.test(text)) {
    const length = Math.min(Number(text), parameter.limit + 1);
    return Array.from({ length }, (_, i) => unread.take(joinPath(path, i)) ?? '');
  }
  const row = (entries: string): Json[] => entries.split(',').map(readValue);
  if (parameter.kind === 'vector') return row(text);
  if (parameter.kind === 'matrix') return text.split(';').map(row);
  return parameter.kind === 'number' ? readValue(text) : text;
}

/** The values that the pairs give, unchecked. `base` holds what the missing ones will take. */
export function readValues(parameters: Parameters, unread: Unread, prefix: Path = '', base: Params = {}): Params {
  const values: Params = {};
  for (const [id, parameter] of Object.entries(parameters)) {
    const value = readOne(parameter, unread, joinPath(prefix, id), own(base, id));
    if (value !== undefined) values[id] = value;
  }
  return values;
}
