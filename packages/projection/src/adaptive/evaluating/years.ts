import { doubles, product } from "@tauline/quantreg/internal/matrix-products";
import { nearestStep, surfaceSteps } from "../../seasonal-axis.js";
import type { StepsPerYear } from "../../types.js";
import { copyOf, exponentiateCurves } from "../fitting/vectors.js";
import { profiles, seasonsOf, surfaceIn } from "../harmonics.js";
import { BOUNDS, CENTRE, COLUMNS, layoutOf, partOf, SPREAD, UNOCCUPIED } from "../layout.js";
import { MODES, modesAt } from "../modes.js";
import { trendIn } from "../trend-columns.js";
import type { AdaptiveModel } from "../types.js";

/** Some years of a fit, on the fitted scale. A row is one step of one year, and years are outermost. */
export interface FittedYears {
  readonly steps: number;
  /** `COLUMNS` trend columns for each year. */
  readonly trend: Float64Array;
  /** By row. */
  readonly centre: Float64Array;
  readonly spread: Float64Array;
  /** For each bound that has a channel, the log odds of being off it, and the odds. */
  readonly logOdds: readonly Float64Array[];
  readonly odds: readonly Float64Array[];
  /** The standardised quantiles, by step and then level, are shape + shapeSlope * the leading column. */
  readonly shape: Float64Array;
  readonly shapeSlope: Float64Array;
  /** Levels up to this one are not said to cross. Those of the lightest rain all lie at about the threshold. */
  readonly tiedLevels: number;
}

/** While fitting, `space` lends the centre and the spread their memory, only some `rows` of them may be wanted, and the bounds are not. */
export function fittedYears(
  model: AdaptiveModel,
  years: readonly number[],
  steps: StepsPerYear = surfaceSteps(model.stepsPerYear),
  fitting?: { space: Float64Array; rows?: readonly number[] },
): FittedYears {
  const { channels, pooled } = layoutOf(model);
  const coefficients = new Float64Array(model.coefficients);
  const seasons = seasonsOf(steps);
  const rows = years.length * steps;
  const surface = (c: number, out?: Float64Array): Float64Array => {
    const trend = trendIn(model.trend, channels[c].columns, model.yearRange, years);
    const own = partOf(coefficients, channels[c]);
    if (!out || !fitting?.rows) return surfaceIn(seasons, own, channels[c].terms, trend, out);
    const byStep = profiles(seasons, own, channels[c].terms);
    const { columns } = channels[c];
    for (const row of fitting.rows) {
      let sum = 0;
      for (let j = Math.floor(row / steps) * columns, at = row % steps; at < byStep.length; j++, at += steps)
        sum += trend[j] * byStep[at];
      out[row] = sum;
    }
    return out;
  };
  const space = fitting?.space ?? doubles(2 * rows);
  const spread = surface(SPREAD, space.subarray(rows, 2 * rows));
  if (fitting?.rows) for (const row of fitting.rows) spread[row] = Math.exp(spread[row]);
  else exponentiateCurves(spread, steps, 1);

  // The rows of `modes` are the pooled quantiles, whose size is always 1, and then the modes of shape.
  const count = MODES - 1;
  const modes = new Float64Array(count * model.qAll.length);
  modes.set(coefficients.subarray(pooled));
  const atLevels = modesAt(model.qAll);
  const [sizes, slopes] = [0, 1].map(() => doubles(steps * count));
  for (let step = 0; step < steps; step++) sizes[step * count] = 1;
  for (let c = SPREAD + 1; c < MODES; c++) {
    for (let k = 0; k < model.qAll.length; k++)
      modes[(c - 1) * model.qAll.length + k] = atLevels[k * MODES + c];
    const byStep = profiles(seasons, partOf(coefficients, channels[c]), channels[c].terms);
    for (let step = 0; step < steps; step++) {
      sizes[step * count + c - 1] = byStep[step];
      slopes[step * count + c - 1] = byStep[steps + step];
    }
  }
  const logOdds = fitting ? [] : channels.slice(BOUNDS).map((_, side) => surface(BOUNDS + side));
  return {
    steps,
    trend: trendIn(model.trend, COLUMNS, model.yearRange, years),
    centre: surface(CENTRE, space.subarray(0, rows)),
    spread,
    logOdds,
    odds: logOdds.map((own) => exponentiateCurves(copyOf(own), steps, 1)),
    shape: product(sizes, modes, count),
    shapeSlope: product(slopes, modes, count),
    tiedLevels: model.variable.kind === "zeros" ? model.qAll.indexOf(0.1) : 0,
  };
}

/** Writes the quantiles of one step of one year in ascending order, and says whether they crossed. */
export function writeQuantiles(fitted: FittedYears, t: number, step: number, out: Float64Array): boolean {
  const { shape, shapeSlope } = fitted;
  const centre = fitted.centre[t * fitted.steps + step];
  const spread = fitted.spread[t * fitted.steps + step];
  const lead = fitted.trend[t * COLUMNS + 1];
  let highestCrossed = 0;
  let previous = -Infinity;
  for (let k = 0, i = step * out.length; k < out.length; k++, i++) {
    const value = centre + spread * (shape[i] + lead * shapeSlope[i]);
    if (value < previous) highestCrossed = k;
    previous = value;
    let at = k;
    for (; at > 0 && out[at - 1] > value; at--) out[at] = out[at - 1];
    out[at] = value;
  }
  return highestCrossed > fitted.tiedLevels;
}

/** Whether a positive variable of version 1 is zero on a step of the surfaces, as radiation is in the polar night. */
export function isZeroStep({ zeroSteps, stepsPerYear }: AdaptiveModel, step: number): boolean {
  return zeroSteps[nearestStep(step, surfaceSteps(stepsPerYear), stepsPerYear)] === 1;
}

/** Whether any of the model's days lie on a bound. */
export function reachesBounds(model: AdaptiveModel): boolean {
  return layoutOf(model)
    .channels.slice(BOUNDS)
    .some(({ start }) => model.coefficients[start] !== UNOCCUPIED);
}

/** Writes the shares of a row's days that are on the lower and on the upper bound. */
export function writeShares({ odds }: FittedYears, row: number, out: Float64Array): void {
  const lower = odds.length > 0 ? 1 / (1 + odds[0][row]) : 0;
  const upper = odds.length > 1 ? 1 / (1 + odds[1][row]) : 0;
  // The two are fitted apart, so where hardly a day lies between the bounds they can add up to more than 1.
  const scale = lower + upper > 1 ? 1 / (lower + upper) : 1;
  out[0] = lower * scale;
  out[1] = upper * scale;
}

/** 1 on each step whose levels may cross in some year. The shape is linear in the leading column, so its extremes decide. */
export function stepsThatCross({ steps, trend, shape, shapeSlope }: FittedYears): Uint8Array {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 1; i < trend.length; i += COLUMNS) {
    least = Math.min(least, trend[i]);
    most = Math.max(most, trend[i]);
  }
  const levels = shape.length / steps;
  const mayCross = new Uint8Array(steps);
  for (let step = 0; step < steps; step++) {
    for (let i = step * levels + 1; i < (step + 1) * levels; i++) {
      const slope = shapeSlope[i] - shapeSlope[i - 1];
      if (shape[i] - shape[i - 1] + Math.min(least * slope, most * slope) < 0) mayCross[step] = 1;
    }
  }
  return mayCross;
}
