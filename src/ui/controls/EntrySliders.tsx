import type { ReactElement } from 'react';
import type { GridParameter } from '#framework';
import { joinPath, valueAt } from '#scenario/paths';
import { counted } from '#text/with-commas';
import { setParam } from '../state/scenario';
import type { ControlProps } from './NumberControl';
import { OptionalGroup } from './Optional';
import { ParameterSlider } from './ParameterSlider';
import { Resize } from './Resize';

/** A slider for each entry of a vector whose length the user chooses. A new entry repeats the last. */
export function EntrySliders({ context, path, parameter }: ControlProps<GridParameter>): ReactElement | null {
  if (parameter.along !== undefined || !parameter.entryLabel) return null;
  const { label, entry, limit, entryLabel } = parameter;
  const values = (valueAt(context.params, path) ?? []) as number[];
  const { length } = values;
  const resize = (size: number): void => setParam(path, [...values, values[length - 1]].slice(0, size));
  return (
    <OptionalGroup {...{ context, path, parameter }}>
      {[...values.keys()].map((i) => (
        <ParameterSlider
          key={i}
          context={context}
          path={joinPath(path, i)}
          label={entryLabel(i, length)}
          name={`${label}, ${entryLabel(i, length)}`}
          rule={entry}
        />
      ))}
      <Resize item="row" size={length} limit={limit} onResize={resize}>
        {counted(length, 'row')}
      </Resize>
    </OptionalGroup>
  );
}
