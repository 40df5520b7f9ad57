import { readFileSync } from "node:fs";
import { explainFileError } from "@tauline/archive/internal/errors";
import type { FitHeader } from "@tauline/archive/internal/fit/fit-format";
import type { ValidationFile } from "@tauline/archive/internal/validation/validation-file";
import type { CandidateResult } from "@tauline/projection";
import { ReportError } from "../errors.js";
import type { ReportData } from "../view/report-data.js";

/** Reads what `tauline validate --json` printed, and finds the fit among its candidates. */
export function readValidation(path: string, fit: FitHeader): NonNullable<ReportData["validation"]> {
  const file = parse(path);
  if (file?.format === "tauline-validation" && file.version > 1) {
    throw new ReportError(
      "newer-format",
      `${path} is in version ${file.version} of the validation format. Upgrade Tauline to read it.`,
    );
  }
  if (file?.format !== "tauline-validation" || !isWhole(file)) {
    throw new ReportError(
      "wrong-file",
      `${path} is not the whole output of tauline validate. Make it with: tauline validate MODEL... --json > ${path}`,
    );
  }
  if (file.variable !== fit.variable) {
    throw new ReportError(
      "mismatched-validation",
      `${path} validates ${file.variable}, but the fit is of ${fit.variable}. Run tauline validate on the same model.`,
    );
  }
  const designs = ({
    normDf,
    bulkDf,
    tailDf,
  }: Pick<CandidateResult, "normDf" | "bulkDf" | "tailDf">): string =>
    JSON.stringify([normDf, bulkDf, tailDf]);
  const fitted = file.pooled.candidates.findIndex(
    (candidate) => designs(candidate) === designs(fit.settings),
  );
  return {
    result: file.pooled,
    fitted: fitted < 0 ? null : fitted,
    locations: file.locations.filter(({ validation }) => validation).length,
  };
}

function parse(path: string): ValidationFile | null {
  try {
    const bytes = readFileSync(path);
    // Windows PowerShell redirects output as UTF-16.
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw explainFileError(error, "read", path);
  }
}

function isWhole({ pooled, locations }: ValidationFile): boolean {
  if (![locations, pooled?.candidates, pooled?.levels].every(Array.isArray)) return false;
  const scored = ({ score }: CandidateResult): boolean =>
    score === null ||
    (typeof score?.loss === "number" && [score.coverageBySeason, score.lossBySeason].every(Array.isArray));
  return pooled.candidates.every(scored) && Boolean(pooled.candidates[pooled.recommended]?.score);
}
