import { parseCalendar } from "@tauline/calendar";
import { columnKind, hasColumn, textColumn } from "../columns/column.js";
import { TableError } from "../errors.js";
import { type ColumnUse, columnUses } from "../formula/column-uses.js";
import { learn } from "../formula/evaluate.js";
import { rangeOf } from "../formula/functions/constants.js";
import { readFormula, type WrittenFormula } from "../formula/read-formula.js";
import { labelOf, printSyntax, type Syntax } from "../formula/syntax.js";
import type { Terms } from "../formula/terms.js";
import { asFactor, type Value } from "../formula/values.js";
import type {
  AnyMatrix,
  FormulaDesign,
  FormulaFactor,
  FormulaVariable,
  ModelFrame,
  ModelFrameOptions,
  SparseOption,
  Table,
  TermPart,
} from "../types.js";
import { CompleteRows, type WantedColumn } from "./complete-rows.js";
import { columnNames } from "./design-columns.js";
import { inputsOf, learnFactor } from "./factor.js";
import { fillMatrix } from "./fill-matrix.js";
import { dropUnobserved, isSurv, openEnds, readSurv, survResponse } from "./surv.js";
import { wantedColumns } from "./wanted-columns.js";

/** The columns that must have a value though no expression reads them, and then those that one does. */
function columnsOf(table: Table, written: WrittenFormula, options: ModelFrameOptions): WantedColumn[] {
  const { response, factors, offset, weights } = written;
  const usesOf = (node: Syntax | undefined): ColumnUse[] =>
    node ? columnUses(node, table.names, "number") : [];
  const mayBeMissing = isSurv(response)
    ? openEnds(readSurv(response))
    : options.allowMissingResponse
      ? [response]
      : [];
  const read = wantedColumns(table, [
    ...usesOf(weights),
    ...usesOf(response),
    ...mayBeMissing.flatMap(usesOf).map((use) => ({ ...use, isOptional: true })),
    ...factors.flatMap((factor) => columnUses(factor, table.names)),
    ...usesOf(offset),
  ]);
  const required = (options.require ?? []).map((name): WantedColumn => {
    const kind = read.find((column) => column.name === name)?.kind;
    return { name, kind: kind ?? (columnKind(table, name) === "number" ? "number" : "category") };
  });
  return [...required, ...read].filter(
    ({ name }, j, all) => all.findIndex((other) => other.name === name) === j,
  );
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
  const column = data.column(name) as Value;
  if (kind === "category") return { name, kind, levels: asFactor(column).levels };
  return { name, kind, range: rangeOf(column.data) };
}

/** R drops the rows in which the `z` of `y ~ . - z` is missing, so its results differ. */
function removalNotes({ removed }: Terms, data: CompleteRows): string[] {
  const { table, rows } = data;
  return removed.flatMap((name) => {
    if (!hasColumn(table, name))
      return `${table.source} has no column ${JSON.stringify(name)} to take out of the formula.`;
    if (table.names.indexOf(name) !== table.names.lastIndexOf(name)) return [];
    const cells = textColumn(table, name);
    const gaps = rows.filter((row) => cells[row] === null).length;
    return gaps > 0
      ? `${table.source}: kept ${gaps} of ${rows.length} rows in which only ${name} is missing, since it is not in the model. R would drop them.`
      : [];
  });
}

/**
 * The response and the design matrix of a formula such as `y ~ x * group + ns(z, 4)`. Rows with a missing
 * value are dropped first, and counted in `notes`; knots and categories come from the rows that remain.
 */
export function modelFrame(
  table: Table,
  formula: string,
  options: ModelFrameOptions & SparseOption,
): ModelFrame<AnyMatrix>;
export function modelFrame(table: Table, formula: string, options?: ModelFrameOptions): ModelFrame;
export function modelFrame(
  table: Table,
  formula: string,
  options: ModelFrameOptions & Partial<SparseOption> = {},
): ModelFrame<AnyMatrix> {
  const written = readFormula(table, formula, options);
  if (isSurv(written.response) && !options.allowSurv) {
    const message = `${labelOf(written.response)} is a censored response. Only Bayesian quantile regression fits one: use "tauline bayes" or @tauline/bayes.`;
    throw new TableError("bad-formula", message);
  }
  const calendar = parseCalendar(table.options.calendar ?? "proleptic_gregorian");
  const wanted = columnsOf(table, written, options);
  const data = new CompleteRows(table, wanted, calendar);

  // Means, breaks and the like are fixed first, since they can leave further rows without a value.
  const response = learn(written.response, data);
  const [offset, weights] = [written.offset, written.weights].map((node) => node && learn(node, data));
  const learnt = written.factors.map((node) => ({ label: labelOf(node), node: learn(node, data) }));
  const predictors = learnt.flatMap(({ label, node }) =>
    inputsOf(node, data).map((input) => [label, input] as const),
  );
  if (offset) predictors.push(["the offset", offset]);
  const censored = isSurv(response) ? readSurv(response) : undefined;
  if (censored) dropUnobserved(censored, data);
  else if (!options.allowMissingResponse) data.dropMissing([[labelOf(written.response), response]]);
  data.dropMissing(weights ? [...predictors, ["the weights", weights]] : predictors);

  const factors = learnt.map(({ label, node }) => learnFactor(label, node, data));
  const structure = { intercept: written.intercept, factors, terms: codeTerms(written, factors) };
  const columns = columnNames(structure);
  if (columns.length === 0)
    throw new TableError("bad-formula", `The formula ${JSON.stringify(formula)} has no terms.`);
  const names = new Set(
    predictors.flatMap(([, node]) => columnUses(node, table.names).map(({ name }) => name)),
  );
  const design: FormulaDesign = {
    version: 2,
    formula,
    response: labelOf(written.response),
    columns,
    variables: [...names].map((name) =>
      describeVariable(wanted.find((column) => column.name === name) as WantedColumn, data),
    ),
    calendar,
    ...structure,
    ...(offset && { offset: printSyntax(offset) }),
  };
  const surv = censored && survResponse(censored, data);
  const y = surv?.time ?? data.numbers(response);
  const known = offset && data.numbers(offset);
  return {
    x: fillMatrix(design, data, options.allowSparse === true),
    y: known ? y.map((value, i) => value - known[i]) : y,
    ...(known && { offset: known }),
    ...(weights && { weights: data.numbers(weights, true) }),
    ...(surv && { surv }),
    design,
    rows: data.rows,
    notes: [...data.notes(), ...removalNotes(written, data)],
  };
}
