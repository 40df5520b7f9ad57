import { quantileChanges, type Years } from "@tauline/projection";
import { stepsOf } from "../fit/fit-years.js";
import type { FitFile } from "../fit/read-fit.js";
import { formatYears, listYears } from "../years.js";
import type { Evaluated, Evaluation } from "./surface-table.js";
import { type SurfaceOptions, type WrittenSurfaces, writeSurfaces } from "./write-surfaces.js";

export interface WriteChangesOptions extends SurfaceOptions {
  baseYears: Years;
  /** The future years. */
  years: Years;
}

/** Writes how each quantile changes between two periods, by day of the year, as NetCDF or CSV. The extension of `path` decides. */
export async function writeChanges(
  path: string,
  fit: FitFile,
  options: WriteChangesOptions,
): Promise<WrittenSurfaces> {
  const [baseYears, years] = [listYears("baseYears", options.baseYears), listYears("years", options.years)];
  const step = stepsOf(fit) === 12 ? "month" : "day";
  const title = `Change in the quantiles of ${fit.longName ?? fit.variable} from ${formatYears(baseYears)} to ${formatYears(years)}`;
  const evaluation: Evaluation = {
    kind: "changes",
    title,
    periods: 1,
    evaluate(model, _first, _count, confidence): Evaluated {
      const { changes, interval, crossings } = quantileChanges(model, {
        baseYears: { list: baseYears },
        years: { list: years },
        confidence,
      });
      return { estimate: changes, interval, crossings };
    },
    columns: ["day"],
    prefix: () => "",
    axis: {
      type: "int32",
      dimensions: [step],
      attributes: { long_name: `${step} of the year` },
      values: Array.from({ length: stepsOf(fit) }, (_, index) => index + 1),
    },
    attributes: { long_name: title, base_years: formatYears(baseYears), years: formatYears(years) },
  };
  return writeSurfaces(path, fit, evaluation, options);
}
