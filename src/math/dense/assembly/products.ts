import { addRun } from './vectors';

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
