import type {
  GridParameter,
  Json,
  ListParameter,
  Model,
  NamedNumbersParameter,
  NumberRule,
  Parameter,
  Parameters,
  Params,
  Path,
  Problem,
  VariantParameter,
} from '#framework';
import { quoted } from '#text/shorten';
import { ANY_NUMBER, numberFault } from './number-text';
import { isRecord, joinPath, own } from './paths';
import { readQuantity, unitTyped } from './quantity-text';
import { withShapesFitted } from './shapes';
import type { Unit } from './units';

export const MAX_NAME_LENGTH = 80;
export const MAX_UNKNOWN_TOLD = 8;

interface Context {
  path: Path;
  /** The top-level parameters so far, for the lengths of their lists. */
  root: Params;
  problems: Problem[];
  unit?: Unit;
}

function inside(context: Context, key: string | number): Context {
  return { ...context, path: joinPath(context.path, key) };
}

function nameOf(parameter: Parameter, context: Context): string {
  return `${parameter.label} (${context.path})`;
}

function reject<T>(context: Context, message: string, fallback: T, tooLarge?: boolean): T {
  context.problems.push({ path: context.path, message, ...(tooLarge && { tooLarge }) });
  return fallback;
}

function resolveNumber(rule: NumberRule, given: unknown, fallback: Json, name: string, context: Context): Json {
  const read =
    typeof given === 'string' && unitTyped(given)
      ? readQuantity(rule, given, name, context.unit)
      : (numberFault(rule, given, name) ?? { value: given as Json });
  return 'value' in read ? read.value : reject(context, read.message, fallback, read.tooLarge);
}

function resolveNamed(parameter: NamedNumbersParameter, given: unknown, context: Context): Json {
  if (!isRecord(given))
    return reject(context, `${nameOf(parameter, context)} must be an object of numbers by name.`, {});
  const count = Object.keys(given).length;
  if (count > parameter.limit) {
    const message = `${nameOf(parameter, context)} has ${count} values, past the limit of ${parameter.limit}. Remove some.`;
    return reject(context, message, {}, true);
  }
  const declared = parameter.declared(context.root);
  const entries = Object.entries(given).map(([name, value]): [string, Json] => {
    const at = inside(context, name);
    const rule = declared ? own(declared, name) : ANY_NUMBER;
    const known = Object.keys(declared ?? {}).join(', ') || 'none';
    if (!rule)
      return [name, reject(at, `${parameter.label}: there is no ${quoted(name)}. Those declared are: ${known}.`, null)];
    return [
      name,
      resolveNumber(rule, typeof value === 'boolean' ? Number(value) : value, null, nameOf(parameter, at), at),
    ];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}

function isText(given: unknown, limit = MAX_NAME_LENGTH): given is string {
  return typeof given === 'string' && given.length <= limit;
}

/** The value that a parameter takes when it is missing or unusable. */
export function defaultValue(parameter: Parameter, root: Params): Json {
  if ((parameter.kind !== 'vector' && parameter.kind !== 'matrix') || parameter.along === undefined) {
    return parameter.default;
  }
  const row = (): number[] => (root[parameter.along] as Json[]).map(() => parameter.default);
  return parameter.kind === 'vector' ? row() : row().map(row);
}

function resolveGrid(parameter: GridParameter, given: unknown, fallback: Json, context: Context): Json {
  const name = nameOf(parameter, context);
  const shape = parameter.kind === 'vector' ? 'a list of numbers' : 'a square matrix, as a list of rows';
  if (!Array.isArray(given) || given.length === 0) return reject(context, `${name} must be ${shape}.`, fallback);
  const inRows = parameter.along === undefined && parameter.inRows;
  if (parameter.along === undefined && given.length > parameter.limit) {
    const size = parameter.kind === 'vector' ? `${given.length} entries` : `order ${given.length}`;
    const cure = inRows ? ` Remove row ${parameter.limit + 1} and those after it.` : '';
    return reject(context, `${name} has ${size}, past the limit of ${parameter.limit}.${cure}`, fallback, true);
  }
  const order = parameter.along === undefined ? given.length : (context.root[parameter.along] as Json[]).length;
  const rows: unknown[] = parameter.kind === 'vector' ? [given] : given;
  if (given.length !== order || rows.some((row) => !Array.isArray(row) || row.length !== order)) {
    const size = parameter.kind === 'vector' ? `${order} entries` : `${order} rows of ${order} entries`;
    const reason = parameter.along === undefined ? '' : `, one for each of the ${parameter.along}`;
    return reject(context, `${name} must have ${size}${reason}.`, fallback);
  }
  const blank = parameter.along === undefined ? Math.max(parameter.entry.min, 0) : parameter.default;
  const resolveRow = (row: unknown[], at: Context): Json[] =>
    row.map((entry, index) => {
      if (!numberFault(parameter.entry, entry, '')) return entry as Json;
      const cell = inside(at, index);
      const row = inRows ? ` in row ${index + 1}` : '';
      return resolveNumber(parameter.entry, entry, blank, nameOf(parameter, cell) + row, cell);
    });
  return parameter.kind === 'vector'
    ? resolveRow(given, context)
    : given.map((row, index) => resolveRow(row, inside(context, index)));
}

function resolveVariant(parameter: VariantParameter, given: unknown, fallback: Json, context: Context): Json {
  const { kind, ...fields } = isRecord(given) ? given : { kind: null };
  const variant = typeof kind === 'string' ? own(parameter.variants, kind) : undefined;
  if (!variant) {
    const kinds = Object.keys(parameter.variants).join(', ');
    return reject(context, `${nameOf(parameter, context)} needs a "kind", one of: ${kinds}.`, fallback);
  }
  const base = isRecord(fallback) && fallback.kind === kind ? fallback : {};
  const record = resolveRecord(variant.fields, fields, base, context);
  const grids = Object.keys(record).filter((id) => Array.isArray(record[id]));
  if (new Set(grids.map((id) => (record[id] as Json[]).length)).size > 1) {
    return reject(context, `${nameOf(parameter, context)}: give ${grids.join(' and ')} the same size.`, fallback);
  }
  return { kind, ...record };
}

export function newName(list: ListParameter, index: number): string {
  return list.nameAt?.(index) ?? `${list.item} ${index + 1}`;
}

function resolveItem(list: ListParameter, given: unknown, index: number, context: Context): Params {
  const record = isRecord(given) ? given : reject(context, `${list.item} (${context.path}) must be an object.`, {});
  const problems: Problem[] = [];
  const item = resolveRecord(list.fields, record, { name: newName(list, index) }, { ...context, problems });
  // A field that does not apply, as the servers of a delay, is ignored whatever it holds.
  const ignored = Object.keys(list.fields).filter((id) => list.fields[id].when?.(item) === false);
  for (const problem of problems) {
    if (!ignored.some((id) => problem.path === joinPath(context.path, id))) context.problems.push(problem);
  }
  if (!list.oneOf) return item;
  const [kept, ...surplus] = list.oneOf.filter((id) => id in item);
  if (kept === undefined) item[list.oneOf[0]] = defaultValue(list.fields[list.oneOf[0]], context.root);
  for (const id of surplus) {
    reject(inside(context, id), `${list.item} (${context.path}) has both ${kept} and ${id}. Keep one.`, null);
    delete item[id];
  }
  return item;
}

function resolveList(parameter: ListParameter, given: unknown, fallback: Json, context: Context): Json {
  const name = nameOf(parameter, context);
  let items = given as unknown[];
  if (!Array.isArray(given) || (given.length === 0 && !parameter.mayBeEmpty)) {
    items = reject(
      context,
      `${name} must be a list${parameter.mayBeEmpty ? '' : ' with at least one item'}.`,
      fallback as Json[],
    );
  } else if (given.length > parameter.limit) {
    const message = `${name} has ${given.length} items, past the limit of ${parameter.limit}. Remove some.`;
    items = reject(context, message, given.slice(0, parameter.limit), true);
  }
  return items.map((item, index) => resolveItem(parameter, item, index, inside(context, index)));
}

function resolveValue(parameter: Parameter, given: unknown, fallback: Json, context: Context): Json {
  const name = nameOf(parameter, context);
  switch (parameter.kind) {
    case 'number': {
      const items = parameter.itemOf && context.root[parameter.itemOf];
      const rule = Array.isArray(items) ? { ...parameter, max: items.length } : parameter;
      return resolveNumber(rule, given, fallback, name, context);
    }
    case 'named':
      return resolveNamed(parameter, given, context);
    case 'names':
      return Array.isArray(given) && given.length <= parameter.limit && given.every((entry) => isText(entry))
        ? given
        : reject(
            context,
            `${name} must list up to ${parameter.limit} names of at most ${MAX_NAME_LENGTH} characters.`,
            fallback,
          );
    case 'choice':
      return typeof given === 'string' && Object.hasOwn(parameter.choices, given)
        ? given
        : reject(context, `${name} must be one of: ${Object.keys(parameter.choices).join(', ')}.`, fallback);
    case 'text': {
      const { limit = MAX_NAME_LENGTH } = parameter;
      const tooLarge = typeof given === 'string' && limit > MAX_NAME_LENGTH;
      return isText(given, limit)
        ? given
        : reject(context, `${name} must be text of at most ${limit} characters.`, fallback, tooLarge);
    }
    case 'variant':
      return resolveVariant(parameter, given, fallback, context);
    case 'group':
      return isRecord(given)
        ? resolveRecord(parameter.fields, given, {}, context)
        : reject(context, `${name} must be an object of numbers by id.`, fallback);
    case 'list':
      return resolveList(parameter, given, fallback, context);
    default:
      return resolveGrid(parameter, given, fallback, context);
  }
}

function resolveRecord(parameters: Parameters, given: Params, base: Params, context: Context): Params {
  const record = context.path === '' ? context.root : {};
  const unknown = Object.keys(given).filter((key) => !Object.hasOwn(parameters, key));
  for (const id of unknown.slice(0, MAX_UNKNOWN_TOLD)) {
    const at = inside(context, id);
    const known = Object.keys(parameters).join(', ') || 'none';
    reject(at, `There is no parameter ${quoted(at.path)}. Those known here are: ${known}.`, null);
  }
  for (const [id, parameter] of Object.entries(parameters)) {
    const value = own(given, id);
    const absent = value === undefined || (value === null && parameter.optional);
    if (absent && parameter.optional && (value === null || !Object.hasOwn(base, id))) continue;
    const fallback = own(base, id) ?? defaultValue(parameter, context.root);
    const faultsBefore = context.problems.length;
    record[id] = resolveValue(parameter, absent ? fallback : value, fallback, inside(context, id));
    // An unusable optional value is left out, as its default would add something that nobody asked for.
    const replaced = record[id] === fallback || parameter.kind === 'variant';
    if (parameter.optional && replaced && !('along' in parameter) && context.problems.length > faultsBefore)
      delete record[id];
  }
  return record;
}

export interface Resolved {
  /** Complete, with every field valid by its own declaration. Faults between fields are `model.validate`'s to find. */
  params: Params;
  /** What could not be used, and was replaced by its default. */
  problems: Problem[];
}

/** Checks values against their declarations. What is missing or unusable comes from `base`, or else is the default. */
export function resolveValues(parameters: Parameters, given: unknown, base: Params = {}, unit?: Unit): Resolved {
  const context: Context = { path: '', root: {}, problems: [], unit };
  const record = isRecord(given) ? given : reject(context, '"params" must be an object of parameters by id.', {});
  return { params: resolveRecord(parameters, record, base, context), problems: context.problems };
}

/** A model's full parameters from what a user gave. */
export function resolveParams(model: Model, given: unknown = {}, base: Params = {}, unit?: Unit): Resolved {
  const { params: resolved, problems } = resolveValues(model.parameters, given, base, unit);
  const params = withShapesFitted(model, resolved, given as Json);
  if (!model.derive || !isRecord(given) || model.validate?.(params).length) return { params, problems };
  const derived = model.derive(params, new Set(Object.keys(given))) as Params;
  if (Object.keys(derived).length === 0) return { params, problems };
  const completed = resolveValues(model.parameters, { ...params, ...derived }, params);
  return { params: completed.params, problems: [...problems, ...completed.problems] };
}

export function defaultParams(model: Model): Params {
  return resolveValues(model.parameters, {}).params;
}
