import { type ReactElement, useContext } from 'react';
import type { Params, VariantParameter } from '#framework';
import { applies } from '#scenario/explore/quantities';
import { isGrid } from '#scenario/list-edits';
import { joinPath, valueAt } from '#scenario/paths';
import { valuesInUnit } from '#scenario/rescale';
import { resolveValues } from '#scenario/resolve';
import type { Unit } from '#scenario/units';
import { MatrixFields } from '../editor/MatrixFields';
import { setParam } from '../state/scenario';
import { isUnused, problemAt } from './context';
import { type ControlProps, NumberControl } from './NumberControl';
import { Select } from './Select';
import { ScenarioUnit } from './unit';

/** The last values of each variant, so that trying another distribution does not lose a typed matrix. */
const earlierShapes = new Map<string, { value: Params; unit?: Unit }>();

/** The menu's value for an optional shape that is absent. */
const ABSENT = '';

export function VariantControl({ context, path, parameter }: ControlProps<VariantParameter>): ReactElement {
  const value = (valueAt(context.params, path) ?? { kind: ABSENT }) as Params;
  const { fields = {} } = parameter.variants[value.kind as string] ?? {};
  const { unit } = useContext(ScenarioUnit);
  const choose = (kind: string): void => {
    const key = (of: unknown): string => `${context.model.card.id} ${path} ${of}`;
    earlierShapes.set(key(value.kind), { value, unit });
    if (kind === ABSENT) {
      setParam(path, undefined);
      return;
    }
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
        choices={[
          ...(parameter.optional ? [[ABSENT, parameter.absent ?? 'By mean and SCV'] as const] : []),
          ...Object.entries(parameter.variants).map(([kind, { label }]) => [kind, label] as const),
        ]}
        onChange={choose}
      />
      {isUnused(context, path) && <small>not in this figure</small>}
      {Object.entries(fields).map(
        ([id, field]) =>
          field.kind === 'number' &&
          applies(field, value) &&
          !field.inEditor && (
            <NumberControl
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
