/** to += factor · from, for `length` doubles. */
export function addRun(to: usize, from: usize, factor: f64, length: usize): void {
  const both = f64x2.splat(factor);
  let at: usize = 0;
  for (; at + 8 < length * 8; at += 16) {
    v128.store(to + at, f64x2.add(v128.load(to + at), f64x2.mul(both, v128.load(from + at))));
  }
  if (length & 1) store<f64>(to + at, load<f64>(to + at) + factor * load<f64>(from + at));
}

export function sumOf(from: usize, count: usize): f64 {
  let total: f64 = 0;
  for (let j: usize = 0; j < count; j++) total += load<f64>(from + j * 8);
  return total;
}

export function dot(x: usize, y: usize, count: usize): f64 {
  let total: f64 = 0;
  for (let j: usize = 0; j < count; j++) total += load<f64>(x + j * 8) * load<f64>(y + j * 8);
  return total;
}
