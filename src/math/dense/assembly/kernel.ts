// AssemblyScript. `npm run build:kernel` compiles this into ../kernel-binary.ts.
// Matrices are row-major doubles. A matrix is an address and a stride, both in bytes; the caller owns the memory.

/** Adds the first `count` of four sums to a row of the result. */
function addRow(to: usize, left: v128, right: v128, count: usize): void {
  if (count >= 2) v128.store(to, f64x2.add(v128.load(to), left));
  else store<f64>(to, load<f64>(to) + f64x2.extract_lane(left, 0));
  if (count >= 4) v128.store(to, f64x2.add(v128.load(to, 16), right), 16);
  else if (count === 3) store<f64>(to, load<f64>(to, 16) + f64x2.extract_lane(right, 0), 16);
}

/**
 * C += A B, for A of `rows` × `inner` and B of `inner` × `cols`. `panel` is scratch for 4 × `inner` doubles.
 * Four columns of B at a time are packed together, and each 4 × 4 tile of C is summed in eight registers.
 */
export function addProduct(
  c: usize,
  cStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  inner: usize,
  cols: usize,
  panel: usize,
): void {
  const panelEnd = panel + inner * 32;
  for (let j: usize = 0; j < cols; j += 4) {
    // At the right edge this reads past the row. Those lanes are never stored.
    for (let to = panel, from = b + j * 8; to < panelEnd; to += 32, from += bStride) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
    }
    for (let i: usize = 0; i < rows; i += 4) {
      const second = i + 1 < rows ? aStride : 0;
      const third = i + 2 < rows ? aStride * 2 : 0;
      const fourth = i + 3 < rows ? aStride * 3 : 0;
      let c00 = f64x2.splat(0);
      let c01 = c00;
      let c10 = c00;
      let c11 = c00;
      let c20 = c00;
      let c21 = c00;
      let c30 = c00;
      let c31 = c00;
      let from = a + i * aStride;
      let at = panel;
      do {
        const left = v128.load(at);
        const right = v128.load(at, 16);
        let x = v128.load64_splat(from);
        c00 = f64x2.add(c00, f64x2.mul(x, left));
        c01 = f64x2.add(c01, f64x2.mul(x, right));
        x = v128.load64_splat(from + second);
        c10 = f64x2.add(c10, f64x2.mul(x, left));
        c11 = f64x2.add(c11, f64x2.mul(x, right));
        x = v128.load64_splat(from + third);
        c20 = f64x2.add(c20, f64x2.mul(x, left));
        c21 = f64x2.add(c21, f64x2.mul(x, right));
        x = v128.load64_splat(from + fourth);
        c30 = f64x2.add(c30, f64x2.mul(x, left));
        c31 = f64x2.add(c31, f64x2.mul(x, right));
        from += 8;
        at += 32;
      } while (at < panelEnd);
      const to = c + i * cStride + j * 8;
      addRow(to, c00, c01, cols - j);
      if (second) addRow(to + cStride, c10, c11, cols - j);
      if (third) addRow(to + 2 * cStride, c20, c21, cols - j);
      if (fourth) addRow(to + 3 * cStride, c30, c31, cols - j);
    }
  }
}

/** to += factor · from, for `length` doubles. */
function addRun(to: usize, from: usize, factor: f64, length: usize): void {
  const both = f64x2.splat(factor);
  let at: usize = 0;
  for (; at + 8 < length * 8; at += 16) {
    v128.store(to + at, f64x2.add(v128.load(to + at), f64x2.mul(both, v128.load(from + at))));
  }
  if (length & 1) store<f64>(to + at, load<f64>(to + at) + factor * load<f64>(from + at));
}

/**
 * `Kernel.addLines`. `entries` holds `count` targets, as many sources and as many factors, all as doubles. A line of
 * `length` entries begins at its index times `pitch`, and goes on by `cStep` in C and by `bStep` in B.
 */
export function addLines(
  c: usize,
  cStep: usize,
  b: usize,
  bStep: usize,
  pitch: usize,
  length: usize,
  entries: usize,
  count: usize,
): void {
  for (let entry = entries; entry < entries + count * 8; entry += 8) {
    let to = c + usize(load<f64>(entry)) * pitch;
    let from = b + usize(load<f64>(entry + count * 8)) * pitch;
    const factor = load<f64>(entry + count * 16);
    if (cStep === 8 && bStep === 8) {
      addRun(to, from, factor, length);
      continue;
    }
    for (const end = to + length * cStep; to < end; to += cStep, from += bStep) {
      store<f64>(to, load<f64>(to) + factor * load<f64>(from));
    }
  }
}

function sumOf(from: usize, count: usize): f64 {
  let total: f64 = 0;
  for (let j: usize = 0; j < count; j++) total += load<f64>(from + j * 8);
  return total;
}

function dot(x: usize, y: usize, count: usize): f64 {
  let total: f64 = 0;
  for (let j: usize = 0; j < count; j++) total += load<f64>(x + j * 8) * load<f64>(y + j * 8);
  return total;
}

/** `Kernel.censor`, for a matrix at address 0. */
export function censor(n: usize, conservative: bool): usize {
  for (let left = n; left > 0; left--) {
    const k = left - 1;
    const row = k * n * 8;
    const pivot = conservative ? sumOf(row, k) : 1 - load<f64>(row + k * 8);
    if (!(pivot > 0)) return left;
    store<f64>(row + k * 8, pivot);
    for (let at = row; at < row + k * 8; at += 8) store<f64>(at, load<f64>(at) / pivot);
    for (let to: usize = 0; to < row; to += n * 8) {
      const rate = load<f64>(to + k * 8);
      if (rate !== 0) addRun(to, row, rate, k);
    }
  }
  return 0;
}

/** Gauss–Jordan elimination, with each pivot summed from the rates that leave its state. It overwrites `leak`. */
function invertSmall(m: usize, stride: usize, leak: usize, n: usize): void {
  for (let k: usize = 0; k < n; k++) {
    const pivotRow = m + k * stride;
    const scale = 1 / (load<f64>(leak + k * 8) + sumOf(pivotRow + (k + 1) * 8, n - k - 1));
    store<f64>(pivotRow + k * 8, 1);
    for (let j: usize = 0; j < n * 8; j += 8) store<f64>(pivotRow + j, load<f64>(pivotRow + j) * scale);
    const leaked = load<f64>(leak + k * 8) * scale;
    for (let i: usize = 0; i < n; i++) {
      if (i === k) continue;
      const row = m + i * stride;
      const rate = load<f64>(row + k * 8);
      store<f64>(row + k * 8, 0);
      store<f64>(leak + i * 8, load<f64>(leak + i * 8) + rate * leaked);
      for (let j: usize = 0; j < n * 8; j += 8) {
        store<f64>(row + j, load<f64>(row + j) + rate * load<f64>(pivotRow + j));
      }
    }
  }
}

function clear(m: usize, stride: usize, rows: usize, cols: usize): void {
  for (let i: usize = 0; i < rows; i++) {
    for (let j: usize = 0; j < cols; j++) store<f64>(m + i * stride + j * 8, 0);
  }
}

/**
 * Replaces the rates `m` by the chain's fundamental matrix, and overwrites `leak`. `scratch` holds n² + 8n doubles.
 * The states are halved and the second half is censored, so that nearly all the work is in products.
 */
export function fundamental(m: usize, stride: usize, leak: usize, n: usize, scratch: usize): void {
  if (n <= 4) {
    invertSmall(m, stride, leak, n);
    return;
  }
  const p = ((n + 7) >> 3) << 2;
  const q = n - p;
  const m12 = m + p * 8;
  const m21 = m + p * stride;
  const m22 = m21 + p * 8;
  const across = scratch + p * 8;
  const back = across + p * q * 8;
  const free = back + p * q * 8;

  for (let i: usize = 0; i < p; i++) store<f64>(scratch + i * 8, load<f64>(leak + i * 8) + sumOf(m12 + i * stride, q));
  fundamental(m, stride, scratch, p, across);
  clear(across, 0, 1, 2 * p * q);
  addProduct(across, q * 8, m, stride, m12, stride, p, p, q, free);
  addProduct(back, p * 8, m21, stride, m, stride, q, p, p, free);
  addProduct(m22, stride, m21, stride, across, q * 8, q, p, q, free);
  for (let i: usize = 0; i < q; i++) {
    const at = leak + (p + i) * 8;
    store<f64>(at, load<f64>(at) + dot(back + i * p * 8, leak, p));
  }
  fundamental(m22, stride, leak + p * 8, q, free);
  clear(m12, stride, p, q);
  clear(m21, stride, q, p);
  addProduct(m12, stride, across, q * 8, m22, stride, p, q, q, free);
  addProduct(m21, stride, m22, stride, back, p * 8, q, q, p, free);
  addProduct(m, stride, m12, stride, back, p * 8, p, q, p, free);
}

// A gather is `words` (for each row its target, its number of entries, and each entry's source) and `factors`.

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
  tallies: usize,
  steps: usize,
): usize {
  let state = first;
  let next = first + cells * 8;
  for (let step: usize = 0; step < steps; step++) {
    memory.fill(next, 0, cells * 8);
    gatherRuns(next, state, runs, singles, runFactors, length);
    gatherSingles(next, state, singles, end, singleFactors);
    store<f64>(tallies + step * 8, sumOf(next, length));
    const done = state;
    state = next;
    next = done;
  }
  return state;
}
