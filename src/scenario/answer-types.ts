// The package's public types. They import nothing, so that its declarations stand alone.

/** A scenario, or a link to one. Missing parameters take their defaults. */
export type ScenarioInput =
  | string
  | {
      model: string;
      params?: Record<string, unknown>;
      /** Lets rates and times be given as "12/h" and "4 min". The measures are in this unit. */
      unit?: 'ms' | 's' | 'min' | 'h' | 'd';
      /** The ids of the measures wanted. By default, all. */
      measures?: string[];
      seed?: number;
      /** Lines of `name = expression`. */
      formulas?: string;
      /** The unit of time in which the formulas are written. By default, `unit`. */
      formulaUnit?: 'ms' | 's' | 'min' | 'h' | 'd' | number;
      goal?: {
        aim: 'most' | 'least' | 'minimize' | 'maximize';
        vary: { path: string; from: number; to: number; log?: boolean };
        measure: string;
        /** The aims `most` and `least` need these two. */
        keep?: 'under' | 'over';
        bound?: number;
      };
    };

/** Null where the measure does not exist. */
export type Value = number | null | Value[];

export interface GoalAnswer {
  /** The parameter's best value, and the goal's measure there. Both are null if there is none. */
  at: number | null;
  value: number | null;
  /** Why there is none. */
  message?: string;
  approximate?: boolean;
  /** It lies at an end of the range, so a wider range may hold a better one. */
  atEnd?: boolean;
}

export interface Solved {
  status: 'ok';
  measures: Record<string, Value>;
  /** Every line of the scenario's formulas, by its name. */
  formulas?: Record<string, number | null>;
  goal?: GoalAnswer;
  /** The measures whose values are approximations. */
  approximate?: string[];
  /** The reason for each omitted measure. Present only if the scenario names no measures. */
  skipped?: Record<string, string>;
  /** The reason for each entry that is null because it alone was refused, by its path: "answers.2". */
  unanswered?: Record<string, string>;
}

export interface Simulated {
  status: 'ok';
  /** Half-widths are of 95% intervals. Null for a measure that the run could not observe. */
  measures: Record<string, { estimate: Value; halfWidth: Value } | null>;
  /** The formulas that are no plain numbers, by their names. */
  formulas?: Simulated['measures'];
  seed: number;
  events: number;
  warnings?: string[];
}

export interface Refused {
  status: 'invalid' | 'unstable' | 'unsupported' | 'too-large';
  message: string;
  /**
   * For an unstable system, the measures that still exist. Present if they were asked for, or if the main measure is
   * one of them.
   */
  measures?: Record<string, Value>;
  /** For an unstable system, the answer to its goal. */
  goal?: GoalAnswer;
}

export interface SimulateOptions {
  /** Overrides the scenario's own seed, which is 1 by default. */
  seed?: number;
  /** The run ends when the main measure's half-width is this fraction of its estimate. By default 0.01. */
  precision?: number;
  /** The budget: the run ends here whatever its precision. By default 200 million. */
  events?: number;
}
