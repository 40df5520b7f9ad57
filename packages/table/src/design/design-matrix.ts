import { parseCalendar } from "@tauline/calendar";
import { evaluateBasis } from "@tauline/splines";
import { TableError } from "../errors.js";
import { columnUses } from "../formula/column-uses.js";
import { parseStored, type Syntax } from "../formula/syntax.js";
import type { Value } from "../formula/values.js";
import type { AnyMatrix, DesignMatrix, FormulaDesign, SparseOption, Table } from "../types.js";
import { CompleteRows } from "./complete-rows.js";
import { columnNames } from "./design-columns.js";
import { storedInputs } from "./factor-block.js";
import { fillMatrix } from "./fill-matrix.js";

/** In version 1 a comparison was a number, so the categories of `factor(x > 3)` were 0 and 1. */
function upgraded(design: FormulaDesign): FormulaDesign {
  if (design.version === 2) return design;
  const factors = design.factors.map((factor) =>
    factor.kind === "category" && parseStored(factor.expression).type !== "name"
      ? { ...factor, expression: `as.numeric(${factor.expression})` }
      : factor,
  );
  return { ...design, version: 2, factors };
}

/** Each expression that new rows must give a value, with its label. */
function expressionsOf({ factors, offset }: FormulaDesign): (readonly [string, Syntax])[] {
  const inputs = factors.flatMap((factor) =>
    storedInputs(factor).map((input) => [factor.label, input] as const),
  );
  return offset === undefined ? inputs : [...inputs, ["the offset", parseStored(offset)]];
}

/** A design may come from a file, so every part is tried before it is trusted. */
function isSound(design: FormulaDesign): boolean {
  try {
    parseCalendar(design.calendar);
    for (const [, node] of expressionsOf(design)) columnUses(node, []);
    for (const factor of design.factors) if (factor.kind === "spline") evaluateBasis(factor.basis, []);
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

function rangeNotes({ variables }: FormulaDesign, data: CompleteRows): string[] {
  return variables.flatMap((variable) => {
    if (variable.kind === "category") return [];
    const { name, range } = variable;
    const values = (data.column(name) as Value).data;
    const outside = values.filter((value) => value < range[0] || value > range[1]).length;
    const limits = variable.kind === "number" ? ` (${range[0]} to ${range[1]})` : "";
    const note = `${data.table.source}: ${name} is outside the fitted range${limits} in ${outside} of ${values.length} rows.`;
    return outside > 0 ? [note] : [];
  });
}

/**
 * The design matrix of new data, with the knots and categories that `modelFrame` found. The table needs no
 * response. Rows with a missing value are dropped, and `notes` counts them and those outside the fitted range.
 */
export function designMatrix(
  design: FormulaDesign,
  table: Table,
  options: SparseOption,
): DesignMatrix<AnyMatrix>;
export function designMatrix(design: FormulaDesign, table: Table): DesignMatrix;
export function designMatrix(
  stored: FormulaDesign,
  table: Table,
  options?: SparseOption,
): DesignMatrix<AnyMatrix> {
  if (stored?.version !== 1 && stored?.version !== 2) {
    const message = `This release reads designs of versions 1 and 2; received version ${stored?.version}. Upgrade, or fit the model again.`;
    throw new TableError("bad-design", message);
  }
  if (!isSound(stored))
    throw new TableError("bad-design", "The stored design is damaged. Fit the model again.");
  const design = upgraded(stored);
  const expressions = expressionsOf(design);
  const names = design.variables.map(({ name }) => name);
  const optional = expressions
    .flatMap(([, node]) => columnUses(node, names))
    .filter(({ isOptional }) => isOptional);
  const wanted = design.variables.map((variable) => ({
    ...variable,
    isOptional: optional.some(({ name }) => name === variable.name),
  }));
  const data = new CompleteRows(table, wanted, parseCalendar(design.calendar));
  data.dropMissing(expressions);
  return {
    x: fillMatrix(design, data, options?.allowSparse === true),
    ...(design.offset !== undefined && { offset: data.numbers(parseStored(design.offset)) }),
    rows: data.rows,
    notes: [...data.notes(), ...rangeNotes(design, data)],
  };
}
