import type { AdaptiveOptions } from "../adaptive/types.js";
import type { Df, QuantileOptions } from "../types.js";

/** Degrees of freedom to try. A triple sets `normDf` and `bulkDf`. What is left out comes from the options. */
export type Candidate = Df | { readonly normDf?: Df; readonly bulkDf?: Df; readonly tailDf?: Df };

/** Options of `crossValidate`. */
export interface ValidationOptions
  extends Omit<QuantileOptions, "bootstrap">,
    Pick<AdaptiveOptions, "wetThreshold" | "bounds"> {
  /**
   * With "adaptive", the first candidate is the adaptive method. The others are `candidates`, or else the degrees of
   * freedom of the other options; a variable with zeros has none, and is scored on its wet days. Default: "quantproj".
   */
  readonly method?: "quantproj" | "adaptive";
  /** Default: the degrees of freedom of the other options, and a ladder of simpler and richer ones. */
  readonly candidates?: readonly Candidate[];
  /** Default: 5. It is lowered to the number of runs, or of blocks of years. */
  readonly folds?: number;
  /** The length of the blocks left out of a single run. Default: a twentieth of the years, from 1 to 5. */
  readonly blockYears?: number;
}

/** How well one candidate's surfaces describe values that they were not fitted to. */
export interface ValidationScore {
  /** The mean check loss of a held-out value, over all levels, in the units of the series. */
  readonly loss: number;
  /** `loss` less that of the best candidate. */
  readonly excess: number;
  /** The standard error of `excess`, from the paired differences of held-out years. */
  readonly standardError: number;
  readonly lossByLevel: number[];
  /** By season and then level. `null` for a season with no values. */
  readonly lossBySeason: (number[] | null)[];
  /** The share of held-out values below each level's surface. It should be near the level. */
  readonly coverageByLevel: number[];
  /** By season and then level. `null` for a season with no values. */
  readonly coverageBySeason: (number[] | null)[];
  /** Whether every fit behind these figures was certified to be the optimum. */
  readonly optimal: boolean;
}

/** One candidate, with its score or the reason why it has none. */
export interface CandidateResult {
  /** Present for the adaptive method, which has no degrees of freedom and counts as 0 columns. */
  readonly method?: "adaptive";
  /** `null` where the caller gave a matrix. */
  readonly normDf: Df | null;
  readonly bulkDf: Df | null;
  readonly tailDf: Df | null;
  /** The columns of the three designs together: the measure of simplicity. */
  readonly columns: number;
  readonly score: ValidationScore | null;
  /** Why some fold could not be fitted. */
  readonly failure: string | null;
}

/** The outcome of a cross-validation. It is plain data. */
export interface Validation {
  /** What was left out: whole runs, or blocks of years of a single run. */
  readonly scheme: "runs" | "years";
  readonly folds: number;
  /** `null` when runs were left out. */
  readonly blockYears: number | null;
  readonly levels: readonly number[];
  /** DJF, MAM, JJA and SON. */
  readonly seasons: readonly string[];
  /** The number of held-out values in each season. Every value is held out once. */
  readonly counts: number[];
  readonly candidates: CandidateResult[];
  /** The index of the candidate with the least loss. */
  readonly best: number;
  /** The index of the simplest candidate whose excess is within one standard error. */
  readonly recommended: number;
}

/** A validation with the detail that pooling several places takes. */
export interface PoolableValidation extends Validation {
  /** For each year of each run: the number of values, and by candidate their summed loss. */
  readonly heldOutYears: { readonly counts: number[]; readonly loss: (number[] | null)[] };
}
