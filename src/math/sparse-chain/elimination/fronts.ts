import { addProduct, type Dense, fundamentalMatrix, multiply, rowSums } from '../../dense';
import { reversed, type SparseChain } from '../chain';
import type { Dissection, Front } from './dissection';

/** The most numbers stored for the back substitution. Beyond this, lower fronts are eliminated twice instead. */
const MAX_STORED = 12_000_000;
/** A mean time, or a probability relative to the reference state's, is close to overflow when it reaches this. */
const MAX_VISITS = 1e250;

/** Thrown for a state that is far likelier than the reference state. The elimination then starts again from it. */
export class LikelierState extends Error {
  readonly state: number;

  constructor(state: number) {
    super();
    this.state = state;
  }
}

/** The blocks of a frontal matrix: pivots to pivots, pivots to border, border to pivots, and border to border. */
type Parts = Record<'inner' | 'out' | 'into' | 'outer', Dense>;

function keptBy({ from, to, border, children, storage }: Front, least: number): number {
  if (least === 0 || storage < least) return least === 0 ? storage : 0;
  return children.reduce((total, child) => total + keptBy(child, least), (to - from) * border.length);
}

/** Hands out zeroed matrices from one array that grows, so that thousands of small fronts make no garbage. */
class Workspace {
  used = 0;
  private data = new Float64Array(1024);

  take(rows: number, cols: number): Dense {
    const length = rows * cols;
    // Matrices that were handed out earlier still point into the old array.
    if (this.used + length > this.data.length) this.data = new Float64Array(Math.ceil(1.5 * (this.used + length)));
    this.used += length;
    return { rows, cols, data: this.data.subarray(this.used - length, this.used).fill(0) };
  }

  /** Moves the last matrix down to `mark`, over all that was taken since. */
  sink({ rows, cols, data }: Dense, mark: number): Dense {
    this.data.copyWithin(mark, this.used - data.length, this.used);
    this.used = mark + data.length;
    return { rows, cols, data: this.data.subarray(mark, this.used) };
  }
}

/**
 * The multifrontal form of GTH. Each front's pivots are censored: if N is their fundamental matrix, the rates within
 * the border gain into · N · out. Back substitution then gives π(pivots) = π(border) · into · N. Nothing is subtracted.
 */
export class Elimination {
  private readonly out: SparseChain;
  private readonly into: SparseChain;
  private readonly dissection: Dissection;
  /** For each position in the order, the state's index in the current front, where the pivots come first. */
  private readonly local: Int32Array;
  private readonly indices: Int32Array;
  private readonly pi: Float64Array;
  private readonly blocks = new Workspace();
  /** The update matrices of the subtrees whose parent has not been eliminated yet. */
  private readonly updates = new Workspace();
  private readonly onWork: (work: number) => void;

  constructor(chain: SparseChain, dissection: Dissection, onWork: (work: number) => void) {
    this.out = chain;
    this.into = reversed(chain);
    this.dissection = dissection;
    this.local = new Int32Array(chain.size);
    this.indices = new Int32Array(chain.size);
    this.pi = new Float64Array(chain.size);
    this.onWork = onWork;
  }

  /** The unnormalized stationary probabilities, with 1 for the reference state. */
  solve(): Float64Array {
    const { root, order } = this.dissection;
    this.pi[order.length - 1] = 1;
    this.solveBelow(root, root.storage > MAX_STORED ? root.storage / 32 : 0);
    const weights = new Float64Array(order.length);
    for (let position = 0; position < order.length; position++) weights[order[position]] = this.pi[position];
    return weights;
  }

  /** A subtree with less storage than `least` stores nothing, and is eliminated again during the back substitution. */
  private solveBelow(top: Front, least: number): void {
    const gains = new Map<Front, Dense>();
    const kept = new Float64Array(keptBy(top, least));
    let used = 0;
    this.eliminate(top, (front) => {
      const [rows, cols] = [front.border.length, front.to - front.from];
      if (front.storage < least) return this.blocks.take(rows, cols);
      const gain = { rows, cols, data: kept.subarray(used, used + rows * cols) };
      used += rows * cols;
      gains.set(front, gain);
      return gain;
    });
    this.updates.used = 0;
    const descend = (front: Front): void => {
      const gain = gains.get(front);
      if (!gain) this.solveBelow(front, 0);
      else {
        this.substitute(front, gain);
        front.children.forEach(descend);
      }
    };
    descend(top);
  }

  private substitute({ from, border }: Front, { cols, data }: Dense): void {
    const { pi } = this;
    for (let i = 0; i < border.length; i++) {
      const weight = pi[border[i]];
      for (let j = 0; j < cols; j++) pi[from + j] += weight * data[i * cols + j];
    }
    for (let j = 0; j < cols; j++)
      if (!(pi[from + j] < MAX_VISITS)) throw new LikelierState(this.dissection.order[from + j]);
  }

  /** Eliminates a subtree. Returns its update matrix: the rates between border states through the eliminated states. */
  private eliminate(front: Front, gainOf: (front: Front) => Dense): Dense {
    const mark = this.updates.used;
    const updates = front.children.map((child) => this.eliminate(child, gainOf));
    const [p, q] = [front.to - front.from, front.border.length];
    const { blocks } = this;
    blocks.used = 0;
    const parts: Parts = {
      inner: blocks.take(p, p),
      out: blocks.take(p, q),
      into: blocks.take(q, p),
      outer: this.updates.take(q, q),
    };
    this.assemble(front, parts);
    for (const [i, child] of front.children.entries()) this.addUpdate(child.border, updates[i], parts);
    parts.outer = this.updates.sink(parts.outer, mark);
    const gain = gainOf(front);
    if (p === 0) return parts.outer;
    const N = fundamentalMatrix(parts.inner, rowSums(parts.out), parts.inner);
    for (let i = 0; i < p; i++)
      if (!(N.data[i * p + i] < MAX_VISITS)) throw new LikelierState(this.dissection.order[front.from + i]);
    this.onWork(p * (p * p + q * (p + q)));
    return addProduct(parts.outer, multiply(parts.into, N, gain), parts.out);
  }

  /** Copies into the frontal matrix the chain's moves between a pivot and another pivot or a border state. */
  private assemble({ from, to, border }: Front, parts: Parts): void {
    const { local, out, into } = this;
    const { order, positionOf } = this.dissection;
    const [p, q] = [to - from, border.length];
    for (let i = 0; i < p; i++) local[from + i] = i;
    for (let i = 0; i < q; i++) local[border[i]] = p + i;
    for (let i = 0; i < p; i++) {
      const state = order[from + i];
      for (let k = out.firstMove[state]; k < out.firstMove[state + 1]; k++) {
        const position = positionOf[out.targets[k]];
        if (position >= to) parts.out.data[i * q + local[position] - p] += out.rates[k];
        else if (position >= from) parts.inner.data[i * p + position - from] += out.rates[k];
      }
      for (let k = into.firstMove[state]; k < into.firstMove[state + 1]; k++) {
        const position = positionOf[into.targets[k]];
        if (position >= to) parts.into.data[(local[position] - p) * p + i] += into.rates[k];
      }
    }
  }

  private addUpdate(border: Int32Array, { data }: Dense, { inner, out, into, outer }: Parts): void {
    const [p, q, count] = [inner.rows, outer.rows, border.length];
    const { local, indices } = this;
    for (let i = 0; i < count; i++) indices[i] = local[border[i]];
    let pivots = 0;
    while (pivots < count && indices[pivots] < p) pivots++;
    for (let i = 0; i < count; i++) {
      const row = i < pivots ? indices[i] : indices[i] - p;
      const left = i < pivots ? inner.data : into.data;
      const right = i < pivots ? out.data : outer.data;
      for (let j = 0, at = i * count; j < pivots; j++) left[row * p + indices[j]] += data[at + j];
      for (let j = pivots, at = i * count, start = row * q - p; j < count; j++)
        right[start + indices[j]] += data[at + j];
    }
  }
}
