import { BayesError } from "../errors.js";
import type { Censoring, MatrixInput } from "../options.js";
import type { ResponseCounts } from "../results.js";

/** A design of finite numbers with ones in its first column, row after row. */
export interface DesignMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly x: Float64Array;
}

/** Each response lies from `low` to `high`: equal if it was observed, and infinite on an open side. */
export interface ModelData extends DesignMatrix {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** The largest size of a response. Products of a few such numbers must not overflow. */
const LARGEST = 1e50;

export function readDesign(input: MatrixInput): DesignMatrix {
  const { rows, columns, valueAt } = openMatrix(input);
  const x = new Float64Array(rows * columns);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const value = valueAt(row, column);
      if (!Number.isFinite(value))
        throw missing(`x at row ${row + 1}, column ${column + 1}`, value, { row, column });
      if (column === 0 && value !== 1) {
        const message = `The first column of x must be all ones, for the intercept; row ${row + 1} has ${value}.`;
        throw new BayesError("missing-intercept", message, { row, value });
      }
      x[row * columns + column] = value;
    }
  }
  return { rows, columns, x };
}

function openMatrix(input: MatrixInput): {
  rows: number;
  columns: number;
  valueAt: (row: number, column: number) => number;
} {
  if (Array.isArray(input)) {
    const columns: number = input[0]?.length;
    const row = input.findIndex((values) => values?.length !== columns);
    if (row >= 0) {
      const message = `Row ${row + 1} of x has ${input[row]?.length ?? 0} values, where the first row has ${columns}.`;
      throw new BayesError("invalid-matrix", message, { row });
    }
    if (columns > 0) return { rows: input.length, columns, valueAt: (i, p) => input[i][p] };
  } else if (typeof input === "object" && input !== null && "rows" in input) {
    const { rows, columns } = input;
    const data = "to1DArray" in input ? input.to1DArray() : input.data;
    if (
      Number.isInteger(rows) &&
      Number.isInteger(columns) &&
      columns > 0 &&
      data?.length === rows * columns
    ) {
      return { rows, columns, valueAt: (i, p) => data[i * columns + p] };
    }
  }
  throw new BayesError(
    "invalid-matrix",
    "x must be an array of one or more rows, { rows, columns, data } with rows * columns values, or an ml-matrix Matrix.",
  );
}

/** The least and the greatest value of each column. */
export function columnRanges({ columns, x }: DesignMatrix): { lower: number[]; upper: number[] } {
  const lower = new Array<number>(columns).fill(Infinity);
  const upper = new Array<number>(columns).fill(-Infinity);
  for (let at = 0; at < x.length; at++) {
    lower[at % columns] = Math.min(lower[at % columns], x[at]);
    upper[at % columns] = Math.max(upper[at % columns], x[at]);
  }
  return { lower, upper };
}

export function checkCube({ columns, x }: DesignMatrix, terms: readonly string[]): void {
  const at = x.findIndex((value) => Math.abs(value) > 1);
  if (at < 0) return;
  const row = Math.floor(at / columns);
  const column = at % columns;
  throw new BayesError(
    "x-out-of-range",
    `Predictors must lie in [-1, 1]; "${terms[column]}" is ${x[at]} at row ${row + 1}. Rescale it, or use bayesRegression, which does.`,
    { row, column, value: x[at] },
  );
}

export function readResponse(
  design: DesignMatrix,
  y: ArrayLike<number> | null,
  censoring: Censoring,
): ModelData {
  const { rows } = design;
  const { status, yLow, yHigh } = censoring;
  const given = { y, status, yLow, yHigh };
  for (const [name, values] of Object.entries(given)) {
    if (values == null || values.length === rows) continue;
    const message = `${name} must have one value for each of the ${rows} rows of x; it has ${values.length ?? 0}.`;
    throw new BayesError("length-mismatch", message, { argument: name, length: values.length, rows });
  }
  if (status == null && y != null && (yLow != null || yHigh != null)) {
    const message =
      "With both y and interval ends, status must say which each row uses: 0 for y, 3 for the interval.";
    throw new BayesError("invalid-status", message);
  }

  const read = (name: keyof typeof given, row: number, code: number): number => {
    const value = given[name]?.[row];
    if (given[name] == null) {
      const message = `Row ${row + 1} has status ${code}, which needs ${name}; none was given.`;
      throw new BayesError("missing-value", message, { argument: name, row });
    }
    const open = value === (name === "yLow" ? -Infinity : name === "yHigh" ? Infinity : 0);
    if (typeof value !== "number" || !(open || Math.abs(value) <= LARGEST)) {
      throw missing(`${name} at row ${row + 1}`, value, { argument: name, row });
    }
    return value;
  };
  const low = new Float64Array(rows);
  const high = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    const code = status == null ? (y == null ? 3 : 0) : status[row];
    if (![0, 1, 2, 3].includes(code)) {
      const message = `status must be 0 (observed), 1 (below y), 2 (above y) or 3 (in an interval); row ${row + 1} has ${code}.`;
      throw new BayesError("invalid-status", message, { row, value: code });
    }
    low[row] = code === 1 ? -Infinity : read(code === 3 ? "yLow" : "y", row, code);
    high[row] = code === 2 ? Infinity : read(code === 3 ? "yHigh" : "y", row, code);
    if (code === 3 && (low[row] >= high[row] || (low[row] === -Infinity && high[row] === Infinity))) {
      const fault = low[row] >= high[row] ? "yLow must be below yHigh" : "An interval needs a finite end";
      const message = `${fault}; row ${row + 1} has ${low[row]} and ${high[row]}.`;
      throw new BayesError("invalid-interval", message, { row, low: low[row], high: high[row] });
    }
  }
  return { ...design, low, high };
}

export function countResponses({ low, high }: ModelData): ResponseCounts {
  const counts = { observed: 0, left: 0, right: 0, interval: 0 };
  for (const [i, from] of low.entries())
    counts[
      from === high[i]
        ? "observed"
        : from === -Infinity
          ? "left"
          : high[i] === Infinity
            ? "right"
            : "interval"
    ]++;
  return counts;
}

function missing(place: string, value: unknown, details: Record<string, unknown>): BayesError {
  const message = Number.isFinite(value)
    ? `${place} is ${value}, beyond the limit of ${LARGEST}. If that marks a missing value, leave the row out.`
    : `${place} must be a finite number; received ${typeof value === "string" ? `"${value}"` : value}. Leave out rows with missing values.`;
  return new BayesError("missing-value", message, { ...details, value });
}
