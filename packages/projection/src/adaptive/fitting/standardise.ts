import { type Seasons, seasonsOf } from "../harmonics.js";
import { OWN_SCALE, scaleOf } from "../scale.js";
import { NO_STRETCH } from "../stretch.js";
import type { AdaptiveSettings } from "../types.js";
import { type Cells, sumCells, total } from "./cells.js";

/** A positive variable counts as zero below this share of its typical large value. */
const NEARLY_ZERO = 1e-3;
const SAMPLE = 1000;
/** The outer quantiles become -2 and 2, and no value is left further out than this. */
const FURTHEST = 10;

/** A series on its fitted scale, shifted and scaled to a spread near 1. */
export interface Standardised {
  /** NaN where a value is missing, dry or zero. */
  readonly x: Float64Array;
  /** A value on the fitted scale is origin + unit * x. */
  readonly origin: number;
  readonly unit: number;
  /** The number of values that are not missing: in all, and in each twelfth of each year. */
  readonly present: number;
  readonly months: Float64Array;
  /** For a variable with zeros, the wet days among the days of each cell. */
  readonly wet: ((bins: number) => Cells) | null;
  readonly zeroSteps: number[];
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

  const everyStep = seasonsOf(steps);
  const days =
    variable.kind === "zeros" || variable.kind === "positive" ? sumCells(x, years, everyStep, false) : null;
  const scale = scaleOf(variable, stretch);
  if (scale !== OWN_SCALE) {
    const { to } = scale;
    const least =
      variable.kind === "positive" ? NEARLY_ZERO * outerQuantiles(x, years * steps)[1] : -Infinity;
    for (let i = 0; i < x.length; i++) x[i] = x[i] > least ? to(x[i]) : Number.NaN;
  }
  const kept = days && {
    seasons: everyStep,
    counts: days.counts,
    sums: sumCells(x, years, everyStep, false).counts,
  };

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
    wet: kept && variable.kind === "zeros" ? (bins): Cells => mergeCells(kept, seasonsOf(steps, bins)) : null,
    zeroSteps: kept && variable.kind === "positive" ? mostlyZero(kept) : [],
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
  const sorted = Float64Array.from(sample).sort();
  const rank = Math.floor(0.01 * sorted.length);
  return [sorted[rank], sorted[sorted.length - 1 - rank]];
}

/** Adds up cells of single steps into wider bins. */
function mergeCells({ counts, sums }: Cells, seasons: Seasons): Cells {
  const years = counts.length / seasons.starts[seasons.bins];
  const [merged, mergedSums] = [counts, sums].map((each) => sumCells(each, years, seasons, false).sums);
  return { seasons, counts: merged, sums: mergedSums };
}

function mostlyZero({ seasons: { bins }, counts, sums }: Cells): number[] {
  const balance = new Float64Array(bins);
  for (let i = 0; i < counts.length; i++) balance[i % bins] += counts[i] - 2 * sums[i];
  return Array.from(balance, (value) => Number(value > 0));
}
