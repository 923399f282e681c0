import type { ReactElement } from 'react';
import { joinPath, valueAt } from '#scenario/paths';
import { setParam } from '../state/scenario';
import { AlongSliders } from './AlongSliders';
import { Blanks } from './Blanks';
import { CompactList } from './CompactList';
import { isUnused } from './context';
import { EntrySliders } from './EntrySliders';
import { ListSliders } from './ListSliders';
import { NamedSliders } from './NamedSliders';
import { type ControlProps, NumberControl } from './NumberControl';
import { OptionalGroup } from './Optional';
import { Select } from './Select';
import { VariantControl } from './VariantControl';

/** The control for a declared parameter. Matrices, names and texts have none here, as the editors show them. */
export function ParameterControl({ parameter, ...props }: ControlProps): ReactElement | null {
  const { context, path } = props;
  switch (parameter.kind) {
    case 'number':
      return <NumberControl {...props} parameter={parameter} />;
    case 'variant':
      return <VariantControl {...props} parameter={parameter} />;
    case 'list':
      if (parameter.compact) return <CompactList context={context} id={path} list={parameter} />;
      return <ListSliders context={context} id={path} list={parameter} />;
    case 'group':
      if (parameter.optional) {
        return (
          <OptionalGroup {...props} parameter={parameter}>
            {Object.entries(parameter.fields).map(([id, field]) => (
              <ParameterControl
                key={id}
                context={context}
                path={joinPath(path, id)}
                parameter={field}
                owner={parameter.label}
              />
            ))}
          </OptionalGroup>
        );
      }
      return (
        <>
          <p className="hint">{parameter.help}</p>
          <Blanks context={context} path={path} fields={parameter.fields} />
        </>
      );
    case 'named':
      return <NamedSliders {...props} parameter={parameter} />;
    case 'vector':
      return parameter.along ? (
        <AlongSliders {...props} parameter={parameter} />
      ) : (
        <EntrySliders {...props} parameter={parameter} />
      );
    case 'choice':
      return (
        <div
          className={isUnused(context, path) ? 'control unused' : 'control'}
          data-param={path}
          title={parameter.help}
        >
          <Select
            label={parameter.label}
            value={valueAt(context.params, path) as string}
            choices={Object.entries(parameter.choices)}
            onChange={(choice) => setParam(path, choice)}
          />
          {isUnused(context, path) && <small>not in this figure</small>}
        </div>
      );
    default:
      return null;
  }
}
