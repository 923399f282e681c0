import {
  brief,
  type ChartPanel,
  entryAt,
  type FieldPanel,
  isCurve,
  type Model,
  type Panel,
  type Params,
  type Picture,
  type Series,
} from '#framework';
import { linspace, wholeNumbers } from '#math/grid';
import { paramsInField, paramsOnCurve } from './moves';
import { type Estimate, type Probe, probeFor } from './probes';

export type Lookup = (probe: Probe) => Estimate | null;

/** Each point costs a run, so a chart gets about this many. A distribution's points all share one run. */
const RUNS_PER_CHART = 18;
const POINTS_PER_DISTRIBUTION = 16;
/** Rarer events than this would go unseen within the budget. */
const RAREST = 1e-4;

/** The x of a few points that are in view, spread evenly along the axis. */
function spreadPoints({ x, y }: ChartPanel, series: Series, count: number): number[] {
  const within = (value: number, [low, high] = [-Infinity, Infinity]): boolean => value >= low && value <= high;
  const highest = Math.max(...series.y.map((value) => value ?? 0));
  const visible = (series.x as number[]).filter((at, i) => {
    const value = series.y[i];
    const seen = value !== null && (!y.log || value >= RAREST * Math.min(highest, 1));
    return seen && within(at, x.range) && within(value, y.range);
  });
  if (visible.length <= count) return visible;
  if (series.against && 'offset' in series.against)
    return wholeNumbers(0, visible.length - 1, count).map((i) => visible[i]);
  const places = visible.map((at) => (x.log ? Math.log(at) : at));
  const nearest = (target: number): number => {
    const distances = places.map((place) => Math.abs(place - target));
    return visible[distances.indexOf(Math.min(...distances))];
  };
  // The ends are left out, since they tend to be trivial or nearly unstable.
  return [
    ...new Set(
      linspace(places[0], places[places.length - 1], count + 2)
        .slice(1, -1)
        .map(nearest),
    ),
  ];
}

function chartWithEstimates(model: Model, params: Params, panel: ChartPanel, all: boolean, lookup: Lookup): ChartPanel {
  const checked = panel.series.filter(isCurve).length;
  const perCurve = Math.min(Math.max(Math.round(RUNS_PER_CHART / checked), 3), 7);
  const series = panel.series.flatMap((curve): Series[] => {
    if (!isCurve(curve) || !(all || curve.simulatedOnly)) return [curve];
    const { measure, against, simulatedOnly } = curve;
    const count = 'offset' in against ? POINTS_PER_DISTRIBUTION : perCurve;
    const xs = simulatedOnly || 'indices' in against ? curve.x : spreadPoints(panel, curve, count);
    const found = xs.map((x, i) => {
      const at = paramsOnCurve(model, params, curve, Number(x));
      const estimate = at && lookup({ params: at, measure, entry: entryAt(curve, x, i) });
      return estimate && !(panel.y.log && estimate.estimate <= 0) ? estimate : null;
    });
    const estimates: Series = {
      ...curve,
      name: /simulated/i.test(curve.name) ? curve.name : `${curve.name}, simulated`,
      style: simulatedOnly && curve.style === 'dots' ? 'dots' : 'points',
      x: xs,
      y: found.map((point) => point?.estimate ?? null),
      error: found.map((point) => point?.halfWidth ?? null),
    };
    if (simulatedOnly) return [estimates];
    return found.some(Boolean) ? [curve, estimates] : [curve];
  });
  return { ...panel, series };
}

function fieldWithEstimates(model: Model, params: Params, panel: FieldPanel, lookup: Lookup): FieldPanel {
  const { measure, entry } = panel;
  if (!measure) return panel;
  const inner = (values: number[]): number[] => [
    ...new Set([0.2, 0.5, 0.8].map((share) => values[Math.round(share * (values.length - 1))])),
  ];
  const estimates = inner(panel.xs).flatMap((x) =>
    inner(panel.ys).flatMap((y) => {
      const at = paramsInField(model, params, panel, x, y);
      const found = at && lookup({ params: at, measure, entry });
      return found ? [{ x, y, z: found.estimate, error: found.halfWidth }] : [];
    }),
  );
  return { ...panel, estimates };
}

/** An estimate with no more digits than its interval warrants: "2.543 ± 0.012". */
export function formatEstimate({ estimate, halfWidth }: Pick<Estimate, 'estimate' | 'halfWidth'>): string {
  if (halfWidth <= 1e-9 * Math.abs(estimate)) return brief(estimate);
  const decimals = 1 - Math.floor(Math.log10(halfWidth));
  if (decimals > 6 || decimals < 0) return `${brief(estimate)} ± ${brief(halfWidth, 2)}`;
  return `${estimate.toFixed(decimals)} ± ${halfWidth.toFixed(decimals)}`;
}

/**
 * A picture with simulated values laid over it: those that it has no other value for, and with `all` a check on every
 * curve. Each probe goes through `lookup`, so a first pass with a recording lookup tells what must be simulated.
 */
export function withEstimates(model: Model, params: Params, picture: Picture, all: boolean, lookup: Lookup): Picture {
  const panels = picture.panels.map((panel): Panel => {
    if (panel.kind === 'chart') return chartWithEstimates(model, params, panel, all, lookup);
    if (panel.kind === 'field' && all) return fieldWithEstimates(model, params, panel, lookup);
    if (panel.kind !== 'table') return panel;
    const rows = panel.rows.map((row) =>
      row.map((cell) => {
        if (typeof cell !== 'object' || cell === null) return cell;
        const found = lookup(probeFor(params, cell.simulate));
        return found ? formatEstimate(found) : cell;
      }),
    );
    return { ...panel, rows };
  });
  return { ...picture, panels };
}

export function probesOf(model: Model, params: Params, picture: Picture, all: boolean): Probe[] {
  const probes: Probe[] = [];
  withEstimates(model, params, picture, all, (probe) => {
    probes.push(probe);
    return null;
  });
  return probes;
}
