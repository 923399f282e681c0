import type { Model, NumberParameter, Parameter, Parameters, Params, Path } from '#framework';
import { isRecord, own } from './paths';

function entryRule(parameter: Parameter, keys: string[]): NumberParameter | undefined {
  if (parameter.kind !== 'vector' && parameter.kind !== 'matrix') return undefined;
  const { label, help, entry } = parameter;
  const whole = keys.length === (parameter.kind === 'vector' ? 1 : 2);
  return whole ? { ...entry, kind: 'number', label, help, default: entry.min } : undefined;
}

function within(parameters: Parameters, values: unknown, [id, ...rest]: string[]): Parameter | undefined {
  const parameter = own(parameters, id);
  if (!parameter || !isRecord(values)) return undefined;
  if (rest.length === 0) return parameter;
  const value = values[id];
  switch (parameter.kind) {
    case 'variant':
      return isRecord(value) ? within(parameter.variants[value.kind as string].fields, value, rest) : undefined;
    case 'group':
      return within(parameter.fields, value, rest);
    case 'list':
      return within(parameter.fields, (value as Params[])[Number(rest[0])], rest.slice(1));
    case 'named':
      return own(parameter.declared(values) ?? {}, rest.join('.'));
    default:
      return value === undefined ? undefined : entryRule(parameter, rest);
  }
}

/** The declaration of the value at a path. An entry of a vector or a matrix is declared as a number. */
export function declarationAt(model: Model, params: Params, path: Path): Parameter | undefined {
  return within(model.parameters, params, path.split('.'));
}
