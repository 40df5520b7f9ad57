import { type Calendar, toDayNumber } from "@tauline/calendar";
import { textColumn } from "../columns/column.js";
import { dateColumn } from "../columns/date-column.js";
import { numberColumn } from "../columns/number-column.js";
import { suspicion } from "../columns/suspect-numbers.js";
import { TableError } from "../errors.js";
import { evaluate, type Scope } from "../formula/arithmetic.js";
import { labelOf, type Syntax } from "../formula/syntax.js";
import type { FormulaVariable, Table } from "../types.js";

/** A column to read, and how. A row stays when an optional column is missing. */
export interface WantedColumn {
  readonly name: string;
  readonly kind: FormulaVariable["kind"];
  readonly isOptional?: boolean;
}

/** The rows of a table that have every wanted value. */
export interface CompleteRows {
  readonly table: Table;
  readonly rows: Int32Array;
  readonly notes: string[];
  /** The values of an expression, which are finite, or NaN where an optional column is missing. */
  numbers(node: Syntax): Float64Array;
  categories(node: Syntax): string[];
}

/** A column of dates as days from 1970-01-01 in `calendar`; NaN where it is missing. */
function dayNumberColumn(table: Table, name: string, calendar: Calendar): Float64Array {
  const dates = dateColumn({ ...table, options: { ...table.options, calendar } }, name);
  return Float64Array.from(dates, (date) =>
    date ? toDayNumber(date, calendar) + date.seconds / 86400 : Number.NaN,
  );
}

export function completeRows(
  table: Table,
  wanted: readonly WantedColumn[],
  calendar: Calendar,
): CompleteRows {
  const { source } = table;
  const isDropped = new Uint8Array(table.rows);
  const causes: string[] = [];
  const notes: string[] = [];
  const numbers = new Map<string, Float64Array>();
  const texts = new Map<string, (string | null)[]>();
  for (const { name, kind, isOptional } of wanted) {
    let values: Float64Array | (string | null)[];
    if (kind === "category") {
      values = textColumn(table, name);
      texts.set(name, values);
    } else {
      values = kind === "date" ? dayNumberColumn(table, name, calendar) : numberColumn(table, name);
      numbers.set(name, values);
      const doubt = kind === "number" && suspicion(name, values);
      if (doubt) notes.push(`${source}: column ${JSON.stringify(name)} ${doubt}`);
    }
    let missing = 0;
    for (let i = 0; i < values.length && !isOptional; i++) {
      if (values[i] !== null && !Number.isNaN(values[i])) continue;
      isDropped[i] = 1;
      missing++;
    }
    if (missing > 0) causes.push(`${name}: ${missing}`);
  }

  const rows = Int32Array.from(isDropped.keys()).filter((i) => isDropped[i] === 0);
  if (rows.length === 0) {
    throw new TableError(
      "empty-table",
      `${source}: all ${table.rows} rows have a missing value (${causes.join(", ")}).`,
    );
  }
  if (rows.length < table.rows) {
    notes.push(
      `${source}: dropped ${table.rows - rows.length} of ${table.rows} rows with a missing value (${causes.join(", ")}).`,
    );
    for (const [name, values] of numbers)
      numbers.set(
        name,
        Float64Array.from(rows, (i) => values[i]),
      );
  }

  const scope: Scope = {
    rows: rows.length,
    calendar,
    numbers: (name) =>
      numbers.get(name) ?? new Float64Array(rows.length).fill(name === "pi" ? Math.PI : Number.NaN),
  };
  const optional = wanted.filter(({ isOptional }) => isOptional).map(({ name }) => scope.numbers(name));
  const finiteValues = (node: Syntax): Float64Array => {
    const values = evaluate(node, scope);
    const bad = values.findIndex(
      (value, i) => !Number.isFinite(value) && !optional.some((column) => Number.isNaN(column[i])),
    );
    if (bad < 0) return values;
    const line = table.lines[rows[bad]];
    const what = Number.isNaN(values[bad]) ? "undefined" : "infinite";
    throw new TableError(
      "bad-number",
      `${source}, line ${line}: ${labelOf(node)} is ${what}. Correct the row or change the formula.`,
      { line },
    );
  };
  return {
    table,
    rows,
    notes,
    numbers: finiteValues,
    categories(node): string[] {
      const text = node.type === "name" ? texts.get(node.name) : undefined;
      return text ? Array.from(rows, (i) => text[i] as string) : Array.from(finiteValues(node), String);
    },
  };
}
