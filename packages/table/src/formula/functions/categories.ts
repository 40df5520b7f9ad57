import type { Contrast } from "../../types.js";
import { literalOf, type Syntax } from "../syntax.js";
import {
  align,
  asFactor,
  asNumbers,
  asTexts,
  type Categories,
  recode,
  textValue,
  usedLevels,
  type Value,
  ValueError,
  withLevels,
} from "../values.js";
import type { Arguments, FormulaFunction, FunctionTable } from "./arguments.js";
import { evenlySpaced, present, rangeOf } from "./constants.js";

const CONTRASTS: readonly string[] = ["treatment", "sum", "helmert", "poly"];

function texts(args: Arguments, name: string): string[] | undefined {
  const value = args.constant(name);
  return value && asTexts(value).map((text) => text ?? "NA");
}

/** Renames the levels. Those that get the same name become one. */
function labelled(factor: Categories, labels: readonly string[] | undefined): Categories {
  if (!labels) return factor;
  if (labels.length !== factor.levels.length)
    throw new ValueError(`it has ${factor.levels.length} categories, but ${labels.length} labels.`);
  const { data: codes, levels } = textValue(labels, false);
  return { ...factor, levels, data: recode(factor.data, codes) };
}

/** Puts the category `ref` first. New rows need not have it. */
function referenceFirst(factor: Categories, ref: string | undefined): Categories {
  return ref === undefined
    ? factor
    : withLevels(factor, [ref, ...factor.levels.filter((level) => level !== ref)]);
}

function checkReference(factor: Categories, ref: string | undefined): void {
  if (ref !== undefined && !usedLevels(factor).includes(ref))
    throw new ValueError(`no row has the category ${JSON.stringify(ref)}.`);
}

function factorFunction(isOrdered: boolean): FormulaFunction {
  const given = (args: Arguments): Categories => {
    const x = asFactor(args.value("x"));
    const levels = texts(args, "levels") ?? usedLevels(x);
    if (new Set(levels).size < levels.length) throw new ValueError("a level is listed twice.");
    return withLevels(x, levels);
  };
  const apply = (args: Arguments): Categories => {
    const factor = referenceFirst(labelled(given(args), texts(args, "labels")), args.word("ref"));
    return args.flag("ordered", isOrdered) ? { ...factor, contrast: "poly" } : factor;
  };
  return {
    parameters: { x: "category", levels: "list", labels: "list", ordered: "word", ref: "word" },
    apply,
    learn(args): Syntax {
      if (args.node("ref")) checkReference(apply(args), args.word("ref"));
      return args.node("labels") ? args.with("levels", literalOf(given(args).levels)) : args.call;
    },
  };
}

/** As in R, a number is the place of a category, and a string its name. */
function referenceOf(args: Arguments, { levels }: Categories): string {
  const ref = args.value("ref");
  if (ref.isColumn || ref.data.length !== 1)
    throw new ValueError('ref must be one category, as in ref = "b".');
  const name = ref.type === "number" ? levels[ref.data[0] - 1] : asTexts(ref)[0];
  if (typeof name === "string") return name;
  throw new ValueError(`there are only ${levels.length} categories. To name one, put it in quotation marks.`);
}

/** The combinations that occur. The first factor varies fastest. */
function interaction(args: Arguments): Categories {
  const separator = args.word("sep") ?? ".";
  return args
    .rest()
    .map(asFactor)
    .reduce((a, b) => {
      const { items, isColumn } = align([a, b]);
      const size = a.levels.length;
      const pairs = items[0].map((code, i) => code + size * items[1][i]);
      const used = [...new Set(pairs)].filter((pair) => !Number.isNaN(pair)).sort((p, q) => p - q);
      const levels = used.map(
        (pair) => a.levels[pair % size] + separator + b.levels[Math.floor(pair / size)],
      );
      if (new Set(levels).size < levels.length)
        throw new ValueError('two combinations get the same name. Give another separator, as in sep = "_".');
      const index = new Map(used.map((pair, j) => [pair, j]));
      return { type: "factor", levels, data: pairs.map((pair) => index.get(pair) ?? Number.NaN), isColumn };
    });
}

/** C's "%g", in which R writes the ends of an interval. */
function shortNumber(x: number, digits: number): string {
  if (!Number.isFinite(x)) return x > 0 ? " Inf" : "-Inf";
  const [mantissa, power] = x.toExponential(digits - 1).split("e");
  if (Number(power) >= -4 && Number(power) < digits) return String(Number(x.toPrecision(digits)));
  return `${Number(mantissa)}e${power[0]}${power.slice(1).padStart(2, "0")}`;
}

/** One number is a count of equal intervals, whose outer ends lie a thousandth of the range beyond the data. */
function breaksOf(args: Arguments): number[] {
  const given = args.numbers("breaks") ?? [];
  if (given.length > 1) {
    const breaks = given.sort((a, b) => a - b);
    if (breaks.every((edge, j) => j === 0 || edge > breaks[j - 1])) return breaks;
    throw new ValueError(`the breaks must all differ, but they are ${breaks.join(", ")}.`);
  }
  if (!(given[0] >= 2))
    throw new ValueError("breaks must be a number of intervals from 2, or a list of their ends.");
  const [low, high] = rangeOf(present(args.value("x")));
  if (low === high) throw new ValueError("it has the same value in every row. Leave it out.");
  const inner = evenlySpaced(low, high, Math.floor(given[0]) + 1).data.slice(1, -1);
  return [low - (high - low) / 1000, ...inner, high + (high - low) / 1000];
}

function intervalNames(
  breaks: number[],
  isRight: boolean,
  isClosed: boolean,
  fewestDigits: number,
): string[] {
  let ends: string[] = [];
  for (let digits = fewestDigits; new Set(ends).size < breaks.length; digits++)
    ends = breaks.map((edge) => shortNumber(edge, digits));
  return ends.slice(1).map((end, j) => {
    const opening = !isRight || (isClosed && j === 0) ? "[" : "(";
    return `${opening}${ends[j]},${end}${isRight || (isClosed && j === ends.length - 2) ? "]" : ")"}`;
  });
}

function cut(args: Arguments): Value {
  const breaks = breaksOf(args);
  const [isRight, isClosed] = [args.flag("right", true), args.flag("include.lowest")];
  const last = breaks.length - 2;
  const x = args.value("x");
  const data = asNumbers(x).map((item) => {
    if (isClosed && item === breaks[isRight ? 0 : last + 1]) return isRight ? 0 : last;
    const interval = breaks.findLastIndex((edge) => (isRight ? edge < item : edge <= item));
    return interval >= 0 && interval <= last ? interval : Number.NaN;
  });
  if (args.constant("labels")?.type === "logical")
    return { type: "number", data: data.map((code) => code + 1), isColumn: x.isColumn };
  const digits = args.number("dig.lab") ?? 3;
  if (!(Number.isInteger(digits) && digits >= 1 && digits <= 17))
    throw new ValueError("dig.lab must be from 1 to 17.");
  const levels = intervalNames(breaks, isRight, isClosed, digits);
  const contrast = args.flag("ordered_result") ? "poly" : undefined;
  return labelled({ type: "factor", data, levels, contrast, isColumn: x.isColumn }, texts(args, "labels"));
}

function withContrast(args: Arguments): Categories {
  const name = (args.word("contr") ?? "treatment").replace(/^contr\./, "");
  if (!CONTRASTS.includes(name))
    throw new ValueError(`the contrasts that are supported are ${CONTRASTS.join(", ")}.`);
  return {
    ...asFactor(args.value("object")),
    contrast: name === "treatment" ? undefined : (name as Contrast),
  };
}

export const CATEGORY_FUNCTIONS: FunctionTable = {
  factor: factorFunction(false),
  "as.factor": { parameters: { x: "category" }, apply: (args) => asFactor(args.value("x")) },
  ordered: factorFunction(true),
  "as.ordered": factorFunction(true),
  "as.character": {
    parameters: { x: "category" },
    apply(args): Value {
      const x = args.value("x");
      return textValue(asTexts(x), x.isColumn);
    },
  },
  relevel: {
    parameters: { x: "category", ref: "list" },
    apply(args): Value {
      const factor = asFactor(args.value("x"));
      return referenceFirst(factor, referenceOf(args, factor));
    },
    learn(args): Syntax {
      const factor = asFactor(args.value("x"));
      const ref = referenceOf(args, factor);
      checkReference(factor, ref);
      return args.with("ref", literalOf([ref]));
    },
  },
  interaction: { parameters: { "...": "category", drop: "word", sep: "word" }, apply: interaction },
  cut: {
    parameters: {
      x: "number",
      breaks: "number",
      labels: "list",
      "include.lowest": "word",
      right: "word",
      "dig.lab": "number",
      ordered_result: "word",
    },
    apply: cut,
    learn: (args) => args.with("breaks", literalOf(breaksOf(args))),
  },
  C: { parameters: { object: "category", contr: "word" }, apply: withContrast },
};
