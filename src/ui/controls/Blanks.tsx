import { type ReactElement, useId } from 'react';
import { brief, type Count, type NumberParameter, type Parameters, type Path } from '#framework';
import { joinPath, valueAt } from '#scenario/paths';
import { setParam } from '../state/scenario';
import { SymbolText } from '../text/SymbolText';
import { type ControlContext, problemAt } from './context';
import { FieldNote, QuantityInput } from './NumberInput';
import { useNumberDraft } from './use-number-draft';

interface Props {
  context: ControlContext;
  path: Path;
  /** The name of the list item that they belong to. */
  owner?: string;
}

function Blank({
  context,
  path,
  owner,
  parameter,
  implied,
}: Props & { parameter: NumberParameter; implied?: number }): ReactElement {
  const { label, symbol, help } = parameter;
  const name = owner ? `${owner}: ${label}` : label;
  const value = valueAt(context.params, path) as Count | undefined;
  const draft = useNumberDraft(parameter, name, value, (typed) => setParam(path, typed), true);
  const field = useId();
  const note = `${field}-note`;
  return (
    <div data-param={path}>
      <label htmlFor={field} title={help}>
        {label} <SymbolText symbol={symbol} />
      </label>
      <QuantityInput
        id={field}
        draft={draft}
        placeholder={implied === undefined ? '?' : `= ${brief(implied)}`}
        aria-label={name}
        aria-invalid={Boolean(draft.fault ?? problemAt(context, path))}
        aria-description={help}
        aria-describedby={(draft.fault ?? draft.understood) && note}
      />
      <FieldNote id={note} fault={draft.fault} understood={draft.understood} />
    </div>
  );
}

/** The numbers of a record, any of which may be left blank. A blank one shows the value that follows from the others. */
export function Blanks({ fields, ...props }: Props & { fields: Parameters }): ReactElement {
  const { model, params, problems, concealed } = props.context;
  const implied = concealed || problems.length > 0 ? undefined : model.implied?.(params);
  return (
    <div className="blanks" data-param={props.path}>
      {Object.entries(fields).map(([id, parameter]) => {
        const path = joinPath(props.path, id);
        return (
          parameter.kind === 'number' && (
            <Blank key={path} {...props} {...{ path, parameter }} implied={implied?.[path]} />
          )
        );
      })}
    </div>
  );
}
