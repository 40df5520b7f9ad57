// A model's record is sometimes two runs joined end to end. A fit would take the difference between them for a change of climate.
import { dot, plusScaled } from "../adaptive/fitting/vectors.js";
import { Recent } from "../recent.js";
import type { ModelRecord, YearRange } from "../types.js";
import { type Statistic, yearly } from "./record.js";

const YEARLY: readonly Statistic[] = ["year", "variability", "interior"];
/** These are not tested where days lie on a bound, since a season's snow or ice can go within a few years. */
const SEASONAL: readonly Statistic[] = ["DJF", "MAM", "JJA", "SON"];
/** The degree of the polynomial that stands for any gradual change. */
const DEGREE = 4;
/** A step has this many standard errors. The largest among all years and statistics of a smooth record seldom has 4.5. */
const CRITICAL_VALUE = 5;
/** A step is this many times the change just before it, and just after. A bend in the trend is not. */
const SUDDEN = 2;
/** A step is at least this share of the statistic's range. Beside a far greater trend, a smaller one is the polynomial's misfit. */
const LEAST_SHARE = 1 / 6;
/** Each side of a step needs this many years with values, among twice as many. */
const SIDE = 6;

/** A sudden and lasting change in one of a model's yearly statistics. */
export interface StepChange {
  /** The first year after it. */
  readonly year: number;
  readonly statistic: Statistic;
  /** The statistic's mean over the years just before, and just after. */
  readonly before: number;
  readonly after: number;
}

const mean = (values: Float64Array): number => values.reduce((a, b) => a + b, 0) / values.length;

function without(column: Float64Array, basis: readonly Float64Array[]): Float64Array {
  const rest = column.slice();
  for (const unit of basis) {
    const overlap = dot(rest, unit);
    for (let i = 0; i < rest.length; i++) rest[i] -= overlap * unit[i];
  }
  return rest;
}

/** The polynomials in time up to a degree, orthonormal. */
function polynomials(times: readonly number[], degree: number): Float64Array[] {
  const [first, span] = [times[0], times[times.length - 1] - times[0]];
  const basis: Float64Array[] = [];
  for (let power = 0; power <= degree; power++) {
    const column = without(
      Float64Array.from(times, (time) => ((2 * (time - first)) / span - 1) ** power),
      basis,
    );
    const size = Math.sqrt(dot(column, column));
    basis.push(column.map((value) => value / size));
  }
  return basis;
}

/** The step at `place`, in standard errors. The noise is autoregressive. */
function stepErrors(detrended: Float64Array, basis: readonly Float64Array[], place: number): number {
  const column = without(new Float64Array(detrended.length).fill(1, place), basis);
  const size = dot(column, detrended) / dot(column, column);
  const residuals = plusScaled(detrended, -size, column);
  const squares = dot(residuals, residuals);
  const correlation = Math.max(dot(residuals.subarray(1), residuals) / squares || 0, 0);
  // The noise may change, as where snow gives way to bare ground, so that near the step counts if it is greater.
  const near = residuals.subarray(Math.max(place - 3 * SIDE, 0), place + 3 * SIDE);
  const noise = Math.max(
    squares / (residuals.length - basis.length - 1),
    dot(near, near) / (near.length - 2),
  );
  const variance = (noise * (1 + correlation)) / (1 - correlation);
  return size / Math.sqrt(variance / dot(column, column));
}

/** What depends only on which years have values. `sizes` are the squared lengths of a step at each place, once detrended. */
type Design = { basis: Float64Array[]; places: number[]; sizes: number[] };

const designs = new Recent<Design>();

function sumsToEnd(column: Float64Array): Float64Array {
  const sums = column.slice();
  for (let i = sums.length - 2; i >= 0; i--) sums[i] += sums[i + 1];
  return sums;
}

function designOf(times: readonly number[]): Design {
  const places = [...times.keys()].filter(
    (k) => Math.max(times[k + SIDE - 1] - times[k], times[k] - times[k - SIDE]) <= 2 * SIDE,
  );
  const basis = polynomials(times, DEGREE);
  const overlaps = basis.map(sumsToEnd);
  const sizes = places.map((k) => overlaps.reduce((rest, sums) => rest - sums[k] ** 2, times.length - k));
  return { basis, places, sizes };
}

/** The place at which a step explains most. */
function bestPlace(detrended: Float64Array, { places, sizes }: Design): number {
  const moments = sumsToEnd(detrended);
  const explained = places.map((k, i) => (moments[k] * moments[k]) / sizes[i]);
  return places[explained.indexOf(Math.max(...explained))];
}

/** The clearest step in any of the yearly statistics, or null if there is none. */
export function findStep(record: ModelRecord, [firstYear]: YearRange): StepChange | null {
  let [found, clearest]: [StepChange | null, number] = [null, CRITICAL_VALUE];
  const reachesBound = yearly(record, "interior").some((share) => share < 0.95);
  for (const statistic of reachesBound ? YEARLY : [...YEARLY, ...SEASONAL]) {
    const series = yearly(record, statistic);
    const times: number[] = [];
    for (let t = 0; t < series.length; t++)
      if (!Number.isNaN(series[t])) series[times.push(t) - 1] = series[t];
    const y = series.subarray(0, times.length);
    if (y.length < 6 * SIDE || y.every((value) => value === y[0])) continue;
    const design = designs.get(y.length === series.length ? `${y.length}` : `${times}`, () =>
      designOf(times),
    );
    const { basis, places } = design;
    if (places.length === 0) continue;
    const detrended = without(y, basis);
    const place = bestPlace(detrended, design);
    const errors = stepErrors(detrended, basis, place);
    if (!(Math.abs(errors) > clearest)) continue;
    const [earlier, before, after, later] = [-2, -1, 0, 1].map((k) =>
      mean(y.subarray(Math.max(place + k * SIDE, 0), Math.max(place + (k + 1) * SIDE, 1))),
    );
    const beside = Math.max(Math.abs(before - earlier), Math.abs(later - after) || 0);
    const least = Math.max(SUDDEN * beside, LEAST_SHARE * (Math.max(...y) - Math.min(...y)));
    if (Math.sign(errors) * (after - before) < least) continue;
    found = { year: firstYear + times[place], statistic, before, after };
    clearest = Math.abs(errors);
  }
  return found;
}
