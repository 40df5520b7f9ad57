import { isInputError } from "@tauline/archive/internal/errors";
import { UsageError } from "../shell/errors.js";

/** The flag for each option of `readTable`. */
const FLAGS: Readonly<Record<string, string>> = {
  encoding: "--encoding NAME",
  separator: "--separator MARK",
  decimal: "--decimal point or --decimal comma",
  dateOrder: "--date-order dmy or --date-order mdy",
  missing: "--missing TEXT",
  skip: "--skip-lines N",
  calendar: "--calendar NAME",
};

/** Adds to a table's error the flag that settles it. Any other error is returned as it is. */
export function explainTableError(error: unknown): unknown {
  if (!isInputError(error) || (error.name as string) !== "TableError" || !error.details.option) return error;
  const message = `${error.message.replace(/\.$/, "")} (${FLAGS[String(error.details.option)]}).`;
  return new UsageError(error.code, message, { ...error.details });
}

export function withTableFlags<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw explainTableError(error);
  }
}
