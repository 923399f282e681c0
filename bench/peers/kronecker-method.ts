import { inverse, Matrix, solve } from 'ml-matrix';
import type { PhaseType } from '#math/phase-type';

// Makimoto's own method for Poisson arrivals, on ml-matrix: a phase for each job in service, R by successive
// substitution, and one linear system for the levels up to m.

/** A step that moves R by less than this ends the iteration. It leaves about five digits at a load of 0.9. */
const CLOSE_ENOUGH = 1e-9;

/** The sum over the k jobs of `one` acting on that job alone, at speed 1/k. */
function overJobs(one: Matrix, k: number): Matrix {
  const h = one.rows;
  const terms = Array.from({ length: k }, (_, job) =>
    Matrix.eye(h ** job)
      .kroneckerProduct(one)
      .kroneckerProduct(Matrix.eye(h ** (k - 1 - job))),
  );
  return terms.reduce((total, term) => total.add(term)).div(k);
}

export function meanResponseByKronecker(lambda: number, { b, S }: PhaseType, m: number): number {
  const h = b.length;
  const [moves, starts] = [new Matrix(S), Matrix.rowVector(b)];
  const exits = Matrix.columnVector(moves.sum('row')).neg();
  const arriving = (k: number): Matrix => Matrix.eye(h ** k).mul(lambda);
  const local = (k: number): Matrix => (k === 0 ? arriving(0).neg() : overJobs(moves, k).sub(arriving(k)));

  const [A, C] = [arriving(m), overJobs(exits.mmul(starts), m)];
  const minusInverse = inverse(local(m)).neg();
  let R = Matrix.zeros(A.rows, A.rows);
  for (let change = 1; change > CLOSE_ENOUGH; ) {
    const next = R.mmul(R).mmul(C).add(A).mmul(minusInverse);
    change = Matrix.sub(next, R).abs().max();
    R = next;
  }

  const offsets = [0];
  for (let k = 0; k <= m; k++) offsets.push(offsets[k] + h ** k);
  const Q = Matrix.zeros(offsets[m + 1], offsets[m + 1]);
  for (let k = 0; k <= m; k++) {
    Q.setSubMatrix(k < m ? local(k) : local(m).add(R.mmul(C)), offsets[k], offsets[k]);
    if (k < m) Q.setSubMatrix(arriving(k).kroneckerProduct(starts), offsets[k], offsets[k + 1]);
    if (k > 0) Q.setSubMatrix(overJobs(exits, k), offsets[k], offsets[k - 1]);
  }
  const series = inverse(Matrix.eye(R.rows).sub(R));
  const fromTop = series.sum('row');
  const excess = R.mmul(series).mmul(Matrix.columnVector(fromTop)).to1DArray();
  const below = offsets.slice(0, m).flatMap((_, k) => Array<number>(h ** k).fill(k));
  Q.setColumn(0, [...below.map(() => 1), ...fromTop]);
  const pi = solve(Q.transpose(), Matrix.eye(Q.rows, 1));
  return Matrix.rowVector([...below, ...fromTop.map((mass, i) => m * mass + excess[i])]).dot(pi) / lambda;
}
