export type BayesErrorCode =
  | "invalid-option"
  | "invalid-knots"
  | "invalid-levels"
  | "invalid-matrix"
  | "length-mismatch"
  | "missing-value"
  | "missing-intercept"
  | "x-out-of-range"
  | "invalid-status"
  | "invalid-interval"
  | "singular-design"
  | "constant-response"
  | "too-few-rows"
  | "too-large"
  | "aborted";

/** Bad input, or an aborted run. `details.row` and `details.column` count from 0; messages count from 1. */
export class BayesError extends Error {
  override readonly name = "BayesError";
  readonly code: BayesErrorCode;
  readonly details: Readonly<Record<string, unknown>>;

  constructor(code: BayesErrorCode, message: string, details: Record<string, unknown> = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}
