/** A seeded stream of random numbers. */
export interface Random {
  /** Uniform on (0, 1), both ends excluded. */
  uniform(): number;
  /** Exponential with mean 1; scale it. */
  exponential(): number;
  /** Normal with mean 0 and variance 1. */
  normal(): number;
  /** A whole number from 0 to `count` − 1. */
  below(count: number): number;
}

/**
 * Sums since the start of a run: areas under a path, counts, summed delays, histogram bins. Every entry is additive,
 * so the difference of two readings is the total of the interval between them. An array keeps its length.
 */
export type Totals = Record<string, number | Float64Array>;

/** A statistic in the shape of its measure. Null, or a value that is not finite, means that it has no estimate. */
export type Statistic = number | null | Statistic[];

/** One run of a discrete-event simulation. The same run serves the estimates and the animation. */
export interface Run<P, T extends Totals = Totals, Snapshot = unknown> {
  /** The time of the last event. */
  readonly time: number;
  /** When the next event happens; Infinity if none will. */
  nextTime(): number;
  /** Carries out the next `count` events. */
  advance(count: number): void;
  /** A copy of the sums up to `time`. */
  totals(): T;
  /** The present value of each of the simulator's `paths`. */
  observe(): number[];
  /** What the diagram draws: plain data, whose size is bounded however long the queues grow. */
  snapshot(): Snapshot;
  /** Goes on from the present state under new parameters. False if they need a new run, as when a station is added. */
  retune(params: P): boolean;
}

/** A model's simulator: written from the system's description, and sharing no mathematics with its solver. */
export interface Simulator<P, T extends Totals = Totals, Snapshot = unknown> {
  /** Starts from an empty system. Unstable parameters run too, so that a class can watch the queue grow. */
  start(params: P, random: Random): Run<P, T, Snapshot>;
  /**
   * Turns the totals of any part of a run into statistics, by measure id. The engine gets each interval by applying
   * this to the run less one batch at a time, so ratios, quantiles and coefficients of variation all work.
   */
  estimate(totals: T, params: P): Record<string, Statistic>;
  /**
   * Why a part of a run still depends on the initial state, or null. Declare it where some of the state can stay
   * unchanged for so long that the batches agree with each other and are all biased.
   */
  stuck?(totals: T, params: P): string | null;
  /** The labels of the sample paths, in the order of `observe`. */
  paths(params: P): string[];
  /** How much model time one second of animation should cover at normal speed. */
  pace(params: P): number;
}
