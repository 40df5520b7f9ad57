import { checkYears } from "@tauline/archive/internal/fit/fit-years";
import { withFit } from "@tauline/archive/internal/fit/read-fit";
import { writeChanges } from "@tauline/archive/internal/surfaces/write-changes";
import { runEvaluation } from "../../climate/evaluation.js";
import type { EvaluationFlags } from "../../climate/options.js";

/** `tauline changes`. */
export function runChanges(
  path: string,
  flags: EvaluationFlags & { baseYears: number[]; years: number[] },
): Promise<void> {
  const { baseYears, years } = flags;
  return withFit(path, (fit) => {
    checkYears(fit, "--base-years", baseYears);
    checkYears(fit, "--years", years);
    return runEvaluation(fit, "changes", flags, (options) =>
      writeChanges(flags.out, fit, { ...options, baseYears: { list: baseYears }, years: { list: years } }),
    );
  });
}
