import type { Plotter } from './curve';
import type { Work } from './measure';
import type { ChoiceParameter, NumberParameter, Params } from './parameter';
import type { Picture } from './picture';

export interface Drawing<P = Params> extends Work, Plotter<P> {
  /** During a drag a coarse picture comes first. It has fewer points, each as exact as ever, within about 10 ms. */
  coarse: boolean;
  /** The values of the figure's options. */
  options: Params;
  /** The scenario's seed, for a picture drawn from a simulated run. */
  seed: number;
  /** Shows a partial picture while a long one is drawn. */
  draft(picture: Picture): void;
}

export interface Figure<P> {
  /** What is plotted, as a heading. */
  title: string;
  /** A sentence or two on what to notice, with TeX between dollar signs. */
  notice: string;
  /**
   * The parameters that the figure opens with. On a paper's figure the others that it uses take their defaults; elsewhere
   * they stay as they are. `given` says whether the paper's text gives them, or they are our choice. Without this, the
   * figure opens on the present scenario.
   */
  opensWith?: { params: Partial<P>; given: boolean };
  /** The top-level parameters that change the picture, its operating point included. The others are marked unused. */
  uses: (keyof P & string)[];
  /** The few measures for the row of numbers under this figure, in place of the model's `keyMeasures`. */
  measures?: string[];
  /** It sets our rates or times beside the paper's printed ones, so it stays in the scenario's base unit. */
  besidePrinted?: boolean;
  /** It is drawn from a simulated run, so the page offers the seed. */
  seeded?: boolean;
  /** A number with `names` picks one of those, as one with `itemOf` picks an item. One that is not `relevant` is hidden. */
  options?: Record<
    string,
    (ChoiceParameter | (NumberParameter & { names?(params: P): string[] })) & { relevant?(params: P): boolean }
  >;
  /** Called for unstable parameters too: the curves then stay, and the operating point goes. May throw a Refusal. */
  draw(params: P, drawing: Drawing<P>): Picture;
}
