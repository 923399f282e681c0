/** The largest of 1, 2, 5, 10, 20… that is at most `size`. */
export function roundStep(size: number): number {
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * ([5, 2].find((factor) => factor * decade <= size) ?? 1);
}
