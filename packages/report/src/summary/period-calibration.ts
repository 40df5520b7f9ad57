import type { StoredFit } from "@tauline/archive";
import { variableOf } from "@tauline/archive/internal";
import type { Dataset } from "@tauline/netcdf";
import { quantileSurfaces } from "@tauline/projection";
import { rounded } from "./statistics.js";

/** The share of the model's values below each level, in some years. */
export function sharesIn(
  fit: StoredFit,
  values: ArrayLike<number>,
  dataset: Dataset,
  years: number[],
  columns: readonly number[],
): number[] {
  const { quantiles, stepsPerYear } = quantileSurfaces(fit, { years: { list: years }, confidence: null });
  const variable = variableOf(fit);
  const least = variable.kind === "zeros" ? variable.wetThreshold * (1 - 1e-6) : -Infinity;
  const [lower, upper] =
    variable.kind === "bounded" ? variable.bounds : [variable.kind === "positive" ? 0 : -Infinity, Infinity];
  const steps = dataset.stepsPerYear;
  const [below, atMost] = [0, 1].map(() => new Float64Array(columns.length));
  let count = 0;
  for (let run = 0; run < dataset.runs.length; run++) {
    for (const [row, year] of years.entries()) {
      const first = run * dataset.stepsPerRun + (year - dataset.yearRange[0]) * steps;
      for (let step = 0; step < steps; step++) {
        const value = Math.min(Math.max(values[first + step], lower), upper);
        const at =
          (row * stepsPerYear + Math.floor(((step + 0.5) * stepsPerYear) / steps)) * quantiles.columns;
        if (!(value >= least) || Number.isNaN(quantiles.data[at])) continue;
        count++;
        for (let k = 0; k < columns.length; k++) {
          below[k] += +(value < quantiles.data[at + columns[k]]);
          atMost[k] += +(value <= quantiles.data[at + columns[k]]);
        }
      }
    }
  }
  return rounded(
    // A quantile on a bound is right at every level that the days on that bound span.
    columns.map((column, k) => Math.min(Math.max(fit.qAll[column], below[k] / count), atMost[k] / count)),
    0.01,
  );
}
