import { checkYears } from "@tauline/archive/internal/fit/fit-years";
import { writeChanges } from "@tauline/archive/internal/surfaces/write-changes";
import { runEvaluation } from "../../climate/evaluation.js";
import type { EvaluationFlags } from "../../climate/options.js";

/** `tauline changes`. */
export function runChanges(
  path: string,
  flags: EvaluationFlags & { baseYears: number[]; years: number[] },
): Promise<void> {
  const { baseYears, years } = flags;
  return runEvaluation(path, "changes", flags, (out, fit, options) => {
    checkYears(fit, "--base-years", baseYears);
    checkYears(fit, "--years", years);
    return writeChanges(out, fit, { ...options, baseYears: { list: baseYears }, years: { list: years } });
  });
}
