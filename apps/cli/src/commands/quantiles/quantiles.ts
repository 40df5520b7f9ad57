import { checkYears } from "@tauline/archive/internal/fit/fit-years";
import { withFit } from "@tauline/archive/internal/fit/read-fit";
import { writeQuantiles } from "@tauline/archive/internal/surfaces/write-quantiles";
import { runEvaluation } from "../../climate/evaluation.js";
import type { EvaluationFlags } from "../../climate/options.js";

/** `tauline quantiles`. */
export function runQuantiles(path: string, flags: EvaluationFlags & { years?: number[] }): Promise<void> {
  return withFit(path, (fit) => {
    const { years = fit.years } = flags;
    checkYears(fit, "--years", years);
    return runEvaluation(fit, "quantiles", flags, (options) =>
      writeQuantiles(flags.out, fit, { ...options, years: { list: years } }),
    );
  });
}
