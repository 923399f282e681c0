import { createContext, type ReactElement, useContext } from 'react';
import type { Path } from '#framework';
import { declarationAt } from '#scenario/declaration-at';
import { valueAt } from '#scenario/paths';
import { MAX_NAME_LENGTH } from '#scenario/resolve';
import { setParam } from '../state/scenario';
import { type ControlContext, problemAt } from './context';
import { ParameterControl } from './ParameterControl';

/** The context of the controls inside an editor, which knows only their paths. */
export const Controls = createContext<ControlContext | undefined>(undefined);

/** The control for the parameter at a path, if there is one. */
export function ControlAt({ path, label }: { path: Path; label?: string }): ReactElement | null {
  const context = useContext(Controls);
  const declared = context && declarationAt(context.model, context.params, path);
  if (!context || !declared) return null;
  const parameter = label === undefined ? declared : { ...declared, label };
  if (parameter.kind !== 'text' || parameter.limit !== undefined) {
    return <ParameterControl key={path} context={context} path={path} parameter={parameter} />;
  }
  const problem = problemAt(context, path);
  return (
    <div className="control" data-param={path}>
      <label className="field">
        <span>{parameter.label}</span>
        <input
          type="text"
          maxLength={MAX_NAME_LENGTH}
          value={valueAt(context.params, path) as string}
          aria-invalid={Boolean(problem)}
          onChange={(event) => setParam(path, event.target.value)}
        />
      </label>
      {problem && <p className="fault">{problem}</p>}
    </div>
  );
}
