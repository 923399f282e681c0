import type { Lattice } from './lattice';
import type { Reduced } from './reduction';

/** Mean value analysis, one population vector after another in the lattice's order. */
export class Recursion {
  /** At the latest vector: each class's throughput. */
  readonly X: Float64Array;
  /** log₁₀ G(n) by G(n) = G(n − e_k) / X_k(n), along the path that fills the classes in the lattice's order. */
  log10Constant = 0;
  /** The number of vectors solved. */
  solved = 0;
  private readonly lattice: Lattice;
  private readonly populations: Int32Array;
  /** The classes that have jobs, from the shortest stride up, and the jobs of each class in the next vector. */
  private readonly order: Int32Array;
  private readonly jobs: Int32Array;
  private readonly Z: Float64Array;
  private readonly D: Float64Array;
  /** 1/(c − ρ) for each queue: the open classes use the part ρ of its rate c. */
  private readonly perSpare: Float64Array;
  /** For each load-dependent queue, its slowdown at every vector. */
  private readonly dependent: { queue: number; slowdown: Float64Array }[];
  /** The slowdown of an arrival at each queue. A ring buffer holds it for as many vectors as the longest stride. */
  private readonly S: Float64Array;
  private row: number;
  private path = { position: 0, next: 1 };

  constructor(lattice: Lattice, populations: number[], { queues, delay }: Reduced, dependent: Recursion['dependent']) {
    const { strides } = lattice;
    const M = queues.length;
    this.lattice = lattice;
    this.populations = Int32Array.from(populations);
    this.order = Int32Array.from(
      [...populations.keys()].filter((k) => populations[k] > 0).sort((a, b) => strides[a] - strides[b]),
    );
    this.jobs = new Int32Array(populations.length);
    this.X = new Float64Array(populations.length);
    this.Z = Float64Array.from(delay);
    this.D = new Float64Array(populations.length * M).map((_, cell) => queues[cell % M].demands[Math.floor(cell / M)]);
    this.perSpare = Float64Array.from(queues, ({ rate, openWork }) => 1 / (rate - openWork));
    this.dependent = dependent;
    this.S = new Float64Array(((strides[this.order[this.order.length - 1]] ?? 1) + 1) * M);
    this.row = -M;
  }

  /** At the latest vector, by queue. */
  slowdown(): Float64Array {
    return this.S.slice(this.row, this.row + this.perSpare.length);
  }

  /** Solves the vectors before the one numbered `end`. */
  advanceTo(end: number): void {
    const { order, jobs, populations, X, Z, D, S, perSpare, dependent, path } = this;
    const { strides } = this.lattice;
    const M = perSpare.length;
    let { row } = this;
    for (let n = this.solved; n < end; n++) {
      row = row + M === S.length ? 0 : row + M;
      for (let q = 0; q < M; q++) S[row + q] = 1;
      for (let position = 0; position < order.length; position++) {
        const k = order[position];
        if (jobs[k] === 0) continue;
        const back = row - strides[k] * M;
        const before = back < 0 ? back + S.length : back;
        const own = k * M;
        let cycle = Z[k];
        for (let q = 0; q < M; q++) cycle += D[own + q] * S[before + q];
        const throughput = jobs[k] / cycle;
        for (let q = 0; q < M; q++) S[row + q] += throughput * D[own + q] * S[before + q];
        X[k] = throughput;
      }
      for (let q = 0; q < M; q++) S[row + q] *= perSpare[q];
      for (let p = 0; p < dependent.length; p++) S[row + dependent[p].queue] = dependent[p].slowdown[n];
      if (n === path.next) {
        const k = order[path.position];
        this.log10Constant -= Math.log10(X[k]);
        if (jobs[k] === populations[k]) path.position++;
        path.next += path.position < order.length ? strides[order[path.position]] : 0;
      }
      // An odometer gives the next vector's jobs without a division.
      for (
        let position = 0;
        position < order.length && ++jobs[order[position]] > populations[order[position]];
        position++
      )
        jobs[order[position]] = 0;
    }
    this.row = row;
    this.solved = end;
  }
}
