import { type ReactElement, useState } from 'react';
import type { ListParameter, Params } from '#framework';
import { applies, itemNames } from '#scenario/explore/quantities';
import { AlongSliders } from './AlongSliders';
import { Blanks } from './Blanks';
import type { ControlContext } from './context';
import { ParameterSlider } from './ParameterSlider';
import { Select } from './Select';
import { VariantControl } from './VariantControl';

interface Props {
  context: ControlContext;
  id: string;
  list: ListParameter;
}

/** The sliders of one item of a list at a time. A list with few numbers to an item starts folded. */
export function ListSliders({ context, id, list }: Props): ReactElement | null {
  const blanks = context.model.implied !== undefined;
  const names = itemNames(context.params, id);
  const [chosen, setChosen] = useState(0);
  const [open, setOpen] = useState(
    blanks || Object.values(list.fields).some((field) => field.kind === 'vector' && field.along),
  );
  const index = Math.min(chosen, names.length - 1);
  const item = (context.params[id] as Params[])[index];
  if (!item) return null;
  const fields = Object.entries(list.fields).filter(
    ([field, parameter]) =>
      (field in item || parameter.kind === 'variant') && applies(parameter, item) && !parameter.inEditor,
  );
  return (
    <details className="list-sliders" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{blanks && names.length === 1 ? names[0] : list.label}</summary>
      {open && names.length > 1 && (
        <div className="control">
          <Select
            label={list.item}
            value={String(index)}
            choices={names.map((name, i) => [String(i), name])}
            onChange={(value) => setChosen(Number(value))}
          />
        </div>
      )}
      {open && blanks && <Blanks context={context} path={`${id}.${index}`} owner={names[index]} fields={list.fields} />}
      {open &&
        !blanks &&
        fields.map(([field, parameter]) => {
          const path = `${id}.${index}.${field}`;
          const { label, symbol, help } = parameter;
          const name = `${names[index]}: ${label}`;
          if (parameter.kind === 'number') {
            return <ParameterSlider key={path} {...{ context, path, label, name, symbol, help }} rule={parameter} />;
          }
          if (parameter.kind === 'variant') return <VariantControl key={path} {...{ context, path, parameter }} />;
          return (
            parameter.kind === 'vector' && (
              <AlongSliders key={path} {...{ context, path, parameter }} owner={names[index]} />
            )
          );
        })}
    </details>
  );
}
