/** Inputs that make no report. The message names the file, the cause and the fix. */
export class ReportError extends Error {
  override readonly name = "ReportError";
  /** Stable and kebab-case. */
  readonly code: string;
  readonly details: Record<string, unknown>;

  constructor(code: string, message: string, details: Record<string, unknown> = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}
