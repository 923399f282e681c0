import { gatherOf, iterate, type Recurrence, RUN_BLOCK, Sparse } from './dense';

/** Steps taken in one call of the kernel. Probability moves at most this many positions meanwhile. */
const BATCH = 16;

/** Positions that hold less than this between them are not stepped yet. No step loses more than this. */
const UNREACHED = 1e-26;

/** Smaller probabilities are dropped, since arithmetic on subnormal numbers is slow. */
const DROPPED = 1e-200;

/**
 * A discrete-time chain whose states are mostly (lane, position), with the same transitions at every position. They
 * are stored once, so memory is linear in the width and a step runs along contiguous lanes. Position `width` stands for
 * all those beyond it: what gets there changes lanes as ever, and never comes back. Other states are single cells.
 */
export class LaneChain {
  readonly width: number;
  /** The probability in each cell. The first lane's worth of cells holds the weighted sum at each position. */
  readonly state: Float64Array;
  private readonly firstSingle: number;
  private readonly firstBeyond: number;
  private readonly runs: Sparse;
  private readonly singles: Sparse;

  /** The width is at least `positions`. */
  constructor(singles: number, lanes: number, positions: number) {
    this.width = RUN_BLOCK * Math.max(Math.ceil(positions / RUN_BLOCK), 1);
    // A cell that stays 0 parts each lane from the next.
    this.firstBeyond = (lanes + 1) * (this.width + 1);
    this.firstSingle = this.firstBeyond + lanes;
    this.state = new Float64Array(this.firstSingle + singles);
    this.runs = new Sparse(this.state.length);
    this.singles = new Sparse(this.state.length);
  }

  single(index: number): number {
    return this.firstSingle + index;
  }

  /** The cell at position 0. */
  head(lane: number): number {
    return (lane + 1) * (this.width + 1);
  }

  link(fromCell: number, toCell: number, chance: number): void {
    this.singles.add(toCell, fromCell, chance);
  }

  /** The same transition at every position. What steps down from position 0 is lost, unless `link` takes it. */
  linkLanes(from: number, to: number, shift: -1 | 0 | 1, chance: number): void {
    this.runs.add(this.head(to), this.head(from) - shift, chance);
    this.link(this.firstBeyond + from, this.firstBeyond + to, chance);
    if (shift === 1) this.link(this.head(from) + this.width - 1, this.firstBeyond + to, chance);
  }

  count(cell: number): void {
    this.link(cell, 0, 1);
  }

  countLane(lane: number, weight: number): void {
    this.runs.add(0, this.head(lane), weight);
    this.link(this.firstBeyond + lane, 0, weight);
  }

  /**
   * Ends the building. The chain must start in single cells or at position 0. Each call of `next` gives the weighted
   * sum of the counted states after one more step, beginning with none.
   */
  start(): { next(): number; seconds(steps: number, drift: number): number } {
    const recurrence = { runs: gatherOf(this.runs), singles: gatherOf(this.singles) };
    return { next: stepper(this.state, recurrence, this.width), seconds: costOf(this.state, recurrence, this.width) };
  }
}

function stepper(state: Float64Array, recurrence: Recurrence, width: number): () => number {
  const tallies = new Float64Array(BATCH);
  let [taken, reached] = [BATCH, 1];
  return () => {
    if (taken === BATCH) {
      const length = Math.min(RUN_BLOCK * Math.ceil((reached + BATCH) / RUN_BLOCK), width);
      iterate(state, recurrence, length, tallies);
      let front = length;
      for (let beyond = 0; front > reached && beyond + state[front - 1] < UNREACHED; front--)
        beyond += state[front - 1];
      // The sums by position are one step behind the state.
      reached = Math.max(reached, front + 1);
      for (let i = 0; i < state.length; i++) if (state[i] < DROPPED) state[i] = 0;
      taken = 0;
    }
    return tallies[taken++];
  };
}

/** Estimated seconds for so many steps, where probability moves up by at most `drift` positions a step on average. */
function costOf(
  { length: cells }: Float64Array,
  { runs, singles }: Recurrence,
  width: number,
): (steps: number, drift: number) => number {
  const fixed = 1.2 * singles.factors.length + 0.3 * cells + 50;
  const along = 0.15 * runs.factors.length;
  return (steps, drift) =>
    1e-9 * steps * (fixed + along * Math.min(width, 2 * BATCH + 6 * Math.sqrt(steps * drift) + (steps * drift) / 2));
}
