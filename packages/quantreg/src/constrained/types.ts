import type { RqFit, RqOptions } from "../types.js";

/** lower <= coefficients . b <= upper, at every level. Equal limits make an equation. */
export interface LinearConstraint {
  /** One for each column of x. */
  readonly coefficients: ArrayLike<number>;
  /** Default: no limit. */
  readonly lower?: number;
  /** Default: no limit. */
  readonly upper?: number;
}

/**
 * The lasso adds lambda |b| / 2 to the loss for each coefficient, as R's quantreg does. One number applies to
 * every column but an intercept; an array gives each column its own. Columns are not rescaled.
 */
export type Lambda = number | ArrayLike<number>;

export interface LassoOptions extends Omit<RqOptions, "method"> {
  readonly lambda: Lambda;
  /** Default: `auto`. For HiGHS, use `rqConstrained`. */
  readonly method?: "auto" | "fast" | "interior" | "simplex" | "sparse";
}

export interface ConstrainedOptions extends Pick<RqOptions, "tau" | "weights" | "columnNames"> {
  /** Default: none. */
  readonly constraints?: readonly LinearConstraint[];
  /** Fit the levels together, so that they are in order at every row of x, even one of weight 0. Default: false. */
  readonly noncrossing?: boolean;
  /** Default: 0. */
  readonly lambda?: Lambda;
  /** Default: `auto`, which is `sparse` for a wide matrix that is mostly zeros, and else `highs`. */
  readonly method?: "auto" | "sparse" | "highs";
}

/** `loss` is the check loss alone. What was minimised is `loss` plus `penalty`. */
export interface PenalisedFit extends RqFit {
  readonly penalty: number[];
}
