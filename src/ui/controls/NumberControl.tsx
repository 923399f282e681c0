import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { NumberParameter, Parameter } from '#framework';
import { valueAt } from '#scenario/paths';
import { setParam } from '../state/scenario';
import type { ControlContext } from './context';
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
  if (optional && valueAt(context.params, path) === undefined) {
    return (
      <div className="control" data-param={path}>
        <button type="button" className="quiet" title={help} onClick={() => setParam(path, parameter.default)}>
          <Plus /> {label}
        </button>
      </div>
    );
  }
  return (
    <ParameterSlider {...{ context, path, label, symbol, help }} name={owner && `${owner}: ${label}`} rule={parameter}>
      {optional && (
        <button
          type="button"
          className="quiet icon"
          aria-label={`Remove ${label}`}
          onClick={() => setParam(path, undefined)}
        >
          <X />
        </button>
      )}
    </ParameterSlider>
  );
}
