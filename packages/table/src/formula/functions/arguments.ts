import { TableError } from "../../errors.js";
import { type Call, labelOf, printSyntax, type Syntax } from "../syntax.js";
import { asNumbers, type Scope, truthOf, type Value, ValueError } from "../values.js";

/**
 * What a parameter takes. This decides how a column is read, and whether a quoted word is a column's name.
 *
 * - `number`, `date`, `category`: a value of that kind.
 * - `same`: whatever is wanted of the function's result.
 * - `tested`: any value, which may be missing.
 * - `choice`: any value, which may be missing; a quoted word is text.
 * - `list`: constants; a quoted word is text.
 * - `word`: a word such as TRUE, which is not evaluated.
 */
export type Role = "number" | "date" | "category" | "same" | "tested" | "choice" | "list" | "word";

/** A function that a formula may name. */
export interface FormulaFunction {
  /** In R's order. The first is required. "..." takes all further arguments that have no name. */
  readonly parameters: Readonly<Record<string, Role>>;
  /** Absent if the function is only a whole term or response, or if `learn` always replaces it. */
  apply?(args: Arguments): Value;
  /** An equal expression in which whatever depends on all the rows is written out, so that it holds for new rows. */
  learn?(args: Arguments): Syntax;
}

export type FunctionTable = Readonly<Record<string, FormulaFunction>>;

/** The parameter of each argument. As in R, a name may be cut short. */
export function matchParameters(call: Call, { parameters }: FormulaFunction): string[] {
  const names = Object.keys(parameters);
  const named = call.args.map(({ key }) => {
    const matches = names.filter((name) => key !== undefined && name.startsWith(key));
    return matches.find((name) => name === key) ?? (matches.length === 1 ? matches[0] : key);
  });
  const free = names.filter((name) => !named.includes(name));
  const matched = named.map((name) => name ?? (free[0] === "..." ? "..." : free.shift()) ?? "");
  const single = matched.filter((name) => name !== "...");
  const isKnown = matched.every((name) => names.includes(name));
  if (isKnown && matched.includes(names[0]) && new Set(single).size === single.length) return matched;
  throw new TableError(
    "bad-formula",
    `${call.name}() takes ${names.join(", ")}; received ${printSyntax(call)}.`,
  );
}

/** The arguments of one call, evaluated when they are asked for. */
export class Arguments {
  readonly call: Call;
  readonly scope: Scope;
  private readonly names: string[];
  private readonly evaluate: (node: Syntax, scope: Scope) => Value;

  constructor(
    call: Call,
    definition: FormulaFunction,
    scope: Scope,
    evaluate: (node: Syntax, scope: Scope) => Value,
  ) {
    this.call = call;
    this.scope = scope;
    this.names = matchParameters(call, definition);
    this.evaluate = evaluate;
  }

  node(name: string): Syntax | undefined {
    return this.call.args[this.names.indexOf(name)]?.value;
  }

  /** The call with this argument set. */
  with(name: string, value: Syntax): Call {
    const args = this.call.args.map((arg, i) => ({ key: this.names[i], value: arg.value }));
    return { ...this.call, args: [...args.filter(({ key }) => key !== name), { key: name, value }] };
  }

  value(name: string): Value {
    const node = this.node(name);
    if (!node) throw new ValueError(`it needs the argument ${name}.`);
    return this.evaluate(node, this.scope);
  }

  /** The arguments that "..." took. */
  restNodes(): Syntax[] {
    return this.call.args.flatMap(({ value }, i) => (this.names[i] === "..." ? value : []));
  }

  rest(): Value[] {
    return this.restNodes().map((node) => this.evaluate(node, this.scope));
  }

  constant(name: string): Value | undefined {
    const value = this.node(name) && this.value(name);
    if (value?.isColumn)
      throw new ValueError(`${name} must be the same for all rows, and cannot be a column.`);
    return value;
  }

  numbers(name: string): number[] | undefined {
    const value = this.constant(name);
    return value && [...asNumbers(value)];
  }

  number(name: string): number | undefined {
    const numbers = this.numbers(name);
    if (numbers && numbers.length !== 1) throw new ValueError(`${name} must be one number.`);
    return numbers?.[0];
  }

  word(name: string): string | undefined {
    const node = this.node(name);
    return node?.type === "string" ? node.text : node && labelOf(node);
  }

  flag(name: string, byDefault = false): boolean {
    const word = this.word(name);
    const truth = word === undefined ? Number(byDefault) : truthOf(word);
    if (truth === undefined) throw new ValueError(`${name} must be TRUE or FALSE; received ${word}.`);
    return truth === 1;
  }
}
