/** The first `count` items that pass the test. It reads no further, so a snapshot of a long queue is cheap. */
export function firstOf<T>(items: Iterable<T>, count: number, passes = (_: T): boolean => true): T[] {
  const found: T[] = [];
  for (const item of items) {
    if (found.length >= count) break;
    if (passes(item)) found.push(item);
  }
  return found;
}
