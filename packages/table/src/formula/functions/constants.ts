// Lists of constants, and summaries of a column. A summary is taken once, from the fitted rows, and then kept.
import { callOf, literalOf, type Syntax } from "../syntax.js";
import { asNumbers, asTexts, constant, textValue, transform, type Value, ValueError } from "../values.js";
import type { Arguments, FormulaFunction, FunctionTable } from "./arguments.js";

const MAX_LENGTH = 10_000;

function counted(length: number, item: (i: number) => number): Value {
  if (!(length >= 1 && length <= MAX_LENGTH))
    throw new ValueError(`a sequence has from 1 to ${MAX_LENGTH} numbers, and steps towards its end.`);
  return constant(Array.from({ length }, (_, i) => item(i)));
}

/** The end is reached if rounding alone keeps the last step from it. */
export function sequence(from: number, to: number, by: number): Value {
  const limit = by > 0 ? Math.min : Math.max;
  return counted(Math.floor((to - from) / by + 1e-10) + 1, (i) => limit(from + i * by, to));
}

export function evenlySpaced(from: number, to: number, length: number): Value {
  return counted(length, (i) =>
    i === 0 ? from : i === length - 1 ? to : from + i * ((to - from) / (length - 1)),
  );
}

function seq(args: Arguments): Value {
  const [from, to, by, length] = ["from", "to", "by", "length.out"].map((name) => args.number(name));
  const start = from as number;
  if (length === undefined && to !== undefined) return sequence(start, to, by ?? (start <= to ? 1 : -1));
  if (length !== undefined && to === undefined)
    return counted(Math.ceil(length), (i) => start + i * (by ?? 1));
  if (length !== undefined && to !== undefined && by === undefined)
    return evenlySpaced(start, to, Math.ceil(length));
  throw new ValueError("give from and to, with either by or length.out.");
}

function list(args: Arguments): Value {
  const parts = args.rest();
  if (parts.some(({ isColumn }) => isColumn))
    throw new ValueError("c() lists constants. Put quotation marks round text, and use cbind() for columns.");
  if (parts.some(({ levels }) => levels)) return textValue(parts.flatMap(asTexts), false);
  const isLogical = parts.every(({ type }) => type === "logical");
  return constant(
    parts.flatMap(({ data }) => [...data]),
    isLogical ? "logical" : "number",
  );
}

/** The numbers of `value` that are not missing. They must be finite. */
export function present(value: Value): Float64Array {
  const x = asNumbers(value).filter((item) => !Number.isNaN(item));
  if (x.length === 0) throw new ValueError("it has no values.");
  if (x.includes(Infinity) || x.includes(-Infinity)) throw new ValueError("it has an infinite value.");
  return x;
}

/** The least and greatest of the finite values; zeros if there are none. */
export function rangeOf(x: Float64Array): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i])) continue;
    if (x[i] < least) least = x[i];
    if (x[i] > most) most = x[i];
  }
  return least <= most ? [least + 0, most + 0] : [0, 0];
}

const sum = (x: Float64Array): number => x.reduce((a, b) => a + b);

/** A second pass takes out the rounding error of the first. */
function mean(x: Float64Array): number {
  const rough = sum(x) / x.length;
  return rough + sum(x.map((item) => item - rough)) / x.length;
}

function variance(x: Float64Array, centre = mean(x)): number {
  return sum(x.map((item) => (item - centre) ** 2)) / (x.length - 1);
}

/** Type 7 of Hyndman and Fan (1996), R's default. */
function quantiles(x: Float64Array, levels: readonly number[]): number[] {
  if (!levels.every((level) => level >= 0 && level <= 1)) throw new ValueError("probs must be from 0 to 1.");
  const sorted = x.toSorted();
  return levels.map((level) => {
    const position = 1 + (x.length - 1) * level;
    const share = position - Math.floor(position);
    const [low, high] = [sorted[Math.floor(position) - 1], sorted[Math.ceil(position) - 1]];
    return low === high ? low : (1 - share) * low + share * high;
  });
}

function summary(
  compute: (x: Float64Array, args: Arguments) => number | number[],
  more: FormulaFunction["parameters"] = {},
): FormulaFunction {
  return {
    parameters: { x: "number", ...more, "na.rm": "word" },
    learn(args): Syntax {
      // Refuses max(x, 0), whose second argument is no flag.
      if (args.call.args[1]?.key === undefined && args.node("na.rm"))
        throw new ValueError(
          "it summarises one column. For the least or greatest in each row, use pmin or pmax.",
        );
      return literalOf([compute(present(args.value("x")), args)].flat());
    },
  };
}

/** `center` and `scale` are each TRUE, FALSE or a number. */
function scaling(args: Arguments): [centre: number, spread: number] {
  const setting = (name: string, learnt: () => number, none: number): number => {
    const number = args.number(name) ?? 1;
    return args.constant(name)?.type === "number" ? number : number ? learnt() : none;
  };
  const centre = setting("center", () => mean(present(args.value("x"))), 0);
  const spread = setting("scale", () => Math.sqrt(variance(present(args.value("x")), centre)), 1);
  if (!(Math.abs(spread) > 0)) throw new ValueError("it has the same value in every row. Leave it out.");
  return [centre, spread];
}

export const CONSTANT_FUNCTIONS: FunctionTable = {
  c: { parameters: { "...": "list" }, apply: list },
  seq: { parameters: { from: "number", to: "number", by: "number", "length.out": "number" }, apply: seq },
  mean: summary(mean),
  median: summary((x) => quantiles(x, [0.5])),
  sd: summary((x) => Math.sqrt(variance(x))),
  var: summary((x) => variance(x)),
  sum: summary(sum),
  min: summary((x) => rangeOf(x)[0]),
  max: summary((x) => rangeOf(x)[1]),
  range: summary(rangeOf),
  IQR: summary((x) => quantiles(x, [0.75, 0.25]).reduce((a, b) => a - b)),
  quantile: summary((x, args) => quantiles(x, args.numbers("probs") ?? [0, 0.25, 0.5, 0.75, 1]), {
    probs: "number",
  }),
  scale: {
    parameters: { x: "number", center: "number", scale: "number" },
    apply(args): Value {
      const [centre, spread] = scaling(args);
      return transform(args.value("x"), (x) => (x - centre) / spread);
    },
    learn(args): Syntax {
      const [center, scale] = scaling(args).map((number) => literalOf([number]));
      return callOf("scale", [args.node("x") as Syntax], { center, scale });
    },
  },
};
