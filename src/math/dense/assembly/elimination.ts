import { addProduct } from './products';
import { addRun, dot, sumOf } from './vectors';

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

/** Gauss–Jordan elimination, with each pivot summed from the rates that leave its state. It overwrites `absorption`. */
function invertSmall(m: usize, stride: usize, absorption: usize, n: usize): void {
  for (let k: usize = 0; k < n; k++) {
    const pivotRow = m + k * stride;
    const scale = 1 / (load<f64>(absorption + k * 8) + sumOf(pivotRow + (k + 1) * 8, n - k - 1));
    store<f64>(pivotRow + k * 8, 1);
    for (let j: usize = 0; j < n * 8; j += 8) store<f64>(pivotRow + j, load<f64>(pivotRow + j) * scale);
    const absorbed = load<f64>(absorption + k * 8) * scale;
    for (let i: usize = 0; i < n; i++) {
      if (i === k) continue;
      const row = m + i * stride;
      const rate = load<f64>(row + k * 8);
      store<f64>(row + k * 8, 0);
      store<f64>(absorption + i * 8, load<f64>(absorption + i * 8) + rate * absorbed);
      for (let j: usize = 0; j < n * 8; j += 8) {
        store<f64>(row + j, load<f64>(row + j) + rate * load<f64>(pivotRow + j));
      }
    }
  }
}

function clear(m: usize, stride: usize, rows: usize, cols: usize): void {
  for (let i: usize = 0; i < rows; i++) {
    const row = m + i * stride;
    for (let j: usize = 0; j + 1 < cols; j += 2) v128.store(row + j * 8, f64x2.splat(0));
    store<f64>(row + (cols - 1) * 8, 0);
  }
}

/**
 * Replaces the rates `m` by the fundamental matrix, and overwrites `absorption`. `scratch` holds n² + 80 (n + 1)
 * doubles. The inversion is recursive on 2 × 2 blocks, through the Schur complement, so nearly all the work is in
 * products.
 */
export function fundamental(m: usize, stride: usize, absorption: usize, n: usize, scratch: usize): void {
  if (n <= 4) {
    invertSmall(m, stride, absorption, n);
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

  for (let i: usize = 0; i < p; i++)
    store<f64>(scratch + i * 8, load<f64>(absorption + i * 8) + sumOf(m12 + i * stride, q));
  fundamental(m, stride, scratch, p, across);
  clear(across, 0, 1, 2 * p * q);
  addProduct(across, q * 8, m, stride, m12, stride, p, p, q, free);
  addProduct(back, p * 8, m21, stride, m, stride, q, p, p, free);
  addProduct(m22, stride, m21, stride, across, q * 8, q, p, q, free);
  for (let i: usize = 0; i < q; i++) {
    const at = absorption + (p + i) * 8;
    store<f64>(at, load<f64>(at) + dot(back + i * p * 8, absorption, p));
  }
  fundamental(m22, stride, absorption + p * 8, q, free);
  clear(m12, stride, p, q);
  clear(m21, stride, q, p);
  addProduct(m12, stride, across, q * 8, m22, stride, p, q, q, free);
  addProduct(m21, stride, m22, stride, back, p * 8, q, q, p, free);
  addProduct(m, stride, m12, stride, back, p * 8, p, q, p, free);
}
