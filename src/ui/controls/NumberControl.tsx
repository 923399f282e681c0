import type { ReactElement } from 'react';
import type { NumberParameter, Parameter } from '#framework';
import { valueAt } from '#scenario/paths';
import type { ControlContext } from './context';
import { AddOptional, RemoveOptional } from './Optional';
import { ParameterSlider } from './ParameterSlider';

export interface ControlProps<P extends Parameter = Parameter> {
  context: ControlContext;
  path: string;
  parameter: P;
  /** The label of the parameter that contains it. */
  owner?: string;
}

export function NumberControl({ context, path, parameter, owner }: ControlProps<NumberParameter>): ReactElement {
  const { label, symbol, help, optional } = parameter;
  if (optional && valueAt(context.params, path) === undefined) return <AddOptional path={path} parameter={parameter} />;
  return (
    <ParameterSlider {...{ context, path, label, symbol, help }} name={owner && `${owner}: ${label}`} rule={parameter}>
      {optional && <RemoveOptional path={path} parameter={parameter} />}
    </ParameterSlider>
  );
}
