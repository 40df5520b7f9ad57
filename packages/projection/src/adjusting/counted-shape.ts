// A projection needs only the change in a fit's tails, but an adjustment needs the tails themselves. A few modes cannot give
// those where the shape is very seasonal, as that of rain is. So the shapes of both climates are counted from their values.
// Each is counted from its own: the tail of a model that drizzles, on the observed spread, would give impossible storms.
import { doubles, product } from "@tauline/quantreg/internal/matrix-products";
import { fittedYears } from "../adaptive/evaluating/years.js";
import { type Pooled, pooledQuantile, poolValues } from "../adaptive/fitting/shape.js";
import { seasonsOf } from "../adaptive/harmonics.js";
import { scaleOf } from "../adaptive/scale.js";
import type { AdaptiveModel } from "../adaptive/types.js";
import { surfaceSteps } from "../seasonal-axis.js";
import { yearsOf } from "../years.js";

/** A level is counted over a window of months that reaches at least this far, has this many values, and has this many beyond the level. */
const WINDOW = { reach: 1.5, values: 200, beyond: 3 } as const;
/** A window that reaches this far weighs all months nearly alike. */
const WHOLE_YEAR = 48;

/** The values that are off the bounds, less the fit's centre and over its spread, in each twelfth of the year. */
function standardisedMonths(
  model: AdaptiveModel,
  values: ArrayLike<number>,
  [least, most]: readonly number[],
): Pooled[] {
  const steps = model.stepsPerYear;
  const years = yearsOf(model.yearRange);
  const { centre, spread } = fittedYears(model, years, steps, { space: doubles(2 * years.length * steps) });
  const { to } = scaleOf(model.variable);
  const { starts } = seasonsOf(steps, 12);
  const z = doubles((values.length / steps) * Math.ceil(steps / 12));
  return Array.from({ length: 12 }, (_, month) => {
    let count = 0;
    for (let first = 0; first < values.length; first += steps) {
      for (let i = first + starts[month], row = i % centre.length; i < first + starts[month + 1]; i++, row++)
        if (values[i] >= least && values[i] <= most) z[count++] = (to(values[i]) - centre[row]) / spread[row];
    }
    return poolValues(z.subarray(0, count));
  });
}

/** The weight of each month in the narrowest triangular window about `month` that suffices for a level. */
function windowOf(
  months: readonly Pooled[],
  month: number,
  level: number,
): { reach: number; weights: number[] } {
  const needed = Math.max(WINDOW.values, WINDOW.beyond / Math.min(level, 1 - level));
  for (let reach: number = WINDOW.reach; ; reach *= Math.SQRT2) {
    const weights = months.map(
      ({ count }, other) =>
        count * Math.max(1 - Math.min((other - month + 12) % 12, (month - other + 12) % 12) / reach, 0),
    );
    if (reach >= WHOLE_YEAR || weights.reduce((a, b) => a + b) >= needed) return { reach, weights };
  }
}

/** `masses` has those of each month in turn. */
function mix(masses: Float64Array, weights: readonly number[]): Pooled {
  const count = weights.reduce((sum, weight) => sum + weight);
  return {
    masses: product(
      new Float64Array(weights).map((weight) => weight / count),
      masses,
      weights.length,
    ),
    count,
  };
}

/** Lines between the middles of the months, by step and then level. */
function onSteps(byMonth: readonly number[][], steps: number): Float64Array {
  const levels = byMonth[0].length;
  const shape = doubles(steps * levels);
  const sorted = byMonth.map((quantiles) => Float64Array.from(quantiles).sort());
  for (let step = 0; step < steps; step++) {
    const place = (12 * (step + 0.5)) / steps + 11.5;
    const [from, to] = [sorted[Math.floor(place) % 12], sorted[(Math.floor(place) + 1) % 12]];
    for (let k = 0; k < levels; k++) shape[step * levels + k] = from[k] + (place % 1) * (to[k] - from[k]);
  }
  return shape;
}

/** A fit's standardised quantiles as its `values` have them, by step and then level. Undefined if too few are in the `interior`. */
export function countedShape(
  model: AdaptiveModel,
  values: ArrayLike<number>,
  interior: readonly number[],
): Float64Array | undefined {
  const months = standardisedMonths(model, values, interior);
  if (months.reduce((sum, { count }) => sum + count, 0) < WINDOW.values) return undefined;
  const masses = doubles(12 * months[0].masses.length);
  for (const [month, own] of months.entries())
    if (own.count > 0) masses.set(own.masses, month * own.masses.length);
  const byMonth = months.map((_, month) => {
    const mixtures = new Map<number, Pooled>();
    return model.qAll.map((level) => {
      const { reach, weights } = windowOf(months, month, level);
      return pooledQuantile(
        mixtures.getOrInsertComputed(reach, () => mix(masses, weights)),
        level,
      );
    });
  });
  return onSteps(byMonth, surfaceSteps(model.stepsPerYear));
}
