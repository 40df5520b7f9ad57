export type TableErrorCode =
  | "bad-option"
  | "bad-encoding"
  | "not-text"
  | "too-large"
  | "empty-table"
  | "no-header"
  | "bad-quotes"
  | "ragged-row"
  | "unknown-column"
  | "duplicate-column"
  | "bad-number"
  | "ambiguous-number"
  | "bad-date"
  | "ambiguous-date"
  | "bad-formula"
  | "bad-term"
  | "unknown-category"
  | "bad-design";

/** What `TableError.details` may hold. */
export interface TableErrorDetails {
  readonly column?: string;
  readonly line?: number;
  readonly value?: string;
  /** The offset in the formula. */
  readonly position?: number;
  /** The option of `readTable` that settles the matter. */
  readonly option?: string;
}

/** Bad input to this package. `code` and `details` are stable; the message is for people. */
export class TableError extends Error {
  override readonly name: "TableError" = "TableError";
  readonly code: TableErrorCode;
  readonly details: TableErrorDetails;

  constructor(code: TableErrorCode, message: string, details: TableErrorDetails = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}
