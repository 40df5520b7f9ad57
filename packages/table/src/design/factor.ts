import { bSpline, naturalSpline, periodicSpline, type SplineBasis, SplineError } from "@tauline/splines";
import { TableError } from "../errors.js";
import { argumentsOf } from "../formula/evaluate.js";
import type { Arguments } from "../formula/functions/arguments.js";
import { type Call, callOf, childrenOf, printSyntax, type Syntax } from "../formula/syntax.js";
import { MAX_COLUMNS } from "../formula/terms.js";
import { usedLevels, ValueError } from "../formula/values.js";
import type { FormulaFactor, PolynomialStep } from "../types.js";
import type { CompleteRows } from "./complete-rows.js";
import { orthogonalRecurrence, powersUpTo } from "./polynomial.js";

const SPLINES: ReadonlyMap<string, typeof bSpline> = new Map([
  ["ns", naturalSpline],
  ["bs", bSpline],
  ["periodic", periodicSpline],
]);
/** These order or code categories, and rename none. */
const ORDERING: readonly string[] = ["factor", "as.factor", "ordered", "as.ordered", "relevel", "C"];
const MAX_DEGREE = 20;

function hasSeveralColumns(node: Syntax): node is Call {
  return node.type === "call" && (SPLINES.has(node.name) || node.name === "poly" || node.name === "cbind");
}

/** The expressions that a factor's columns are made from: the `x` of `ns(x, 3)`, or else the factor itself. */
export function inputsOf(node: Syntax, data: CompleteRows): Syntax[] {
  if (!hasSeveralColumns(node)) return [node];
  if (node.name === "cbind") return childrenOf(node);
  const args = argumentsOf(node, data);
  const values = args.rest();
  return [args.node("x") as Syntax, ...args.restNodes().filter((_, i) => values[i].isColumn)];
}

function splineOf(args: Arguments, x: Float64Array): SplineBasis {
  let boundary = args.numbers("Boundary.knots");
  const period = args.number("period");
  const df = args.number("df");
  if (df !== undefined && df > MAX_COLUMNS) throw new ValueError(`df is over the limit of ${MAX_COLUMNS}.`);
  if (boundary && boundary.length !== 2)
    throw new ValueError("Boundary.knots must be two numbers, as in c(0, 10).");
  let points = x;
  if (args.call.name === "periodic") {
    if ((period === undefined) === (boundary === undefined) || !((period ?? 1) > 0))
      throw new ValueError(
        "give a positive period, as in periodic(month, 4, period = 12), or else Boundary.knots.",
      );
    const least = x.reduce((a, b) => Math.min(a, b));
    boundary ??= [least, least + (period as number)];
    // Knots are placed among the data's phases, however many cycles they span.
    const [start, end] = boundary;
    points = x.map((value) => value - Math.floor((value - start) / (end - start)) * (end - start));
  }
  return (SPLINES.get(args.call.name) as typeof bSpline)(points, {
    df,
    knots: args.numbers("knots"),
    degree: args.number("degree"),
    intercept: args.flag("intercept"),
    boundaryKnots: boundary as [number, number] | undefined,
  });
}

function recurrenceOf(args: Arguments, x: Float64Array): PolynomialStep[] {
  const [unnamedDegree, unnamedRaw] = args.rest().flatMap(({ isColumn, data }) => (isColumn ? [] : data[0]));
  const degree = args.number("degree") ?? unnamedDegree ?? 1;
  if (!(Number.isInteger(degree) && degree >= 1 && degree <= Math.min(MAX_DEGREE, new Set(x).size - 1))) {
    throw new ValueError(
      `the degree must be a whole number from 1, below the number of distinct values and at most ${MAX_DEGREE}; received ${degree}.`,
    );
  }
  return args.flag("raw", unnamedRaw === 1)
    ? Array.from({ length: degree }, () => ({ shift: 0, back: 0, scale: 1 }))
    : orthogonalRecurrence(x, degree);
}

function severalColumns(label: string, call: Call, data: CompleteRows): FormulaFactor {
  const inputs = inputsOf(call, data);
  const xs = inputs.map((input) => data.numbers(input));
  const args = argumentsOf(call, data);
  const one = { label, expression: printSyntax(inputs[0]) };
  const several = { label, expression: printSyntax(callOf("cbind", inputs)) };
  if (SPLINES.has(call.name)) return { ...one, kind: "spline", basis: splineOf(args, xs[0]) };
  if (call.name === "cbind") {
    const names = inputs.map((input) => (input.type === "name" ? input.name : ""));
    return { ...several, kind: "columns", names: names.map((name, j) => name || String(j + 1)) };
  }
  const recurrences = xs.map((x) => recurrenceOf(args, x));
  if (xs.length === 1) return { ...one, kind: "polynomial", recurrence: recurrences[0] };
  return {
    ...several,
    kind: "polynomials",
    recurrences,
    powers: powersUpTo(recurrences[0].length, xs.length),
  };
}

/** The expression that names a row's category. The design keeps the order and the coding by itself. */
function withoutOrdering(node: Syntax, data: CompleteRows): Syntax {
  if (node.type !== "call" || !ORDERING.includes(node.name)) return node;
  const args = argumentsOf(node, data);
  return args.node("levels")
    ? node
    : withoutOrdering((args.node("x") ?? args.node("object")) as Syntax, data);
}

/** Learns the levels. The first is the reference, which the intercept stands for. */
function categoryFactor(label: string, node: Syntax, data: CompleteRows): FormulaFactor {
  const factor = data.categories(node);
  const levels = usedLevels(factor);
  const example = JSON.stringify(levels[0]);
  if (levels.length < 2) throw new ValueError(`every row has the one category ${example}. Leave it out.`);
  if (levels.length === data.rows.length && levels.length > 2) {
    throw new ValueError(
      `it has ${levels.length} categories, such as ${example}, in ${levels.length} rows. Leave it out, or correct it if it should hold numbers.`,
    );
  }
  const { contrast } = factor;
  if (contrast === "poly" && levels.length > MAX_DEGREE + 1)
    throw new ValueError(
      `an ordered factor has at most ${MAX_DEGREE + 1} categories. Use factor(), which fits the same.`,
    );
  const expression = printSyntax(withoutOrdering(node, data));
  return { label, expression, kind: "category", levels, ...(contrast && { contrast }) };
}

/** Learns the categories, knots or polynomials of one factor of a term. */
export function learnFactor(label: string, node: Syntax, data: CompleteRows): FormulaFactor {
  try {
    if (hasSeveralColumns(node)) return severalColumns(label, node, data);
    const isNumbers = data.value(node).type === "number";
    return isNumbers
      ? { label, expression: printSyntax(node), kind: "number" }
      : categoryFactor(label, node, data);
  } catch (error) {
    if (!(error instanceof ValueError || error instanceof SplineError)) throw error;
    throw new TableError("bad-term", `${label}: ${error.message}`);
  }
}
