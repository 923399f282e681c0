import { Plus, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Json, Parameter, Path } from '#framework';
import { valueAt } from '#scenario/paths';
import { setParam } from '../state/scenario';
import { type ControlContext, isUnused, problemAt } from './context';

interface Props {
  path: Path;
  parameter: Parameter;
}

export function AddOptional({ path, parameter }: Props): ReactElement {
  return (
    <div className="control" data-param={path}>
      <button
        type="button"
        className="quiet"
        title={parameter.help}
        onClick={() => setParam(path, parameter.default as Json)}
      >
        <Plus /> {parameter.label}
      </button>
    </div>
  );
}

export function RemoveOptional({ path, parameter }: Props): ReactElement {
  return (
    <button
      type="button"
      className="quiet icon"
      aria-label={`Remove ${parameter.label}`}
      onClick={() => setParam(path, undefined)}
    >
      <X />
    </button>
  );
}

/** Several controls under one heading. While an optional parameter is absent, a button adds it. */
export function OptionalGroup({
  context,
  children,
  ...props
}: Props & { context: ControlContext; children: ReactNode }): ReactElement {
  const { path, parameter } = props;
  if (valueAt(context.params, path) === undefined) return <AddOptional {...props} />;
  const problem = problemAt(context, path);
  return (
    <fieldset
      className={isUnused(context, path) ? 'control group unused' : 'control group'}
      data-param={path}
      aria-label={parameter.label}
    >
      <div className="control-head">
        <p className="control-caption">{parameter.label}</p>
        {parameter.optional && <RemoveOptional {...props} />}
      </div>
      {parameter.help && <p className="hint">{parameter.help}</p>}
      {children}
      {problem && <p className="fault">{problem}</p>}
    </fieldset>
  );
}
