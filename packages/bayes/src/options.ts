/** An array of rows, a flat row-major matrix, or an ml-matrix `Matrix`. */
export type MatrixInput =
  | readonly ArrayLike<number>[]
  | { readonly rows: number; readonly columns: number; readonly data: ArrayLike<number> }
  | { readonly rows: number; readonly columns: number; to1DArray(): number[] };

/** Predictors by name. The intercept is added. */
export type NamedColumns = Readonly<Record<string, ArrayLike<number>>>;

/** How far one chain has come. */
export interface Progress {
  /** From 0. */
  readonly chain: number;
  readonly phase: "burn" | "sample";
  /** Sweeps that this chain has made, burn-in included. */
  readonly done: number;
  /** `burn + iters`. With `stopEarly`, each longer run counts from 0 to its own total. */
  readonly total: number;
}

/** The callback and the signal: the options that cannot cross a worker boundary. */
export interface RunHooks {
  /** Called about 200 times a chain, and when the chain ends. */
  readonly onProgress?: (progress: Progress) => void;
  /** An `AbortSignal`, read before every sweep. Aborting throws a `BayesError` with code `aborted`. */
  readonly signal?: { readonly aborted: boolean };
}

/** Which responses are censored, and how. */
export interface Censoring {
  /** For each row: 0 observed, 1 below `y`, 2 above `y`, 3 between `yLow` and `yHigh`. Default: 0, or 3 if `y` is null. */
  readonly status?: ArrayLike<number>;
  /** Lower ends of the intervals. Read only where `status` is 3. */
  readonly yLow?: ArrayLike<number>;
  /** Upper ends of the intervals. Read only where `status` is 3. */
  readonly yHigh?: ArrayLike<number>;
}

/** Every setting of a run. A fit carries them, with the defaults filled in. */
export interface Settings {
  /**
   * Where quantiles must increase with the level: on the convex hull of the data's rows, or over the whole box of
   * the predictors, as in BSquare. Default `"box"`, or `"hull"` in `bayesRegression`.
   */
  readonly order: "hull" | "box";
  /** Interior knots, increasing, in (0, 1). Default `[0.1, 0.5, 0.9]`, or `[0.03, 0.15, 0.5, 0.85, 0.97]` for the hull. */
  readonly knotsInter: readonly number[];
  /** Generalised Pareto tails, or else exponential. Default true. */
  readonly pareto: boolean;
  /** Only the first `varyingEffect` columns, intercept included, vary with the level. Default: all. */
  readonly varyingEffect: number;
  /** Levels to report, increasing, in (0, 1). Default 0.05, 0.1, ..., 0.95. */
  readonly tau: readonly number[];
  /** Sweeps of each chain that tune the sampler and are discarded. Default 10,000. */
  readonly burn: number;
  /** Sweeps of each chain after the burn-in. Default 50,000. */
  readonly iters: number;
  /** Keep one sweep in `thin`. Default 1. */
  readonly thin: number;
  /** Independent chains. Default 1. */
  readonly chains: number;
  /** The level below which the lower tail is parametric. Default 0.01. */
  readonly qLow: number;
  /** The level above which the upper tail is parametric. Default 0.99. */
  readonly qHigh: number;
  /** Shape of the gamma prior on each column's precision. Default 0.1, or 1 in `bayesRegression`. */
  readonly sigA: number;
  /** Scale of the gamma prior on each column's precision. Default 0.1, or 1 in `bayesRegression`. */
  readonly sigB: number;
  /** Prior variance of each column's mean spline coefficient. Default 100, or 10 in `bayesRegression`. */
  readonly muVar: number;
  /** Prior variance of the coefficients of the constant basis function. Default 1,000. */
  readonly cbfVar: number;
  /** Prior mean of the logarithm of each Pareto shape. Default -1.2. */
  readonly tailMean: number;
  /** Prior variance of the logarithm of each Pareto shape. Default 0.4. */
  readonly tailVar: number;
  /** In [0.1, 0.5]. Each constant coefficient gets (1 - eps) / eps single updates a sweep on average. Default 0.5. */
  readonly cbfEps: number;
  /** As `cbfEps`, for the spline coefficients. Default 0.5. */
  readonly thetaEps: number;
  /** Variance of the single-coefficient proposals when the burn-in starts. Default 1. */
  readonly tuningTheta: number;
  /** The same for the logarithms of the lower and upper tail shapes. Default `[1, 1]`. */
  readonly tuningTail: readonly number[];
  /** Probability below the lower credible limit. Default 0.025. */
  readonly credLow: number;
  /** Probability below the upper credible limit. Default 0.975. */
  readonly credHigh: number;
  /** A 32-bit integer. Default 1. */
  readonly seed: number;
}

export interface QregSplineOptions extends Partial<Settings>, Censoring, RunHooks {
  /** Names of the columns, intercept first. Default `(Intercept)`, `x1`, `x2`, ... */
  readonly terms?: readonly string[];
  /**
   * Try shorter runs first, and keep the first in which every effect has an R-hat under 1.01 and bulk and tail
   * effective sizes over 1,000. `burn` and `iters` are then those of the longest run. Default false.
   */
  readonly stopEarly?: boolean;
  /** A run whose draws and summaries need more bytes than this is refused. Default 2 GiB. */
  readonly maxMemory?: number;
}
