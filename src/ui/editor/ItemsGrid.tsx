import { ArrowDown, ArrowUp, Plus, Trash2 } from 'lucide-react';
import { type MouseEvent, type ReactElement, useContext, useState } from 'react';
import { FormSwitch } from '#diagram-kit/editor/FormSwitch.tsx';
import type { ListParameter, Parameter, Params } from '#framework';
import { applies, itemNames } from '#scenario/explore/quantities';
import { withAlternative, withItemAdded, withItemRemoved, withItemsSwapped } from '#scenario/list-edits';
import { annotated } from '#scenario/overlay/labelled';
import { withValue } from '#scenario/paths';
import { valuesInUnit } from '#scenario/rescale';
import type { Unit } from '#scenario/units';
import type { ControlContext } from '../controls/context';
import { ScenarioUnit } from '../controls/unit';
import { editParams } from '../state/scenario';
import type { Binding, GridRow } from './bindings';
import { Grid } from './Grid';

function bindingOf(parameter: Parameter, params: Params, path = '', name = ''): Binding | null {
  const { optional } = parameter;
  if (parameter.kind === 'number' && parameter.itemOf) {
    const choices = Object.fromEntries(itemNames(params, parameter.itemOf).map((item, i) => [i + 1, item]));
    return { kind: 'choice', path, name, choices, unset: String(parameter.default), numbered: true };
  }
  if (parameter.kind === 'number') return { kind: 'number', path, name, rule: parameter, optional };
  if (parameter.kind === 'choice') {
    return { kind: 'choice', path, name, choices: parameter.choices, unset: optional ? parameter.default : undefined };
  }
  if (parameter.kind === 'vector' && 'limit' in parameter) {
    return { kind: 'numbers', path, name, rule: parameter.entry, limit: parameter.limit, optional };
  }
  return parameter.kind === 'text' ? { kind: 'text', path, name } : null;
}

/** Each item's unused alternatives, so that switching back restores what was typed. */
const putAside = new Map<string, { values: Params; unit?: Unit }>();

interface Props {
  context: ControlContext;
  id: string;
  list: ListParameter;
}

/** A list's items, one to a row, with their names and single values. */
export function ItemsGrid({ context: { model, params, problems }, id, list }: Props): ReactElement {
  const items = params[id] as Params[];
  const count = items.length;
  const { unit } = useContext(ScenarioUnit);
  const isIdle = (field: Parameter): boolean => 'itemOf' in field && !items.some((item) => applies(field, item));
  const all = Object.entries(list.fields).filter(([, field]) => bindingOf(field, params) && !isIdle(field));
  // Rarely used columns are hidden until they are asked for or have a value. They then stay visible.
  const rare = all.filter(([, { advanced, optional }]) => advanced && optional);
  const [wide, setWide] = useState(false);
  if (!wide && rare.some(([field]) => items.some((item) => field in item))) setWide(true);
  const fields = wide ? all : all.filter((entry) => !rare.includes(entry));

  function cellOf(item: Params, i: number, [field, parameter]: [string, Parameter]): Binding | null {
    const alternative = list.oneOf?.includes(field);
    if (!applies(parameter, item) || (alternative && !(field in item))) return null;
    const required = alternative ? { ...parameter, optional: false } : parameter;
    const binding = bindingOf(required, params, `${id}.${i}.${field}`, `${list.item} ${i + 1}: ${parameter.label}`);
    return binding?.kind === 'number' && model.implied ? { ...binding, blank: '' } : binding;
  }

  function mover(name: string, i: number, way: 'up' | 'down'): ReactElement {
    const to = way === 'up' ? i - 1 : i + 1;
    const stuck = to < 0 || to === count;
    function move({ currentTarget }: MouseEvent): void {
      if (stuck) return;
      editParams((before) => withItemsSwapped(model, before, id, Math.min(i, to)));
      // The focus goes with the row, so that a second press moves it on.
      currentTarget.closest('tbody')?.rows[to].querySelector<HTMLElement>(`[data-move=${way}]`)?.focus();
    }
    return (
      <button
        type="button"
        className="quiet icon"
        data-move={way}
        aria-label={`Move ${name} ${way}`}
        aria-disabled={stuck}
        onClick={move}
      >
        {way === 'up' ? <ArrowUp /> : <ArrowDown />}
      </button>
    );
  }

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
      putAside.set(key(held), { values: { [held]: item[held] }, unit });
    const earlier = putAside.get(key(field));
    const restored = earlier && valuesInUnit(list.fields, earlier.values, earlier.unit, unit);
    const switched = { ...withAlternative(list, item, field, params), ...restored };
    editParams((before) => withValue(before, `${id}.${index}`, switched));
  }

  const rowsOf = (of: Params): GridRow[] =>
    (of[id] as Params[]).map((item, i) => ({
      path: `${id}.${i}`,
      bindings: fields.map((entry) => cellOf(item, i, entry)),
      tail: (
        <>
          {list.oneOf && (
            <FormSwitch
              label={`${list.item} ${i + 1} is given by`}
              forms={Object.fromEntries(list.oneOf.map((field) => [field, list.fields[field].label]))}
              chosen={list.oneOf.find((field) => field in item) ?? ''}
              onChoose={(field) => switchTo(i, field)}
            />
          )}
          {count > 1 && mover(itemNames(of, id)[i], i, 'up')}
          {count > 1 && !list.compact && mover(itemNames(of, id)[i], i, 'down')}
          <button
            type="button"
            className="quiet icon"
            aria-label={`Remove ${itemNames(of, id)[i]}`}
            disabled={count === 1 && !list.mayBeEmpty}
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
        columns={fields.map(([, field]) =>
          annotated(field.label, unit, field.kind === 'number' ? field.dimension : null),
        )}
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
      {count >= list.limit && <small> You can have at most {list.limit}.</small>}
      {!wide && rare.length > 0 && (
        <button type="button" className="link more-columns" onClick={() => setWide(true)}>
          More columns: {rare.map(([, { label }]) => label.toLowerCase()).join(', ')}
        </button>
      )}
    </div>
  );
}
