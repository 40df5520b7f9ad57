import { TableError } from "../errors.js";

/** A parsed piece of a formula. It is only ever walked, never run as code. */
export type Syntax =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "string"; readonly text: string }
  /** The owner is the `d` of `d$x`. It is printed, and otherwise ignored. */
  | { readonly type: "name"; readonly name: string; readonly owner?: string }
  | { readonly type: "dot" }
  | { readonly type: "group" | "negate" | "not"; readonly inner: Syntax }
  | Binary
  | Call;

export interface Binary {
  readonly type: "binary";
  readonly operator: string;
  readonly left: Syntax;
  readonly right: Syntax;
}

export interface Call {
  readonly type: "call";
  readonly name: string;
  /** The `splines` of `splines::bs`. */
  readonly owner?: string;
  readonly args: readonly { readonly key?: string; readonly value: Syntax }[];
}

interface Token {
  readonly kind: "number" | "word" | "backticked" | "string" | "symbol" | "end";
  readonly text: string;
  readonly position: number;
}

const TOKEN: RegExp =
  /\s*(?:((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?![\p{L}\p{N}_.]))|([\p{L}\p{N}_.][\p{L}\p{M}\p{N}_.]*)|(`(?:[^`]|``)+`|"(?:[^"]|"")*"|'(?:[^']|'')*')|(\*\*|::|&&|\|\||[<>=!]=|%[^%\s]*%|\S))/uy;
const PLAIN_NAME: RegExp = /^[\p{L}_][\p{L}\p{M}\p{N}_.]*$/u;
/** R's operators, from the loosest to the tightest. */
const OPERATORS: readonly (readonly string[])[] = [
  ["|"],
  ["&"],
  ["<", ">", "<=", ">=", "==", "!="],
  ["+", "-"],
  ["*", "/"],
  ["%in%", "%%", "%/%"],
  [":"],
  ["^"],
];
const UNSPACED: readonly string[] = ["^", ":", "/", "%%", "%/%"];
const HINTS: ReadonlyMap<string, string> = new Map([
  ["[", "Indexing is not supported."],
  ["&&", 'Write "&".'],
  ["||", 'Write "|".'],
  ["=", 'To compare, write "==".'],
  ["%*%", "Products of matrices are not supported."],
]);
const MAX_TOKENS = 4000;
const MAX_DEPTH = 100;

function precedenceOf(operator: string): number {
  return OPERATORS.findIndex((level) => level.includes(operator)) + 1;
}

function tokenise(text: string, most: number): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [, number, word, quoted, symbol] = match;
    const position = TOKEN.lastIndex - (number ?? word ?? quoted ?? symbol).length;
    if (number) tokens.push({ kind: "number", text: number, position });
    else if (word) tokens.push({ kind: "word", text: word, position });
    else if (quoted) {
      const [mark] = quoted;
      const inside = quoted.slice(1, -1).replaceAll(mark + mark, mark);
      tokens.push({ kind: mark === "`" ? "backticked" : "string", text: inside, position });
    } else
      tokens.push({ kind: "symbol", text: symbol === "**" ? "^" : symbol.replace("\u2212", "-"), position });
    if (tokens.length > most)
      throw new TableError(
        "bad-formula",
        `The formula has over ${most} parts. Write "." for all other columns.`,
      );
  }
  return [...tokens, { kind: "end", text: "", position: text.length }];
}

/** Parses expressions that are separated by "~". */
export function parseSides(text: string, mostTokens: number = MAX_TOKENS): Syntax[] {
  const tokens = tokenise(text, mostTokens);
  let at = 0;
  const isSymbol = (symbol: string, ahead = 0): boolean =>
    tokens[at + ahead]?.kind === "symbol" && tokens[at + ahead].text === symbol;
  const take = (symbol: string): boolean => isSymbol(symbol) && ++at > 0;
  const fail = (expected: string): never => {
    const { kind, text: found, position } = tokens[at];
    const hint = HINTS.get(found) ?? "Put backticks round a name with spaces or signs, as in `Max Temp`.";
    const where =
      kind === "end" ? "at its end." : `at ${JSON.stringify(found)} (character ${position + 1}). ${hint}`;
    const message = `The formula ${JSON.stringify(text)} needs ${expected} ${where}`;
    throw new TableError("bad-formula", message, { position });
  };

  function call(name: string, owner: string | undefined, depth: number): Call {
    const args: Call["args"][number][] = [];
    do {
      const key = tokens[at].kind === "word" && isSymbol("=", 1) ? tokens[at].text : undefined;
      if (key) at += 2;
      args.push({ key, value: expression(0, depth + 1) });
    } while (take(","));
    return take(")") ? { type: "call", name, owner, args } : fail('")"');
  }

  function afterWord(word: string, depth: number): Syntax {
    if (word === ".") return { type: "dot" };
    if (take("(")) return call(word, undefined, depth);
    const isCall = take("::");
    if (!isCall && !take("$")) return { type: "name", name: word };
    const { kind, text: name } = tokens[at];
    if (kind !== "word" && kind !== "backticked") fail("a name");
    at++;
    if (!isCall) return { type: "name", name, owner: word };
    return take("(") ? call(name, word, depth) : fail('"("');
  }

  function operand(depth: number): Syntax {
    if (depth > MAX_DEPTH) fail("fewer brackets");
    if (take("!")) return { type: "not", inner: expression(precedenceOf("&"), depth + 1) };
    if (take("-")) return { type: "negate", inner: expression(precedenceOf(":"), depth + 1) };
    if (take("+")) return expression(precedenceOf(":"), depth + 1);
    if (take("(")) {
      const inner = expression(0, depth + 1);
      return take(")") ? { type: "group", inner } : fail('")"');
    }
    const { kind, text: word } = tokens[at];
    if (kind === "symbol" || kind === "end") fail("a column name");
    if (kind === "number" && !Number.isFinite(Number(word))) fail("a finite number");
    at++;
    if (kind === "number") return { type: "number", value: Number(word) };
    if (kind === "string") return { type: "string", text: word };
    return kind === "word" ? afterWord(word, depth) : { type: "name", name: word };
  }

  /** Takes operators that bind more tightly than `floor`. */
  function expression(floor: number, depth: number): Syntax {
    let left = operand(depth);
    for (;;) {
      const operator = tokens[at].text;
      const precedence = tokens[at].kind === "symbol" ? precedenceOf(operator) : 0;
      if (precedence <= floor) return left;
      at++;
      const right = expression(operator === "^" ? precedence - 1 : precedence, depth + 1);
      left = { type: "binary", operator, left, right };
    }
  }

  const sides: Syntax[] = [];
  do sides.push(expression(0, 0));
  while (take("~"));
  return tokens[at].kind === "end" ? sides : fail('an operator such as "+"');
}

/** An expression of a design. It may be long, since it can list every category of a column. */
export function parseStored(expression: string): Syntax {
  return parseSides(expression, Infinity)[0];
}

/** Text that parses back to `node`. */
export function printSyntax(node: Syntax): string {
  switch (node.type) {
    case "number":
      return String(node.value);
    case "string":
      return `"${node.text.replaceAll('"', '""')}"`;
    case "name": {
      const name = PLAIN_NAME.test(node.name) ? node.name : `\`${node.name.replaceAll("`", "``")}\``;
      return node.owner ? `${node.owner}$${name}` : name;
    }
    case "dot":
      return ".";
    case "group":
      return `(${printSyntax(node.inner)})`;
    case "negate":
      return `-${printSyntax(node.inner)}`;
    case "not":
      return `!${printSyntax(node.inner)}`;
    case "binary": {
      const operator = UNSPACED.includes(node.operator) ? node.operator : ` ${node.operator} `;
      return printSyntax(node.left) + operator + printSyntax(node.right);
    }
    case "call": {
      const args = node.args.map(({ key, value }) => (key ? `${key} = ` : "") + printSyntax(value));
      return `${node.owner ? `${node.owner}::` : ""}${node.name}(${args.join(", ")})`;
    }
  }
}

/** What the user sees: a bare name needs no backticks. */
export function labelOf(node: Syntax): string {
  return node.type === "name" && !node.owner ? node.name : printSyntax(node);
}

/** The expressions directly inside `node`. */
export function childrenOf(node: Syntax): Syntax[] {
  if (node.type === "binary") return [node.left, node.right];
  if (node.type === "call") return node.args.map(({ value }) => value);
  return "inner" in node ? [node.inner] : [];
}

/** `node` with each expression directly inside it changed. */
export function mapChildren(node: Syntax, change: (child: Syntax, index: number) => Syntax): Syntax {
  if (node.type === "binary") return { ...node, left: change(node.left, 0), right: change(node.right, 1) };
  if (node.type === "call")
    return {
      ...node,
      args: node.args.map(({ key, value }, index) => ({ key, value: change(value, index) })),
    };
  return "inner" in node ? { ...node, inner: change(node.inner, 0) } : node;
}

/** `name(value, key = value)`. An option that is undefined is left out. */
export function callOf(
  name: string,
  values: readonly Syntax[],
  options: Readonly<Record<string, Syntax | undefined>> = {},
): Call {
  const named = Object.entries(options).flatMap(([key, value]) => (value ? [{ key, value }] : []));
  return { type: "call", name, args: [...values.map((value) => ({ value })), ...named] };
}

/** Numbers or strings, written so that they read back exactly. */
export function literalOf(items: readonly (number | string)[]): Syntax {
  const one = (item: number | string): Syntax => {
    if (typeof item === "string") return { type: "string", text: item };
    if (item < 0) return { type: "group", inner: { type: "negate", inner: one(-item) } };
    if (Number.isFinite(item)) return { type: "number", value: item + 0 };
    return { type: "name", name: item > 0 ? "Inf" : "NA" };
  };
  return items.length === 1 ? one(items[0]) : callOf("c", items.map(one));
}
