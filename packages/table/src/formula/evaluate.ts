import { TableError } from "../errors.js";
import { Arguments } from "./functions/arguments.js";
import { definitionOf, rolesOf } from "./functions/index.js";
import { OPERATORS } from "./operators.js";
import { type Call, mapChildren, printSyntax, type Syntax } from "./syntax.js";
import { constant, type Scope, textValue, transform, type Value, ValueError } from "./values.js";

/** What these names mean, unless a column has exactly that name. */
export const CONSTANTS: ReadonlyMap<string, Value> = new Map([
  ["pi", constant([Math.PI])],
  ["Inf", constant([Infinity])],
  ["NA", constant([Number.NaN], "logical")],
  ["TRUE", constant([1], "logical")],
  ["T", constant([1], "logical")],
  ["FALSE", constant([0], "logical")],
  ["F", constant([0], "logical")],
]);

/** Runs `work`, and says which expression a fault in its values belongs to. */
export function naming<T>(node: Syntax, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw new TableError("bad-term", `${printSyntax(node)}: ${error.message}`);
  }
}

export function argumentsOf(call: Call, scope: Scope): Arguments {
  return new Arguments(call, definitionOf(call), scope, evaluate);
}

/** The value of an expression that `learn` has returned. */
export function evaluate(node: Syntax, scope: Scope): Value {
  return naming(node, () => {
    switch (node.type) {
      case "number":
        return constant([node.value]);
      case "string":
        return textValue([node.text], false);
      case "name":
        return scope.column(node.name) ?? CONSTANTS.get(node.name) ?? refuse("there is no such column.");
      case "dot":
        return refuse('"." cannot be used inside a function or as the response.');
      case "group":
        return evaluate(node.inner, scope);
      case "negate":
        return transform(evaluate(node.inner, scope), (x) => -x);
      case "not":
        return transform(evaluate(node.inner, scope), (x) => Number(x === 0), "logical");
      case "binary": {
        const apply = OPERATORS.get(node.operator) as (left: Value, right: Value) => Value;
        return apply(evaluate(node.left, scope), evaluate(node.right, scope));
      }
      case "call":
        return (
          definitionOf(node).apply?.(argumentsOf(node, scope)) ??
          refuse(`${node.name}() cannot be used inside another expression.`)
        );
    }
  });
}

function refuse(problem: string): never {
  throw new ValueError(problem);
}

/**
 * An equal expression that reads one row at a time. Whatever depends on all the rows is written into it, so
 * `x - mean(x)` becomes `x - 3.2`, and new rows are treated as the fitted ones were.
 */
export function learn(node: Syntax, scope: Scope): Syntax {
  const roles = node.type === "call" ? rolesOf(node) : [];
  const learnt = mapChildren(node, (child, i) => (roles[i] === "word" ? child : learn(child, scope)));
  if (learnt.type !== "call") return learnt;
  return naming(node, () => definitionOf(learnt).learn?.(argumentsOf(learnt, scope)) ?? learnt);
}
