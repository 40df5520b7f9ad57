// Functions that work on each row by itself.
import { callOf, literalOf, type Syntax } from "../syntax.js";
import { align, asFactor, asNumbers, asTexts, combine, textValue, transform, type Value } from "../values.js";
import type { Arguments, FormulaFunction, FunctionTable } from "./arguments.js";

// biome-ignore format: a list of words
const MATH = [
  "log2", "log10", "log1p", "exp", "expm1", "sqrt", "abs", "sign", "floor", "trunc",
  "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh",
] as const;

function ofNumber(apply: (x: number) => number): FormulaFunction {
  return { parameters: { x: "number" }, apply: (args) => transform(args.value("x"), apply) };
}

function ofSeveral(apply: (a: number, b: number) => number): FormulaFunction {
  return {
    parameters: { "...": "number" },
    apply: (args) => args.rest().reduce((a, b) => combine(a, b, apply)),
  };
}

function logarithm(x: number, base: number): number {
  return base === 10 ? Math.log10(x) : base === 2 ? Math.log2(x) : Math.log(x) / Math.log(base);
}

/** The nearer of the two candidates; a tie goes to the even one, as in R. */
function round(x: number, digits: number): number {
  const unit = 10 ** Math.abs(digits);
  const below = Math.floor(digits < 0 ? x / unit : x * unit);
  const [low, high] = [below, below + 1].map((count) => (digits < 0 ? count * unit : count / unit));
  return x - low < high - x || (x - low === high - x && below % 2 === 0) ? low : high;
}

function ifElse(args: Arguments): Value {
  const test = transform(args.value("test"), (x) => x);
  const branches = [args.value("yes"), args.value("no")];
  const isText = branches.some(({ levels }) => levels);
  const [yes, no] = isText ? branches.map(asFactor) : branches;
  const { items, isColumn } = align([test, yes, no]);
  const levels = [...(yes.levels ?? []), ...(no.levels ?? [])];
  const shift = yes.levels?.length ?? 0;
  const data = items[0].map((x, i) => (Number.isNaN(x) ? x : x !== 0 ? items[1][i] : items[2][i] + shift));
  if (isText) return textValue(asTexts({ type: "text", data, levels, isColumn }), isColumn);
  return { type: branches.every(({ type }) => type === "logical") ? "logical" : "number", data, isColumn };
}

/** As in R, the number of a category is its place among the levels. */
function asNumeric(finish: (x: number) => number): FormulaFunction {
  return {
    parameters: { x: "number" },
    apply(args): Value {
      const x = args.value("x");
      const data = x.type === "factor" ? x.data.map((code) => code + 1) : asNumbers(x);
      return { type: "number", data: data.map(finish), isColumn: x.isColumn };
    },
    learn(args): Syntax {
      const { type, levels = [] } = args.value("x");
      if (type !== "factor") return args.call;
      return args.with("x", callOf("factor", [args.node("x") as Syntax], { levels: literalOf(levels) }));
    },
  };
}

export const NUMBER_FUNCTIONS: FunctionTable = {
  I: { parameters: { x: "same" }, apply: (args) => args.value("x") },
  log: {
    parameters: { x: "number", base: "number" },
    apply: (args) =>
      args.node("base")
        ? combine(args.value("x"), args.value("base"), logarithm)
        : transform(args.value("x"), Math.log),
  },
  ...Object.fromEntries(MATH.map((name) => [name, ofNumber(Math[name])])),
  ceiling: ofNumber(Math.ceil),
  qlogis: ofNumber((p) => Math.log(p / (1 - p))),
  plogis: ofNumber((x) => 1 / (1 + Math.exp(-x))),
  round: {
    parameters: { x: "number", digits: "number" },
    apply(args): Value {
      const digits = Math.round(args.number("digits") ?? 0);
      return transform(args.value("x"), (x) => round(x, digits));
    },
  },
  pmin: ofSeveral(Math.min),
  pmax: ofSeveral(Math.max),
  ifelse: { parameters: { test: "number", yes: "choice", no: "choice" }, apply: ifElse },
  "is.na": {
    parameters: { x: "tested" },
    apply(args): Value {
      const { data, isColumn } = args.value("x");
      return { type: "logical", data: data.map((x) => Number(Number.isNaN(x))), isColumn };
    },
  },
  "as.numeric": asNumeric((x) => x),
  "as.integer": asNumeric(Math.trunc),
};
