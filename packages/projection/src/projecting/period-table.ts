import { doubles } from "@tauline/quantreg/internal/matrix-products";

import {
  fittedYears,
  isZeroStep,
  stepsThatCross,
  writeQuantiles,
  writeShares,
} from "../adaptive/evaluating/years.js";
import { COLUMNS } from "../adaptive/layout.js";
import { stretchedScale } from "../adaptive/stretch.js";
import type { AdaptiveModel } from "../adaptive/types.js";
import type { PeriodDay } from "./plan.js";

/** A day of a period, by the place of its year and its step. */
export type TableDay = Pick<PeriodDay, "yearIndex" | "modelStep">;

/** One day's ascending quantiles. A move reads only those between the median and its value, so each is worked out when it is read. */
export class DayQuantiles {
  /** Quantiles that are written here are read as they are, once `hold` has been called. */
  readonly held: Float64Array;
  readonly #zeros: Float64Array;
  centre = 0.5;
  spread = 0.5;
  lead = 0.5;
  start = 0;
  /** Whether every year has this shape and slope on this step. */
  isScaled = false;
  shape: Float64Array;
  slope: Float64Array;

  constructor(levels: number) {
    this.held = this.shape = new Float64Array(levels);
    this.#zeros = this.slope = new Float64Array(levels);
    this.hold();
  }

  at(k: number): number {
    return this.centre + this.spread * (this.shape[this.start + k] + this.lead * this.slope[this.start + k]);
  }

  hold(): Float64Array {
    this.centre = this.lead = this.start = 0;
    this.spread = 1;
    this.isScaled = false;
    this.slope = this.#zeros;
    this.shape = this.held;
    return this.held;
  }
}

/** A fit on the days of a period, on its fitted scale. */
export interface PeriodTable {
  /** Writes the quantiles of the day's values that are off the bounds, ascending. */
  quantiles(day: TableDay, out: Float64Array): void;
  /** Makes `view` give the same quantiles. */
  locate(day: TableDay, view: DayQuantiles): void;
  /** Writes the day's chances of being on the lower and on the upper bound. */
  shares(day: TableDay, out: Float64Array): void;
}

/** An adaptive fit in some years, with any stretch undone. `counted` takes the place of its mean shape. */
export function adaptiveTable(
  model: AdaptiveModel,
  years: readonly number[],
  counted?: Float64Array,
): PeriodTable {
  const fitted = fittedYears(model, years);
  if (counted) fitted.shape.set(counted);
  const hasZeroSteps = model.zeroSteps.includes(1);
  const stretched = stretchedScale(model.stretch);
  const mayCross = stepsThatCross(fitted);
  if (stretched || hasZeroSteps) mayCross.fill(1);
  const quantiles: PeriodTable["quantiles"] = ({ yearIndex, modelStep }, out) => {
    if (hasZeroSteps && isZeroStep(model, modelStep)) out.fill(0);
    else writeQuantiles(fitted, yearIndex, modelStep, out);
    if (stretched) for (let k = 0; k < out.length; k++) out[k] = stretched.from(out[k]);
  };
  const { steps, centre, spread, trend, shape, shapeSlope } = fitted;
  return {
    quantiles,
    locate(day, view): void {
      const { yearIndex, modelStep } = day;
      if (mayCross[modelStep] === 1) {
        quantiles(day, view.hold());
        return;
      }
      view.centre = centre[yearIndex * steps + modelStep];
      view.spread = spread[yearIndex * steps + modelStep];
      view.lead = trend[yearIndex * COLUMNS + 1];
      view.start = modelStep * view.held.length;
      view.shape = shape;
      view.slope = shapeSlope;
      view.isScaled = true;
    },
    shares({ yearIndex, modelStep }, out): void {
      writeShares(fitted, yearIndex * fitted.steps + modelStep, out);
      if (hasZeroSteps && isZeroStep(model, modelStep)) out[0] = 1;
    },
  };
}

/** A table of stored rows, `steps` for each year. With 0 steps, every year has the rows of the first. */
export function storedTable(quantiles: Float64Array, steps: number, shares?: Float64Array): PeriodTable {
  const reader =
    (rows?: Float64Array): PeriodTable["quantiles"] =>
    ({ yearIndex, modelStep }, out): void => {
      for (let k = 0, i = (yearIndex * steps + modelStep) * out.length; k < out.length; k++, i++)
        out[k] = rows ? rows[i] : 0;
    };
  return {
    quantiles: reader(quantiles),
    locate({ yearIndex, modelStep }, view): void {
      view.hold();
      view.start = (yearIndex * steps + modelStep) * view.held.length;
      // The slope counts for nothing, but must be as long.
      view.shape = view.slope = quantiles;
    },
    shares: reader(shares),
  };
}

/** The table that gives every year the mean of all years. */
export function meanTable(table: PeriodTable, years: number, steps: number, levels: number): PeriodTable {
  const [quantiles, shares, row] = [steps * levels, 2 * steps, 2].map((length) => doubles(length));
  const view = new DayQuantiles(levels);
  const day = { yearIndex: 0, modelStep: 0 };
  for (; day.modelStep < steps; day.modelStep++) {
    const at = day.modelStep * levels;
    // Days that share their shape need only their centres and spreads summed.
    let centre = 0;
    let spread = 0;
    let slope = 0;
    for (day.yearIndex = 0; day.yearIndex < years; day.yearIndex++) {
      table.shares(day, row);
      shares[2 * day.modelStep] += row[0] / years;
      shares[2 * day.modelStep + 1] += row[1] / years;
      table.locate(day, view);
      if (!view.isScaled) for (let k = 0; k < levels; k++) quantiles[at + k] += view.at(k) / years;
      centre += view.centre;
      spread += view.spread;
      slope += view.spread * view.lead;
    }
    if (!view.isScaled) continue;
    view.centre = centre / years;
    view.spread = spread / years;
    view.lead = slope / spread;
    for (let k = 0; k < levels; k++) quantiles[at + k] = view.at(k);
  }
  return storedTable(quantiles, 0, shares);
}
