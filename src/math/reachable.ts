/** The states, in order, that can be reached from `starts` in a chain of `count` states. */
export function reachable(count: number, starts: number[], leadsTo: (from: number, to: number) => boolean): number[] {
  const found = new Set(starts);
  // A set's iterator also visits what is added on the way.
  for (const from of found) for (let to = 0; to < count; to++) if (leadsTo(from, to)) found.add(to);
  return [...found].sort((a, b) => a - b);
}

/** The rows and columns of `matrix` that are named in `kept`. */
export function submatrix(matrix: number[][], kept: number[]): number[][] {
  return kept.map((i) => kept.map((j) => matrix[i][j]));
}

export function indicesWhere<T>(values: T[], holds: (value: T, index: number) => boolean): number[] {
  return values.flatMap((value, index) => (holds(value, index) ? [index] : []));
}
