// src/kernels/vector.ts in SIMD, two doubles to an instruction. Both add in the same order.

function address(array: Doubles, i: i32): usize {
  return changetype<usize>(array) + ((<usize>i) << 3);
}

/** sum + the product of the pairs at two addresses. */
function addProduct(sum: v128, a: usize, b: usize): v128 {
  return f64x2.add(sum, f64x2.mul(v128.load(a), v128.load(b)));
}

function total(sum: v128): f64 {
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

export function dot(a: Doubles, i: i32, b: Doubles, j: i32, length: i32): f64 {
  let first = address(a, i);
  let second = address(b, j);
  let low = f64x2.splat(0);
  let high = f64x2.splat(0);
  let k = 0;
  for (; k + 4 <= length; k += 4, first += 32, second += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(first), v128.load(second)));
    high = f64x2.add(high, f64x2.mul(v128.load(first, 16), v128.load(second, 16)));
  }
  let sum = total(f64x2.add(low, high));
  for (; k < length; k++) sum += a[i + k] * b[j + k];
  return sum;
}

export function addScaled(factor: f64, x: Doubles, i: i32, out: OutDoubles, j: i32, length: i32): void {
  const scale = f64x2.splat(factor);
  let from = address(x, i);
  let to = address(out, j);
  for (const end = address(out, j + (length & ~1)); to < end; from += 16, to += 16) {
    v128.store(to, f64x2.add(v128.load(to), f64x2.mul(scale, v128.load(from))));
  }
  if (length & 1) store<f64>(to, load<f64>(to) + factor * load<f64>(from));
}

export function copy(x: Doubles, i: i32, out: OutDoubles, j: i32, length: i32): void {
  memory.copy(address(out, j), address(x, i), (<usize>length) << 3);
}

export function multiplyRows(
  data: Doubles,
  rows: i32,
  p: i32,
  b: Doubles,
  from: i32,
  out: OutDoubles,
  to: i32,
): void {
  const factors = address(b, from);
  const paired = (<usize>(p & ~1)) << 3;
  for (let i0 = 0; i0 < rows; i0 += 4) {
    const i1 = i0 + flag(i0 + 1 < rows);
    const i2 = i1 + flag(i1 + 1 < rows);
    const i3 = i2 + flag(i2 + 1 < rows);
    const row0 = address(data, i0 * p);
    const row1 = address(data, i1 * p);
    const row2 = address(data, i2 * p);
    const row3 = address(data, i3 * p);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    for (let at: usize = 0; at < paired; at += 16) {
      sum0 = addProduct(sum0, row0 + at, factors + at);
      sum1 = addProduct(sum1, row1 + at, factors + at);
      sum2 = addProduct(sum2, row2 + at, factors + at);
      sum3 = addProduct(sum3, row3 + at, factors + at);
    }
    if (p & 1) {
      const last = v128.load64_zero(factors + paired);
      sum0 = f64x2.add(sum0, f64x2.mul(v128.load64_zero(row0 + paired), last));
      sum1 = f64x2.add(sum1, f64x2.mul(v128.load64_zero(row1 + paired), last));
      sum2 = f64x2.add(sum2, f64x2.mul(v128.load64_zero(row2 + paired), last));
      sum3 = f64x2.add(sum3, f64x2.mul(v128.load64_zero(row3 + paired), last));
    }
    out[to + i0] = total(sum0);
    out[to + i1] = total(sum1);
    out[to + i2] = total(sum2);
    out[to + i3] = total(sum3);
  }
}

export function addFour(
  data: Doubles,
  at0: i32,
  at1: i32,
  at2: i32,
  at3: i32,
  factor0: f64,
  factor1: f64,
  factor2: f64,
  factor3: f64,
  out: OutDoubles,
  to: i32,
  length: i32,
): void {
  const row0 = address(data, at0);
  const row1 = address(data, at1);
  const row2 = address(data, at2);
  const row3 = address(data, at3);
  const scale0 = f64x2.splat(factor0);
  const scale1 = f64x2.splat(factor1);
  const scale2 = f64x2.splat(factor2);
  const scale3 = f64x2.splat(factor3);
  const target = address(out, to);
  const paired = (<usize>(length & ~1)) << 3;
  for (let at: usize = 0; at < paired; at += 16) {
    const first = f64x2.add(f64x2.mul(scale0, v128.load(row0 + at)), f64x2.mul(scale1, v128.load(row1 + at)));
    const second = f64x2.add(
      f64x2.mul(scale2, v128.load(row2 + at)),
      f64x2.mul(scale3, v128.load(row3 + at)),
    );
    v128.store(target + at, f64x2.add(v128.load(target + at), f64x2.add(first, second)));
  }
  if (length & 1) {
    const k = length - 1;
    out[to + k] +=
      factor0 * data[at0 + k] + factor1 * data[at1 + k] + (factor2 * data[at2 + k] + factor3 * data[at3 + k]);
  }
}

/** Halves a long stretch, and then compares eight values at a time. Reading past `end` is safe, and masked out. */
export function firstNotBelow(values: Doubles, start: i32, end: i32, level: f64): i32 {
  let at = start;
  let size = end - start;
  while (size > 48) {
    const half = size >> 1;
    at += half * flag(values[at + half - 1] < level);
    size -= half;
  }
  const limit = f64x2.splat(level);
  let below: u64 = 0;
  let k = 0;
  do {
    const from = address(values, at + k);
    const first = v128.shuffle<i32>(
      f64x2.lt(v128.load(from), limit),
      f64x2.lt(v128.load(from, 16), limit),
      0,
      2,
      4,
      6,
    );
    const second = v128.shuffle<i32>(
      f64x2.lt(v128.load(from, 32), limit),
      f64x2.lt(v128.load(from, 48), limit),
      0,
      2,
      4,
      6,
    );
    below |= (<u64>(i32x4.bitmask(first) | (i32x4.bitmask(second) << 4))) << k;
    k += 8;
  } while (k < size);
  return at + <i32>popcnt<u64>(below & (((<u64>1) << size) - 1));
}

export function subtractTile(a: OutDoubles, size: i32, i: i32, j: i32, length: i32): void {
  const bytes = (<usize>length) << 3;
  const left = address(a, j * size);
  const right = address(a, (j + 1) * size);
  const row0 = address(a, (i + 0) * size);
  const row1 = address(a, (i + 1) * size);
  const row2 = address(a, (i + 2) * size);
  const row3 = address(a, (i + 3) * size);
  let left0 = f64x2.splat(0);
  let left1 = f64x2.splat(0);
  let left2 = f64x2.splat(0);
  let left3 = f64x2.splat(0);
  let right0 = f64x2.splat(0);
  let right1 = f64x2.splat(0);
  let right2 = f64x2.splat(0);
  let right3 = f64x2.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    left0 = addProduct(left0, row0 + at, left + at);
    right0 = addProduct(right0, row0 + at, right + at);
    left1 = addProduct(left1, row1 + at, left + at);
    right1 = addProduct(right1, row1 + at, right + at);
    left2 = addProduct(left2, row2 + at, left + at);
    right2 = addProduct(right2, row2 + at, right + at);
    left3 = addProduct(left3, row3 + at, left + at);
    right3 = addProduct(right3, row3 + at, right + at);
  }
  a[(i + 0) * size + j] -= total(left0);
  a[(i + 0) * size + j + 1] -= total(right0);
  a[(i + 1) * size + j] -= total(left1);
  a[(i + 1) * size + j + 1] -= total(right1);
  a[(i + 2) * size + j] -= total(left2);
  a[(i + 2) * size + j + 1] -= total(right2);
  a[(i + 3) * size + j] -= total(left3);
  a[(i + 3) * size + j + 1] -= total(right3);
}
