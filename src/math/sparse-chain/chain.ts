/**
 * A chain on 0, …, size − 1, in compressed sparse rows. The moves (transitions) out of state i have the indices from
 * `firstMove[i]` up to `firstMove[i + 1]`. Every rate is positive. A target may be repeated, or be the state itself. A
 * discrete-time chain stores its probabilities as rates, which gives the same stationary distribution.
 */
export interface SparseChain {
  size: number;
  firstMove: Int32Array;
  targets: Int32Array;
  rates: Float64Array;
}

/** Receives the fraction of the work that is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

export function longer<T extends Int32Array | Float64Array>(values: T, length = 2 * values.length): T {
  const copy = new (values.constructor as new (length: number) => T)(length);
  copy.set(values);
  return copy;
}

/** Builds a `SparseChain`, one state at a time. */
export class ChainWriter {
  size = 0;
  moves = 0;
  private firstMove = new Int32Array(64);
  private targets: Int32Array;
  private rates: Float64Array;

  constructor(expectedMoves = 0) {
    this.targets = new Int32Array(expectedMoves + 256);
    this.rates = new Float64Array(expectedMoves + 256);
  }

  /** Reserving too much is cheap, because pages that are never written take no memory. */
  reserve(moves: number): void {
    if (moves <= this.targets.length) return;
    this.targets = longer(this.targets, moves);
    this.rates = longer(this.rates, moves);
  }

  add(target: number, rate: number): void {
    if (this.moves === this.targets.length) this.reserve(2 * this.moves);
    this.targets[this.moves] = target;
    this.rates[this.moves++] = rate;
  }

  endState(): void {
    if (++this.size === this.firstMove.length) this.firstMove = longer(this.firstMove);
    this.firstMove[this.size] = this.moves;
  }

  finish(): SparseChain {
    return {
      size: this.size,
      firstMove: this.firstMove.subarray(0, this.size + 1),
      targets: this.targets.subarray(0, this.moves),
      rates: this.rates.subarray(0, this.moves),
    };
  }
}

/** Each state's rate of moving to another. */
export function exitRates({ size, firstMove, targets, rates }: SparseChain): Float64Array {
  const exits = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    let total = 0;
    for (let k = firstMove[i], end = firstMove[i + 1]; k < end; k++) if (targets[k] !== i) total += rates[k];
    exits[i] = total;
  }
  return exits;
}

/** The transpose: each state's incoming moves, ordered by source, without self-loops. */
export function reversed({ size, firstMove, targets, rates }: SparseChain): SparseChain {
  const first = new Int32Array(size + 2);
  for (let i = 0; i < size; i++) {
    for (let k = firstMove[i], end = firstMove[i + 1]; k < end; k++) if (targets[k] !== i) first[targets[k] + 2]++;
  }
  for (let i = 2; i < size + 2; i++) first[i] += first[i - 1];
  const sources = new Int32Array(first[size + 1]);
  const incoming = new Float64Array(sources.length);
  for (let i = 0; i < size; i++) {
    for (let k = firstMove[i], end = firstMove[i + 1]; k < end; k++) {
      if (targets[k] === i) continue;
      const at = first[targets[k] + 1]++;
      sources[at] = i;
      incoming[at] = rates[k];
    }
  }
  return { size, firstMove: first.subarray(0, size + 1), targets: sources, rates: incoming };
}

/** A copy of the chain in which `write` replaces the moves of some states. It returns false to keep a state's moves. */
export function rewritten(chain: SparseChain, write: (state: number, writer: ChainWriter) => boolean): SparseChain {
  const { size, firstMove, targets, rates } = chain;
  const writer = new ChainWriter(targets.length);
  for (let i = 0; i < size; i++) {
    if (!write(i, writer)) for (let k = firstMove[i]; k < firstMove[i + 1]; k++) writer.add(targets[k], rates[k]);
    writer.endState();
  }
  return writer.finish();
}

/** The residual of the balance equations: Σ |inflow − outflow| over the states, divided by the total flow. */
export function residualOf(chain: SparseChain, pi: Float64Array): number {
  const { size, firstMove, targets, rates } = chain;
  const net = new Float64Array(size);
  let flow = 0;
  for (let i = 0; i < size; i++) {
    for (let k = firstMove[i]; k < firstMove[i + 1]; k++) {
      if (targets[k] === i) continue;
      net[targets[k]] += pi[i] * rates[k];
      net[i] -= pi[i] * rates[k];
      flow += pi[i] * rates[k];
    }
  }
  return net.reduce((total, value) => total + Math.abs(value), 0) / (flow || 1);
}
