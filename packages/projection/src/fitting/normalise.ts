import type { Design, GroupedResponse } from "@tauline/quantreg";
import { surfaceOf } from "../design.js";
import { ProjectionError } from "../errors.js";
import { countValues } from "./group.js";
import { fitLevels, type LevelFits, type Regression } from "./regression.js";

/** A spread this small, beside the size of the values, is rounding error. */
const NO_SPREAD = 1e-10;

/** The middle normalising surface, and the distance between the outer two, for each row of a design. */
export interface Scale {
  readonly median: Float64Array;
  readonly spread: Float64Array;
}

export function scaleOf(design: Design, [lower, middle, upper]: readonly (readonly number[])[]): Scale {
  const difference = upper.map((value, j) => value - lower[j]);
  return { median: surfaceOf(design, middle), spread: surfaceOf(design, difference) };
}

/** Fits the three normalising levels, and refuses a series whose spread is not positive on every day. */
export function fitScale(
  regression: Regression,
  response: GroupedResponse,
  qNorm: readonly number[],
  start?: number[][],
): LevelFits & Scale {
  const subject = regression.name === "obs" ? "The observed series" : "The series";
  if (isConstant(response)) {
    const least = response.values[0];
    const message = `${subject} is constant: every value is ${least}, so it has no spread to normalise by.`;
    throw new ProjectionError("no-spread", message, { value: least, share: 1 });
  }
  const fits = fitLevels(regression, response, qNorm, start);
  const scale = scaleOf(regression.design, fits.coefficients);
  const row = firstNotAbove(scale.spread, NO_SPREAD * largestMagnitude(scale));
  if (row < 0) return { ...fits, ...scale };

  const { years, steps } = regression.grid;
  const [year, step] = [years[Math.floor(row / steps)], (row % steps) + 1];
  const tie = commonestValue(response);
  const cause =
    tie.share > 0.2
      ? `${percent(tie.share)} of its values are ${tie.value}. The method needs a continuous variable such as ` +
        "temperature, not one that is mostly zeros as precipitation is."
      : `It has too few different values near that date. Lower ${regression.name}Df, or use only years with data.`;
  throw new ProjectionError(
    "no-spread",
    `${subject} has no spread on ${steps === 12 ? "month" : "day"} ${step} of ${year}: its ${qNorm[2]} quantile ` +
      `is not above its ${qNorm[0]} quantile. ${cause}`,
    { year, step, ...tie },
  );
}

/** Replaces each y with (y - median) / spread. The spread is positive, so each group stays sorted. */
export function normalise({ offsets, values }: GroupedResponse, { median, spread }: Scale): void {
  for (let row = 0; row < median.length; row++) {
    const centre = median[row];
    const width = spread[row];
    const end = offsets[row + 1];
    for (let i = offsets[row]; i < end; i++) values[i] = (values[i] - centre) / width;
  }
}

function isConstant(response: GroupedResponse): boolean {
  const { values } = response;
  return values.subarray(0, countValues(response)).every((value) => value === values[0]);
}

function firstNotAbove(values: Float64Array, floor: number): number {
  for (let i = 0; i < values.length; i++) if (!(values[i] > floor)) return i;
  return -1;
}

function largestMagnitude({ median, spread }: Scale): number {
  let largest = 0;
  for (let row = 0; row < median.length; row++) {
    largest = Math.max(largest, Math.abs(median[row]) + Math.abs(spread[row]));
  }
  return largest;
}

function commonestValue(response: GroupedResponse): { value: number; share: number } {
  const sorted = response.values.slice(0, countValues(response)).sort();
  let best = { value: sorted[0], share: 0 };
  for (let start = 0, end = 1; end <= sorted.length; end++) {
    if (sorted[end] === sorted[start]) continue;
    const share = (end - start) / sorted.length;
    if (share > best.share) best = { value: sorted[start], share };
    start = end;
  }
  return best;
}

function percent(share: number): string {
  return `${share > 0.995 ? Math.floor(share * 1000) / 10 : Math.round(share * 100)}%`;
}
