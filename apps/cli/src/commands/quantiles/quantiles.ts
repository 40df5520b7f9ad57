import { checkYears, stepsOf } from "@tauline/archive/internal/fit/fit-years";
import { withFit } from "@tauline/archive/internal/fit/read-fit";
import { surfaceDates, TIME, timeVariable } from "@tauline/archive/internal/results/time-axis";
import type { Evaluated } from "@tauline/archive/internal/surfaces/surface-table";
import { quantileSurfaces } from "@tauline/projection";
import { writeEvaluation } from "../../climate/evaluation.js";
import type { EvaluationFlags } from "../../climate/options.js";

/** `tauline quantiles`. */
export function runQuantiles(path: string, flags: EvaluationFlags & { years?: number[] }): Promise<void> {
  return withFit(path, (fit) => {
    const { years = fit.years } = flags;
    checkYears(fit, "--years", years);
    const title = `Quantiles of ${fit.longName ?? fit.variable}`;
    return writeEvaluation(
      fit,
      {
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
      },
      flags,
    );
  });
}
