import { NotConverged } from '#math/convergence';
import { addScaled, dot } from '#math/dense/matrix';

const MAX_STEPS = 150;
const TOLERANCE = 1e-14;

/**
 * Solves apply(x) = right by Saad and Schultz's GMRES, with modified Gram–Schmidt and Givens rotations. ml-matrix's
 * solvers need the matrix itself. Forming it would take one `apply` for each unknown, and there may be thousands.
 */
export function gmres(apply: (x: Float64Array) => Float64Array, right: Float64Array): Float64Array {
  const solution = new Float64Array(right.length);
  const norm = Math.sqrt(dot(right, right));
  if (norm === 0) return solution;
  const basis = [right.map((entry) => entry / norm)];
  const columns: number[][] = [];
  const rotations: [cos: number, sin: number][] = [];
  const residual = [norm];
  for (let step = 0; !(Math.abs(residual[step]) <= TOLERANCE * norm); step++) {
    if (step === MAX_STEPS) throw new NotConverged('The distribution of batch sizes');
    const next = apply(basis[step]);
    const column = basis.map((vector) => {
      const overlap = dot(next, vector);
      addScaled(next, vector, -overlap);
      return overlap;
    });
    const length = Math.sqrt(dot(next, next));
    basis.push(next.map((entry) => entry / length));
    for (const [i, [cos, sin]] of rotations.entries()) {
      [column[i], column[i + 1]] = [cos * column[i] + sin * column[i + 1], cos * column[i + 1] - sin * column[i]];
    }
    const diagonal = Math.hypot(column[step], length);
    const [cos, sin] = [column[step] / diagonal, length / diagonal];
    rotations.push([cos, sin]);
    column[step] = diagonal;
    columns.push(column);
    residual.push(-sin * residual[step]);
    residual[step] *= cos;
  }
  for (let step = columns.length - 1; step >= 0; step--) {
    const coefficient = residual[step] / columns[step][step];
    for (let i = 0; i < step; i++) residual[i] -= coefficient * columns[step][i];
    addScaled(solution, basis[step], coefficient);
  }
  return solution;
}
