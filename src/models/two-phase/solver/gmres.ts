import { NotConverged } from '../../../math/convergence';

const MOST_STEPS = 150;
const TOLERANCE = 1e-14;

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

function addMultiple(target: Float64Array, factor: number, vector: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * vector[i];
}

/** Solves apply(x) = right by Saad and Schultz's GMRES, with modified Gram–Schmidt and Givens rotations. */
export function gmres(apply: (x: Float64Array) => Float64Array, right: Float64Array): Float64Array {
  const solution = new Float64Array(right.length);
  const norm = Math.sqrt(dot(right, right));
  if (norm === 0) return solution;
  const basis = [right.map((entry) => entry / norm)];
  const columns: number[][] = [];
  const rotations: [cos: number, sin: number][] = [];
  const residual = [norm];
  for (let step = 0; !(Math.abs(residual[step]) <= TOLERANCE * norm); step++) {
    if (step === MOST_STEPS) throw new NotConverged('The distribution of batch sizes');
    const next = apply(basis[step]);
    const column = basis.map((vector) => {
      const overlap = dot(next, vector);
      addMultiple(next, -overlap, vector);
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
    addMultiple(solution, coefficient, basis[step]);
  }
  return solution;
}
