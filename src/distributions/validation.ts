import { brief, type Path, type Problem, SMALLEST } from '#framework';
import { arrivalProcessFaults } from '#math/arrival-process';
import { type MatrixFault, phaseTypeFaults } from '#math/phase-type';
import type { ArrivalShape, ServiceShape } from './shapes';

/** The rates of one shape lie within this factor, so that it can be rescaled to any load without underflow. */
const MAX_RATE_RATIO = 1 / SMALLEST;

function problemsOf(field: string, label: string, faults: MatrixFault[], rates: number[][]): Problem[] {
  const sizes = rates.flat().map(Math.abs).filter(Boolean);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (faults.length === 0 && (most > MAX_RATE_RATIO * least || most < SMALLEST)) {
    const message = `${label} (${field}): keep the largest rate above ${SMALLEST}, and the rest 0 or within a factor of ${brief(MAX_RATE_RATIO)} of it.`;
    return [{ path: field, message, tooLarge: true }];
  }
  return faults.map(({ at, message }) => ({
    path: [field, ...at].join('.'),
    message: `${label} (${field}.${at[0]}): ${message}`,
  }));
}

/** The faults of a shape that is given by its matrices. */
export function shapeProblems(field: Path, label: string, shape: ArrivalShape | ServiceShape): Problem[] {
  if (shape.kind === 'map') return problemsOf(field, label, arrivalProcessFaults(shape), [...shape.D0, ...shape.D1]);
  return shape.kind === 'ph' ? problemsOf(field, label, phaseTypeFaults(shape), shape.S) : [];
}
