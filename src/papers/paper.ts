import type { Params, Path } from '#framework';

/** A model at parameters from which the page computes results. The reader moves them with `sliders`. */
export interface Example {
  model: string;
  /** It starts at this figure's parameters, and otherwise at the model's defaults. */
  figure?: string;
  /** Changes to those. */
  params?: Params;
  /** Whose numbers these are, in a few words: "The base case of section 4", or "Our choice of values". */
  label: string;
  /** Two or three. An example without any stays at the paper's values, so that printed numbers can stand beside it. */
  sliders: Path[];
}

/** Parts of a model's working, in symbols and with the present numbers. See `Sheet.result`. */
export interface Excerpt {
  /** The paper's number for it, as "3.6", or a name such as "rate-matrix" if it has none. */
  result: string;
  /** By default, the section's. */
  example?: string;
}

export interface ResultBlock extends Excerpt {
  /** What it gives, in a few plain words: "Mean pre-queue delay". */
  name: string;
}

export interface ErratumBlock {
  /** The id of one of the `corrections` in the text of the paper's models, which explains it. */
  erratum: string;
  /** A string is prose, with TeX between dollar signs. */
  printed: string | Excerpt;
  computed: string | Excerpt;
}

interface Exhibit {
  /** As the paper calls it: "Fig. 3", "Table 1", "Example 2". */
  label: string;
}

/** One of a model's figures, live, with its own title and caption. It opens on its own parameters. */
export interface FigureBlock extends Exhibit {
  figure: string;
  /** By default, the model of the section's example. */
  model?: string;
  /** The two or three that matter. The figure's options are offered too. */
  sliders: Path[];
}

/** The model's diagram, at the numbers of the section's example. */
export interface DiagramBlock extends Partial<Exhibit> {
  /** "fig2" where it stands for the paper's Fig. 2, and otherwise any name. */
  diagram: string;
  caption: string;
}

/** A picture without numbers: the default export of `view/NAME.tsx` in the paper's folder, as `Fig1` for "fig1". */
export interface DrawingBlock extends Exhibit {
  drawing: string;
  caption: string;
}

/** A string is a paragraph, with TeX between dollar signs. */
export type Block = string | ResultBlock | ErratumBlock | FigureBlock | DiagramBlock | DrawingBlock;

export interface Section {
  /** Links name it. */
  id: string;
  /** The paper's number for the section, if it has one. */
  number?: string;
  title: string;
  /** One of the paper's `examples`. By default, the first. */
  example?: string;
  blocks: Block[];
}

/** A reading companion to a paper, in the paper's order and notation. It holds words; every number comes from a model. */
export interface Paper {
  /** A paragraph: what the paper asks, and what it finds. */
  summary: string;
  examples: Record<string, Example>;
  /** The paper's symbols, in TeX, and what each stands for. */
  notation: [symbol: string, meaning: string][];
  /** The sliders' symbols, by their paths, where the paper's differ from those of a course's model. */
  symbols?: Record<Path, string>;
  sections: Section[];
  /** What Queuescope adds. A link is an address in the app: "#/limited-sharing?fig=target". */
  additions: { title: string; text: string; link: string }[];
  /** The numbered equations, figures and tables that no block shows: "Eq. 3.2", "Fig. 1". */
  leftOut: { label: string; why: string }[];
}
