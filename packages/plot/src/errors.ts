export type PlotErrorCode = "invalid-option" | "no-data" | "shape-mismatch" | "too-large";

/** Thrown when data or options cannot be drawn. */
export class PlotError extends Error {
  override readonly name: "PlotError" = "PlotError";
  readonly code: PlotErrorCode;
  readonly details: Record<string, unknown>;

  constructor(code: PlotErrorCode, message: string, details: Record<string, unknown> = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}
