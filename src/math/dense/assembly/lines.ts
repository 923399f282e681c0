import { addRun } from './vectors';

// `Kernel.combineLines`, onto a cleared C. `entries` holds `count` targets, as many sources and as many factors, all
// as doubles.

export function addRows(c: usize, b: usize, cols: usize, entries: usize, count: usize): void {
  for (let entry = entries; entry < entries + count * 8; entry += 8) {
    const to = c + usize(load<f64>(entry)) * cols * 8;
    const from = b + usize(load<f64>(entry + count * 8)) * cols * 8;
    addRun(to, from, load<f64>(entry + count * 16), cols);
  }
}

/** A whole column would touch more of the cache's lines than it holds, so this many rows are done at a time. */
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
