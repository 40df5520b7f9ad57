import { bSpline, naturalSpline, periodicSpline, type SplineBasis, SplineError } from "@tauline/splines";
import { TableError } from "../errors.js";
import { constantOf } from "../formula/arithmetic.js";
import { type Call, labelOf, printSyntax, type Syntax } from "../formula/syntax.js";
import { MAX_COLUMNS } from "../formula/terms.js";
import type { FormulaFactor } from "../types.js";
import { orthogonalRecurrence } from "./polynomial.js";

/** The functions that turn one expression into several columns, with their parameters in order. */
const PARAMETERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["ns", ["x", "df", "knots", "intercept", "Boundary.knots"]],
  ["bs", ["x", "df", "knots", "degree", "intercept", "Boundary.knots"]],
  ["periodic", ["x", "df", "period", "knots", "degree", "intercept", "Boundary.knots"]],
  ["poly", ["x", "degree", "raw"]],
  ["factor", ["x", "ref"]],
  ["as.factor", ["x"]],
]);
const MAX_DEGREE = 20;

/** A term's factor as it is written: an expression, perhaps inside one of the functions above. */
export interface WrittenFactor {
  readonly label: string;
  readonly inner: Syntax;
  readonly wrapper?: string;
  readonly options: ReadonlyMap<string, Syntax>;
}

function bindArguments(call: Call, parameters: readonly string[]): Map<string, Syntax> {
  const bound = new Map<string, Syntax>();
  const free = parameters.filter((name) => !call.args.some(({ key }) => key === name));
  for (const { key = free.shift(), value } of call.args) {
    if (key === undefined || !parameters.includes(key) || bound.has(key)) break;
    bound.set(key, value);
  }
  if (bound.size === call.args.length && bound.has("x")) return bound;
  throw new TableError(
    "bad-formula",
    `${call.name}() takes ${parameters.join(", ")}; received ${printSyntax(call)}.`,
  );
}

export function readFactor(node: Syntax): WrittenFactor {
  const label = labelOf(node);
  const parameters = node.type === "call" ? PARAMETERS.get(node.name) : undefined;
  if (node.type !== "call" || !parameters) return { label, inner: node, options: new Map() };
  const options = bindArguments(node, parameters);
  return { label, inner: options.get("x") as Syntax, wrapper: node.name.replace("as.", ""), options };
}

function badTerm({ label }: WrittenFactor, problem: string): TableError {
  return new TableError("bad-term", `${label}: ${problem}`);
}

function numbersOf({ options }: WrittenFactor, key: string): number[] | undefined {
  const node = options.get(key);
  if (node?.type === "call" && node.name === "c") return node.args.map(({ value }) => constantOf(value));
  return node && [constantOf(node)];
}

function numberOf({ options }: WrittenFactor, key: string): number | undefined {
  const node = options.get(key);
  return node && constantOf(node);
}

function flagOf(written: WrittenFactor, key: string): boolean {
  const node = written.options.get(key);
  const text = node ? printSyntax(node) : "FALSE";
  if (!/^(?:true|false|t|f)$/i.test(text))
    throw badTerm(written, `${key} must be TRUE or FALSE; received ${text}.`);
  return /^t/i.test(text);
}

function splineOf(written: WrittenFactor, x: Float64Array): SplineBasis {
  let boundary = numbersOf(written, "Boundary.knots");
  const period = numberOf(written, "period");
  const df = numberOf(written, "df");
  if (df !== undefined && df > MAX_COLUMNS) throw badTerm(written, `df is over the limit of ${MAX_COLUMNS}.`);
  if (boundary && boundary.length !== 2)
    throw badTerm(written, "Boundary.knots must be two numbers, as in c(0, 10).");
  let points = x;
  if (written.wrapper === "periodic") {
    if ((period === undefined) === (boundary === undefined) || !((period ?? 1) > 0)) {
      throw badTerm(
        written,
        "give a positive period, as in periodic(month, 4, period = 12), or else Boundary.knots.",
      );
    }
    const least = x.reduce((a, b) => Math.min(a, b));
    boundary ??= [least, least + (period as number)];
    // Knots are placed among the data's phases, however many cycles they span.
    const [start, end] = boundary;
    points = x.map((value) => value - Math.floor((value - start) / (end - start)) * (end - start));
  }
  const make = written.wrapper === "ns" ? naturalSpline : written.wrapper === "bs" ? bSpline : periodicSpline;
  try {
    return make(points, {
      df,
      knots: numbersOf(written, "knots"),
      degree: numberOf(written, "degree"),
      intercept: flagOf(written, "intercept"),
      boundaryKnots: boundary as [number, number] | undefined,
    });
  } catch (error) {
    throw error instanceof SplineError ? badTerm(written, error.message) : error;
  }
}

/** Learns knots or polynomials from the values of a factor's expression. */
export function numericFactor(written: WrittenFactor, x: Float64Array): FormulaFactor {
  const names = { label: written.label, expression: printSyntax(written.inner) };
  if (!written.wrapper) return { ...names, kind: "number" };
  if (written.wrapper !== "poly") return { ...names, kind: "spline", basis: splineOf(written, x) };
  const degree = numberOf(written, "degree") ?? 1;
  const most = Math.min(MAX_DEGREE, new Set(x).size - 1);
  if (!(Number.isInteger(degree) && degree >= 1 && degree <= most)) {
    throw badTerm(
      written,
      `the degree must be a whole number from 1, below the number of distinct values and at most ${MAX_DEGREE}; received ${degree}.`,
    );
  }
  const recurrence = flagOf(written, "raw")
    ? Array.from({ length: degree }, () => ({ shift: 0, back: 0, scale: 1 }))
    : orthogonalRecurrence(x, degree);
  return { ...names, kind: "polynomial", recurrence };
}

/** Distinct values: numbers by size, and words alphabetically, the same in every locale. */
export function sortedLevels(values: Iterable<string>): string[] {
  const levels = [...new Set(values)];
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
  if (levels.every((level) => Number.isFinite(Number(level)))) {
    return levels.sort((a, b) => Number(a) - Number(b) || compare(a, b));
  }
  return levels.sort((a, b) => compare(a.toLowerCase(), b.toLowerCase()) || compare(b, a));
}

/** Learns the levels. The first is the reference, which the intercept stands for. */
export function categoryFactor(written: WrittenFactor, values: readonly string[]): FormulaFactor {
  let levels = sortedLevels(values);
  const example = JSON.stringify(levels[0]);
  if (levels.length < 2) throw badTerm(written, `every row has the one category ${example}. Leave it out.`);
  if (levels.length > MAX_COLUMNS || (levels.length === values.length && levels.length > 2)) {
    const problem = `it has ${levels.length} categories, such as ${example}, in ${values.length} rows. Leave it out, or correct it if it should hold numbers.`;
    throw badTerm(written, problem);
  }
  const ref = written.options.get("ref");
  if (ref) {
    const reference = labelOf(ref);
    if (!levels.includes(reference))
      throw badTerm(written, `no row has the category ${JSON.stringify(reference)}.`);
    levels = [reference, ...levels.filter((level) => level !== reference)];
  }
  return { label: written.label, expression: printSyntax(written.inner), kind: "category", levels };
}
