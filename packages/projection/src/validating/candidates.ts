import { capDf, checkDf, dfColumns } from "../df.js";
import { invalidOption } from "../errors.js";
import { countColumns, dfOf, ownBasis } from "../own-basis.js";
import { checkSteps, DEFAULT_DF, DESIGNS } from "../settings.js";
import { refuseZeros } from "../ties.js";
import type { Df, ModelOptions } from "../types.js";
import { checkYearRange } from "../years.js";
import type { Candidate, CandidateResult, ValidationOptions } from "./types.js";

const MAX_CANDIDATES = 200;
const LADDER: readonly Df[] = [
  [4, 1, 0],
  [8, 3, 0],
  [4, 2, 2],
  [8, 2, 3],
  [14, 3, 3],
  [14, 6, 3],
  [20, 9, 5],
];

/** A candidate's options for fitting, and its description. */
export interface Trial extends Omit<CandidateResult, "score" | "failure"> {
  readonly options: ModelOptions;
}

/** The candidates, checked, each once. The default ladder comes with the options' own choice, simplest first. */
export function trialsOf(options: ValidationOptions): Trial[] {
  const { method = "quantproj" } = options;
  if (method === "quantproj") return quantprojTrials(options);
  if (method !== "adaptive") throw invalidOption("method", "quantproj or adaptive", method);
  const adaptive: Trial = { method, options, normDf: null, bulkDf: null, tailDf: null, columns: 0 };
  if (options.kind === "zeros" && !options.candidates) return [adaptive];
  if (options.qNorm || options.qBulk || options.qTail) {
    throw invalidOption(
      "qNorm, qBulk and qTail",
      "left out, since the adaptive method has its own levels",
      options.qNorm ?? options.qBulk ?? options.qTail,
    );
  }
  return [adaptive, ...quantprojTrials({ ...options, candidates: options.candidates ?? [{}] })];
}

function quantprojTrials(options: ValidationOptions): Trial[] {
  refuseZeros(options);
  const { candidates } = options;
  if (
    candidates !== undefined &&
    !(Array.isArray(candidates) && candidates.length > 0 && candidates.length <= MAX_CANDIDATES)
  ) {
    throw invalidOption("candidates", `a list of 1 to ${MAX_CANDIDATES}`, candidates);
  }
  const [first, last] = checkYearRange("yearRange", options.yearRange);
  const steps = checkSteps(options.stepsPerYear ?? 365);

  const trialOf = (candidate: Candidate): Trial => {
    if (typeof candidate !== "object" || candidate === null) {
      throw invalidOption("Each candidate", "a df triple, or { normDf, bulkDf, tailDf }", candidate);
    }
    const chosen = "length" in candidate ? { normDf: candidate, bulkDf: candidate } : candidate;
    let merged: ModelOptions = options;
    let columns = 0;
    const [normDf, bulkDf, tailDf] = DESIGNS.map((name) => {
      const option = `${name}Df` as const;
      const own = chosen[option] ? undefined : options[`${name}Basis`];
      if (own !== undefined) {
        const basis = ownBasis(`${name}Basis`, own, (last - first + 1) * steps);
        columns += countColumns(basis);
        return dfOf(basis);
      }
      const df = checkDf(option, chosen[option] ?? options[option] ?? capDf(DEFAULT_DF[name], steps), steps);
      merged = { ...merged, [option]: df, [`${name}Basis`]: undefined };
      columns += dfColumns(df);
      return df;
    });
    return { options: merged, normDf, bulkDf, tailDf, columns };
  };

  const trials = (candidates ?? [{}, ...LADDER.map((df) => capDf(df, steps))]).map(trialOf);
  if (!candidates) trials.sort((a, b) => a.columns - b.columns);
  const keys = trials.map(({ options: { normBasis, bulkBasis, tailBasis }, normDf, bulkDf, tailDf }) =>
    JSON.stringify([normDf, bulkDf, tailDf, !normBasis, !bulkBasis, !tailBasis]),
  );
  return trials.filter((_, k) => keys.indexOf(keys[k]) === k);
}
