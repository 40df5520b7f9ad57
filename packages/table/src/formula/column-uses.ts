import { TableError } from "../errors.js";
import { CONSTANTS } from "./evaluate.js";
import type { Role } from "./functions/arguments.js";
import { rolesOf } from "./functions/index.js";
import { childrenOf, printSyntax, type Syntax } from "./syntax.js";

/** How an expression reads a column. */
export interface ColumnUse {
  readonly name: string;
  /** A "term" is a column that stands alone, and a "value" may be of any kind. */
  readonly as: "number" | "date" | "category" | "term" | "value";
  /** Whether the expression can have a value where the column is missing, as `is.na(x)` has. */
  readonly isOptional: boolean;
}

export const MATCHING: readonly string[] = ["==", "!=", "%in%"];

function hasString(node: Syntax): boolean {
  return (
    node.type === "string" || (node.type === "call" && node.name === "c" && childrenOf(node).some(hasString))
  );
}

/**
 * The columns that `node` reads. It also checks the names and arguments of its functions.
 *
 * @param names The names of the columns, which come before constants such as `pi`.
 */
export function columnUses(
  node: Syntax,
  names: readonly string[],
  as: ColumnUse["as"] = "term",
): ColumnUse[] {
  const within = (child: Syntax, role: Role | "value", isOptional = false): ColumnUse[] => {
    if (role === "word") return [];
    const isAny = role === "tested" || role === "choice" || role === "list";
    const uses = columnUses(child, names, role === "same" ? as : isAny ? "value" : role);
    return isOptional || role === "tested" || role === "choice"
      ? uses.map((use) => ({ ...use, isOptional: true }))
      : uses;
  };
  if (node.type === "name")
    return CONSTANTS.has(node.name) && !names.includes(node.name)
      ? []
      : [{ name: node.name, as, isOptional: false }];
  if (node.type === "call") {
    const roles = rolesOf(node);
    const [{ value: first }] = node.args;
    const isDate =
      first.type === "name" || (first.type === "call" ? first.name === "as.Date" : first.type === "string");
    if (roles[0] === "date" && !isDate)
      throw new TableError(
        "bad-formula",
        `${node.name}() takes a column of dates; received ${printSyntax(node)}.`,
      );
    return node.args.flatMap(({ value }, i) => within(value, roles[i]));
  }
  const children = childrenOf(node);
  if (node.type !== "binary")
    return children.flatMap((child) => within(child, node.type === "group" ? "same" : "number"));
  const role = !MATCHING.includes(node.operator) ? "number" : children.some(hasString) ? "category" : "value";
  return children.flatMap((child) => within(child, role, ["&", "|", "%in%"].includes(node.operator)));
}

/** Whether `node` itself can give missing values, as `cut` does outside its breaks. */
export function makesMissing(node: Syntax): boolean {
  if (node.type === "name") return node.name === "NA";
  const isListed = (name: string, count: number): boolean => /factor|ordered/.test(name) && count > 1;
  if (node.type === "call" && (node.name === "cut" || isListed(node.name, node.args.length))) return true;
  return childrenOf(node).some(makesMissing);
}
