import { gatherOf, iterate, type Recurrence, RUN_BLOCK, Sparse } from './dense';

/** The steps taken in one call of the kernel. Probability can rise by at most this many levels during a call. */
const BATCH = 16;

/** The highest levels are left out of a step while their total probability is below this. */
const UNREACHED = 1e-26;

/** Smaller probabilities are dropped, since arithmetic on subnormal numbers is slow. */
const DROPPED = 1e-200;

/**
 * The transient distribution of a discrete-time QBD: a chain of (level, phase) with the same transitions at every
 * level, and some boundary states with transitions of their own. The repeating transitions are stored once, so memory
 * is linear in the number of levels. Each state is a cell of one vector, in which the levels of a phase are contiguous.
 * The chain is truncated at level `levels`, which stands for all higher ones. Probability that reaches it still changes
 * phase, but never comes back down.
 */
export class TransientQbd {
  readonly levels: number;
  /** The probability of each cell. The first `levels` cells are not states: they hold each level's weighted sum. */
  readonly state: Float64Array;
  private readonly firstBoundary: number;
  private readonly firstBeyond: number;
  private readonly runs: Sparse;
  private readonly singles: Sparse;

  /** `minLevels` is rounded up to a whole number of the kernel's blocks. */
  constructor(boundaryStates: number, phases: number, minLevels: number) {
    this.levels = RUN_BLOCK * Math.max(Math.ceil(minLevels / RUN_BLOCK), 1);
    // A cell that stays 0 separates each phase from the next, so that a shift by one level reads nothing from a
    // neighbour.
    this.firstBeyond = (phases + 1) * (this.levels + 1);
    this.firstBoundary = this.firstBeyond + phases;
    this.state = new Float64Array(this.firstBoundary + boundaryStates);
    this.runs = new Sparse(this.state.length);
    this.singles = new Sparse(this.state.length);
  }

  boundaryCell(index: number): number {
    return this.firstBoundary + index;
  }

  /** The cell of a phase at level 0. */
  levelZeroCell(phase: number): number {
    return (phase + 1) * (this.levels + 1);
  }

  link(fromCell: number, toCell: number, probability: number): void {
    this.singles.add(toCell, fromCell, probability);
  }

  /** Adds a transition at every level. A step down from level 0 is lost, unless `link` gives it a target. */
  linkPhases(from: number, to: number, shift: -1 | 0 | 1, probability: number): void {
    this.runs.add(this.levelZeroCell(to), this.levelZeroCell(from) - shift, probability);
    this.link(this.firstBeyond + from, this.firstBeyond + to, probability);
    if (shift === 1) this.link(this.levelZeroCell(from) + this.levels - 1, this.firstBeyond + to, probability);
  }

  count(cell: number): void {
    this.link(cell, 0, 1);
  }

  countPhase(phase: number, weight: number): void {
    this.runs.add(0, this.levelZeroCell(phase), weight);
    this.link(this.firstBeyond + phase, 0, weight);
  }

  /**
   * Call this once all transitions are added. The initial probability must lie in boundary states or at level 0. Each
   * call of `next` returns the weighted sum of the counted states: first after 0 steps, then after 1, and so on.
   */
  start(): { next(): number; seconds(steps: number, drift: number): number } {
    const recurrence = { runs: gatherOf(this.runs), singles: gatherOf(this.singles) };
    return { next: stepper(this.state, recurrence, this.levels), seconds: costOf(this.state, recurrence, this.levels) };
  }
}

function stepper(state: Float64Array, recurrence: Recurrence, levels: number): () => number {
  const tallies = new Float64Array(BATCH);
  let [taken, reached] = [BATCH, 1];
  return () => {
    if (taken === BATCH) {
      const length = Math.min(RUN_BLOCK * Math.ceil((reached + BATCH) / RUN_BLOCK), levels);
      iterate(state, recurrence, length, tallies);
      let front = length;
      for (let beyond = 0; front > reached && beyond + state[front - 1] < UNREACHED; front--)
        beyond += state[front - 1];
      // The sums by level lag one step behind the state.
      reached = Math.max(reached, front + 1);
      for (let i = 0; i < state.length; i++) if (state[i] < DROPPED) state[i] = 0;
      taken = 0;
    }
    return tallies[taken++];
  };
}

/** Estimates the seconds that `steps` steps take, if the level rises by at most `drift` a step on average. */
function costOf(
  { length: cells }: Float64Array,
  { runs, singles }: Recurrence,
  levels: number,
): (steps: number, drift: number) => number {
  const fixed = 1.2 * singles.factors.length + 0.3 * cells + 50;
  const along = 0.15 * runs.factors.length;
  return (steps, drift) =>
    1e-9 * steps * (fixed + along * Math.min(levels, 2 * BATCH + 6 * Math.sqrt(steps * drift) + (steps * drift) / 2));
}
