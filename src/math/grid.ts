/** `count` evenly spaced values, both ends exact. */
export function linspace(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? to : from + ((to - from) * i) / (count - 1)));
}

/** `count` values in constant ratio, both ends exact. */
export function logspace(from: number, to: number, count: number): number[] {
  const values = linspace(Math.log(from), Math.log(to), count).map(Math.exp);
  values[0] = from;
  values[count - 1] = to;
  return values;
}

/** Chebyshev spacing: crowded at both ends, where a curve between two stability limits bends. */
export function crowdedAtEnds(from: number, to: number, count: number): number[] {
  return linspace(0, Math.PI, count).map((angle) => from + ((to - from) * (1 - Math.cos(angle))) / 2);
}

/** Every whole number from `from` to `to`, or at most `most` of them spread evenly. */
export function wholeNumbers(from: number, to: number, most = Number.POSITIVE_INFINITY): number[] {
  const count = Math.min(to - from + 1, most);
  return count < 1 ? [] : linspace(from, to, count).map(Math.round);
}

/** The sorted grid with `value` in it, so that a curve passes through its operating point. */
export function including(grid: number[], value: number): number[] {
  return grid.includes(value) ? grid : [...grid, value].sort((a, b) => a - b);
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}
