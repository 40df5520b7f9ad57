import { doubles } from "@tauline/quantreg/internal/matrix-products";
import { sorted } from "../../ranks.js";
import { seasonsOf } from "../harmonics.js";
import { interiorOf, OWN_SCALE, scaleOf } from "../scale.js";
import { NO_STRETCH } from "../stretch.js";
import type { AdaptiveSettings } from "../types.js";
import { type Cells, sumCells, total } from "./cells.js";

const SAMPLE = 1000;
/** The outer quantiles become -2 and 2, and no value is left further out than this. */
const FURTHEST = 10;

/** A series on its fitted scale, shifted and scaled to a spread near 1. */
export interface Standardised {
  /** NaN where a value is missing, or on a bound. */
  readonly x: Float64Array;
  /** A value on the fitted scale is origin + unit * x. */
  readonly origin: number;
  readonly unit: number;
  /** The number of values that are not missing: in all, and in each twelfth of each year. */
  readonly present: number;
  readonly months: Float64Array;
  /** The values that are off the bounds. */
  readonly interior: readonly [least: number, most: number];
  /** For each bound that the variable has, the days of each step of each year, and those of them that are off it. */
  readonly offBound: readonly Cells[];
  readonly stretch: readonly number[];
}

/**
 * Writes the series to `x`. A value that is further from the 0.01 and 0.99 quantiles than twice their distance
 * is drawn in to there, so that a stray value cannot drag a mean.
 */
export function standardise(
  values: ArrayLike<number>,
  settings: AdaptiveSettings,
  x: Float64Array,
  stretch: readonly number[] = NO_STRETCH,
): Standardised {
  const { variable, yearRange, stepsPerYear: steps } = settings;
  const years = yearRange[1] - yearRange[0] + 1;
  x.set(values);
  const months = sumCells(x, years, seasonsOf(steps, 12), false).counts;

  const interior = interiorOf(variable, () => outerQuantiles(x, years * steps)[1]);
  const [least, most] = interior;
  const offBound = interior
    .filter(Number.isFinite)
    .map((limit, side) => countOff(x, years, steps, limit, side));
  const scale = scaleOf(variable, stretch);
  if (scale !== OWN_SCALE)
    for (let i = 0; i < x.length; i++) x[i] = x[i] >= least && x[i] <= most ? scale.to(x[i]) : Number.NaN;

  const [low, high] = outerQuantiles(x, years * steps);
  const origin = (low + high) / 2;
  const unit = high > low ? (high - low) / 4 : 1;
  rescale(x, origin, 1 / unit);
  return {
    x,
    origin,
    unit,
    present: total(months),
    months,
    interior,
    offBound,
    stretch: variable.kind === "continuous" ? stretch : [],
  };
}

/** A function of its own, because the engine would otherwise drop its optimised caller after this long loop. */
function rescale(x: Float64Array, origin: number, factor: number): void {
  for (let i = 0; i < x.length; i++) {
    const value = (x[i] - origin) * factor;
    x[i] = Math.abs(value) > FURTHEST ? Math.sign(value) * FURTHEST : value;
  }
}

/** The 0.01 and 0.99 quantiles of a sample that takes the same days from every run, whatever their order. */
function outerQuantiles(x: Float64Array, rows: number): [number, number] {
  const sample: number[] = [];
  // A step of the golden ratio spreads the days over all seasons and years. A sparse series is taken whole.
  for (let k = 0; k < rows && (k < 100 || sample.length < SAMPLE); k++) {
    const row = Math.floor(((k * 0.6180339887498949) % 1) * rows);
    for (let i = row; i < x.length; i += rows) if (!Number.isNaN(x[i])) sample.push(x[i]);
  }
  if (sample.length === 0) return [0, 0];
  const ordered = sorted(new Float64Array(sample));
  const rank = Math.floor(0.01 * ordered.length);
  return [ordered[rank], ordered[ordered.length - 1 - rank]];
}

/** `side` is 0 for the lower bound, and 1 for the upper. */
function countOff(values: Float64Array, years: number, steps: number, limit: number, side: number): Cells {
  const [counts, sums] = [0, 1].map(() => doubles(years * steps));
  const sign = side === 0 ? 1 : -1;
  for (let first = 0; first < values.length; first += counts.length) {
    for (let row = 0; row < counts.length; row++) {
      counts[row] += +!Number.isNaN(values[first + row]);
      sums[row] += +(sign * values[first + row] >= sign * limit);
    }
  }
  return { seasons: seasonsOf(steps), counts, sums };
}
