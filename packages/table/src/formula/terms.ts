import { TableError } from "../errors.js";
import { type Binary, type Call, printSyntax, type Syntax } from "./syntax.js";

/** The right side of a formula, multiplied out. */
export interface Terms {
  readonly intercept: boolean;
  readonly factors: readonly Syntax[];
  /** Products, as ascending indexes into `factors`. Main effects come first, then pairs, and so on. */
  readonly terms: readonly (readonly number[])[];
  /** The columns that the formula names only to take them out. */
  readonly removed: readonly string[];
  /** The sum of what stands inside `offset()`. */
  readonly offset?: Syntax;
}

type Term = readonly number[];

export const MAX_COLUMNS = 2000;

const COMPARING: readonly string[] = ["<", ">", "<=", ">=", "==", "!=", "&"];

function isOffset(node: Syntax): node is Call {
  return node.type === "call" && node.name === "offset" && node.args.length === 1;
}

/** As in R, a condition in brackets is a term: `(x > 3)`. */
function isCondition(node: Syntax): boolean {
  return node.type === "not" || (node.type === "binary" && COMPARING.includes(node.operator));
}

function notATerm(node: Syntax): TableError {
  const advice =
    node.type === "binary" && node.operator === "|"
      ? 'Random effects are not supported: for an effect of each group, add factor(group). For "or", write I(a | b).'
      : "Write arithmetic and conditions inside I(), as in I(x - 1990), and put backticks round a column's name that has signs or only digits.";
  return new TableError("bad-formula", `${printSyntax(node)} is not a term. ${advice}`);
}

function distinct(terms: readonly Term[]): Term[] {
  const kept = [...new Map(terms.map((term) => [term.join(), term])).values()];
  if (kept.length > MAX_COLUMNS) throw tooManyTerms();
  return kept;
}

function tooManyTerms(): TableError {
  return new TableError("too-large", `The formula has over ${MAX_COLUMNS} terms. Use fewer interactions.`);
}

function products(left: readonly Term[], right: readonly Term[]): Term[] {
  if (left.length * right.length > 50 * MAX_COLUMNS) throw tooManyTerms();
  return distinct(left.flatMap((a) => right.map((b) => [...new Set([...a, ...b])].sort((i, j) => i - j))));
}

/**
 * Wilkinson and Rogers's algebra, as in R. One difference: `x^2` is the square of x, where R reads it as x.
 *
 * @param others The columns that "." stands for.
 */
export function expandTerms(rightSide: Syntax, others: readonly string[]): Terms {
  const factors = new Map<string, { index: number; node: Syntax }>();
  let intercept = true;
  const single = (node: Syntax): Term[] => {
    const key = printSyntax(node);
    const factor = factors.get(key) ?? { index: factors.size, node };
    factors.set(key, factor);
    return [[factor.index]];
  };

  function operands(node: Syntax): Term[] {
    const terms = expand(node, true);
    if (terms.length === 0) throw notATerm(node);
    return terms;
  }

  function expand(node: Syntax, isAdded: boolean): Term[] {
    if (node.type === "name" || node.type === "call") return single(node);
    if (node.type === "dot") return distinct(others.flatMap((name) => single({ type: "name", name })));
    if (node.type === "group")
      return isCondition(node.inner) ? single(node.inner) : expand(node.inner, isAdded);
    if (node.type === "string" || node.type === "not") throw notATerm(node);
    if (node.type === "negate") {
      if (node.inner.type !== "number") throw notATerm(node);
      return expand(node.inner, !isAdded);
    }
    if (node.type === "number") {
      if (node.value !== 0 && node.value !== 1) throw notATerm(node);
      intercept = (node.value === 1) === isAdded;
      return [];
    }

    const { operator, left, right } = node as Binary;
    if (operator === "+") return distinct([...expand(left, isAdded), ...expand(right, isAdded)]);
    if (operator === "-") {
      const kept = expand(left, isAdded);
      const removed = new Set(expand(right, !isAdded).map((term) => term.join()));
      return kept.filter((term) => !removed.has(term.join()));
    }
    if (operator === "^") {
      if (left.type === "name" || left.type === "call") return single(node);
      const base = operands(left);
      // (x - 1)^2 is arithmetic to most readers, and a model without an intercept to R.
      if (base.length < 2 || right.type !== "number" || !Number.isInteger(right.value) || right.value < 1) {
        throw notATerm(node);
      }
      let crossed = base;
      for (let order = 1; order < Math.min(right.value, base.length); order++)
        crossed = products(crossed, base);
      return crossed;
    }
    if (!["*", ":", "/", "%in%"].includes(operator)) throw notATerm(node);
    const a = operands(left);
    const b = operands(right);
    if (operator === ":") return products(a, b);
    if (operator === "%in%") return products(a, [b.flat()]);
    return distinct(operator === "*" ? [...a, ...b, ...products(a, b)] : [...a, ...products([a.flat()], b)]);
  }

  const all = expand(rightSide, true).sort((a, b) => a.length - b.length);
  const nodes = [...factors.values()].map(({ node }) => node);
  const terms = all.filter((term) => term.length > 1 || !isOffset(nodes[term[0]]));
  const offsets = all
    .filter((term) => !terms.includes(term))
    .map(([index]): Syntax => ({ type: "group", inner: (nodes[index] as Call).args[0].value }));
  const used = [...factors.values()].filter(({ index }) => terms.some((term) => term.includes(index)));
  const position = new Map(used.map(({ index }, at) => [index, at]));
  return {
    intercept,
    factors: used.map(({ node }) => node),
    terms: terms.map((term) => term.map((index) => position.get(index) as number)),
    removed: nodes.flatMap((node, index) => (node.type === "name" && !position.has(index) ? node.name : [])),
    offset:
      offsets.length > 0
        ? offsets.reduce((left, right) => ({ type: "binary", operator: "+", left, right }))
        : undefined,
  };
}
