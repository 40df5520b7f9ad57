import { invalidOption, ProjectionError } from "./errors.js";
import { checkSteps } from "./settings.js";
import type { Forcing, ForcingSeries, QuantileOptions, StepsPerYear } from "./types.js";
import { checkYearRange, yearsOf } from "./years.js";

/**
 * The `volcanic` of a fit: the forcing at the latitude nearest to `lat`, cut to the years. It is `null` when the
 * forcing is zero throughout them, and the fit then has no volcanic column.
 */
export function volcanicSeries(
  forcing: Forcing | ArrayLike<number>,
  options: Pick<QuantileOptions, "yearRange" | "stepsPerYear" | "lat">,
): ForcingSeries | null {
  const [first, last] = checkYearRange("yearRange", options.yearRange);
  const steps = checkSteps(options.stepsPerYear ?? 365);
  if (typeof forcing !== "object" || forcing === null || !("times" in forcing || "length" in forcing)) {
    throw invalidOption("volcanic", "a forcing record, or a value for each step of one run", forcing);
  }
  const { times, values } =
    "times" in forcing ? atLatitude(forcing, options.lat) : fromSteps(forcing, first, last, steps);
  if (values.length !== times.length || !values.every(Number.isFinite)) {
    refuse(`The volcanic forcing needs one finite value for each of its ${times.length} times.`);
  }
  if (!times.every((time, k) => Number.isFinite(time) && !(time <= times[k - 1]))) {
    refuse("The times of the volcanic forcing must be finite and increasing.");
  }

  const from = Math.max(
    0,
    times.findLastIndex((time) => time <= first),
  );
  const to = times.findIndex((time) => time >= last + 1) + 1 || times.length;
  const series = { times: times.slice(from, to), values: values.slice(from, to) };
  return forcingColumn(series, yearsOf([first, last]), steps).some((value) => value !== 0) ? series : null;
}

/** The forcing at the middle of each step of the given years, which must increase. */
export function forcingColumn(
  { times, values }: ForcingSeries,
  years: readonly number[],
  steps: number,
): Float64Array {
  const column = new Float64Array(years.length * steps);
  let k = 0;
  for (let row = 0; row < column.length; row++) {
    const time = years[Math.floor(row / steps)] + ((row % steps) + 0.5) / steps;
    while (times[k + 1] <= time) k++;
    if (time === times[k]) column[row] = values[k];
    else if (time > times[k] && k + 1 < times.length) {
      column[row] = values[k] + ((time - times[k]) / (times[k + 1] - times[k])) * (values[k + 1] - values[k]);
    }
  }
  return column;
}

function atLatitude(forcing: Forcing, lat: number | null | undefined): ForcingSeries {
  const times = Array.from(forcing.times);
  if (!forcing.lat) return { times, values: Array.from((forcing.values ?? []) as ArrayLike<number>) };
  if (typeof lat !== "number" || !Number.isFinite(lat)) {
    refuse("The volcanic forcing varies with latitude, so the series needs one. Give lat.");
  }
  const distances = Array.from(forcing.lat, (value) => Math.abs(value - lat));
  const values = forcing.values?.[distances.indexOf(Math.min(...distances))];
  if (typeof values !== "object")
    refuse("The volcanic forcing needs one series of values for each latitude.");
  return { times, values: Array.from(values) };
}

/** Each value stands at the middle of its step, and the first and last hold to the ends of the run. */
function fromSteps(
  series: ArrayLike<number>,
  first: number,
  last: number,
  steps: StepsPerYear,
): ForcingSeries {
  const length = (last - first + 1) * steps;
  if (series.length !== length) {
    refuse(`The volcanic series has ${series.length} values, but one run has ${length} steps.`);
  }
  const middles = Array.from(
    { length },
    (_, i) => first + Math.floor(i / steps) + ((i % steps) + 0.5) / steps,
  );
  return {
    times: [first, ...middles, last + 1],
    values: [series[0], ...Array.from(series), series[length - 1]],
  };
}

function refuse(message: string): never {
  throw new ProjectionError("invalid-option", message, { option: "volcanic" });
}
