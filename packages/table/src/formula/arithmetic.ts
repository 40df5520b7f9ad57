import { type Calendar, dayOfYear, daysInYear, fromDayNumber } from "@tauline/calendar";
import { TableError } from "../errors.js";
import { type Call, printSyntax, type Syntax } from "./syntax.js";

/** Numbers by column name, all of one length. Dates are days from 1970-01-01 in `calendar`. */
export interface Scope {
  readonly rows: number;
  readonly calendar: Calendar;
  numbers(name: string): Float64Array;
}

const FUNCTIONS: ReadonlyMap<string, (x: number) => number> = new Map([
  ["I", (x: number): number => x],
  ...(["log", "log2", "log10", "log1p", "exp", "sqrt", "abs", "sin", "cos"] as const).map(
    (name) => [name, Math[name]] as const,
  ),
]);

function yearOf(days: number, calendar: Calendar): number {
  const date = fromDayNumber(Math.floor(days), calendar);
  return (
    date.year + (dayOfYear(date, calendar) - 1 + days - Math.floor(days)) / daysInYear(date.year, calendar)
  );
}

const DATE_FUNCTIONS: ReadonlyMap<string, (days: number, calendar: Calendar) => number> = new Map([
  ["decimal_date", yearOf],
  ["year", (days, calendar): number => fromDayNumber(Math.floor(days), calendar).year],
  ["month", (days, calendar): number => fromDayNumber(Math.floor(days), calendar).month],
  ["yday", (days, calendar): number => dayOfYear(fromDayNumber(Math.floor(days), calendar), calendar)],
]);

const OPERATORS: ReadonlyMap<string, (a: number, b: number) => number> = new Map([
  ["+", (a, b): number => a + b],
  ["-", (a, b): number => a - b],
  ["*", (a, b): number => a * b],
  ["/", (a, b): number => a / b],
  ["^", (a, b): number => a ** b],
  ["<", (a, b): number => Number(a < b)],
  [">", (a, b): number => Number(a > b)],
  ["<=", (a, b): number => Number(a <= b)],
  [">=", (a, b): number => Number(a >= b)],
  ["==", (a, b): number => Number(a === b)],
]);

/** How an expression reads a column: as it is, or through a function of dates. */
export interface ColumnUse {
  readonly name: string;
  readonly needsDate: boolean;
}

function onlyArgument(call: Call): Syntax {
  if (!FUNCTIONS.has(call.name) && !DATE_FUNCTIONS.has(call.name)) {
    const known = [...FUNCTIONS.keys(), ...DATE_FUNCTIONS.keys()].join(", ");
    const message = `${call.name}() cannot be used here. A term may be ns, bs, periodic, poly or factor of an expression, and an expression may use ${known}. Put backticks round a column's name that has brackets.`;
    throw new TableError("bad-formula", message);
  }
  const [{ key, value }, extra] = call.args;
  const needsName = DATE_FUNCTIONS.has(call.name);
  if (key || extra || (needsName && value.type !== "name")) {
    const wanted = needsName ? "a column of dates" : "one argument";
    throw new TableError("bad-formula", `${call.name}() takes ${wanted}; received ${printSyntax(call)}.`);
  }
  return value;
}

/** The columns that `node` reads. It also checks that `node` is arithmetic. */
export function columnUses(node: Syntax, needsDate = false): ColumnUse[] {
  if (node.type === "number") return [];
  if (node.type === "name") return [{ name: node.name, needsDate }];
  if (node.type === "group" || node.type === "negate") return columnUses(node.inner);
  if (node.type === "call") return columnUses(onlyArgument(node), DATE_FUNCTIONS.has(node.name));
  if (node.type === "dot" || !OPERATORS.has(node.operator)) {
    throw new TableError(
      "bad-formula",
      `${printSyntax(node)} cannot be used inside a function or as the response.`,
    );
  }
  return [...columnUses(node.left), ...columnUses(node.right)];
}

/** The value of `node` in each row. `columnUses` must have accepted it. */
export function evaluate(node: Syntax, scope: Scope): Float64Array {
  if (node.type === "number") return new Float64Array(scope.rows).fill(node.value);
  if (node.type === "name") return scope.numbers(node.name);
  if (node.type === "group") return evaluate(node.inner, scope);
  if (node.type === "negate") return evaluate(node.inner, scope).map((x) => -x);
  if (node.type === "binary") {
    const apply = OPERATORS.get(node.operator) as (a: number, b: number) => number;
    const right = evaluate(node.right, scope);
    return evaluate(node.left, scope).map((a, i) =>
      Number.isNaN(a) ? a : Number.isNaN(right[i]) ? right[i] : apply(a, right[i]),
    );
  }
  const { name, args } = node as Call;
  const apply = (FUNCTIONS.get(name) ?? DATE_FUNCTIONS.get(name)) as (
    x: number,
    calendar: Calendar,
  ) => number;
  return evaluate(args[0].value, scope).map((x) => (Number.isNaN(x) ? x : apply(x, scope.calendar)));
}

/** The value of an expression that names no column. */
export function constantOf(node: Syntax): number {
  if (columnUses(node).some(({ name }) => name !== "pi")) {
    throw new TableError("bad-formula", `A number is needed in place of ${printSyntax(node)}.`);
  }
  return evaluate(node, { rows: 1, calendar: "standard", numbers: () => Float64Array.of(Math.PI) })[0];
}
