export type Json = number | string | boolean | null | Json[] | { [key: string]: Json };

/** A scenario's parameters with their types erased, as everything outside a model's folder sees them. */
export type Params = { [id: string]: Json };

/** Where one value is in the parameters: `lambda`, `service.scv`, `classes.0.serviceTimes.2`. */
export type Path = string;

export type Count = number | 'inf';

/** How a quantity changes with the unit of time. Left out, it does not. */
export type Dimension = 'time' | 'rate';

export interface SliderRange {
  min: number;
  max: number;
  log?: boolean;
}

/** The values that a number may take. */
export interface NumberRule {
  min: number;
  max: number;
  /** The bound itself is not allowed. */
  aboveMin?: boolean;
  belowMax?: boolean;
  integer?: boolean;
  /** "inf" is allowed. */
  infinite?: boolean;
  /** Larger values are valid, but are refused as too large. */
  limit?: number;
  dimension?: Dimension;
  /** It is a mean time, such as a service time, so its field takes the rate too. */
  takesRate?: boolean;
  /** A time under a minute is shown in seconds, as its users state it: "20 s". */
  inSeconds?: boolean;
  /** A field's unit is the square of its dimension's, as a variance's is. No parameter is kept in such a unit. */
  squared?: boolean;
  /** The interesting range. The number field takes any valid value. */
  slider: SliderRange;
}

/** One number of a parameter: its indices, which are none for a single number, and a value for it. */
export interface Setting {
  at: number[];
  value: number;
}

/** How a parameter is varied where its numbers have names, or depend on each other as a row of probabilities does. */
export interface Varying {
  /** The indices of the numbers that menus offer. */
  offered(siblings: Params): number[][];
  /** Undefined for a number that cannot be varied. The note says what else changes with it. */
  describe?(siblings: Params, at: number[]): { label: string; rule: NumberRule; note?: string } | undefined;
  /** The parameter's value with these numbers set, and the others adjusted to them. */
  adjusted?(siblings: Params, settings: Setting[]): Json;
}

interface Described {
  /** The name in words, as at the start of a sentence: "Arrival rate". */
  label: string;
  /** Plain text, with `_{…}` for a subscript: "λ", "T_{OH}". */
  symbol?: string;
  /** One plain sentence. */
  help?: string;
  /** It may be absent, and is so by default. `default` is then the value that it takes when switched on. */
  optional?: boolean;
  /** Folded away until asked for, so that a newcomer sees few controls. */
  advanced?: boolean;
  /** It is changed in the model's own editor, and has no control among the sliders. */
  inEditor?: boolean;
  /** Whether it applies, given the other fields of its record. If not, its value is kept but its control is hidden. */
  when?(siblings: Params): boolean;
  /** For an SCV or a distribution's shape: the field of the same record that holds that time's mean, or its rate. */
  meanAt?: string;
  /** Without it, each of its numbers can be varied on its own. */
  varying?: Varying;
}

export interface NumberParameter extends Described, NumberRule {
  kind: 'number';
  default: Count;
  /** It picks an item of this top-level list, counted from 1. It is offered by name, and follows the item when that moves. */
  itemOf?: string;
  /** How its control differs, given the other fields of its record: a time may become a whole number of steps. */
  adapted?(siblings: Params): Partial<Pick<NumberParameter, 'label' | 'symbol' | 'integer'>>;
}

export interface ChoiceParameter extends Described {
  kind: 'choice';
  /** Labels by value. */
  choices: Record<string, string>;
  default: string;
}

export interface TextParameter extends Described {
  kind: 'text';
  default: string;
  /** The maximum length of a multi-line text. Without it, the text is a one-line name. */
  limit?: number;
}

/** A list of names, as of a matrix's states. */
export interface NamesParameter extends Described {
  kind: 'names';
  limit: number;
  default: string[];
}

/** Values for names that an earlier parameter declares, such as a chain's constants. It holds only those that were set. */
export interface NamedNumbersParameter extends Described {
  kind: 'named';
  /** A name that is not set has its declaration's `default`. Null while the earlier parameters cannot be read. */
  declared(siblings: Params): Record<string, NumberParameter> | null;
  limit: number;
  default: Params;
}

/** `{ kind, ...fields }`, where the kind decides the fields: a distribution's shape. */
export interface VariantParameter extends Described {
  kind: 'variant';
  variants: Record<
    string,
    {
      label: string;
      fields: Parameters;
      /** The mean and SCV of a shape whose fields are times. */
      own?(fields: Params): { mean: number; scv: number };
      /** For `scvAt`: the SCV of a shape that has no mean of its own. Undefined while its fields have a fault. */
      scv?(fields: Params): number | undefined;
    }
  >;
  /** For an optional shape: the field that holds the SCV, and stands for the shape while that is absent. */
  scvAt?: string;
  /** What the menu calls an optional variant's absence. By default, "By mean and SCV". */
  absent?: string;
  default: { kind: string } & Params;
}

/**
 * A vector, or a square matrix. With `along`, it has one entry (or row and column) for each item of that top-level
 * list, and `default` is the value of a new entry. Without, the user chooses its order, of at most `limit`, which all the
 * grids of one variant share. A top-level vector with `entryLabel` ("n = 2") has a slider for each entry.
 */
export type GridParameter = Described & { kind: 'vector' | 'matrix'; entry: NumberRule } & (
    | { along: string; default: number }
    | {
        along?: undefined;
        limit: number;
        default: number[] | number[][];
        entryLabel?(i: number, length: number): string;
        /** The vector is a column of a table, so its faults name their rows. */
        inRows?: boolean;
      }
  );

/** Numbers under one id. If it is optional, they come and go together; otherwise any of them may be left blank. */
export interface GroupParameter extends Described {
  kind: 'group';
  fields: Parameters;
  default: Params;
}

/** Records that the user adds, removes and names: stations, classes. Each has a text field `name`. */
export interface ListParameter extends Described {
  kind: 'list';
  /** One item, in words: "Station". */
  item: string;
  fields: Parameters;
  limit: number;
  mayBeEmpty?: boolean;
  /** Its items have so few fields that its table stands among the controls, and not under the chart. */
  compact?: boolean;
  /** The name of a new item at this index. Without it, the name is `item` and a number. */
  nameAt?(index: number): string;
  /** Optional fields of which an item has exactly one, as visits or routing. The first is the default. */
  oneOf?: string[];
  default: Params[];
}

export type Parameter =
  | NumberParameter
  | ChoiceParameter
  | TextParameter
  | NamesParameter
  | NamedNumbersParameter
  | VariantParameter
  | GridParameter
  | GroupParameter
  | ListParameter;

/** Declarations by id, in the order of the controls. A list must come before the grids that it indexes. */
export type Parameters = Record<string, Parameter>;

/** A fault in the parameters. The message names the field and the cure. */
export interface Problem {
  /** The value to mark: a field, a cell, or a row of cells. */
  path: Path;
  message: string;
  /** The position in a multi-line text: the line, counted from 1, and the offsets of the characters at fault. */
  at?: { line: number; from?: number; to?: number };
  /** It is well formed, but asks for what the model does not do. */
  unsupported?: boolean;
  /** The value is valid, but exceeds a size limit. */
  tooLarge?: boolean;
}

export function countOf(count: Count): number {
  return count === 'inf' ? Number.POSITIVE_INFINITY : count;
}
