import type { ChainPanel } from '../chain-panel';
import type { ChartPanel, TablePanel } from '../panel';
import type { Dimension, Path } from '../parameter';

/** One line of a solution sheet, in TeX: symbol = formula = the formula with its numbers = value. */
export interface Line {
  symbol: string;
  /** Both are missing where the value is given, or comes from an algorithm. */
  formula?: string;
  numbers?: string;
  value: number;
  /** The significant figures to show, where the usual four would mislead. */
  digits?: number;
  dimension?: Dimension;
  /** The measure that this is, or its entry: "meanJobs.0.2". A test holds the value to the solver's. */
  measure?: Path;
  /** The formula is an approximation, and the line says ≈. */
  approximate?: boolean;
  /** Plain text beside the line: "Eq. 3.14", or a station's name. */
  tag?: string;
}

export type WorkingPart =
  | { kind: 'words'; text: string }
  | { kind: 'plain'; text: string }
  | { kind: 'tex'; tex: string; tag?: string }
  | { kind: 'given'; lines: Line[] }
  | ({ kind: 'line' } & Line)
  | TablePanel
  | ChartPanel
  | ChainPanel;

export interface WorkingStep {
  title: string;
  parts: WorkingPart[];
  /** Which parts make up each of a paper's results, by its number or name. */
  results?: Record<string, number[]>;
}

export interface WorkingPanel {
  kind: 'working';
  title?: string;
  steps: WorkingStep[];
  /** Set by the page: what follows a time and a rate. */
  units?: Record<Dimension, string>;
}
