import type { GridParameter, Json, ListParameter, Model, Parameter, Parameters, Params } from '#framework';
import { wholeNumbers } from '#math/grid';
import { applies } from './explore/quantities';
import { own } from './paths';
import { defaultValue, newName, resolveValues } from './resolve';

export function isGrid(parameter: Parameter): parameter is GridParameter {
  return parameter.kind === 'vector' || parameter.kind === 'matrix';
}

/** Applies `edit` to every vector and matrix that is indexed by `list`, and renumbers every choice of one of its items. */
function withGridsEdited(
  parameters: Parameters,
  values: Params,
  list: string,
  edit: (entries: Json[], blank: Json) => Json[],
  length = (values[list] as Json[]).length,
): Params {
  const edited = Object.entries(parameters).flatMap(([id, parameter]): [string, Json][] => {
    const value = own(values, id);
    if (
      parameter.kind === 'number' &&
      parameter.itemOf === list &&
      (value !== undefined || applies(parameter, values))
    ) {
      // A choice of the default item, or of one that is removed, is left out.
      const number = edit(wholeNumbers(1, length), 0).indexOf(value ?? parameter.default) + 1;
      return number === 0 || number === parameter.default ? [] : [[id, number]];
    }
    if (value === undefined) return [];
    if (parameter.kind === 'list') {
      return [[id, (value as Params[]).map((item) => withGridsEdited(parameter.fields, item, list, edit, length))]];
    }
    if (!isGrid(parameter) || parameter.along !== list) return [[id, value]];
    const blank = parameter.default as number;
    if (parameter.kind === 'vector') return [[id, edit(value as Json[], blank)]];
    const rows = (value as Json[][]).map((row) => edit(row, blank));
    const blankRow = rows[0].map(() => blank);
    return [[id, edit(rows, blankRow)]];
  });
  return Object.fromEntries(edited);
}

/** A new item copies the last item's vectors and matrices, since a new class usually resembles the previous one. */
export function withItemAdded(model: Model, params: Params, id: string): Params {
  const list = model.parameters[id] as ListParameter;
  const items = params[id] as Params[];
  let index = items.length;
  while (items.some(({ name }) => name === newName(list, index))) index++;
  const grids = Object.entries(items.at(-1) ?? {}).filter(([field]) => {
    const parameter = list.fields[field];
    return isGrid(parameter) && parameter.along !== undefined;
  });
  const grown = withGridsEdited(model.parameters, params, id, (entries, blank) => [...entries, blank]);
  const item = { ...Object.fromEntries(grids), name: newName(list, index) };
  return resolveValues(model.parameters, { ...grown, [id]: [...(grown[id] as Params[]), item] }).params;
}

export function withItemRemoved(model: Model, params: Params, id: string, index: number): Params {
  const shrunk = withGridsEdited(model.parameters, params, id, (entries) => entries.toSpliced(index, 1));
  return { ...shrunk, [id]: (shrunk[id] as Params[]).toSpliced(index, 1) };
}

/** Swaps an item with the next one, along with its entries in every grid. */
export function withItemsSwapped(model: Model, params: Params, id: string, index: number): Params {
  const swap = (entries: Json[]): Json[] => entries.toSpliced(index, 2, entries[index + 1], entries[index]);
  const swapped = withGridsEdited(model.parameters, params, id, swap);
  return { ...swapped, [id]: swap(swapped[id] as Json[]) };
}

/** One new item in each list: the start of a network built from nothing. */
export function blankParams(model: Model): Params {
  const lists = Object.keys(model.parameters).filter((id) => model.parameters[id].kind === 'list');
  return resolveValues(model.parameters, Object.fromEntries(lists.map((id) => [id, [{}]]))).params;
}

/** An item with another of its `oneOf` fields in use. */
export function withAlternative(list: ListParameter, item: Params, field: string, root: Params): Params {
  const kept = Object.entries(item).filter(([id]) => !list.oneOf?.includes(id));
  return { ...Object.fromEntries(kept), [field]: defaultValue(list.fields[field], root) };
}

/** A record whose own vectors and matrices are cut or padded with zeros to this order. */
export function withOrder(parameters: Parameters, record: Params, order: number): Params {
  const fit = <T extends Json>(entries: T[], blank: T): T[] =>
    Array.from({ length: order }, (_, i) => entries[i] ?? blank);
  const resized = Object.entries(record).map(([id, value]): [string, Json] => {
    const kind = parameters[id]?.kind;
    if (kind === 'vector') return [id, fit(value as number[], 0)];
    return [id, kind === 'matrix' ? fit(value as number[][], []).map((row) => fit(row, 0)) : value];
  });
  return Object.fromEntries(resized);
}
