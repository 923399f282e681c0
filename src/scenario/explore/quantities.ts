import type {
  Count,
  Entry,
  Json,
  Model,
  NumberRule,
  Parameter,
  Parameters,
  Params,
  Path,
  Quantity,
  Varying,
} from '#framework';
import { definingLines, formulaPath, isFormulaPath, numberIn } from '../formulas/lines';
import { ANY_NUMBER } from '../number-text';
import { joinPath, own, valueAt } from '../paths';

/** One number among the parameters, however deep it lies. */
export interface NumericParameter {
  path: Path;
  /** In full: "Batch jobs: Service time, Disk". */
  label: string;
  symbol?: string;
  rule: NumberRule;
  /** The present value. For a named number that is not set, this is its declared default. */
  value: Count;
  /** A matrix cell: it can be swept, but has no slider of its own. */
  cell?: boolean;
  /** Set if its label names what it is about, so that it may lie at another path in another scenario. */
  named?: boolean;
  /** What else changes with it. */
  note?: string;
}

/** The names of a list's items, with a stand-in for an empty one. */
export function itemNames(params: Params, list: string): string[] {
  return (params[list] as Params[]).map((item, i) => String(item.name).trim() || `#${i + 1}`);
}

export function applies(parameter: Parameter, siblings: Params): boolean {
  return parameter.when?.(siblings) ?? true;
}

/** A parameter as its control shows it, beside these other fields. */
export function adapted<P extends Parameter>(parameter: P, siblings: Params): P {
  return parameter.kind === 'number' && parameter.adapted
    ? { ...parameter, ...parameter.adapted(siblings) }
    : parameter;
}

/** Larger matrices would bury the other parameters in a menu. */
const MAX_LISTED_ORDER = 12;

function variedIn(
  { offered, describe }: Varying,
  id: string,
  values: Params,
  path: Path,
  chosen: Path[],
): NumericParameter[] {
  const listed = offered(values).map((at) => [path, ...at].join('.'));
  const paths = new Set([...listed, ...chosen.filter((other) => `${other}.`.startsWith(`${path}.`))]);
  return [...paths].flatMap((full) => {
    const indices = full.slice(path.length);
    const value = valueAt(values, id + indices);
    const described = typeof value === 'number' && describe?.(values, indices.split('.').slice(1).map(Number));
    return described ? [{ ...described, path: full, value, cell: indices !== '', named: true }] : [];
  });
}

function collect(
  parameters: Parameters,
  values: Params,
  root: Params,
  prefix: Path,
  owner: string,
  chosen: Path[],
): NumericParameter[] {
  return Object.entries(parameters).flatMap(([id, declared]): NumericParameter[] => {
    const parameter = adapted(declared, values);
    const value = values[id];
    if (value === undefined || !applies(parameter, values)) return [];
    const path = joinPath(prefix, id);
    const label = owner ? `${owner}: ${parameter.label}` : parameter.label;
    if (parameter.varying) return variedIn(parameter.varying, id, values, path, chosen);
    switch (parameter.kind) {
      case 'number':
        if (parameter.itemOf) return [];
        return [{ path, label, symbol: parameter.symbol, rule: parameter, value: value as Count }];
      case 'named':
        return Object.entries(parameter.declared(values) ?? {}).map(([name, rule]) => ({
          path: joinPath(path, name),
          label: rule.label,
          rule,
          value: (own(value as Params, name) as Count | undefined) ?? rule.default,
        }));
      case 'variant':
        return collect(
          parameter.variants[(value as Params).kind as string].fields,
          value as Params,
          root,
          path,
          label,
          chosen,
        );
      case 'group':
        return collect(parameter.fields, value as Params, root, path, parameter.optional ? label : owner, chosen);
      case 'list':
        return itemNames(values, id).flatMap((name, i) =>
          collect(parameter.fields, (value as Params[])[i], root, joinPath(path, i), name, chosen),
        );
      case 'vector':
      case 'matrix': {
        const entryLabel = parameter.along === undefined ? parameter.entryLabel : undefined;
        const names = parameter.along
          ? itemNames(root, parameter.along)
          : (value as Json[]).map((_, i, { length }) => entryLabel?.(i, length) ?? `${i + 1}`);
        const rule = parameter.entry;
        if (parameter.kind === 'vector') {
          return names.map((name, i) => ({
            path: `${path}.${i}`,
            label: `${label}, ${name}`,
            rule,
            value: (value as Count[])[i],
            cell: !parameter.along && !entryLabel,
          }));
        }
        if (names.length > MAX_LISTED_ORDER) return [];
        return names.flatMap((from, i) =>
          names.map((to, j) => ({
            path: `${path}.${i}.${j}`,
            label: `${label}, ${from} → ${to}`,
            rule,
            value: (value as Count[][])[i][j],
            cell: true,
          })),
        );
      }
      default:
        return [];
    }
  });
}

/** The formulas that are plain numbers. They share one rule, as a range that followed the value would move in a drag. */
export function formulaNumbers({ formulas }: Model, params: Params): NumericParameter[] {
  return (formulas ? definingLines(formulas.base, formulas.text) : [])
    .filter(({ value }) => value !== undefined)
    .map((line) => ({
      path: formulaPath(line.name),
      label: line.name,
      rule: ANY_NUMBER,
      value: numberIn(params, line),
    }));
}

/** The numbers that menus offer. A large matrix has more, and those of them that are `chosen` are listed too. */
export function numericParameters(model: Model, params: Params, chosen: Path[] = []): NumericParameter[] {
  const ranges = model.sliders?.(params) ?? {};
  const declared = collect(model.parameters, params, params, '', '', chosen);
  return [...declared, ...formulaNumbers(model, params)].map((parameter) => {
    const slider = ranges[parameter.path];
    return slider ? { ...parameter, rule: { ...parameter.rule, slider } } : parameter;
  });
}

/** One number among the measures. Its path is the measure's id, and for an array the indices: `meanJobs.0.2`. */
export interface ScalarMeasure extends Entry {
  path: Path;
  symbol?: string;
}

function entriesOf(model: Model, params: Params, id: string): ScalarMeasure[] {
  const { label, symbol, dimension, probability, along = [], entries, indexed } = model.measures[id];
  const kind = { dimension, probability };
  if (entries) return entries(params).map((entry, i) => ({ ...kind, ...entry, path: `${id}.${i}` }));
  if (indexed) {
    const { indices, names, columns = names } = indexed(params);
    const entry = (path: string, name: string): ScalarMeasure => ({ ...kind, path, label: `${label}, ${name}` });
    if (indices.length === 1) return names.map((name, i) => entry(`${id}.${i}`, name));
    if (names.length > MAX_LISTED_ORDER) return [];
    const joint = columns === names ? ' → ' : ', ';
    return names.flatMap((from, i) => columns.map((to, j) => entry(`${id}.${i}.${j}`, `${from}${joint}${to}`)));
  }
  return along.reduce<ScalarMeasure[]>(
    (outer, list) =>
      outer.flatMap((measure) =>
        itemNames(params, list).map((name, i) => ({
          ...kind,
          path: `${measure.path}.${i}`,
          label: `${measure.label}, ${name}`,
        })),
      ),
    [{ ...kind, path: id, label, symbol }],
  );
}

export function scalarMeasures(model: Model, params: Params, ids = Object.keys(model.measures)): ScalarMeasure[] {
  return ids.flatMap((id) => entriesOf(model, params, id));
}

export function scalarMeasureAt(model: Model, params: Params, path: Path): ScalarMeasure | undefined {
  const { measure } = quantityAt(path);
  return own(model.measures, measure) && entriesOf(model, params, measure).find((entry) => entry.path === path);
}

/** The row of numbers under a tab. */
export function rowOf(model: Model, params: Params, figure?: string): Path[] {
  return own(model.figures, figure ?? '')?.measures ?? model.row?.(params, figure) ?? model.keyMeasures;
}

export function quantityAt(path: Path): Quantity {
  if (isFormulaPath(path)) return { measure: path, entry: [] };
  const [measure, ...entry] = path.split('.');
  return { measure, entry: entry.map(Number) };
}

/** The number at these indices of a measure or a statistic, or null. */
export function entryOf(value: unknown, entry: number[] = []): number | null {
  const found = entry.reduce((outer, index) => (Array.isArray(outer) ? outer[index] : null), value);
  return typeof found === 'number' ? found : null;
}

/** Words, then the symbol where plain text can show it. */
export function axisLabel({ label, symbol }: { label: string; symbol?: string }): string {
  return symbol && !symbol.includes('_') ? `${label} ${symbol}` : label;
}
