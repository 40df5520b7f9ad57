export type CalendarErrorCode = "unknown-calendar" | "invalid-date" | "invalid-time-units";

/** A calendar name, date or time unit that cannot be understood. */
export class CalendarError extends Error {
  override readonly name = "CalendarError";
  readonly code: CalendarErrorCode;
  readonly details: Record<string, unknown>;

  constructor(code: CalendarErrorCode, message: string, details: Record<string, unknown> = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}
