import { evaluateBasis } from "@tauline/splines";
import { plainText } from "../cells/plain-text.js";
import { cellError } from "../columns/column.js";
import { childrenOf, parseStored, type Syntax } from "../formula/syntax.js";
import { recode } from "../formula/values.js";
import type { Contrast, FormulaFactor } from "../types.js";
import type { CompleteRows } from "./complete-rows.js";
import { suffixes } from "./design-columns.js";
import { evaluatePolynomials, orthogonalRecurrence } from "./polynomial.js";

/** A factor's columns. It has `values`, or else a single 1 in each row, in the column that `codes` gives. */
export interface FactorBlock {
  readonly width: number;
  /** `width` numbers for each row, or for each code if there are codes. */
  readonly values?: Float64Array;
  /** -1 is the reference category, which has no column. */
  readonly codes?: Int32Array;
}

type CategoryFactor = Extract<FormulaFactor, { kind: "category" }>;

/** The expressions that a stored factor's columns are made from. */
export function storedInputs({ kind, expression }: FormulaFactor): Syntax[] {
  const node = parseStored(expression);
  return kind === "columns" || kind === "polynomials" ? childrenOf(node) : [node];
}

/** Whether a factor's block has one entry a row, however many columns it has. */
export function isIndicator(factor: FormulaFactor, allLevels: boolean): boolean {
  return factor.kind === "category" && (allLevels || !factor.contrast);
}

/** The place of each row's category among the factor's levels. */
function codesOf({ label, levels }: CategoryFactor, node: Syntax, data: CompleteRows): Int32Array {
  // A design of version 1 may hold levels with no-break spaces, which a table no longer has.
  const index = new Map(
    [levels.map(plainText), levels].flatMap((names) => names.map((name, j) => [name, j] as const)),
  );
  const found = data.categories(node);
  const codes = recode(
    found.data,
    found.levels.map((level) => index.get(level) ?? -1),
  );
  const unknown = codes.indexOf(-1);
  if (unknown < 0) return Int32Array.from(codes);
  const known = levels.slice(0, 12).join(", ") + (levels.length > 12 ? ", ..." : "");
  const cell = { column: label, row: data.rows[unknown], value: found.levels[found.data[unknown]] };
  throw cellError("unknown-category", data.table, cell, `is not among the model's categories: ${known}.`);
}

/** R's `contr.poly`, `contr.sum` and `contr.helmert`: a row for each of `count` levels, and one column fewer. */
function contrastMatrix(contrast: Contrast, count: number): Float64Array {
  const width = count - 1;
  if (contrast === "poly") {
    const scores = Float64Array.from({ length: count }, (_, level) => level + 1);
    return evaluatePolynomials(orthogonalRecurrence(scores, width), scores);
  }
  return new Float64Array(count * width).map((_, at) => {
    const [level, j] = [Math.floor(at / width), at % width];
    if (contrast === "sum") return level === width ? -1 : Number(level === j);
    return level <= j ? -1 : level === j + 1 ? level : 0;
  });
}

export function factorBlock(factor: FormulaFactor, allLevels: boolean, data: CompleteRows): FactorBlock {
  const inputs = storedInputs(factor);
  const width = suffixes(factor, allLevels).length;
  if (factor.kind === "category") {
    const codes = codesOf(factor, inputs[0], data);
    if (allLevels || !factor.contrast)
      return { width, codes: allLevels ? codes : codes.map((code) => code - 1) };
    return { width, codes, values: contrastMatrix(factor.contrast, factor.levels.length) };
  }
  const xs = inputs.map((input) => data.numbers(input));
  const each = (value: (row: number, column: number) => number): FactorBlock => ({
    width,
    values: new Float64Array(data.rows.length * width).map((_, at) =>
      value(Math.floor(at / width), at % width),
    ),
  });
  switch (factor.kind) {
    case "number":
      return { width, values: xs[0] };
    case "spline":
      return { width, values: evaluateBasis(factor.basis, xs[0]).data };
    case "polynomial":
      return { width, values: evaluatePolynomials(factor.recurrence, xs[0]) };
    case "columns":
      return each((row, column) => xs[column][row]);
    case "polynomials": {
      const degree = factor.recurrences[0].length;
      const singles = factor.recurrences.map((recurrence, k) => evaluatePolynomials(recurrence, xs[k]));
      return each((row, column) =>
        factor.powers[column].reduce(
          (product, power, k) => (power > 0 ? product * singles[k][row * degree + power - 1] : product),
          1,
        ),
      );
    }
  }
}
