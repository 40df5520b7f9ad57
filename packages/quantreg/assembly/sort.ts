// Sorts many short lists at once. A tile holds TILE lists side by side: one stretch of TILE numbers for each
// repeat. A sorting network compares the same two positions in every list, so one SIMD instruction serves four
// lists of floats or two of doubles, and no branch depends on the data.

const TILE: i32 = 128;
const MAX_REPEATS: i32 = 256;

const input: usize = memory.data(TILE * MAX_REPEATS * 8, 16);
const output: usize = memory.data(TILE * MAX_REPEATS * 8, 16);
/** After a sort, how many values of each list are not missing. */
const counts: usize = memory.data(TILE * 4, 16);

export function tileWidth(): i32 {
  return TILE;
}

export function maxRepeats(): i32 {
  return MAX_REPEATS;
}

export function tileInput(): usize {
  return input;
}

export function tileOutput(): usize {
  return output;
}

export function tileCounts(): usize {
  return counts;
}

/** Turns NaN into infinity, which sorts last, and -0 into 0. Returns false if a value was infinite already. */
function prepare<T>(repeats: i32): bool {
  const infinity = v128.splat<T>(<T>Infinity);
  const zero = v128.splat<T>(0);
  const end = input + <usize>repeats * TILE * sizeof<T>();
  let infinite = zero;
  for (let at = input; at < end; at += 16) {
    const value = v128.add<T>(v128.load(at), zero);
    infinite = v128.or(infinite, v128.eq<T>(v128.abs<T>(value), infinity));
    v128.store(at, v128.pmin<T>(infinity, value));
  }
  return !v128.any_true(infinite);
}

function exchange<T>(low: i32, high: i32): void {
  const stretch = <usize>TILE * sizeof<T>();
  const first = input + <usize>low * stretch;
  const second = input + <usize>high * stretch;
  for (let at: usize = 0; at < stretch; at += 32) {
    const a = v128.load(first + at);
    const b = v128.load(second + at);
    const c = v128.load(first + at, 16);
    const d = v128.load(second + at, 16);
    v128.store(first + at, v128.pmin<T>(a, b));
    v128.store(second + at, v128.pmax<T>(a, b));
    v128.store(first + at, v128.pmin<T>(c, d), 16);
    v128.store(second + at, v128.pmax<T>(c, d), 16);
  }
}

/** Batcher's odd-even merge sort, which holds for any length: merge sorted blocks of `size` into blocks of twice that. */
function runNetwork<T>(repeats: i32): void {
  for (let size = 1; size < repeats; size <<= 1) {
    for (let gap = size; gap > 0; gap >>= 1) {
      for (let start = gap & (size - 1); start + gap < repeats; start += 2 * gap) {
        for (let low = start; low < start + gap && low + gap < repeats; low++) {
          if ((low ^ (low + gap)) < 2 * size) exchange<T>(low, low + gap);
        }
      }
    }
  }
}

/** Writes the first `lists` lists to `output` as doubles, one after another, without their missing values. */
function unpack<T>(repeats: i32, lists: i32): void {
  const stretch = <usize>TILE * sizeof<T>();
  let to = output;
  for (let list = 0; list < lists; list++) {
    let from = input + <usize>list * sizeof<T>();
    let count = 0;
    for (let k = 0; k < repeats; k++, from += stretch) {
      const value = <f64>load<T>(from);
      store<f64>(to + <usize>k * 8, value);
      count += <i32>(value < Infinity);
    }
    store<i32>(counts + <usize>list * 4, count);
    to += <usize>count * 8;
  }
}

function sortTile<T>(repeats: i32, lists: i32): bool {
  if (!prepare<T>(repeats)) return false;
  runNetwork<T>(repeats);
  unpack<T>(repeats, lists);
  return true;
}

export function sortFloats(repeats: i32, lists: i32): bool {
  return sortTile<f32>(repeats, lists);
}

export function sortDoubles(repeats: i32, lists: i32): bool {
  return sortTile<f64>(repeats, lists);
}
