import { QuantregError } from "../errors.js";
import { inWorkspace } from "../kernels/workspace.js";
import type { SparseMatrix } from "../types.js";
import { transpose } from "./algebra.js";

/** The columns left are taken as one dense block once the sparsest of them meets this share of the others. */
const DENSE = 0.3;
/** A factor of this many entries is a dense block of 6,000 columns, which takes minutes to fit. */
const MAX_ENTRIES = 1.8e7;
/** Beyond that, this many entries are allowed for each of the design's own. */
const MAX_FILL = 4;

/** An order in which to eliminate the columns of X' X, and where its Cholesky factor then has entries. */
export interface Ordering {
  /** The column at each position. */
  readonly order: Int32Array;
  /** For each of the leading positions, the later columns that it meets. The rest form the dense block. */
  readonly meets: readonly Int32Array[];
}

/** For each column, the others that share a row with it. */
function neighboursOf(x: SparseMatrix, checkSize: (entries: number) => void): Int32Array[] {
  const { columns: p, offsets, indices } = x;
  const byColumn = transpose(x);
  const seenBy = new Int32Array(p).fill(-1);
  const list = new Int32Array(p);
  let entries = 0;
  return Array.from({ length: p }, (_, j) => {
    let count = 0;
    seenBy[j] = j;
    for (let at = byColumn.offsets[j]; at < byColumn.offsets[j + 1] && count < p - 1; at++) {
      const i = byColumn.indices[at];
      for (let k = offsets[i]; k < offsets[i + 1]; k++) {
        if (seenBy[indices[k]] === j) continue;
        seenBy[indices[k]] = j;
        list[count++] = indices[k];
      }
    }
    entries += count / 2;
    checkSize(entries);
    return list.slice(0, count);
  });
}

/**
 * Orders by minimum degree, many columns a round. Eliminating a column joins all its neighbours to each other,
 * so those with few neighbours go first. The effects of one factor share no row, and all go in the first round.
 */
export function orderColumns(x: SparseMatrix): Ordering {
  const p = x.columns;
  const checkSize = (entries: number): void => {
    if (entries <= MAX_ENTRIES + MAX_FILL * x.values.length) return;
    const message =
      `The ${p} columns are too entangled for the sparse method, as when two crossed factors each have over ` +
      "6,000 groups. Merge groups of the smaller factor, or fit fewer levels together.";
    throw new QuantregError("too-large", message, { columns: p });
  };
  const neighbours = inWorkspace(() => neighboursOf(x, checkSize));
  const order: number[] = [];
  const meets: Int32Array[] = [];
  const isGone = new Uint8Array(p);
  const touchedIn = new Int32Array(p).fill(-1);
  const seenAt = new Int32Array(p).fill(-1);
  const list = new Int32Array(p);
  let left = Array.from({ length: p }, (_, j) => j);
  let stamp = 0;
  let settled = 0;

  /** A column's neighbours once this round's columns are gone: its own, and theirs. */
  const rejoin = (j: number): Int32Array => {
    let count = 0;
    seenAt[j] = ++stamp;
    const own = neighbours[j];
    for (let k = 0; k < own.length; k++) {
      if (isGone[own[k]]) continue;
      seenAt[own[k]] = stamp;
      list[count++] = own[k];
    }
    for (let k = 0; k < own.length && count < left.length - 1; k++) {
      if (!isGone[own[k]]) continue;
      const theirs = neighbours[own[k]];
      for (let l = 0; l < theirs.length; l++) {
        if (seenAt[theirs[l]] === stamp) continue;
        seenAt[theirs[l]] = stamp;
        list[count++] = theirs[l];
      }
    }
    return list.slice(0, count);
  };

  for (let round = 0; left.length > 0; round++) {
    const least = left.reduce((degree, j) => Math.min(degree, neighbours[j].length), p);
    if (least >= DENSE * left.length) break;
    const few = left.filter((j) => neighbours[j].length <= 2 * least + 2);
    for (const j of few.sort((a, b) => neighbours[a].length - neighbours[b].length)) {
      if (touchedIn[j] === round) continue;
      isGone[j] = 1;
      order.push(j);
      meets.push(neighbours[j]);
      settled += neighbours[j].length;
      for (const other of neighbours[j]) touchedIn[other] = round;
    }
    left = left.filter((j) => !isGone[j]);
    let entries = settled;
    for (const j of left) {
      if (touchedIn[j] === round) neighbours[j] = rejoin(j);
      entries += neighbours[j].length / 2;
      checkSize(entries);
    }
  }
  checkSize(settled + left.length ** 2 / 2);
  return { order: Int32Array.from(order.concat(left)), meets };
}
