import { evaluateBasis } from "@tauline/splines";
import { cellError } from "../columns/column.js";
import { TableError } from "../errors.js";
import { parseSides } from "../formula/syntax.js";
import { MAX_COLUMNS } from "../formula/terms.js";
import type { DesignMatrix, FormulaDesign, FormulaFactor } from "../types.js";
import type { CompleteRows } from "./complete-rows.js";
import { evaluatePolynomials } from "./polynomial.js";

/** 2 GB of doubles. */
const MAX_CELLS: number = 2 ** 28;

type Structure = Pick<FormulaDesign, "intercept" | "factors" | "terms">;

/** The value of one of a factor's columns in one row. A category's columns count from its first level. */
type FactorValue = (row: number, column: number) => number;

function suffixes(factor: FormulaFactor, allLevels: boolean): readonly string[] {
  if (factor.kind === "number") return [""];
  if (factor.kind === "category") return factor.levels.slice(allLevels ? 0 : 1);
  const length = factor.kind === "spline" ? factor.basis.df : factor.recurrence.length;
  return length === 1 ? [""] : Array.from({ length }, (_, j) => String(j + 1));
}

/** The names of the columns. Within a product the first factor varies fastest. */
export function columnNames({ intercept, factors, terms }: Structure): string[] {
  const names = intercept ? ["(Intercept)"] : [];
  for (const term of terms) {
    let products = [""];
    for (const { factor, allLevels } of term) {
      const own = suffixes(factors[factor], allLevels).map((suffix) => factors[factor].label + suffix);
      if (names.length + products.length * own.length > MAX_COLUMNS) {
        throw new TableError(
          "too-large",
          `The formula gives over ${MAX_COLUMNS} columns. Use fewer terms or categories.`,
        );
      }
      const earlier = products;
      products = own.flatMap((name) => earlier.map((product) => (product ? `${product}:${name}` : name)));
    }
    names.push(...products);
  }
  return names;
}

function factorValue(factor: FormulaFactor, data: CompleteRows): FactorValue {
  const [node] = parseSides(factor.expression);
  if (factor.kind === "category") {
    const index = new Map(factor.levels.map((level, j) => [level, j]));
    const codes = Int32Array.from(data.categories(node), (value, i) => {
      const code = index.get(value);
      if (code !== undefined) return code;
      const known = factor.levels.slice(0, 12).join(", ") + (factor.levels.length > 12 ? ", ..." : "");
      const cell = { column: factor.label, row: data.rows[i], value };
      throw cellError("unknown-category", data.table, cell, `is not among the model's categories: ${known}.`);
    });
    return (row, column) => Number(codes[row] === column);
  }
  const x = data.numbers(node);
  if (factor.kind === "number") return (row) => x[row];
  const values =
    factor.kind === "spline"
      ? evaluateBasis(factor.basis, x).data
      : evaluatePolynomials(factor.recurrence, x);
  const width = values.length / x.length;
  return (row, column) => values[row * width + column];
}

export function fillMatrix(design: FormulaDesign, data: CompleteRows): DesignMatrix["x"] {
  const rows = data.rows.length;
  const columns = design.columns.length;
  if (rows * columns > MAX_CELLS) {
    const message = `A design of ${rows} rows and ${columns} columns is over the limit of 2 GB. Use fewer terms or rows.`;
    throw new TableError("too-large", message);
  }
  const values = design.factors.map((factor) => factorValue(factor, data));
  const matrix = new Float64Array(rows * columns).fill(1);
  let start = Number(design.intercept);
  for (const term of design.terms) {
    const widths = term.map(({ factor, allLevels }) => suffixes(design.factors[factor], allLevels).length);
    const total = widths.reduce((a, b) => a * b);
    let stride = 1;
    for (const [k, { factor, allLevels }] of term.entries()) {
      const value = values[factor];
      const first = Number(design.factors[factor].kind === "category" && !allLevels);
      for (let i = 0; i < rows; i++) {
        for (let j = 0; j < total; j++) {
          matrix[i * columns + start + j] *= value(i, first + (Math.floor(j / stride) % widths[k]));
        }
      }
      stride *= widths[k];
    }
    start += total;
  }
  const overflow = matrix.findIndex((value) => !Number.isFinite(value));
  if (overflow >= 0) {
    const line = data.table.lines[data.rows[Math.floor(overflow / columns)]];
    const message = `${data.table.source}, line ${line}: ${design.columns[overflow % columns]} is too large to compute. Rescale its columns.`;
    throw new TableError("bad-number", message, { line });
  }
  return { rows, columns, data: matrix };
}
