const STEPS = [1, 1.5, 2, 3, 5, 7.5, 10];

/** The next round number at or above a positive `value`. An axis that ends there rarely moves during a drag. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  const step = STEPS.find((candidate) => candidate * power >= value * (1 - 1e-12)) ?? 10;
  return Number((step * power).toPrecision(2));
}

/** The largest of 1, 2, 5, 10, 20… that is at most `size`. */
export function roundStep(size: number): number {
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * ([5, 2].find((factor) => factor * decade <= size) ?? 1);
}
