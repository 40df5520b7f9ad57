/**
 * How standard errors are estimated. The first three follow R's quantreg.
 *
 * - `iid`: the errors have one density, whatever x is.
 * - `nid`: the density varies with x, and comes from fits at neighbouring levels.
 * - `ker`: the density varies with x, and comes from a kernel on the residuals.
 * - `boot`: rows, or whole clusters, are resampled.
 * - `rank`: intervals alone, by inverting a rank test. They need no density, and so suit small samples.
 */
export type StandardErrorMethod = "iid" | "nid" | "ker" | "boot" | "rank";

/**
 * How a bootstrap perturbs the sample. It is `pairs` unless nearly every resample would leave the design singular.
 *
 * - `pairs`: rows or clusters are drawn with replacement.
 * - `wild`: each cluster's share of the gradient is multiplied by a random number.
 * - `weights`: each row or cluster gets a random positive weight.
 */
export type BootstrapScheme = "pairs" | "wild" | "weights";

export interface InferenceOptions {
  /** The weights that the fit was given. Default: all 1. */
  readonly weights?: ArrayLike<number>;
  /** Default: `boot` when `cluster` is given, and else the first of `nid`, `ker` and `boot` that can be had. */
  readonly se?: StandardErrorMethod;
  /** The coefficients that get standard errors, in ascending order; at most 2,000. Default: all. */
  readonly columns?: readonly number[];
  /** The coverage of the intervals. Default: 0.95. */
  readonly confidence?: number;
  /** The rule for the width of the density estimates. Default: `hall-sheather`. */
  readonly bandwidth?: "hall-sheather" | "bofinger";
  /** A label for each row. Rows with one label are resampled together. Default: each row alone. */
  readonly cluster?: ArrayLike<string | number>;
  /** The number of resamples. Default: 200. */
  readonly replicates?: number;
  /** A whole number from 0 to 2^32 - 1, for the resamples. Default: 1. */
  readonly seed?: number;
  /** Also test that the slopes are equal at all levels. The first column must be the intercept. Default: false. */
  readonly slopeTest?: boolean;
  /** Called after each resample. Throw to stop. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** The Wald test that every coefficient but the intercept is the same at all levels. */
export interface SlopeTest {
  /** F, or NaN if the covariance is singular. */
  readonly statistic: number;
  readonly numeratorDf: number;
  readonly denominatorDf: number;
  readonly pValue: number;
}

/** Tables are indexed [level][column]. What cannot be estimated is NaN, and `warnings` says why. */
export interface RqInference {
  readonly tau: number[];
  readonly coefficients: number[][];
  readonly se: number[][];
  readonly lower: number[][];
  readonly upper: number[][];
  /** Two-sided, for a coefficient of zero. */
  readonly pValue: number[][];
  /** The coefficients that `covariance` and its root are about, if not all. The others have NaN in the tables. */
  readonly columns?: number[];
  /** Indexed [level][column][column]. */
  readonly covariance: number[][][];
  /** For each level, a matrix S with S S' = covariance. Predictions use it, as it loses half as many digits. */
  readonly covarianceRoot: number[][][];
  /** The degrees of freedom of t: rows less columns, or clusters less one. */
  readonly df: number;
  readonly confidence: number;
  readonly method: StandardErrorMethod;
  /** For `boot`. `clusters` counts the resampled units, and `redrawn` the draws without a fit that were replaced. */
  readonly bootstrap?: {
    replicates: number;
    seed: number;
    clusters: number;
    redrawn: number;
    scheme: BootstrapScheme;
  };
  readonly slopeTest?: SlopeTest;
  readonly warnings: string[];
}

/** Indexed [level][row]. */
export interface QuantileIntervals {
  readonly value: number[][];
  readonly lower: number[][];
  readonly upper: number[][];
}
