import { roundUp } from '#math/round';
import type { Solution, Work } from './measure';
import type { Against, AxisParameter, FieldPanel, Mark, Quantity, Series } from './panel';
import { Refusal } from './refusal';

/** A series stated as data: this measure, against that parameter, with these overrides. */
export interface Curve extends Omit<Series, 'y'> {
  measure: string;
  against: Against;
  /** If the solver has no exact method for some point, the whole curve is simulated at these x instead. */
  simulatedAt?: Series['x'];
}

type Grid = Quantity & Pick<FieldPanel, 'xs' | 'ys'> & { against: [AxisParameter, AxisParameter] };

export interface PlotterOptions<P> {
  /** Replaces the model's `solve`. A figure solves many points, so it may give each a lower limit on size. */
  solve?(params: P, work: Work): Partial<Solution>;
  work?: Work;
  /** Called before each point is solved, with the curves so far. */
  onDraft?(series: Series[]): void;
}

/** Solves what a figure states, for variations of the present scenario. An unstable or refused point is null. */
export interface Plotter<P> {
  /**
   * One series for each of `curves`, which take their missing fields from `shared`. The points are solved in the order
   * given, each once for all the curves through it, and come back sorted by x.
   */
  curves<Shared extends Partial<Curve>>(
    shared: Shared,
    curves: (Omit<Curve, keyof Shared> & Partial<Curve>)[],
  ): Series[];
  /** A measure over two parameters. */
  field(grid: Grid): Grid & Pick<FieldPanel, 'zs'>;
  value(quantity: Quantity): number | null;
  using(options: PlotterOptions<P>): Plotter<P>;
}

/** Whether the page can simulate a series, and move to its points. A reference line is only there to compare with. */
export function isCurve(series: Series): series is Series & Curve {
  return series.against !== undefined && !series.reference;
}

const MIN_POINTS_OF_A_CURVE = 8;

/** Whether a series looks the same with a point or two left out. A line with fewer points may have a corner at one. */
export function isSmoothLine({ style = 'line', x }: Series): boolean {
  return style === 'line' && x.length >= MIN_POINTS_OF_A_CURVE;
}

/** The indices into an array measure for point number i of a curve, which lies at x. */
export function entryAt({ entry = [], against }: Curve, x: number | string, i: number): number[] {
  if ('path' in against) return entry;
  return [...entry, 'offset' in against ? Number(x) + against.offset : against.indices[i]];
}

/** The value of a series at one of its own x; otherwise null. */
export function heightAt(series: Series | undefined, x: number): number | null {
  return series?.y[(series.x as number[]).indexOf(x)] ?? null;
}

/** The greatest value of these series, or 0 if none is above that. */
export function highestOf(...series: Series[]): number {
  return series.reduce((highest, { y }) => Math.max(highest, ...y.map((value) => value ?? 0)), 0);
}

/** The series less the points that have no value, so that its line passes over them. */
export function withoutGaps(series: Series): Series {
  const x = (series.x as number[]).filter((_, i) => series.y[i] !== null);
  return { ...series, x, y: series.y.filter((value) => value !== null) };
}

/** Throws the solver's refusal if it left a curve with no point at all. */
export function requireSomePoint({ y, refused }: Series): void {
  if (refused && y.every((value) => value === null)) throw new Refusal(refused.status, refused.message);
}

/** No mark where the present scenario has no value. */
export function operatingPoint(x: number, y: number | null): Mark[] {
  return y === null ? [] : [{ x, y, current: true }];
}

/** From 0 to a round number that is at least `top`, and leaves room above the operating point. */
export function rangeUpTo(top: number, present: number | null = null): [number, number] {
  return [0, roundUp(Math.max(top, 1.1 * (present ?? 0)))];
}
