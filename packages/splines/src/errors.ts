/** Why a basis could not be built or evaluated. */
export type SplineErrorCode = "invalid-option" | "invalid-knots" | "invalid-data" | "invalid-basis";

/** Bad input to a function of this package. `code` is stable; the message is for people. */
export class SplineError extends Error {
  override readonly name = "SplineError";
  readonly code: SplineErrorCode;
  readonly details: Readonly<Record<string, unknown>>;

  constructor(code: SplineErrorCode, message: string, details: Record<string, unknown> = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

/** Throws unless `value` is a whole number from `least` to `most`. */
export function checkWhole(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new SplineError(
    "invalid-option",
    `${name} must be a whole number from ${least} to ${most}; received ${value}.`,
    { option: name, value },
  );
}
