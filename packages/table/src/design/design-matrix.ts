import { parseCalendar } from "@tauline/calendar";
import { evaluateBasis } from "@tauline/splines";
import { TableError } from "../errors.js";
import { columnUses } from "../formula/arithmetic.js";
import { parseSides } from "../formula/syntax.js";
import type { DesignMatrix, FormulaDesign, Table } from "../types.js";
import { completeRows } from "./complete-rows.js";
import { columnNames, fillMatrix } from "./design-columns.js";

/** A design may come from a file, so every part is tried before it is trusted. */
function isSound(design: FormulaDesign): boolean {
  try {
    parseCalendar(design.calendar);
    for (const factor of design.factors) {
      columnUses(parseSides(factor.expression)[0]);
      if (factor.kind === "spline") evaluateBasis(factor.basis, []);
    }
    return (
      design.variables.every(
        (variable) =>
          typeof variable.name === "string" && (variable.kind === "category" || variable.range.length === 2),
      ) &&
      design.terms.every((term) => term.length > 0) &&
      columnNames(design).join() === design.columns.join()
    );
  } catch {
    return false;
  }
}

/**
 * The design matrix of new data, with the knots and categories that `modelFrame` found. The table needs no
 * response. Rows with a missing value are dropped, and `notes` counts them and those outside the fitted range.
 */
export function designMatrix(design: FormulaDesign, table: Table): DesignMatrix {
  if (design?.version !== 1) {
    const message = `This release reads designs of version 1; received version ${design?.version}. Upgrade, or fit the model again.`;
    throw new TableError("bad-design", message);
  }
  if (!isSound(design))
    throw new TableError("bad-design", "The stored design is damaged. Fit the model again.");
  const data = completeRows(table, design.variables, parseCalendar(design.calendar));
  const x = fillMatrix(design, data);
  for (const variable of design.variables) {
    if (variable.kind === "category") continue;
    const { name, range } = variable;
    const outside = data
      .numbers({ type: "name", name })
      .filter((value) => value < range[0] || value > range[1]).length;
    const limits = variable.kind === "number" ? ` (${range[0]} to ${range[1]})` : "";
    if (outside > 0) {
      data.notes.push(
        `${table.source}: ${name} is outside the fitted range${limits} in ${outside} of ${x.rows} rows.`,
      );
    }
  }
  return { x, rows: data.rows, notes: data.notes };
}
