import { sumOf } from './vectors';

// `words` and `factors` are the two arrays of a `Gather`: see ../gather.ts.

function gatherRuns(next: usize, state: usize, words: usize, end: usize, factors: usize, length: usize): void {
  let row = words;
  let rowFactors = factors;
  while (row < end) {
    const count = load<usize>(row, 4);
    const rowEnd = row + 8 + count * 4;
    for (let at: usize = 0; at < length * 8; at += 64) {
      let s0 = f64x2.splat(0);
      let s1 = s0;
      let s2 = s0;
      let s3 = s0;
      for (let entry = row + 8, factor = rowFactors; entry < rowEnd; entry += 4, factor += 8) {
        const from = state + at + load<usize>(entry) * 8;
        const x = v128.load64_splat(factor);
        s0 = f64x2.add(s0, f64x2.mul(x, v128.load(from)));
        s1 = f64x2.add(s1, f64x2.mul(x, v128.load(from, 16)));
        s2 = f64x2.add(s2, f64x2.mul(x, v128.load(from, 32)));
        s3 = f64x2.add(s3, f64x2.mul(x, v128.load(from, 48)));
      }
      const to = next + at + load<usize>(row) * 8;
      v128.store(to, s0);
      v128.store(to, s1, 16);
      v128.store(to, s2, 32);
      v128.store(to, s3, 48);
    }
    row = rowEnd;
    rowFactors += count * 8;
  }
}

function gatherSingles(next: usize, state: usize, words: usize, end: usize, factors: usize): void {
  let entry = words;
  let factor = factors;
  while (entry < end) {
    const to = next + load<usize>(entry) * 8;
    const rowEnd = entry + 8 + load<usize>(entry, 4) * 4;
    let total = load<f64>(to);
    for (entry += 8; entry < rowEnd; entry += 4, factor += 8) {
      total += load<f64>(factor) * load<f64>(state + load<usize>(entry) * 8);
    }
    store<f64>(to, total);
  }
}

/** `Kernel.iterate`. The state is at `first`, with as many spare cells after it. Returns where the state ends up. */
export function iterate(
  first: usize,
  cells: usize,
  runs: usize,
  singles: usize,
  end: usize,
  runFactors: usize,
  singleFactors: usize,
  length: usize,
  totals: usize,
  steps: usize,
): usize {
  let state = first;
  let next = first + cells * 8;
  for (let step: usize = 0; step < steps; step++) {
    memory.fill(next, 0, cells * 8);
    gatherRuns(next, state, runs, singles, runFactors, length);
    gatherSingles(next, state, singles, end, singleFactors);
    store<f64>(totals + step * 8, sumOf(next, length));
    const done = state;
    state = next;
    next = done;
  }
  return state;
}
