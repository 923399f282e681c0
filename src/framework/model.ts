import type { Simulator } from '#simulation/simulator';
import type { Figure } from './figure';
import type { FileFormat } from './file-format';
import type { Measure, Solution, Work } from './measure';
import type { Parameter, Params, Path, Problem, SliderRange } from './parameter';
import type { SampleFit } from './sample';
import type { WorkingStep } from './working/types';
import type { WorkloadParts } from './workload';

/** What the home page knows of a model before it is loaded. It imports nothing, to keep that page small. */
export interface Card<FigureId extends string = string> {
  id: string;
  title: string;
  /** The question that the model answers. */
  question: string;
  /** Each figure's tab, by id, in order: "Fig. 3 · Threads". The first opens at the model's defaults. */
  figures: Record<FigureId, string>;
  /** The paper's own figures and tables, in the paper's order. They stand in a menu, and not among the tabs. */
  paperFigures?: NoInfer<FigureId>[];
  /** Our figures on the paper's subject, in a model that has tabs enough. They follow the paper's in its menu. */
  beyondPaper?: NoInfer<FigureId>[];
  /** A figure that Explore can draw too. It has no tab, and a link that names it opens it under Explore's. */
  underExplore?: NoInfer<FigureId>;
  /** What its editor edits, for the button: "Edit the arrivals". By default, "the model". */
  edits?: string;
  /** The endings of the files that the model's `fileFormat` reads: ".jmva". */
  opens?: string[];
  /** The model has a `workload`, so the others that have one lead to it. */
  hasWorkload?: boolean;
  /** SVG path data in a 160 × 80 box: the system in grey outline, and its key part in the accent colour. */
  sketch: { outline: string; accent: string };
}

/** Prose takes TeX between dollar signs. */
export interface ModelText {
  /** Paragraphs on the system and its assumptions. */
  explanation: string[];
  /** Leaves out those that the page of the model's paper shows. */
  formulas: { label: string; tex: string }[];
  /** The errors in the model's paper. Its page shows each where it occurs, and finds it by its id. */
  corrections: { id: string; title: string; text: string }[];
}

export interface Preset<P> {
  label: string;
  /** The parameters that differ from the defaults. */
  params: Partial<P>;
  /** The page starts here, and resets to here. Links and files still take what they lack from the defaults. */
  start?: boolean;
  /** The figure that shows what it is about, which opens with it. */
  figure?: string;
}

/** A change of parameters, as a button under the chart. */
export interface Offer<P> {
  label: string;
  params: Partial<P>;
}

export interface Related {
  /** What following it does: "Open as rules". */
  label: string;
  model: string;
  /** Called when it is followed. */
  params(): Params | Promise<Params>;
  figure?: string;
}

/** A scenario's own lines of `name = expression`. */
export interface Formulas {
  text: string;
  /** The length of the unit of time that they are written in, measured in the parameters' unit. */
  unitLength: number;
}

/**
 * A model, declared as data and pure functions. Controls, links, sweeps, exports and the command line derive from it.
 * `P` is a type alias of plain JSON, so that it can be erased to `Params`.
 */
export interface Model<P = Params, MeasureId extends string = string, FigureId extends string = string> {
  card: Card<FigureId>;
  /** The unit of its own numbers, if they are clock times. Its scenarios are in this unit unless they name another. */
  unit?: 'min';
  parameters: Record<keyof P & string, Parameter>;
  measures: Record<MeasureId, Measure<P>>;
  /** The ids that it gained after its first release with formulas. A stored formula may have such a name, and keeps it. */
  addedIds?: NoInfer<MeasureId | (keyof P & string)>[];
  /** The row of numbers: up to six scalars. The first is the main measure, which a simulation runs to precision. */
  keyMeasures: NoInfer<MeasureId>[];
  /** Replaces `keyMeasures` for these parameters, under this tab. An array's entry is "answers.0". It must not call the solver. */
  row?(params: P, figure?: string): Path[];
  figures: Record<NoInfer<FigureId>, Figure<P>>;
  /** From the parameters to the key measures, as on a solution sheet. Called for unstable parameters too. */
  working?(params: P, work: Work): WorkingStep[];
  /** What the page of the model's paper takes its results from, if that differs from `working`. They share their steps. */
  paperWorking?(params: P, work: Work): WorkingStep[];
  presets?: Preset<P>[];
  text: ModelText;
  /** A short name for these parameters, such as Kendall's: "M/M/3/10". */
  describe?(params: P): string;
  /** Slider ranges that follow other parameters, as λ's follows the capacity. None may depend on its own value. */
  sliders?(params: P): Record<Path, SliderRange>;
  /** Values for missing parameters that follow from the given ones. It sees only parameters that pass `validate`. */
  derive?(params: P, given: ReadonlySet<string>): Partial<P>;
  /** What follows for the numbers that are left blank, by path. Their fields show it, and have no sliders. Cheap. */
  implied?(params: P): Record<Path, number>;
  /** Checks fields against each other, once each is valid alone. It runs on the main thread, so it must be cheap. */
  validate?(params: P): Problem[];
  /** Null if stable; otherwise the condition that fails and the nearest stable value. Cheap: it shades the sliders. */
  instability?(params: P): string | null;
  /** Computes nothing until a measure is called. If the system is unstable, only `evenIfUnstable` ones are called. */
  solve(params: P, work: Work): Solution<NoInfer<MeasureId>>;
  simulator?: Simulator<P>;
  /** Links to the same or a similar system in other models. It must not call the solver. */
  related?(params: P): Related[];
  /** The likely next step from here, such as the cure for a refusal. It must not call the solver. */
  offer?(params: P, open: { figure: string; options: Params; seed: number }): Offer<P> | null;
  workload?: WorkloadParts<P>;
  /** Another program's files. Loaded when one is opened or saved. */
  fileFormat?(): Promise<FileFormat<P>>;
  /** The parameters that describe a user's measurements. A model with this is offered on the fitting page. */
  fromSample?(fit: SampleFit): Partial<P>;
  /** Set on a copy of the model that has a scenario's formulas among its measures. */
  formulas?: Formulas & { base: Model };
}

/** Checks a model against its own types, and erases them for the registry. */
export function defineModel<P extends object, MeasureId extends string, FigureId extends string>(
  model: Model<P, MeasureId, FigureId>,
): Model {
  return model as unknown as Model;
}
