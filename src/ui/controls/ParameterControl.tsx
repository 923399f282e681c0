import { Plus, X } from 'lucide-react';
import { type ReactElement, useContext } from 'react';
import type { NumberParameter, Parameter, Params, VariantParameter } from '#framework';
import { applies } from '#scenario/explore/quantities';
import { isGrid } from '#scenario/list-edits';
import { joinPath, valueAt } from '#scenario/paths';
import { valuesInUnit } from '#scenario/rescale';
import { resolveValues } from '#scenario/resolve';
import type { Unit } from '#scenario/units';
import { MatrixFields } from '../editor/MatrixFields';
import { setParam } from '../state/scenario';
import { AlongSliders } from './AlongSliders';
import { type ControlContext, isUnused, problemAt } from './context';
import { ListSliders } from './ListSliders';
import { NamedSliders } from './NamedSliders';
import { ParameterSlider } from './ParameterSlider';
import { Select } from './Select';
import { ScenarioUnit } from './unit';

interface Props<P extends Parameter = Parameter> {
  context: ControlContext;
  path: string;
  parameter: P;
  /** The label of the parameter that contains it. */
  owner?: string;
}

function NumberControl({ context, path, parameter, owner }: Props<NumberParameter>): ReactElement {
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

/** The last values of each variant, so that trying another distribution does not lose a typed matrix. */
const earlierShapes = new Map<string, { value: Params; unit?: Unit }>();

function VariantControl({ context, path, parameter }: Props<VariantParameter>): ReactElement {
  const value = valueAt(context.params, path) as Params;
  const { fields } = parameter.variants[value.kind as string];
  const { unit } = useContext(ScenarioUnit);
  const choose = (kind: string): void => {
    const key = (of: unknown): string => `${context.model.card.id} ${path} ${of}`;
    earlierShapes.set(key(value.kind), { value, unit });
    const earlier = earlierShapes.get(key(kind));
    const declared = parameter.variants[kind].fields;
    const values = earlier
      ? valuesInUnit(declared, earlier.value, earlier.unit, unit)
      : resolveValues(declared, {}).params;
    setParam(path, { kind, ...values });
  };
  const problem = problemAt(context, path);
  return (
    <div
      className={isUnused(context, path) ? 'control group unused' : 'control group'}
      data-param={path}
      title={parameter.help}
    >
      <Select
        label={parameter.label}
        value={value.kind as string}
        choices={Object.entries(parameter.variants).map(([kind, variant]) => [kind, variant.label])}
        onChange={choose}
      />
      {isUnused(context, path) && <small>not in this figure</small>}
      {Object.entries(fields).map(
        ([id, field]) =>
          applies(field, value) &&
          !field.inEditor && (
            <ParameterControl
              key={`${value.kind} ${id}`}
              context={context}
              path={joinPath(path, id)}
              parameter={field}
              owner={parameter.label}
            />
          ),
      )}
      {Object.values(fields).some(isGrid) && (
        <MatrixFields key={value.kind as string} context={context} path={path} fields={fields} />
      )}
      {problem && <p className="fault">{problem}</p>}
    </div>
  );
}

/** The control for a declared parameter. Matrices, names and texts have none here, as the editors show them. */
export function ParameterControl({ parameter, ...props }: Props): ReactElement | null {
  const { context, path } = props;
  switch (parameter.kind) {
    case 'number':
      return <NumberControl {...props} parameter={parameter} />;
    case 'variant':
      return <VariantControl {...props} parameter={parameter} />;
    case 'list':
      return <ListSliders context={context} id={path} list={parameter} />;
    case 'named':
      return <NamedSliders {...props} parameter={parameter} />;
    case 'vector':
      return <AlongSliders {...props} parameter={parameter} />;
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
