import type { Model, Params, Path, RefusalStatus } from '#framework';
import type { Evaluation } from '../evaluate';
import type { Table } from '../export/table';
import { definingLines, isFormulaPath } from '../formulas/lines';
import { annotated } from '../overlay/labelled';
import { own, sameValues } from '../paths';
import type { Unit } from '../units';
import { workloadOf } from '../workload';
import { atExtreme, betterOf, type Extreme } from './better';
import { type Design, NOW, quantityKey, type System } from './designs';
import type { Goal } from './goal';
import { entryOf, numericParameters, quantityAt, scalarMeasures } from './quantities';

export interface Compared extends Design {
  evaluation: Pick<Evaluation, 'measures' | 'refused'>;
}

export interface ComparedCell {
  value: Table['rows'][number][number];
  approximate?: boolean;
  /** Set where this design has the row's best value, and not all do. */
  best?: Extreme;
}

export interface ComparedRow {
  label: string;
  /** For a measure, its `quantityKey`. */
  measure?: string;
  cells: ComparedCell[];
}

/** The choices among the parameters, such as a distribution's shape, in words. */
export function shapeValues(model: Model, params: Params): [string, string][] {
  return Object.entries(model.parameters).flatMap(([id, parameter]): [string, string][] => {
    if (parameter.kind === 'choice') return [[parameter.label, parameter.choices[params[id] as string]]];
    if (parameter.kind !== 'variant') return [];
    const shape = params[id] as Params | undefined;
    return shape ? [[parameter.label, parameter.variants[shape.kind as string].label]] : [];
  });
}

type Setting = [label: string, value: ComparedCell['value']];

/** What tells designs of different models apart, though each states it in its own way. */
function commonSettings({ model, params }: System, unit?: Unit): Setting[] {
  const workload = workloadOf(model, params);
  const shared: Setting[] = workload
    ? [
        [annotated('Arrival rate', unit, 'rate'), workload.arrivalRate],
        [annotated('Mean service time', unit, 'time'), workload.meanService],
        ['SCV of service times', workload.serviceScv],
        ['Servers', workload.servers],
      ]
    : [];
  return [['System', model.describe?.(params) ?? model.card.title], ...shared];
}

function settingsOf({ model, params }: Design, paths: Path[], mixed: boolean, unit?: Unit): Setting[] {
  const numbers = numericParameters(model, params, paths).map(
    ({ label, value, rule }): Setting => [annotated(label, unit, rule.dimension), value === 'inf' ? '∞' : value],
  );
  const formulas = (model.formulas ? definingLines(model.formulas.base, model.formulas.text) : [])
    .filter(({ value }) => value === undefined)
    .map(({ name, expression }): Setting => [`Formula for ${name}`, expression]);
  return [
    ...(mixed ? commonSettings({ model, params }, unit) : []),
    ...shapeValues(model, params),
    ...numbers,
    ...formulas,
  ];
}

/** The settings in which the designs differ. Across models, a setting that only one design has is left to its system's name. */
function settingRows(designs: Design[], mixed: boolean, unit?: Unit): ComparedRow[] {
  const paths = designs.flatMap(({ model, params }) => numericParameters(model, params).map(({ path }) => path));
  const settings = designs.map((design) => new Map(settingsOf(design, paths, mixed, unit)));
  return [...new Set(settings.flatMap((each) => [...each.keys()]))].flatMap((label) => {
    const values = settings.map((each) => each.get(label) ?? null);
    const compared = mixed ? values.filter((value) => value !== null) : values;
    return compared.some((value) => !sameValues(value, compared[0]))
      ? [{ label, cells: values.map((value) => ({ value })) }]
      : [];
  });
}

const REFUSED: Record<RefusalStatus, string> = {
  unstable: 'unstable',
  invalid: 'invalid',
  unsupported: 'no exact method',
  'too-large': 'too large',
};

function measureRows(designs: Compared[], mixed: boolean, unit?: Unit, goal?: Goal): ComparedRow[] {
  const offered = designs.map(({ model, params }) => {
    const listed = scalarMeasures(model, params).filter(({ path }) => (quantityAt(path).entry ?? []).length < 2);
    return new Map(listed.map((measure) => [quantityKey(measure), measure]));
  });
  const keys = [...new Set(offered.flatMap((each) => [...each.keys()]))];
  return keys
    .toSorted((a, b) => Number(isFormulaPath(b)) - Number(isFormulaPath(a)))
    .flatMap((key) => {
      const found = designs.map(({ model, params, evaluation: { measures, refused } }, i) => {
        const scalar = offered[i].get(key);
        if (!scalar) return undefined;
        const { measure, entry } = quantityAt(scalar.path);
        const { relevant, approximate } = model.measures[measure];
        const solved = own(measures, measure);
        const number = entryOf(solved, entry);
        const value = number ?? (refused ? REFUSED[refused.status] : null);
        const shown = solved !== undefined && (relevant?.(params) ?? true);
        return { scalar, shown, number, cell: { value, approximate: number !== null && approximate?.(params) } };
      });
      const { scalar } = found.find((each) => each?.shown) ?? {};
      const having = designs.filter((_, i) => found[i]?.cell.value != null).map(({ model }) => model.card.id);
      if (!scalar || (mixed && new Set(having).size < 2)) return [];
      const better = betterOf(scalar.path, goal);
      const best =
        better &&
        atExtreme(
          found.map((each) => each?.number ?? null),
          better,
        );
      // An unstable design is beaten, but one that was refused for another reason might have been the best.
      const undecided = found.some(
        (each) => typeof each?.cell.value === 'string' && each.cell.value !== REFUSED.unstable,
      );
      const contested = !undecided && found.some((each, i) => each?.cell.value != null && !best?.[i]);
      const cells = found.map((each, i) => ({
        value: null,
        ...each?.cell,
        ...(contested && best?.[i] && { best: better }),
      }));
      return [{ label: annotated(scalar.label, unit, scalar.dimension), measure: key, cells }];
    });
}

/** A row for each setting in which the designs differ, and for each quantity that they share. */
export function comparedRows(designs: Compared[], unit?: Unit, goal?: Goal): ComparedRow[] {
  const mixed = new Set(designs.map(({ model }) => model.card.id)).size > 1;
  return [...settingRows(designs, mixed, unit), ...measureRows(designs, mixed, unit, goal)];
}

/** The present value less each pin's. There are none unless the present system is the first design. */
export function differences(names: string[], { cells: [now, ...pinned] }: ComparedRow): (number | null)[] {
  return (names[0] === NOW ? pinned : []).map(({ value }) => {
    if (typeof value !== 'number' || typeof now.value !== 'number') return null;
    return Math.abs(now.value - value) <= 1e-12 * Math.abs(value) ? 0 : now.value - value;
  });
}

export function differenceHeadings([first, ...names]: string[]): string[] {
  return first === NOW ? names.map((name) => `${NOW} − ${name}`) : [];
}

/** The rows for a file, in which the marks are columns of their own. */
export function comparisonTable(names: string[], rows: ComparedRow[]): Table {
  const marks: [string, (cell: ComparedCell) => unknown][] = [
    ['Best', ({ best }) => best],
    ['Approximate', ({ approximate }) => approximate],
  ];
  const used = marks.filter(([, has]) => rows.some(({ cells }) => cells.some(has)));
  return {
    columns: ['Quantity', ...names, ...differenceHeadings(names), ...used.map(([heading]) => heading)],
    rows: rows.map((row) => [
      row.label,
      ...row.cells.map(({ value }) => value),
      ...differences(names, row),
      ...used.map(([, has]) => names.filter((_, i) => has(row.cells[i])).join(', ') || null),
    ]),
  };
}
