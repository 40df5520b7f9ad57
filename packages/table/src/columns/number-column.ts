import { isMissingValue } from "../cells/missing.js";
import { type DecimalMark, decimalEvidence, parseNumber } from "../cells/number-text.js";
import { unpackCells } from "../cells/packed-cells.js";
import type { Table } from "../types.js";
import { cellError, cellsOf, quickNumbers } from "./column.js";

function provenMark(cells: readonly string[]): DecimalMark | undefined {
  for (const cell of cells) {
    const evidence = decimalEvidence(cell);
    if (evidence === "." || evidence === ",") return evidence;
  }
  return undefined;
}

/**
 * 1,234 and 1.234 read either way. The column's other cells decide, then the other columns, then custom:
 * a point is a decimal mark, and so is a comma between semicolons.
 */
function detectMark(table: Table, column: string, cells: readonly string[]): DecimalMark {
  const own = provenMark(cells);
  if (own) return own;
  const row = cells.findIndex((cell) => decimalEvidence(cell) === "either");
  if (row < 0) return ".";
  const others = new Set(table.packed.map((packed) => provenMark(unpackCells(packed.slice(0, 1)))));
  if (others.has(".") !== others.has(",")) return others.has(".") ? "." : ",";
  const value = cells[row];
  if (value.includes(".")) return ".";
  if (table.options.separator === ";") return ",";
  const problem = `may be ${parseNumber(value, ",")} or ${parseNumber(value, ".")}. Give the decimal mark.`;
  throw cellError("ambiguous-number", table, { column, row, value }, problem, "decimal");
}

/** A column as numbers; NaN where it is missing. Any other cell is an error that names its line. */
export function numberColumn(table: Table, name: string): Float64Array {
  const quick = quickNumbers(table, name);
  if (quick) return quick;
  const cells = cellsOf(table, name);
  const mark = table.options.decimal ?? detectMark(table, name, cells);
  const values = new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    const value = cells[row];
    values[row] = parseNumber(value, mark);
    if (!Number.isNaN(values[row]) || isMissingValue(value)) continue;
    const cell = { column: name, row, value };
    if (decimalEvidence(value)) {
      const problem = `does not fit the column's decimal ${mark === "." ? "point" : "comma"}. Use one decimal mark throughout.`;
      throw cellError("bad-number", table, cell, problem, "decimal");
    }
    const problem = "is not a plain number. Correct it, or list it as a missing value.";
    throw cellError("bad-number", table, cell, problem, "missing");
  }
  return values;
}
