import type { FitHeader } from "@tauline/archive/internal/fit/fit-format";
import { readValidationFile } from "@tauline/archive/internal/validation/validation-file";
import { type CandidateResult, isAdaptive } from "@tauline/projection";
import type { ReportData } from "../view/report-data.js";

/** Reads a validation file, and finds the fit among its candidates. */
export function readValidation(path: string, fit: FitHeader): NonNullable<ReportData["validation"]> {
  const file = readValidationFile(path, fit.variable);
  const designs = ({
    normDf,
    bulkDf,
    tailDf,
  }: Pick<CandidateResult, "normDf" | "bulkDf" | "tailDf">): string =>
    JSON.stringify([normDf, bulkDf, tailDf]);
  const fitted = file.pooled.candidates.findIndex((candidate) =>
    isAdaptive(fit.settings) ? candidate.method === "adaptive" : designs(candidate) === designs(fit.settings),
  );
  return {
    result: file.pooled,
    fitted: fitted < 0 ? null : fitted,
    locations: file.locations.filter(({ validation }) => validation).length,
  };
}
