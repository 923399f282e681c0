import { type ReactElement, useRef } from 'react';
import type { NamedNumbersParameter, NumberParameter, Params } from '#framework';
import { joinPath, valueAt } from '#scenario/paths';
import type { ControlContext } from './context';
import { ParameterSlider } from './ParameterSlider';

interface Props {
  context: ControlContext;
  path: string;
  parameter: NamedNumbersParameter;
}

/** A slider for each declared constant. While the declarations have errors, the last valid ones are used. */
export function NamedSliders({ context, path, parameter }: Props): ReactElement {
  const parent = path.split('.').slice(0, -1).join('.');
  const siblings = parent ? (valueAt(context.params, parent) as Params) : context.params;
  const declared = useRef<Record<string, NumberParameter>>({});
  declared.current = parameter.declared(siblings) ?? declared.current;
  return (
    <>
      {Object.entries(declared.current).map(([name, rule]) => (
        <ParameterSlider
          key={name}
          context={context}
          path={joinPath(path, name)}
          label={rule.label}
          symbol={rule.symbol}
          help={rule.help}
          rule={rule}
        />
      ))}
    </>
  );
}
