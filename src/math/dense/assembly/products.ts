/** x y + sum, in one instruction where the engine has relaxed SIMD. */
function multiplyAdd(x: v128, y: v128, sum: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_madd(x, y, sum);
  return f64x2.add(sum, f64x2.mul(x, y));
}

/** Adds the first `count` of four sums to a row of the result. */
function addRow(to: usize, left: v128, right: v128, count: usize): void {
  if (count >= 2) v128.store(to, f64x2.add(v128.load(to), left));
  else store<f64>(to, load<f64>(to) + f64x2.extract_lane(left, 0));
  if (count >= 4) v128.store(to, f64x2.add(v128.load(to, 16), right), 16);
  else if (count === 3) store<f64>(to, load<f64>(to, 16) + f64x2.extract_lane(right, 0), 16);
}

// A strip is four rows of A, or four columns of B, packed as one group of four doubles for each k. Its header holds
// the offsets between which the groups are not all zero, so that bands, triangles and empty blocks cost nothing.
const HEADER: usize = 32;

function isZero(group: usize): bool {
  return !v128.any_true(v128.or(v128.load(group, HEADER), v128.load(group, HEADER + 16)));
}

function markEnds(strip: usize, inner: usize): void {
  let first: usize = 0;
  let end = inner * 32;
  while (first < end && isZero(strip + first)) first += 32;
  while (first < end && isZero(strip + end - 32)) end -= 32;
  store<usize>(strip, first);
  store<usize>(strip, end, 4);
}

/** If fewer than four rows are left, the first row is repeated as padding. The padding's sums are never stored. */
function packRows(strip: usize, a: usize, stride: usize, left: usize, inner: usize): void {
  const second = left > 1 ? stride : 0;
  const third = left > 2 ? stride * 2 : 0;
  const fourth = left > 3 ? stride * 3 : 0;
  // Two columns at a time. An odd last one spills onto the next strip's header, which is written later.
  for (let to = strip, from = a; from < a + inner * 8; to += 64, from += 16) {
    const r0 = v128.load(from);
    const r1 = v128.load(from + second);
    const r2 = v128.load(from + third);
    const r3 = v128.load(from + fourth);
    v128.store(to, f64x2.shuffle(r0, r1, 0, 2), HEADER);
    v128.store(to, f64x2.shuffle(r2, r3, 0, 2), HEADER + 16);
    v128.store(to, f64x2.shuffle(r0, r1, 1, 3), HEADER + 32);
    v128.store(to, f64x2.shuffle(r2, r3, 1, 3), HEADER + 48);
  }
  markEnds(strip, inner);
}

/** At the right edge this reads past the end of the row. The sums of those extra columns are never stored. */
function packColumns(strip: usize, b: usize, stride: usize, inner: usize): void {
  for (let to = strip, from = b; to < strip + inner * 32; to += 32, from += stride) {
    v128.store(to, v128.load(from), HEADER);
    v128.store(to, v128.load(from, 16), HEADER + 16);
  }
  markEnds(strip, inner);
}

/** Adds the product of two strips to a tile of C, which is summed in eight registers. */
function addTile(c: usize, stride: usize, rowStrip: usize, columnStrip: usize, rows: usize, cols: usize): void {
  const first = max(load<usize>(rowStrip), load<usize>(columnStrip));
  const end = columnStrip + min(load<usize>(rowStrip, 4), load<usize>(columnStrip, 4));
  let from = rowStrip + first;
  let at = columnStrip + first;
  if (at >= end) return;
  let c00 = f64x2.splat(0);
  let c01 = c00;
  let c10 = c00;
  let c11 = c00;
  let c20 = c00;
  let c21 = c00;
  let c30 = c00;
  let c31 = c00;
  do {
    const left = v128.load(at, HEADER);
    const right = v128.load(at, HEADER + 16);
    let x = v128.load64_splat(from, HEADER);
    c00 = multiplyAdd(x, left, c00);
    c01 = multiplyAdd(x, right, c01);
    x = v128.load64_splat(from, HEADER + 8);
    c10 = multiplyAdd(x, left, c10);
    c11 = multiplyAdd(x, right, c11);
    x = v128.load64_splat(from, HEADER + 16);
    c20 = multiplyAdd(x, left, c20);
    c21 = multiplyAdd(x, right, c21);
    x = v128.load64_splat(from, HEADER + 24);
    c30 = multiplyAdd(x, left, c30);
    c31 = multiplyAdd(x, right, c31);
    from += 32;
    at += 32;
  } while (at < end);
  addRow(c, c00, c01, cols);
  if (rows > 1) addRow(c + stride, c10, c11, cols);
  if (rows > 2) addRow(c + 2 * stride, c20, c21, cols);
  if (rows > 3) addRow(c + 3 * stride, c30, c31, cols);
}

/** Rows of A packed at a time: few enough to stay in the second-level cache. */
const BLOCK_ROWS: usize = 64;

/** C += A B, for A of `rows` × `inner` and B of `inner` × `cols`. `scratch` holds 72 (`inner` + 1) doubles. */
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
  scratch: usize,
): void {
  const columnStrip = (scratch + 31) & ~31;
  const pitch = HEADER + inner * 32;
  for (let top: usize = 0; top < rows; top += BLOCK_ROWS) {
    const bottom = min(top + BLOCK_ROWS, rows);
    for (let i = top, strip = columnStrip + pitch; i < bottom; i += 4, strip += pitch) {
      packRows(strip, a + i * aStride, aStride, rows - i, inner);
    }
    for (let j: usize = 0; j < cols; j += 4) {
      packColumns(columnStrip, b + j * 8, bStride, inner);
      for (let i = top, strip = columnStrip + pitch; i < bottom; i += 4, strip += pitch) {
        addTile(c + i * cStride + j * 8, cStride, strip, columnStrip, rows - i, cols - j);
      }
    }
  }
}
