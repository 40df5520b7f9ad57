import { quantileChanges, type Years } from "@tauline/projection";
import { stepsOf } from "../fit/fit-years.js";
import type { FitFile } from "../fit/read-fit.js";
import { stepOfYearVariable } from "../results/time-axis.js";
import { formatYears, listYears } from "../years.js";
import { type Evaluated, type Evaluation, type Measure, variableOf } from "./surface-table.js";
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
  const variable = variableOf(fit);
  const quantiles = `the ${variable.kind === "zeros" ? `wet-${step} ` : ""}quantiles of ${fit.longName ?? fit.variable}`;
  const title = `Change in ${quantiles} from ${formatYears(baseYears)} to ${formatYears(years)}`;
  const periods = { base_years: formatYears(baseYears), years: formatYears(years) };
  const measures: Measure[] = [
    {
      column: "q",
      suffix: "",
      byLevel: true,
      attributes: { long_name: title, ...periods, units: fit.units ?? undefined },
    },
  ];
  if (variable.kind !== "continuous") {
    const attributes = { long_name: `Ratio of future to base in ${quantiles}`, ...periods, units: "1" };
    measures.push({ column: "ratio_q", suffix: "_ratio", byLevel: true, attributes });
  }
  if (variable.kind === "zeros") {
    const attributes = {
      long_name: `Change in the share of wet ${step}s`,
      ...periods,
      wet_threshold: variable.wetThreshold,
      units: "1",
    };
    measures.push({ column: "wet_share", suffix: "_wet_share", byLevel: false, attributes });
  }
  const evaluation: Evaluation = {
    kind: "changes",
    title,
    periods: 1,
    evaluate(model, _first, _count, confidence): Evaluated {
      const { changes, interval, ratios, wetShare, crossings } = quantileChanges(model, {
        baseYears: { list: baseYears },
        years: { list: years },
        confidence,
      });
      return { estimates: [{ values: changes, interval }, ratios, wetShare], crossings };
    },
    columns: ["day"],
    prefix: () => "",
    axis: stepOfYearVariable(step),
    measures,
  };
  return writeSurfaces(path, fit, evaluation, options);
}
