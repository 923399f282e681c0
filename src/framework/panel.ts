import type { Dimension, Params, Path } from './parameter';
import type { RefusalStatus } from './refusal';

// What a figure yields. It is plain data, so a worker can send it. Its text is never read as markup.

/** The stylesheet has this many colours for series. Higher tones repeat them. */
export const TONES = 6;

export interface Axis {
  /** Names what the axis measures. A pinned curve is drawn only on axes with the same ids as its own. */
  id: string;
  /** Words, then the symbol: "Load ρ". The page adds the unit. */
  label: string;
  dimension?: Dimension;
  /** Set by the page: the unit that it has added to the label. */
  unit?: string;
  /** Every curve on it is an approximation. The page adds that to the label. */
  approximate?: boolean;
  log?: boolean;
  /** Its values are hours from a midnight, which a hover shows as clock times. */
  clock?: boolean;
  integer?: boolean;
  /** Labelled positions that replace the numbers and the grid, as for the rows of a Gantt chart. */
  ticks?: { at: number; label: string }[];
  /** In data units. Give one beside an asymptote, and wherever it keeps the axis still during a drag. */
  range?: [number, number];
}

/** A parameter along an axis: its value is the coordinate times `scale`, as λ = ρ·μ. */
export interface AxisParameter {
  path: Path;
  scale?: number;
}

/** A statistic of the present scenario, or of a variation of it. */
export interface Quantity {
  /** A measure's id, or the id of a further statistic that the model's simulator estimates. */
  measure: string;
  /** Indices into an array. */
  entry?: number[];
  /** The parameters that differ from the present ones, by path. */
  set?: Params;
}

/**
 * What runs along a curve's x axis: a parameter, or the last index of an array (index = x + `offset`), as in a
 * distribution. On a category axis, `indices` gives that last index for each category.
 */
export type Against = AxisParameter | { offset: number } | { indices: number[] };

/** With a `measure` and `against`, a series is a curve: the page can simulate its points, and move to one that is clicked. */
export interface Series extends Partial<Quantity> {
  name: string;
  /** Strings make a category axis. */
  x: number[] | string[];
  /** Null leaves a gap. */
  y: (number | null)[];
  /** A line by default. `dots` is a line with markers, for whole-number x. `area` is filled down to zero, and `blocks` are filled outlines with a null after each. */
  style?: 'line' | 'dots' | 'points' | 'bars' | 'steps' | 'area' | 'blocks';
  /** Series with one tone share a colour. By default each takes the next; tone 0 is the accent. */
  tone?: number;
  /** On a category axis, groups stand side by side, and a point stands on the bar of its own group. */
  group?: number;
  /** A thin grey line: a bound, a limit, something to compare with. */
  reference?: boolean;
  /** Half-widths of 95% intervals. */
  error?: (number | null)[];
  against?: Against;
  /** There is no exact answer: `y` is all null, and the page simulates the measure at every x. */
  simulatedOnly?: boolean;
  /** Why the solver left out a point, other than for instability. */
  refused?: { status: RefusalStatus; message: string };
  /** Set by the page on a pinned scenario's curves. */
  pinned?: boolean;
}

export interface Mark {
  x: number | string;
  y: number;
  /** The operating point; any other mark is a point of interest, such as an optimum. */
  current?: boolean;
  label?: string;
}

export interface ChartPanel {
  kind: 'chart';
  title?: string;
  x: Axis;
  y: Axis;
  series: Series[];
  marks?: Mark[];
  /** Intervals of x that are shaded as unstable. */
  unstable?: [number, number][];
  /** Labelled lines across the chart, such as a target. */
  rules?: { axis: 'x' | 'y'; at: number; label: string }[];
}

/** A value over two axes. A surface falls back to contours where WebGL is missing. */
export interface FieldPanel extends Partial<Quantity> {
  kind: 'field';
  style: 'surface' | 'contour' | 'heatmap';
  title?: string;
  x: Axis;
  y: Axis;
  z: Axis;
  xs: number[];
  ys: number[];
  /** Indexed [y][x]. */
  zs: (number | null)[][];
  /** For the heat map of a matrix: the name of each of `xs` and `ys`, which then count from 0. */
  names?: { x: string[]; y: string[] };
  current?: { x: number; y: number; z: number | null };
  /** Set by the page: the operating points of the pinned scenarios. */
  pins?: { x: number; y: number; z: number | null; label: string }[];
  /** Curves in space, such as the far side of a discontinuity. */
  lines?: { name: string; x: number[]; y: number[]; z: number[] }[];
  /** Set by the page: simulated values, with the half-widths of their 95% intervals. */
  estimates?: { x: number; y: number; z: number; error: number }[];
  /** With `measure`, the parameters along x and y, as for a curve. */
  against?: [AxisParameter, AxisParameter];
}

/** A string is shown as it is, which suits a paper's printed digits. A quantity is filled in by simulation. */
export type Cell = string | number | null | { simulate: Quantity };

/** How a table is set as a matrix, whose first column names its rows. Indices are those of its rows and columns. */
export interface MatrixSetting {
  /** Exact values, shown beside the decimals: "57/65". */
  fractions?: (string | null)[][];
  /** How strongly each cell is shaded, from 0 to 1. */
  shades?: number[][];
  /** The rows and the columns before which a line is drawn. */
  rowRules?: number[];
  columnRules?: number[];
}

export interface TablePanel {
  kind: 'table';
  title?: string;
  columns: string[];
  /** Of each column. The page adds the unit to its heading. */
  dimensions?: (Dimension | null)[];
  rows: Cell[][];
  /** The index of the row that is the present scenario. */
  currentRow?: number;
  matrix?: MatrixSetting;
}

/** The model's own diagram, as the figure. */
export interface DiagramPanel {
  kind: 'diagram';
  title?: string;
}
