import { quantileSurfaces, type Years } from "@tauline/projection";
import { stepsOf } from "../fit/fit-years.js";
import type { FitFile } from "../fit/read-fit.js";
import { surfaceDates, TIME, timeVariable } from "../results/time-axis.js";
import { listYears } from "../years.js";
import type { Evaluated, Evaluation } from "./surface-table.js";
import { type SurfaceOptions, type WrittenSurfaces, writeSurfaces } from "./write-surfaces.js";

export interface WriteQuantilesOptions extends SurfaceOptions {
  /** The years to write. Default: all that had data. */
  years?: Years;
}

/** Writes the fitted quantiles of every day, as NetCDF or CSV. The extension of `path` decides. */
export async function writeQuantiles(
  path: string,
  fit: FitFile,
  options: WriteQuantilesOptions = {},
): Promise<WrittenSurfaces> {
  const years = options.years ? listYears("years", options.years) : fit.years;
  const title = `Quantiles of ${fit.longName ?? fit.variable}`;
  const evaluation: Evaluation = {
    kind: "quantiles",
    title,
    periods: years.length,
    evaluate(model, first, count, confidence): Evaluated {
      const { quantiles, interval, crossings } = quantileSurfaces(model, {
        years: { list: years.slice(first, first + count) },
        confidence,
      });
      return { estimate: quantiles, interval, crossings };
    },
    columns: ["year", "day"],
    prefix: (period) => `${years[period]},`,
    axis: timeVariable(surfaceDates(years, stepsOf(fit)), "noleap", TIME),
    attributes: { long_name: title, standard_name: fit.standardName ?? undefined },
  };
  return writeSurfaces(path, fit, evaluation, options);
}
