import { columnKind, hasColumn } from "../columns/column.js";
import { TableError } from "../errors.js";
import type { Table } from "../types.js";
import { MATCHING } from "./column-uses.js";
import { rolesOf } from "./functions/index.js";
import {
  type Binary,
  type Call,
  callOf,
  childrenOf,
  mapChildren,
  printSyntax,
  type Syntax,
} from "./syntax.js";

const COMPARING: readonly string[] = ["<", ">", "<=", ">=", ...MATCHING];

/** `id == 1234567890123456701` would also match the ids next to it, which round to the same number. */
function checkExact(node: Syntax, comparison: Binary): void {
  if (node.type === "call" && node.name === "c")
    for (const child of childrenOf(node)) checkExact(child, comparison);
  if (node.type !== "number" || node.value <= Number.MAX_SAFE_INTEGER || node.value >= 1e20) return;
  if (String(node.value).replace(/0+$/, "").length < 15) return;
  const message = `${printSyntax(comparison)}: a number keeps only about 16 digits. Put quotation marks round a longer id.`;
  throw new TableError("bad-formula", message);
}

function inComparison(node: Binary, table: Table): Syntax {
  const kindOf = (side: Syntax): string | undefined => {
    const name = side.type === "name" ? side.name : side.type === "string" ? side.text : undefined;
    return name !== undefined && hasColumn(table, name) ? columnKind(table, name) : undefined;
  };
  const isMatch = MATCHING.includes(node.operator);
  const settle = (side: Syntax, other: Syntax): Syntax => {
    if (isMatch) checkExact(side, node);
    const otherKind = other.type === "call" && other.name === "as.Date" ? "date" : kindOf(other);
    if (side.type === "call" && side.name === "c" && otherKind === "date")
      return mapChildren(side, (child) => settle(child, other));
    if (side.type !== "string") return settleQuotedWords(side, table);
    // Beside categories or a function, a word is text, even if a column happens to have that name.
    const isBesideText =
      isMatch && other.type !== "string" && other.type !== "number" && otherKind !== "number";
    if (kindOf(side) && !isBesideText) return settleQuotedWords(side, table);
    if (otherKind === "date") return callOf("as.Date", [side]);
    return isMatch || otherKind ? side : settleQuotedWords(side, table);
  };
  const left = settle(node.left, node.right);
  return { ...node, left, right: settle(node.right, left) };
}

function inCall(written: Call, table: Table): Syntax {
  // factor(g, "b") names its reference category, where R would list levels.
  const [, second, third] = written.args;
  const isReference =
    written.name === "factor" &&
    second &&
    !third &&
    !second.key &&
    ["string", "name", "number"].includes(second.value.type);
  const call = isReference ? { ...written, args: [written.args[0], { ...second, key: "ref" }] } : written;
  const roles = rolesOf(call);
  return mapChildren(call, (child, i) => {
    if (child.type !== "string") return roles[i] === "word" ? child : settleQuotedWords(child, table);
    const isText =
      call.name === "as.Date"
        ? !hasColumn(table, child.text)
        : ["choice", "list", "word"].includes(roles[i]) &&
          !(call.name === "factor" && call.args[i].key === "ref");
    return isText ? child : settleQuotedWords(child, table);
  });
}

/**
 * Decides what each word in quotation marks is: a column's name, as in `log("Max Temp")`; text, as in
 * `site == "north"`; or a date, as in `day >= "2020-01-01"`.
 */
export function settleQuotedWords(node: Syntax, table: Table): Syntax {
  if (node.type === "string" && node.text !== "") return { type: "name", name: node.text };
  if (node.type === "call") return inCall(node, table);
  if (node.type === "binary" && COMPARING.includes(node.operator)) return inComparison(node, table);
  return mapChildren(node, (child) => settleQuotedWords(child, table));
}
