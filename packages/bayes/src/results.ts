import type { Settings } from "./options.js";

/** Posterior draws in one flat array. The first index is the draw, chain after chain; the last varies fastest. */
export interface Draws {
  readonly shape: readonly number[];
  readonly data: Float64Array;
}

/** Convergence diagnostics of one quantity. Each is NaN if the draws are constant or too few. */
export interface Diagnostics {
  /** Rank-normalised split R-hat: the larger of its bulk and folded forms. */
  readonly rhat: number;
  readonly essBulk: number;
  /** The smaller of the effective sizes of the 5% and 95% quantiles. */
  readonly essTail: number;
  /** Monte Carlo standard error of the mean. */
  readonly mcse: number;
}

export interface BayesWarning {
  readonly code:
    | "not-mixed"
    | "few-effective-draws"
    | "many-ties"
    | "event-indicator"
    | "far-rows"
    | "zeroed-slopes";
  readonly message: string;
  /** For `far-rows`: the rows, counted from 0. The message counts from 1. */
  readonly rows?: number[];
}

/** How many responses were observed, censored below a value (left) or above one (right), or known to an interval. */
export interface ResponseCounts {
  readonly observed: number;
  readonly left: number;
  readonly right: number;
  readonly interval: number;
}

/** How `bayesRegression` rescaled the data. Priors, proposals and hyperparameters are in these units. */
export interface Scaling {
  /** The model sees `(x[p] - xCentre[p]) / xScale[p]`. The intercept has centre 0 and scale 1. */
  readonly xCentre: number[];
  readonly xScale: number[];
  /** The model sees `(y - trend . scaled x) / yScale`. */
  readonly trend: number[];
  readonly yScale: number;
}

/** A fit, as plain data. M is the number of interior knots plus 4, and P the number of terms. */
export interface BayesFit {
  readonly terms: string[];
  /** The levels asked for and the two thresholds, increasing. */
  readonly tau: number[];
  /** Rows of data. */
  readonly n: number;
  readonly responses: ResponseCounts;
  /** Posterior means of the effects. Indexed `[tau][term]`, as are the eight fields that follow. */
  readonly qMean: number[][];
  readonly qSd: number[][];
  readonly qLower: number[][];
  readonly qUpper: number[][];
  /** The posterior probability that the effect is above 0. */
  readonly probPositive: number[][];
  readonly rhat: number[][];
  readonly essBulk: number[][];
  readonly essTail: number[][];
  readonly mcse: number[][];
  /** The effects: draws x levels x P. */
  readonly q: Draws;
  /** The basis coefficients, after the constraint: draws x M x P. */
  readonly theta: Draws;
  /** Each column's prior mean: draws x P. */
  readonly postMu: Draws;
  /** Each column's prior precision: draws x P. */
  readonly postSigma2: Draws;
  /** Each column's prior correlation: draws x P. */
  readonly postRho: Draws;
  /** Draws of the lower tail's shape. Zeros with exponential tails. */
  readonly postXiLow: Float64Array;
  /** Draws of the upper tail's shape. Zeros with exponential tails. */
  readonly postXiHigh: Float64Array;
  /** Precisions of the single-coefficient proposals after the burn-in, M x P, averaged over chains. NaN where fixed at 0. */
  readonly tuningParms: number[][];
  /** Their acceptance rates after the burn-in, M x P. NaN where fixed at 0. */
  readonly accTheta: number[][];
  /** Precisions of the proposals for the lower and upper tail shapes. NaN with exponential tails. */
  readonly tuningTailParms: number[];
  /** Their acceptance rates. NaN with exponential tails. */
  readonly accTail: number[];
  /** Log pseudo-marginal likelihood, from all chains. Higher is better. */
  readonly lpml: number;
  readonly lpmlByChain: number[];
  /** Widely applicable information criterion, on the deviance scale: lower is better. */
  readonly waic: number;
  readonly waicSe: number;
  /** WAIC's effective number of parameters. */
  readonly pWaic: number;
  /** Seconds of sampling, summed over chains. */
  readonly mcmcTime: number;
  /** Draws kept from each chain: the option `iters` divided by `thin`. */
  readonly iters: number;
  readonly burn: number;
  readonly chains: number;
  /**
   * Limits by term. With order on the box, every draw's quantiles increase for all x within them. With order on
   * the hull they are the data's ranges, whose corners the hull may not reach.
   */
  readonly range: { readonly lower: number[]; readonly upper: number[] };
  /** Null if the data went to the model as they were. */
  readonly scaling: Scaling | null;
  readonly settings: Settings;
  /** Empty if the chains have mixed and nothing else casts doubt on the fit. */
  readonly warnings: BayesWarning[];
}

/** Posterior summaries at new x, indexed `[row][point]`. A point is a level, or a value of the response. */
export interface Prediction {
  /** The levels or the values of the response. */
  readonly at: number[];
  readonly mean: number[][];
  readonly sd: number[][];
  readonly lower: number[][];
  readonly upper: number[][];
  /** True for each row outside the fit's `range`, or at which the quantiles of some draw may cross. */
  readonly extrapolated: boolean[];
}

/** The effect at the higher level minus that at the lower one, by term. */
export interface LevelComparison {
  /** The two levels. */
  readonly tau: number[];
  readonly mean: number[];
  readonly sd: number[];
  readonly lower: number[];
  readonly upper: number[];
  /** The posterior probabilities that the change is above and below 0. What is left is that of no change. */
  readonly probPositive: number[];
  readonly probNegative: number[];
}
