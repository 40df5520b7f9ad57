import { doubles, inWorkspace } from "@tauline/quantreg/internal/matrix-products";
import { ProjectionError } from "../errors.js";
import { checkValues, countRuns } from "../fitting/group.js";
import { recordOf } from "../record/record.js";
import { coordinate } from "../settings.js";
import type { ModelRecord } from "../types.js";
import { shareBelow } from "./evaluating/calibration.js";
import { type Extent, estimate } from "./fitting/estimate.js";
import { stretchForPileUp } from "./fitting/pile-up.js";
import { checkKind, checkSeries } from "./fitting/series-checks.js";
import { type Standardised, standardise } from "./fitting/standardise.js";
import { adaptiveSettings } from "./settings.js";
import type { AdaptiveFit, AdaptiveModel, AdaptiveOptions } from "./types.js";

/**
 * Fits the quantiles of a series over the day of the year and the year, and lets the data say how much of each
 * part of the change to keep. It needs no degrees of freedom, and gives intervals even from one run.
 *
 * @param values The runs of an ensemble, end to end, each covering `yearRange`. NaN is a missing value. Any
 *   array of numbers will do, and it is left unchanged.
 */
export function fitAdaptive(values: ArrayLike<number>, options: AdaptiveOptions): AdaptiveFit {
  const { interior: _, ...fit } = fitModel(values, options);
  return {
    ...fit,
    shareBelow: inWorkspace(() => shareBelow(fit, values, doubles((2 * values.length) / fit.runs))),
  };
}

/** A fit without its calibration, and the least and the greatest value that it took to be off the bounds. */
export function fitModel(
  values: ArrayLike<number>,
  options: AdaptiveOptions,
): Omit<AdaptiveFit, "shareBelow"> & Pick<Standardised, "interior"> {
  const settings = adaptiveSettings(options);
  const [lat, lon] = [coordinate("lat", options.lat), coordinate("lon", options.lon)];
  const runs = countRuns(values, settings);
  const rows = values.length / runs;
  checkValues(values, "the series");
  checkKind(values, settings.variable, "The series");

  return inWorkspace(() => {
    const buffer = doubles(values.length + rows);
    let present = 0;
    let interior: Standardised["interior"] = [-Infinity, Infinity];
    let record: ModelRecord | undefined;
    const fitOn = (extent: Extent, stretch?: readonly number[]): AdaptiveModel & { converged: boolean } => {
      const series = standardise(values, settings, buffer.subarray(0, values.length), stretch);
      record ??= recordOf(values, settings, series.interior);
      checkSeries(series, settings, record);
      ({ present, interior } = series);
      const { converged, ...parameters } = estimate(series, settings, extent, buffer.subarray(values.length));
      if (!Object.values(parameters).every((list) => list.every(Number.isFinite))) {
        throw new ProjectionError(
          "singular-design",
          "The values are too few or too patchy to determine the surfaces.",
        );
      }
      return { ...settings, ...parameters, converged };
    };
    const plain = inWorkspace(() => fitOn("change"));
    const stretch =
      settings.variable.kind === "continuous" &&
      stretchForPileUp(plain, values, buffer, (trial) => inWorkspace(() => fitOn("rough", trial)));
    const model = stretch ? fitOn("change", stretch) : plain;
    const counts = { values: present, missing: values.length - present };
    return { ...model, lat, lon, runs, counts, record, interior };
  });
}
