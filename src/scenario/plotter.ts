import {
  type AxisParameter,
  type Curve,
  entryAt,
  type Model,
  type Params,
  type Plotter,
  type PlotterOptions,
  partOf,
  type Series,
  UNWATCHED,
} from '#framework';
import { evaluate } from './evaluate';
import { entryOf } from './explore/quantities';
import { valueAt, withValues } from './paths';

/** One scenario, and the points of the curves that are read from its solution. */
interface Variation {
  set: Params;
  points: { curve: Curve; series: Series; index: number; entry: number[] }[];
}

/** The parameter's value at x. At the operating point that is the present value itself, free of the scale's rounding. */
function valueAlong(params: Params, { path, scale = 1 }: AxisParameter, x: number): number {
  const [value, present] = [x * scale, Number(valueAt(params, path))];
  return Math.abs(value - present) <= 8 * Number.EPSILON * Math.abs(value) ? present : value;
}

function unsolved({ simulatedAt: _simulatedAt, ...curve }: Curve): Series {
  const x = 'path' in curve.against ? (curve.x as number[]).toSorted((a, b) => a - b) : curve.x;
  return { ...curve, x, y: x.map(() => null) };
}

function variationsOf(params: Params, curves: Curve[], series: Series[]): Variation[] {
  const variations = new Map<string, Variation>();
  curves.forEach((curve, k) => {
    const { set = {}, against } = curve;
    const overrides = JSON.stringify(set);
    curve.x.forEach((x, i) => {
      const moved = 'path' in against && { [against.path]: valueAlong(params, against, x as number) };
      const key = overrides + JSON.stringify(moved);
      const variation = variations.get(key) ?? { set: { ...set, ...moved }, points: [] };
      const index = moved ? (series[k].x as number[]).indexOf(x as number) : i;
      variation.points.push({ curve, series: series[k], index, entry: entryAt(curve, x, i) });
      variations.set(key, variation);
    });
  });
  return [...variations.values()];
}

function solveCurves(model: Model, params: Params, curves: Curve[], options: PlotterOptions<Params>): Series[] {
  const { work = UNWATCHED, onDraft } = options;
  const solved = curves.map(unsolved);
  const variations = variationsOf(params, curves, solved);
  variations.forEach(({ set, points }, done) => {
    const wanted = points.filter(({ series }) => !series.simulatedOnly);
    if (wanted.length === 0) return;
    if (done > 0) onDraft?.(solved);
    work.progress(done / variations.length);
    const ids = [...new Set(wanted.map(({ curve }) => curve.measure))];
    const part = partOf(work, done / variations.length, 1 / variations.length);
    const { measures, skipped, refused } = evaluate(model, withValues(params, set), ids, part);
    for (const { curve, series, index, entry } of wanted) {
      const { measure, simulatedAt } = curve;
      series.y[index] = entryOf(measures[measure], entry);
      const reason = measure in measures ? undefined : (skipped[measure] ?? refused);
      if (!reason || reason.status === 'unstable') continue;
      series.refused ??= reason;
      if (simulatedAt && reason.status === 'unsupported') {
        Object.assign(series, unsolved({ ...curve, x: simulatedAt, simulatedOnly: true, refused: reason }));
      }
    }
  });
  return solved;
}

/** Every value goes through `evaluate`, as the numbers on the page and Explore's sweeps do. */
export function plotterFor(model: Model, params: Params, options: PlotterOptions<Params> = {}): Plotter<Params> {
  const solver = { ...model, solve: options.solve ?? model.solve } as Model;
  const value: Plotter<Params>['value'] = ({ measure, entry, set }) =>
    entryOf(evaluate(solver, withValues(params, set), [measure]).measures[measure], entry);
  return {
    value,
    curves: (shared, curves) =>
      solveCurves(
        solver,
        params,
        curves.map((curve) => ({ ...shared, ...curve }) as unknown as Curve),
        options,
      ),
    field(grid) {
      const [alongX, alongY] = grid.against;
      const at = (x: number, y: number): Params => ({
        ...grid.set,
        [alongX.path]: valueAlong(params, alongX, x),
        [alongY.path]: valueAlong(params, alongY, y),
      });
      return { ...grid, zs: grid.ys.map((y) => grid.xs.map((x) => value({ ...grid, set: at(x, y) }))) };
    },
    using: (changes) => plotterFor(model, params, { ...options, ...changes }),
  };
}
