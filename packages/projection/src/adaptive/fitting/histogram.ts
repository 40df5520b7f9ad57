import { doubles } from "@tauline/quantreg/internal/matrix-products";
import { countBelow } from "../../fitting/subset.js";
import { ranksAmong, sorted } from "../../ranks.js";
import { STRETCH_KNOTS } from "../stretch.js";

/** The histogram ends when it has this many values. */
const VALUES = 24_000;
/** This many of its first values place the knots, and this many of its first days stand for all. */
const FIRST = 2000;
/** The share of the values that lie beyond each of the outer knots. */
const OUTSIDE = 0.005;

/** How the values of a series are spread over narrow ranges, whatever their season and year. */
export interface Histogram {
  /** Increasing. Each lies midway between two values, so that rounded values fall evenly between them. */
  readonly knots: Float64Array;
  /** The number of values counted between each knot and the next. */
  readonly counts: Float64Array;
  /** The first days counted, as rows of one run, and the number of values that each stands for. */
  readonly rows: readonly number[];
  readonly weights: Float64Array;
}

/** Counts the same days in every run, in an order that covers all seasons and years evenly. */
export function histogramOf(values: ArrayLike<number>, rowCount: number): Histogram {
  let stride = Math.round(0.6180339887498949 * rowCount);
  while (commonFactor(stride, rowCount) > 1) stride++;
  const runs = values.length / rowCount;
  const sample = doubles(Math.min(VALUES + runs, values.length));
  const rows: number[] = [];
  const present: number[] = [];
  let size = 0;
  let first = 0;
  let early = 0;
  for (let k = 0, row = 0; k < rowCount && size < VALUES; k++) {
    const before = size;
    for (let i = row; i < values.length; i += rowCount)
      if (!Number.isNaN(values[i])) sample[size++] = values[i];
    if (before < FIRST) first = size;
    if (size > before && rows.length < FIRST) {
      rows.push(row);
      present.push(size - before);
      early = size;
    }
    row += row + stride < rowCount ? stride : stride - rowCount;
  }

  const knots = knotsAmong(sorted(sample.subarray(0, first)));
  const counts = new Float64Array(knots.length + 1);
  const rankOf = ranksAmong(knots);
  for (let i = 0; i < size; i++) counts[rankOf(sample[i])]++;
  return {
    knots,
    counts: counts.slice(1, -1),
    rows,
    weights: new Float64Array(present).map((count) => (count * size) / early),
  };
}

/** Knots with about equal numbers of the sorted values between them. Ties make them fewer. */
function knotsAmong(ordered: Float64Array): Float64Array {
  const knots = new Set<number>();
  for (let k = 0; k < STRETCH_KNOTS; k++) {
    const level = OUTSIDE + ((1 - 2 * OUTSIDE) * k) / (STRETCH_KNOTS - 1);
    const value = ordered[Math.floor(level * ordered.length)];
    // The knot goes to the nearer end of the values that tie with this one.
    const below = countBelow(ordered, 0, ordered.length, value);
    let above = below;
    while (ordered[above] === value) above++;
    const next = level * ordered.length < (below + above) / 2 ? below : above;
    // Ties at a floor or a ceiling get a range of their own, as wide on the outer side as on the inner.
    const lower = ordered[next - 1] ?? 2 * value - ordered[above];
    const upper = ordered[next] ?? 2 * value - ordered[below - 1];
    if (lower < upper) knots.add((lower + upper) / 2);
  }
  return Float64Array.from(knots);
}

function commonFactor(a: number, b: number): number {
  return b === 0 ? a : commonFactor(b, a % b);
}
