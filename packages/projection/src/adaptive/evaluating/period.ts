import { crossProduct, doubles, product } from "@tauline/quantreg/internal/matrix-products";
import { exponentiateCurves, transpose } from "../fitting/vectors.js";
import { BOUNDS, CENTRE, COLUMNS, SPREAD } from "../layout.js";
import { MODES, modesAt } from "../modes.js";
import { OWN_SCALE, scaleOf } from "../scale.js";
import type { AdaptiveModel } from "../types.js";
import { addWetSensitivities, daysOf, sensitivityStarts } from "./days.js";
import { fittedYears, reachesBounds, stepsThatCross } from "./years.js";

/** A fit's means over some years on one step at a time, in its own units, with their sensitivities to the coefficients. */
export interface Period {
  /** By level. */
  readonly quantiles: Float64Array;
  readonly sensitivities: Float64Array;
  /** Fills those two, and counts the years in which the levels crossed. */
  visit(step: number): number;
  /** The share of wet days. This writes its sensitivities. */
  wetShare(step: number, sensitivities: Float64Array): number;
}

function gather(from: Float64Array, places: Int32Array, factors: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = factors[i] * from[places[i]];
}

export function periodOf(model: AdaptiveModel, years: readonly number[], sensitive: boolean): Period {
  const levels = model.qAll.length;
  const starts = sensitivityStarts(model);
  const width = starts[starts.length - 1] + 1;
  const [quantiles, sensitivities] = [levels, levels * width].map((length) => new Float64Array(length));
  const fitted = fittedYears(model, years);
  const { steps, trend, centre, spread, shape, shapeSlope } = fitted;
  const day = daysOf(model, fitted);
  const scale = scaleOf(model.variable, model.stretch);
  const weight = 1 / years.length;
  const modes = modesAt(model.qAll);
  const mayCross = stepsThatCross(fitted);
  const isShapeAlone =
    model.variable.kind === "zeros" || !(reachesBounds(model) || model.zeroSteps.includes(1));

  // Off the bounds, all the sensitivities of a level follow from three sums over the years against each trend column: of
  // the scale's slope, of that times the distance from the centre, and of that times the spread.
  const byYear = doubles(3 * levels * years.length);
  const moments = doubles(3 * levels * COLUMNS);
  // For each level's sensitivity, its place among those sums, and its factor.
  const places = new Int32Array(sensitivities.length);
  const factors = new Float64Array(sensitivities.length);
  for (let k = 0, at = 0; k < levels; k++, at += width) {
    for (let c = 0; c < BOUNDS; c++) {
      for (let i = starts[c]; i < starts[c + 1]; i++) {
        places[at + i] = (3 * k + Math.min(c, SPREAD + 1)) * COLUMNS + i - starts[c];
        factors[at + i] = c === CENTRE || c === SPREAD ? 1 : modes[k * MODES + c];
      }
    }
    places[at + width - 1] = (3 * k + 2) * COLUMNS;
    factors[at + width - 1] = 1;
  }

  // On the variable's own scale the sums are linear in the shape, so those of every step come from a few products.
  const columnsByYear = transpose(trend, COLUMNS);
  const byColumn = columnsByYear.map((value) => weight * value);
  const ofLead = byColumn.map((value, i) => value * trend[(i % years.length) * COLUMNS + 1]);
  const [spreads, leads] = [byColumn, ofLead].map((columns) =>
    transpose(product(columns, spread, years.length), steps),
  );
  const centres = product(byColumn.subarray(0, years.length), centre, years.length);
  const columns = product(byColumn, doubles(years.length).fill(1), years.length);

  function sumLinearly(step: number): void {
    const first = step * COLUMNS;
    for (let k = 0, i = step * levels, at = 0; k < levels; k++, i++, at += 3 * COLUMNS) {
      quantiles[k] = centres[step] + (spreads[first] * shape[i] + leads[first] * shapeSlope[i]);
      for (let j = 0; sensitive && j < COLUMNS; j++) {
        moments[at + j] = columns[j];
        moments[at + COLUMNS + j] = spreads[first + j] * shape[i] + leads[first + j] * shapeSlope[i];
        moments[at + 2 * COLUMNS + j] = spreads[first + j];
      }
    }
  }

  const [onScale, ratios] = [0, 1].map(() => doubles(levels * years.length));
  const threshold = model.variable.kind === "zeros" ? model.variable.wetThreshold : 0;

  function sumByYear(step: number): number {
    let crossings = 0;
    const count = years.length;
    sensitivities.fill(0);
    for (let t = 0; t < count; t++) {
      if (day.visit(t, step)) crossings++;
      for (let k = 0; k < levels; k++) {
        onScale[k * count + t] = day.quantiles[k];
        if (sensitive && !isShapeAlone)
          day.addSensitivities(sensitivities, k * width, k, weight * scale.slope(day.quantiles[k]));
      }
    }
    // Wet amounts are fitted as logarithms, and change little from one year to the next.
    if (threshold > 0) {
      ratios.set(onScale);
      exponentiateCurves(ratios, count, 1);
    }
    for (let k = 0, i = 0; k < levels; k++) {
      let sum = 0;
      for (let at = 3 * k * count, row = step; row < centre.length; row += steps, at++, i++) {
        sum += threshold > 0 ? threshold * Math.max(ratios[i], 1) : scale.from(onScale[i]);
        if (!sensitive || !isShapeAlone) continue;
        const slope = weight * (threshold > 0 ? threshold * ratios[i] : scale.slope(onScale[i]));
        byYear[at] = slope;
        byYear[at + count] = slope * (onScale[i] - centre[row]);
        byYear[at + 2 * count] = slope * spread[row];
      }
      quantiles[k] = weight * sum;
    }
    if (sensitive && isShapeAlone) crossProduct(byYear, columnsByYear, count, moments);
    return crossings;
  }

  return {
    quantiles,
    sensitivities,
    visit(step): number {
      let crossings = 0;
      if (scale === OWN_SCALE && mayCross[step] === 0) sumLinearly(step);
      else crossings = sumByYear(step);
      if (sensitive && isShapeAlone) gather(moments, places, factors, sensitivities);
      return crossings;
    },
    wetShare(step, out): number {
      let share = 0;
      out.fill(0);
      for (let t = 0; t < years.length; t++) {
        const chance = 1 / (1 + 1 / fitted.odds[0][t * steps + step]);
        share += weight * chance;
        addWetSensitivities(out, 0, starts, fitted, t, weight * chance * (1 - chance));
      }
      return share;
    },
  };
}
