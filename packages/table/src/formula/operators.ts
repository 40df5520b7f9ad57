import { sequence } from "./functions/constants.js";
import {
  asFactor,
  asNumbers,
  asTexts,
  combine,
  numberOfLevel,
  recode,
  type Value,
  ValueError,
} from "./values.js";

type Operator = (left: Value, right: Value) => Value;
type Apply = (a: number, b: number) => number;

const arithmetic =
  (apply: Apply): Operator =>
  (left, right): Value =>
    combine(left, right, apply);

/** Two values as numbers that are equal where their items are. Text matches a number that it spells. */
function comparable(left: Value, right: Value): Value[] {
  const sides = [left, right];
  const numbered = (value: Value, data: Float64Array): Value => ({
    type: "number",
    data,
    isColumn: value.isColumn,
  });
  const isNumeric = ({ levels = [] }: Value): boolean => !levels.map(numberOfLevel).some(Number.isNaN);
  if (sides.some(({ levels }) => !levels) && sides.every(isNumeric))
    return sides.map((value) =>
      numbered(value, asNumbers(value.levels ? { ...value, type: "text" } : value)),
    );
  if (sides.some((value) => value.isColumn && !value.levels) && sides.some((value) => !value.isColumn)) {
    const word = asTexts(left.isColumn ? right : left).find((text) =>
      Number.isNaN(numberOfLevel(text ?? "0")),
    );
    throw new ValueError(`it compares numbers with the text ${JSON.stringify(word)}.`);
  }
  const factors = sides.map(asFactor);
  const index = new Map(factors.flatMap(({ levels }) => levels).map((level, j) => [level, j]));
  return factors.map((factor) =>
    numbered(
      factor,
      recode(
        factor.data,
        factor.levels.map((level) => index.get(level) as number),
      ),
    ),
  );
}

const order =
  (test: (a: number, b: number) => boolean): Operator =>
  (left, right): Value =>
    combine(left, right, (a, b) => Number(test(a, b)), { type: "logical" });

const equality =
  (isEqual: boolean): Operator =>
  (left, right): Value => {
    const [a, b] = comparable(left, right);
    return order((x, y) => (x === y) === isEqual)(a, b);
  };

/** One operand that is `decisive` settles the result, even when the other is missing. */
const logic =
  (decisive: boolean): Operator =>
  (left, right): Value => {
    const settles = (x: number): boolean => !Number.isNaN(x) && (x !== 0) === decisive;
    const apply: Apply = (a, b) =>
      settles(a) || settles(b)
        ? Number(decisive)
        : Number.isNaN(a) || Number.isNaN(b)
          ? Number.NaN
          : Number(!decisive);
    return combine(left, right, apply, { type: "logical", seesMissing: true });
  };

function isAmong(left: Value, right: Value): Value {
  if (right.isColumn) throw new ValueError("%in% needs a list of values on its right, as in c(4, 6).");
  const [items, listed] = comparable(left, right);
  const set = new Set(listed.data);
  return { type: "logical", data: items.data.map((item) => Number(set.has(item))), isColumn: left.isColumn };
}

function range(left: Value, right: Value): Value {
  if ([left, right].some(({ isColumn, data }) => isColumn || data.length !== 1))
    throw new ValueError(
      'inside a function, ":" makes a range of numbers, as in 1:3. For a product, use "*".',
    );
  const [[from], [to]] = [left, right].map(asNumbers);
  return sequence(from, to, from <= to ? 1 : -1);
}

export const OPERATORS: ReadonlyMap<string, Operator> = new Map([
  ["+", arithmetic((a, b) => a + b)],
  ["-", arithmetic((a, b) => a - b)],
  ["*", arithmetic((a, b) => a * b)],
  ["/", arithmetic((a, b) => a / b)],
  ["^", arithmetic((a, b) => a ** b)],
  ["%%", arithmetic((a, b) => (a % b) + ((a % b) * Math.sign(b) < 0 ? b : 0))],
  ["%/%", arithmetic((a, b) => Math.round((a - (a % b)) / b) - Number((a % b) * Math.sign(b) < 0))],
  ["<", order((a, b) => a < b)],
  [">", order((a, b) => a > b)],
  ["<=", order((a, b) => a <= b)],
  [">=", order((a, b) => a >= b)],
  ["==", equality(true)],
  ["!=", equality(false)],
  ["&", logic(false)],
  ["|", logic(true)],
  ["%in%", isAmong],
  [":", range],
]);
