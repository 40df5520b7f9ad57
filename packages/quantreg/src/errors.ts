export type QuantregErrorCode =
  | "invalid-argument"
  | "invalid-level"
  | "length-mismatch"
  | "not-finite"
  | "too-few-rows"
  | "too-large"
  | "singular-design"
  | "infeasible"
  | "solver-failed";

/** Input that cannot be fitted. `code` is stable; `details` holds the values that the message quotes. */
export class QuantregError extends Error {
  override readonly name: string = "QuantregError";
  readonly code: QuantregErrorCode;
  readonly details: Readonly<Record<string, unknown>>;

  constructor(code: QuantregErrorCode, message: string, details: Record<string, unknown> = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}
