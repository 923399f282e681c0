import { addRun } from './vectors';

// `Kernel.combineLines`, for a C that is already zero. `entries` holds three arrays of `count` doubles each: the target
// lines, the source lines and the factors.

export function addRows(c: usize, b: usize, cols: usize, entries: usize, count: usize): void {
  for (let entry = entries; entry < entries + count * 8; entry += 8) {
    const to = c + usize(load<f64>(entry)) * cols * 8;
    const from = b + usize(load<f64>(entry + count * 8)) * cols * 8;
    addRun(to, from, load<f64>(entry + count * 16), cols);
  }
}

/** Rows are processed in blocks of this size, because a whole column would not fit in the cache. */
const ROWS_AT_ONCE: usize = 16;

export function addColumns(
  c: usize,
  cStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  entries: usize,
  count: usize,
): void {
  for (let top: usize = 0; top < rows; top += ROWS_AT_ONCE) {
    const length = min(ROWS_AT_ONCE, rows - top) * cStride;
    for (let entry = entries; entry < entries + count * 8; entry += 8) {
      let to = c + top * cStride + usize(load<f64>(entry)) * 8;
      let from = b + top * bStride + usize(load<f64>(entry + count * 8)) * 8;
      const factor = load<f64>(entry + count * 16);
      for (const end = to + length; to < end; to += cStride, from += bStride) {
        store<f64>(to, load<f64>(to) + factor * load<f64>(from));
      }
    }
  }
}
