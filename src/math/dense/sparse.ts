import { type Dense, type Entries, vector, zeros } from './matrix';
import { combineLines } from './operations';

/** The blocks of a QBD are mostly zeros, and ml-matrix has no sparse matrix. */
export class Sparse implements Entries {
  readonly rows: number;
  readonly cols: number;
  readonly row: number[] = [];
  readonly col: number[] = [];
  readonly value: number[] = [];

  constructor(rows: number, cols = rows) {
    this.rows = rows;
    this.cols = cols;
  }

  static identity(order: number): Sparse {
    const matrix = new Sparse(order);
    for (let i = 0; i < order; i++) matrix.add(i, i, 1);
    return matrix;
  }

  static fromRows(entries: number[][]): Sparse {
    const matrix = new Sparse(entries.length, entries[0]?.length ?? 0);
    for (let i = 0; i < matrix.rows; i++) for (let j = 0; j < matrix.cols; j++) matrix.add(i, j, entries[i][j]);
    return matrix;
  }

  add(row: number, col: number, value: number): this {
    if (value !== 0) {
      this.row.push(row);
      this.col.push(col);
      this.value.push(value);
    }
    return this;
  }

  /** this += factor · (A ⊗ B). */
  addKronecker(A: Sparse, B: Sparse, factor = 1): this {
    for (let e = 0; e < A.value.length; e++) {
      for (let f = 0; f < B.value.length; f++) {
        this.add(A.row[e] * B.rows + B.row[f], A.col[e] * B.cols + B.col[f], factor * A.value[e] * B.value[f]);
      }
    }
    return this;
  }

  /** Adds these entries to a dense matrix, a new one by default, and returns it. */
  toDense(onto: Dense = zeros(this.rows, this.cols)): Dense {
    const { row, col, value, cols } = this;
    for (let e = 0; e < value.length; e++) onto.data[row[e] * cols + col[e]] += value[e];
    return onto;
  }

  rowSums(): Float64Array {
    const sums = vector(this.rows);
    for (let e = 0; e < this.value.length; e++) sums[this.row[e]] += this.value[e];
    return sums;
  }

  /** this · x. */
  timesColumn(x: ArrayLike<number>): Float64Array {
    const y = vector(this.rows);
    for (let e = 0; e < this.value.length; e++) y[this.row[e]] += this.value[e] * x[this.col[e]];
    return y;
  }

  /** x · this. */
  rowTimes(x: ArrayLike<number>): Float64Array {
    const y = vector(this.cols);
    for (let e = 0; e < this.value.length; e++) y[this.col[e]] += x[this.row[e]] * this.value[e];
    return y;
  }

  /** this · M. */
  times(M: Dense, into: Dense = zeros(this.rows, M.cols)): Dense {
    return combineLines(into, M, { along: 'rows', to: this.row, from: this.col, factors: this.value });
  }

  /** M · this. */
  premultiply(M: Dense, into: Dense = zeros(M.rows, this.cols)): Dense {
    return combineLines(into, M, { along: 'columns', to: this.col, from: this.row, factors: this.value });
  }
}

/** factor · (A ⊗ B). On sparse blocks it is over 20 times faster than ml-matrix in the `dense` benchmark. */
export function kronecker(A: Sparse, B: Sparse, factor = 1): Sparse {
  return new Sparse(A.rows * B.rows, A.cols * B.cols).addKronecker(A, B, factor);
}
