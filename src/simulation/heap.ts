/** A leftist heap that is never changed in place, so that a copy is free. Adding, taking and merging cost O(log n). */
export type Heap<T> = { key: number; tie: number; item: T; rank: number; left: Heap<T>; right: Heap<T> } | undefined;

export function merged<T>(a: Heap<T>, b: Heap<T>): Heap<T> {
  if (!a || !b) return a ?? b;
  const aFirst = a.key < b.key || (a.key === b.key && a.tie <= b.tie);
  const { key, tie, item, left, right } = aFirst ? a : b;
  const rest = merged(right, aFirst ? b : a);
  const [leftRank, restRank] = [left?.rank ?? 0, rest?.rank ?? 0];
  return leftRank >= restRank
    ? { key, tie, item, rank: restRank + 1, left, right: rest }
    : { key, tie, item, rank: leftRank + 1, left: rest, right: left };
}

/** The least key comes first, and among equal keys the least `tie`. */
export function added<T>(heap: Heap<T>, key: number, tie: number, item: T): Heap<T> {
  return merged(heap, { key, tie, item, rank: 1, left: undefined, right: undefined });
}

export function withoutFirst<T>(heap: Heap<T>): Heap<T> {
  return merged(heap?.left, heap?.right);
}

/** The first `most` entries, in order. */
export function firstOf<T>(heap: Heap<T>, most: number): { key: number; item: T }[] {
  const entries: { key: number; item: T }[] = [];
  for (let rest = heap; rest && entries.length < most; rest = withoutFirst(rest)) entries.push(rest);
  return entries;
}
