import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ListParameter, Parameter, Params } from '../../framework';
import { applies, itemNames } from '../../scenario/explore/quantities';
import { withAlternative, withItemAdded, withItemRemoved } from '../../scenario/list-edits';
import { withValue } from '../../scenario/paths';
import type { ControlContext } from '../controls/context';
import { Select } from '../controls/Select';
import { editParams } from '../state/scenario';
import { Grid } from './Grid';
import type { GridRow, Place } from './places';

function placeOf(parameter: Parameter, path: string, name: string): Place | null {
  if (parameter.kind === 'number') return { kind: 'number', path, name, rule: parameter, optional: parameter.optional };
  if (parameter.kind === 'choice') return { kind: 'choice', path, name, choices: parameter.choices };
  return parameter.kind === 'text' ? { kind: 'text', path, name } : null;
}

/** The alternatives that an item has put aside, so that switching back loses nothing typed. */
const putAside = new Map<string, Params>();

interface Props {
  context: ControlContext;
  id: string;
  list: ListParameter;
}

/** A list's items, one to a row, with their names and single values. */
export function ItemsGrid({ context: { model, params, problems }, id, list }: Props): ReactElement {
  const fields = Object.entries(list.fields).filter(([, field]) => placeOf(field, '', ''));
  const count = (params[id] as Params[]).length;

  function switchTo(index: number, field: string): void {
    const item = (params[id] as Params[])[index];
    const key = (of: string): string =>
      JSON.stringify([
        model.card.id,
        item.name,
        of,
        Object.keys(model.parameters).map((other) => (params[other] as Params[])?.length),
      ]);
    for (const held of list.oneOf?.filter((other) => other in item) ?? [])
      putAside.set(key(held), { [held]: item[held] });
    const switched = { ...withAlternative(list, item, field, params), ...putAside.get(key(field)) };
    editParams((before) => withValue(before, `${id}.${index}`, switched));
  }

  const rowsOf = (of: Params): GridRow[] =>
    (of[id] as Params[]).map((item, i) => ({
      path: `${id}.${i}`,
      places: fields.map(([field, parameter]) =>
        applies(parameter, item)
          ? placeOf(parameter, `${id}.${i}.${field}`, `${list.item} ${i + 1}: ${parameter.label}`)
          : null,
      ),
      tail: (
        <>
          {list.oneOf && (
            <Select
              label={`${list.item} ${i + 1} is given by`}
              hideLabel
              value={list.oneOf.find((field) => field in item) ?? ''}
              choices={list.oneOf.map((field) => [field, `By ${list.fields[field].label.toLowerCase()}`])}
              onChange={(field) => switchTo(i, field)}
            />
          )}
          <button
            type="button"
            className="quiet icon"
            aria-label={`Remove ${itemNames(of, id)[i]}`}
            disabled={count === 1}
            onClick={() => editParams((before) => withItemRemoved(model, before, id, i))}
          >
            <Trash2 />
          </button>
        </>
      ),
    }));

  const grownTo = (length: number): Params => {
    let grown = params;
    for (let have = count; have < length; have++) grown = withItemAdded(model, grown, id);
    return grown;
  };

  return (
    <div>
      <Grid
        caption={list.label}
        columns={fields.map(([, field]) => field.label)}
        rows={rowsOf(params)}
        params={params}
        problems={problems}
        grow={(height) => {
          const grown = height > count && height <= list.limit ? grownTo(height) : undefined;
          return grown && { rows: rowsOf(grown), edit: () => grown };
        }}
      />
      <button type="button" disabled={count >= list.limit} onClick={() => editParams(() => grownTo(count + 1))}>
        <Plus /> Add {list.item.toLowerCase()}
      </button>
      {count >= list.limit && <small> {list.limit} is the limit.</small>}
    </div>
  );
}
