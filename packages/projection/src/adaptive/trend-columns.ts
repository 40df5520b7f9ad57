import type { YearRange } from "../types.js";
import { COLUMNS } from "./layout.js";

/** Where a year lies among `knots` equally spaced knots: the knot before it, and the fraction of the way to the next, from 0 to 1. */
export function placeAmongKnots(
  yearIndex: number,
  years: number,
  knots: number,
): [knot: number, fraction: number] {
  const position = (yearIndex * (knots - 1)) / (years - 1);
  const knot = Math.min(Math.floor(position), knots - 2);
  return [knot, position - knot];
}

/** The first `columns` trend columns in some years, a row for each year. They are linear between their knots. */
export function trendIn(
  atKnots: ArrayLike<number>,
  columns: number,
  [first, last]: YearRange,
  years: readonly number[],
): Float64Array {
  const knots = atKnots.length / COLUMNS;
  const rows = new Float64Array(years.length * columns);
  for (let t = 0; t < years.length; t++) {
    const { 0: knot, 1: fraction } = placeAmongKnots(years[t] - first, last - first + 1, knots);
    for (let j = 0; j < columns; j++) {
      rows[t * columns + j] =
        (1 - fraction) * atKnots[j * knots + knot] + fraction * atKnots[j * knots + knot + 1];
    }
  }
  return rows;
}
