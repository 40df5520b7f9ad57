import { plainText } from "../cells/plain-text.js";
import { columnIndex, hasColumn } from "../columns/column.js";
import { TableError } from "../errors.js";
import type { ModelFrameOptions, Table } from "../types.js";
import { columnUses } from "./column-uses.js";
import { settleQuotedWords } from "./quoted-words.js";
import { childrenOf, labelOf, parseSides, type Syntax } from "./syntax.js";
import { expandTerms, type Terms } from "./terms.js";

/** A formula and its weights, as they are written. */
export interface WrittenFormula extends Terms {
  readonly response: Syntax;
  readonly weights?: Syntax;
}

function refuse(message: string): never {
  throw new TableError("bad-formula", message);
}

function parseFormula(formula: string): Syntax[] {
  const text = typeof formula === "string" ? plainText(formula) : "";
  const sides = /^\s*[^~\s][^~]*~/.test(text) ? parseSides(text) : [];
  if (sides.length === 2) return sides;
  return refuse(
    `A formula is a response, "~" and terms, as in "y ~ x + z"; received ${JSON.stringify(formula)}.`,
  );
}

/** The name of a column needs no backticks here. */
function parseWeights(text: string, table: Table): Syntax {
  if (hasColumn(table, text) || !/[-+*/^(`<>=$]/.test(text)) return { type: "name", name: text };
  const sides = parseSides(plainText(text));
  if (sides.length > 1)
    refuse(`The weights are a column or an expression, as in 1/x; received ${JSON.stringify(text)}.`);
  return settleQuotedWords(sides[0], table);
}

function ownersOf(node: Syntax): string[] {
  return node.type === "name" && node.owner ? [node.owner] : childrenOf(node).flatMap(ownersOf);
}

/** Parses a formula, and multiplies out its right side. */
export function readFormula(table: Table, formula: string, options: ModelFrameOptions): WrittenFormula {
  const { require = [], exclude = [] } = options;
  const sides = parseFormula(formula).map((side) => settleQuotedWords(side, table));
  const [response, rightSide] = sides;
  const owners = [...new Set(sides.flatMap(ownersOf))];
  if (owners.length > 1)
    refuse(`The formula reads from ${owners.join(" and ")}. Put all its columns in one table.`);
  const responseColumns = columnUses(response, table.names).map(({ name }) => name);
  if (responseColumns.length === 0) refuse(`The response ${labelOf(response)} names no column.`);

  const weights = options.weights === undefined ? undefined : parseWeights(options.weights, table);
  const taken = [
    ...responseColumns,
    ...require,
    ...exclude,
    ...(weights?.type === "name" ? [weights.name] : []),
  ];
  const indexes = taken.map((name) => columnIndex(table, name));
  const terms = expandTerms(
    rightSide,
    table.names.filter((_, j) => !indexes.includes(j)),
  );
  if (terms.factors.some((factor) => labelOf(factor) === labelOf(response)))
    refuse(`${labelOf(response)} is on both sides of the formula. Take it off the right.`);
  if (terms.offset && !options.allowOffset)
    refuse("offset() is not supported for this model. Subtract it from the response, as in I(y - z) ~ x.");
  return { ...terms, response, weights };
}
