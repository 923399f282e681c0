import { addProduct, type Dense, kronecker, Sparse, zeros } from '../../../math/dense';
import type { Levels } from '../chain/levels';
import { shifted, type Wait } from './waiting';

/** to[at …] += factor · from[start …], for `length` entries. */
function addRun(to: Float64Array, at: number, from: Float64Array, start: number, length: number, factor: number): void {
  for (let j = 0; j < length; j++) to[at + j] += factor * from[start + j];
}

/**
 * The tagged job's wait together with the arrivals behind it, which will take the threads that fall free while it is
 * served. The two are independent given the arrival phase in which the job came, so they are stepped side by side
 * for each such phase. No count of the jobs ahead is kept, and so the cost is linear in the truncation level.
 */
export class WaitingStage {
  readonly secondsAStep: number;
  /** A row for each (entry phase, present arrival phase, number behind), and a column for each state of the wait. */
  private state: Dense;
  private spare: Dense;
  /** A step of the wait, less what the arrivals' step takes of the diagonal. */
  private readonly ageing: Dense;
  private readonly silent: Sparse;
  private readonly arriving: Sparse;
  /** A job finishes and the tagged job starts: from the plain pool to the tagged one. */
  private readonly starting: Sparse;
  private readonly entries: number;
  private readonly counts: number;

  /** The number behind runs from 0 to `counts` − 1, and the last stands for that many or more. */
  constructor(levels: Levels, wait: Wait, starting: Sparse, counts: number, rate: number) {
    const { D1, silent } = levels;
    const leaving = D1.rowSums().map((value, i) => value + silent.rowSums()[i]);
    const fastest = Math.max(...leaving);
    const perStep = Sparse.fromRows([[1 / rate]]);
    this.ageing = shifted(wait.T, rate - fastest, rate);
    this.arriving = kronecker(perStep, D1);
    this.silent = kronecker(perStep, silent);
    for (const [i, value] of leaving.entries()) this.silent.add(i, i, (fastest - value) / rate);
    this.starting = kronecker(perStep, starting);
    this.entries = wait.entryPhases.length;
    this.counts = counts;

    const [rows, cols] = [this.entries * D1.rows * counts, wait.T.cols];
    [this.state, this.spare] = [zeros(rows, cols), zeros(rows, cols)];
    for (const [entry, phase] of wait.entryPhases.entries()) {
      this.state.data.set(wait.start, (entry * D1.rows + phase) * counts * cols);
    }
    const moves = (this.silent.value.length + D1.value.length) / D1.rows;
    this.secondsAStep = 1e-9 * rows * (cols * (0.1 * cols + 2 + moves) + 1.3 * starting.value.length) + 3e-7;
  }

  /** Takes a step, and adds those who start service to `served`, whose level of m requests begins at `offset`. */
  step(served: Float64Array, offset: number): void {
    const { state, spare, counts, silent, arriving } = this;
    const [from, to, width] = [state.data, spare.data, state.cols];
    const run = counts * width;
    to.fill(0);
    addProduct(spare, state, this.ageing);
    for (let entry = 0; entry < this.entries; entry++) {
      const base = entry * silent.rows * run;
      for (let e = 0; e < silent.value.length; e++) {
        addRun(to, base + silent.col[e] * run, from, base + silent.row[e] * run, run, silent.value[e]);
      }
      for (let e = 0; e < arriving.value.length; e++) {
        const source = base + arriving.row[e] * run;
        const target = base + arriving.col[e] * run;
        addRun(to, target + width, from, source, run - width, arriving.value[e]);
        addRun(to, target + run - width, from, source + run - width, width, arriving.value[e]);
      }
      this.startService(entry, served, offset);
    }
    [this.state, this.spare] = [spare, state];
  }

  /** Only the columns in which the wait has this entry phase belong with the arrivals that were stepped from it. */
  private startService(entry: number, served: Float64Array, offset: number): void {
    const { counts, starting } = this;
    const { data, cols: width } = this.state;
    const phases = this.silent.rows;
    const stride = phases * starting.cols;
    for (let phase = 0; phase < phases; phase++) {
      for (let e = 0; e < starting.value.length; e++) {
        const chance = starting.value[e];
        let source = (entry * phases + phase) * counts * width + entry * starting.rows + starting.row[e];
        let target = offset + phase * starting.cols + starting.col[e];
        for (let behind = 0; behind < counts; behind++, source += width, target += stride) {
          served[target] += chance * data[source];
        }
      }
    }
  }
}
