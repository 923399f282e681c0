import { type Path, type Problem, SMALLEST } from '#framework';

/** Many values may be 0, so their declarations cannot keep out those so near it that products underflow. */
export function tooSmall(label: string, path: Path, value: number | number[] = 0): Problem[] {
  if (Array.isArray(value)) return value.flatMap((entry, i) => tooSmall(label, `${path}.${i}`, entry));
  return value > 0 && value < SMALLEST ? [{ path, message: `${label} must be 0, or at least ${SMALLEST}.` }] : [];
}
