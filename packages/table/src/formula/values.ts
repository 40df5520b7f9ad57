import type { Calendar } from "@tauline/calendar";
import { parseNumber } from "../cells/number-text.js";
import { TableError } from "../errors.js";
import type { Contrast } from "../types.js";

/** What an expression comes to. Dates are numbers: days from 1970-01-01. */
export interface Value {
  /** As in R, a factor has its categories in an order, and text does not. */
  readonly type: "number" | "logical" | "text" | "factor";
  /** Numbers, 0 and 1, or indexes into `levels`. NaN is missing. */
  readonly data: Float64Array;
  /** Whether it has an item for each row. If not, it is a constant, such as `3` or `c(1, 2)`. */
  readonly isColumn: boolean;
  readonly levels?: readonly string[];
  readonly contrast?: Contrast;
}

export interface Categories extends Value {
  readonly levels: readonly string[];
}

/** The columns that an expression may read. */
export interface Scope {
  readonly calendar: Calendar;
  column(name: string): Value | undefined;
}

/** A fault in the values of an expression. `evaluate` puts the expression in front of its message. */
export class ValueError extends TableError {
  constructor(problem: string) {
    super("bad-term", problem);
  }
}

export function constant(items: ArrayLike<number>, type: Value["type"] = "number"): Value {
  return { type, data: Float64Array.from(items), isColumn: false };
}

export function textValue(cells: ArrayLike<string | null>, isColumn: boolean): Categories {
  const index = new Map<string, number>();
  const data = new Float64Array(cells.length);
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (cell !== null && !index.has(cell)) index.set(cell, index.size);
    data[i] = cell === null ? Number.NaN : (index.get(cell) as number);
  }
  return { type: "text", data, levels: [...index.keys()], isColumn };
}

/** 1 or 0 for the words in which R, pandas and spreadsheets write truth; else undefined. */
export function truthOf(word: string): number | undefined {
  return /^(?:true|t)$/i.test(word) ? 1 : /^(?:false|f)$/i.test(word) ? 0 : undefined;
}

/** The number that a category's name spells, or NaN. */
export function numberOfLevel(level: string): number {
  return truthOf(level) ?? parseNumber(level, ".");
}

/** The item of `table` at each code; NaN stays NaN. */
export function recode(codes: Float64Array, table: ArrayLike<number>): Float64Array {
  return codes.map((code) => (Number.isNaN(code) ? code : table[code]));
}

export function asNumbers({ type, data, levels }: Value): Float64Array {
  if (!levels) return data;
  if (type === "factor") throw new ValueError("it needs numbers, and was given categories.");
  const numbers = levels.map(numberOfLevel);
  const bad = numbers.findIndex(Number.isNaN);
  if (bad >= 0) throw new ValueError(`it needs numbers, and ${JSON.stringify(levels[bad])} is not one.`);
  return recode(data, numbers);
}

/** Each item as text; null where it is missing. */
export function asTexts({ type, data, levels }: Value): (string | null)[] {
  const names = type === "logical" ? ["FALSE", "TRUE"] : levels;
  return Array.from(data, (item) => (Number.isNaN(item) ? null : (names?.[item] ?? String(item))));
}

/** Distinct values: numbers by size, and words alphabetically, the same in every locale. */
function sortedLevels(levels: string[]): string[] {
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
  if (levels.every((level) => level !== "" && !Number.isNaN(Number(level)))) {
    return levels.sort((a, b) => Number(a) - Number(b) || compare(a, b));
  }
  return levels.sort((a, b) => compare(a.toLowerCase(), b.toLowerCase()) || compare(b, a));
}

/** `value` with these levels. An item that is not among them becomes missing. */
export function withLevels(value: Categories, levels: readonly string[]): Categories {
  const index = new Map(levels.map((level, j) => [level, j]));
  const codes = value.levels.map((level) => index.get(level) ?? Number.NaN);
  return { ...value, type: "factor", levels, data: recode(value.data, codes) };
}

/** A factor as it is, or anything else as a factor with its values in order. */
export function asFactor(value: Value): Categories {
  if (value.type === "factor") return value as Categories;
  if (value.levels) return withLevels(value as Categories, sortedLevels(usedLevels(value as Categories)));
  const distinct = Float64Array.from(new Set(value.data))
    .filter((x) => !Number.isNaN(x))
    .sort();
  const index = new Map(Array.from(distinct, (x, j) => [x, j]));
  const levels = asTexts({ ...value, data: distinct }) as string[];
  return { ...value, type: "factor", levels, data: value.data.map((x) => index.get(x) ?? Number.NaN) };
}

/** The levels that occur, in their order. */
export function usedLevels({ data, levels }: Categories): string[] {
  const isUsed = new Uint8Array(levels.length);
  for (const code of data) if (!Number.isNaN(code)) isUsed[code] = 1;
  return levels.filter((_, j) => isUsed[j] === 1);
}

/**
 * The items of several values, lined up: a single constant is repeated for each item of the others. R would also
 * repeat a longer constant down the rows, which is never what a formula means.
 */
export function align(values: readonly Value[]): { items: Float64Array[]; isColumn: boolean } {
  const column = values.find(({ isColumn }) => isColumn);
  const length = column?.data.length ?? values.reduce((most, { data }) => Math.max(most, data.length), 0);
  const items = values.map(({ data, isColumn }) => {
    if (isColumn || (!column && data.length === length)) return data;
    if (data.length === 1) return new Float64Array(length).fill(data[0]);
    throw new ValueError(
      `it has ${data.length} values where one is needed. To test for any of several, use %in%.`,
    );
  });
  return { items, isColumn: column !== undefined };
}

/** `apply` to the numbers of two values, item by item. A missing item gives a missing result, unless `seesMissing`. */
export function combine(
  left: Value,
  right: Value,
  apply: (a: number, b: number) => number,
  { type = "number", seesMissing = false }: { type?: Value["type"]; seesMissing?: boolean } = {},
): Value {
  const { items, isColumn } = align([left, right].map((value) => ({ ...value, data: asNumbers(value) })));
  const [a, b] = items;
  const data = a.map((item, i) =>
    !seesMissing && (Number.isNaN(item) || Number.isNaN(b[i])) ? Number.NaN : apply(item, b[i]),
  );
  return { type, data, isColumn };
}

/** `apply` to each number of a value that is not missing. */
export function transform(value: Value, apply: (x: number) => number, type: Value["type"] = "number"): Value {
  const data = asNumbers(value).map((x) => (Number.isNaN(x) ? x : apply(x)));
  return { type, data, isColumn: value.isColumn };
}
