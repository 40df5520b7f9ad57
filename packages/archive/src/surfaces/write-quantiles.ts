import { quantileSurfaces, type Years } from "@tauline/projection";
import { stepsOf } from "../fit/fit-years.js";
import type { FitFile } from "../fit/read-fit.js";
import { surfaceDates, TIME, timeVariable } from "../results/time-axis.js";
import { listYears } from "../years.js";
import { type Evaluated, type Evaluation, type Measure, variableOf } from "./surface-table.js";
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
  const variable = variableOf(fit);
  const wet = stepsOf(fit) === 12 ? "wet months" : "wet days";
  const title = `Quantiles of ${fit.longName ?? fit.variable}${variable.kind === "zeros" ? ` on ${wet}` : ""}`;
  const described = {
    long_name: title,
    standard_name: fit.standardName ?? undefined,
    units: fit.units ?? undefined,
  };
  const measures: Measure[] = [{ column: "q", suffix: "", byLevel: true, attributes: described }];
  if (variable.kind === "zeros") {
    const attributes = { long_name: `Share of ${wet}`, wet_threshold: variable.wetThreshold, units: "1" };
    measures.push({ column: "wet_share", suffix: "_wet_share", byLevel: false, attributes });
  }
  const evaluation: Evaluation = {
    kind: "quantiles",
    title,
    periods: years.length,
    evaluate(model, first, count, confidence): Evaluated {
      const { quantiles, interval, wetShare, crossings } = quantileSurfaces(model, {
        years: { list: years.slice(first, first + count) },
        confidence,
      });
      return { estimates: [{ values: quantiles, interval }, wetShare], crossings };
    },
    columns: ["year", "day"],
    prefix: (period) => `${years[period]},`,
    axis: timeVariable(surfaceDates(years, stepsOf(fit)), "noleap", TIME),
    measures,
  };
  return writeSurfaces(path, fit, evaluation, options);
}
