import type { FitFile } from "@tauline/archive";
import { checkYears } from "@tauline/archive/internal/fit/fit-years";
import { writeQuantiles } from "@tauline/archive/internal/surfaces/write-quantiles";
import { runEvaluation } from "../../climate/evaluation.js";
import type { EvaluationFlags } from "../../climate/options.js";
import { UsageError } from "../../shell/errors.js";

function commonYears(fits: readonly FitFile[]): number[] {
  const years = fits[0].years.filter((year) => fits.every((fit) => fit.years.includes(year)));
  if (years.length > 0) return years;
  throw new UsageError(
    "missing-option",
    `The parts of ${fits[0].path} have no year in common. Give --years.`,
  );
}

/** `tauline quantiles`. */
export function runQuantiles(path: string, flags: EvaluationFlags & { years?: number[] }): Promise<void> {
  return runEvaluation(path, "quantiles", flags, (out, fit, options, all) => {
    const years = flags.years ?? commonYears(all);
    checkYears(fit, "--years", years);
    return writeQuantiles(out, fit, { ...options, years: { list: years } });
  });
}
