/** The population vectors from 0 to N, numbered so that n − e_k comes `strides[k]` positions before n. */
export interface Lattice {
  size: number;
  strides: Int32Array;
  /** Bit k is set where n_k > 0. */
  present: Uint16Array;
}

export function latticeSize(populations: number[]): number {
  return populations.reduce((size, N) => size * (N + 1), 1);
}

export function latticeOf(populations: number[]): Lattice {
  const present = new Uint16Array(latticeSize(populations));
  const strides = new Int32Array(populations.length);
  let size = 1;
  // The largest class goes last, which keeps the longest stride, and with it MVA's memory, as small as can be.
  for (const k of [...populations.keys()].sort((a, b) => populations[a] - populations[b])) {
    strides[k] = size;
    const end = size * (populations[k] + 1);
    for (let n = size; n < end; n++) present[n] = present[n - size] | (1 << k);
    size = end;
  }
  return { size, strides, present };
}

export function indexOf({ strides }: Lattice, mix: number[]): number {
  return mix.reduce((index, jobs, k) => index + jobs * strides[k], 0);
}

/** The number of jobs of class k in the vector numbered n. */
export function jobsAt({ strides }: Lattice, populations: number[], n: number, k: number): number {
  return ((n / strides[k]) | 0) % (populations[k] + 1);
}

/** The arrival theorem: at vector n, a circulating job sees the vector without itself, and one from outside sees n. */
export function seenBy({ strides }: Lattice, n: number, arrival: number | null): number {
  return arrival === null ? n : n - strides[arrival];
}

/** The vectors that arrivals see at any of these mixes, in order. */
export function vectorsSeen(lattice: Lattice, mixes: number[][]): number[] {
  const seen = mixes.flatMap((mix) => {
    const n = indexOf(lattice, mix);
    return [n, ...mix.flatMap((N, k) => (N > 0 ? [n - lattice.strides[k]] : []))];
  });
  return [...new Set(seen)].sort((a, b) => a - b);
}

/** A copy of a function's values at these vectors. */
export function sampled(vectors: number[], value: (n: number) => number): (n: number) => number {
  const values = new Map(vectors.map((n) => [n, value(n)]));
  return (n) => values.get(n) as number;
}
