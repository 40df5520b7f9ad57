import { parseCalendar } from "@tauline/calendar";
import { parseDateText } from "../cells/date-text.js";
import { unpackCells } from "../cells/packed-cells.js";
import { columnIndex, columnKind } from "../columns/column.js";
import { TableError } from "../errors.js";
import { type ColumnUse, columnUses } from "../formula/arithmetic.js";
import { labelOf, parseSides, type Syntax } from "../formula/syntax.js";
import { expandTerms, type Terms } from "../formula/terms.js";
import type {
  FormulaDesign,
  FormulaFactor,
  FormulaVariable,
  ModelFrame,
  ModelFrameOptions,
  Table,
  TermPart,
} from "../types.js";
import { type CompleteRows, completeRows, type WantedColumn } from "./complete-rows.js";
import { columnNames, fillMatrix } from "./design-columns.js";
import { categoryFactor, numericFactor, readFactor, sortedLevels, type WrittenFactor } from "./factor.js";

function parseFormula(formula: string): Syntax[] {
  const isText = typeof formula === "string" && /^\s*[^~\s][^~]*~/.test(formula);
  const sides = isText ? parseSides(formula.normalize("NFC")) : [];
  if (sides.length === 2) return sides;
  const message = `A formula is a response, "~" and terms, as in "y ~ x + z"; received ${JSON.stringify(formula)}.`;
  throw new TableError("bad-formula", message);
}

/** Text is a category only where a column is a whole factor; anywhere else it must be numbers or dates. */
function wantedColumns(
  table: Table,
  factors: readonly WrittenFactor[],
  usesOf: (node: Syntax) => ColumnUse[],
): WantedColumn[] {
  const uses = factors.flatMap(({ inner, wrapper }) =>
    usesOf(inner).map((use) => ({ ...use, wrapper: inner.type === "name" ? wrapper : "arithmetic" })),
  );
  return [...new Set(uses.map(({ name }) => name))].map((name) => {
    const own = uses.filter((use) => use.name === name);
    if (own.some(({ needsDate }) => needsDate)) return { name, kind: "date" };
    const held = columnKind(table, name);
    if (held === "number" || held === "empty") return { name, kind: "number" };
    const isCategory = own.every(({ wrapper }) => wrapper === "factor" || (!wrapper && held === "text"));
    if (isCategory) return { name, kind: "category" };
    const sample = unpackCells(table.packed[columnIndex(table, name)].slice(0, 1));
    const isDates = held === "date" || 2 * sample.filter(parseDateText).length > sample.length;
    return { name, kind: isDates ? "date" : "number" };
  });
}

/**
 * A category loses its first level where the rest of its product is already in the model, as in R. Without
 * an intercept, the first category keeps them all.
 */
function codeTerms({ terms, intercept }: Terms, factors: readonly FormulaFactor[]): TermPart[][] {
  let needsConstant = !intercept;
  return terms.map((term, t) =>
    term.map((factor) => {
      if (factors[factor].kind !== "category") return { factor, allLevels: false };
      const rest = term.filter((other) => other !== factor);
      const hasRest = terms.slice(0, t).some((earlier) => rest.every((other) => earlier.includes(other)));
      const allLevels = rest.length === 0 ? needsConstant : !hasRest;
      if (rest.length === 0) needsConstant = false;
      return { factor, allLevels };
    }),
  );
}

function describeVariable({ name, kind }: WantedColumn, data: CompleteRows): FormulaVariable {
  const node: Syntax = { type: "name", name };
  if (kind === "category") return { name, kind, levels: sortedLevels(data.categories(node)) };
  const values = data.numbers(node);
  return {
    name,
    kind,
    range: [values.reduce((a, b) => Math.min(a, b)) + 0, values.reduce((a, b) => Math.max(a, b)) + 0],
  };
}

/**
 * The response and the design matrix of a formula such as `y ~ x * group + ns(z, 4)`. Rows with a missing
 * value are dropped first, and counted in `notes`; knots and categories come from the rows that remain.
 */
export function modelFrame(table: Table, formula: string, options: ModelFrameOptions = {}): ModelFrame {
  const { require = [], exclude = [], allowMissingResponse = false } = options;
  const calendar = parseCalendar(table.options.calendar ?? "proleptic_gregorian");
  const usesOf = (node: Syntax): ColumnUse[] =>
    columnUses(node).filter(({ name }) => name !== "pi" || table.names.includes(name));
  const [response, rightSide] = parseFormula(formula);
  const responseUses = usesOf(response);
  if (responseUses.length === 0)
    throw new TableError("bad-formula", `The response ${labelOf(response)} names no column.`);

  const taken = [...responseUses.map(({ name }) => name), ...require, ...exclude].map((name) =>
    columnIndex(table, name),
  );
  const terms = expandTerms(
    rightSide,
    table.names.filter((_, j) => !taken.includes(j)),
  );
  const written = terms.factors.map(readFactor);
  if (written.some(({ label }) => label === labelOf(response))) {
    throw new TableError(
      "bad-formula",
      `${labelOf(response)} is on both sides of the formula. Take it off the right.`,
    );
  }
  const predictors = wantedColumns(table, written, usesOf);
  const wanted = new Map<string, WantedColumn>();
  for (const name of require) {
    wanted.set(name, { name, kind: columnKind(table, name) === "number" ? "number" : "category" });
  }
  for (const { name, needsDate } of responseUses) {
    wanted.set(name, {
      name,
      kind: needsDate ? "date" : "number",
      isOptional: allowMissingResponse && !wanted.has(name),
    });
  }
  for (const column of predictors) wanted.set(column.name, column);
  const data = completeRows(table, [...wanted.values()], calendar);

  const factors = written.map((factor) => {
    const { inner, wrapper } = factor;
    const isCategory =
      wrapper === "factor" || (inner.type === "name" && wanted.get(inner.name)?.kind === "category");
    return isCategory
      ? categoryFactor(factor, data.categories(inner))
      : numericFactor(factor, data.numbers(inner));
  });
  const structure = { intercept: terms.intercept, factors, terms: codeTerms(terms, factors) };
  const columns = columnNames(structure);
  if (columns.length === 0)
    throw new TableError("bad-formula", `The formula ${JSON.stringify(formula)} has no terms.`);
  const variables = predictors.map((column) => describeVariable(column, data));
  const design: FormulaDesign = {
    version: 1,
    formula,
    response: labelOf(response),
    columns,
    variables,
    calendar,
    ...structure,
  };
  return {
    x: fillMatrix(design, data),
    y: data.numbers(response),
    design,
    rows: data.rows,
    notes: data.notes,
  };
}
