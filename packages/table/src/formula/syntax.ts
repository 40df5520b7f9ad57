import { TableError } from "../errors.js";

/** A parsed piece of a formula. It is only ever walked, never run as code. */
export type Syntax =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "dot" }
  | { readonly type: "group"; readonly inner: Syntax }
  | { readonly type: "negate"; readonly inner: Syntax }
  | { readonly type: "binary"; readonly operator: string; readonly left: Syntax; readonly right: Syntax }
  | Call;

export interface Call {
  readonly type: "call";
  readonly name: string;
  readonly args: readonly { readonly key?: string; readonly value: Syntax }[];
}

interface Token {
  readonly kind: "number" | "word" | "quoted" | "symbol" | "end";
  readonly text: string;
  readonly position: number;
}

const TOKEN: RegExp =
  /\s*(?:((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?![\p{L}\p{N}_.]))|([\p{L}\p{N}_.][\p{L}\p{M}\p{N}_.]*)|(`(?:[^`]|``)+`|"[^"]+"|'[^']+')|(\*\*|[<>=]=|\S))/uy;
const PLAIN_NAME: RegExp = /^[\p{L}_][\p{L}\p{M}\p{N}_.]*$/u;
/** R's precedence. A sign binds between ":" and "^". */
const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  Object.entries({
    "<": 1,
    ">": 1,
    "<=": 1,
    ">=": 1,
    "==": 1,
    "+": 2,
    "-": 2,
    "*": 3,
    "/": 3,
    ":": 4,
    "^": 5,
  }),
);
const MAX_TOKENS = 4000;
const MAX_DEPTH = 100;

function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [, number, word, quoted, symbol] = match;
    const position = TOKEN.lastIndex - (number ?? word ?? quoted ?? symbol).length;
    if (number) tokens.push({ kind: "number", text: number, position });
    else if (word) tokens.push({ kind: "word", text: word, position });
    else if (quoted)
      tokens.push({ kind: "quoted", text: quoted.slice(1, -1).replaceAll("``", "`"), position });
    else
      tokens.push({ kind: "symbol", text: symbol === "**" ? "^" : symbol.replace("\u2212", "-"), position });
    if (tokens.length > MAX_TOKENS) {
      throw new TableError(
        "bad-formula",
        `The formula has over ${MAX_TOKENS} parts. Write "." for all other columns.`,
      );
    }
  }
  return [...tokens, { kind: "end", text: "", position: text.length }];
}

/** Parses expressions that are separated by "~". */
export function parseSides(text: string): Syntax[] {
  const tokens = tokenise(text);
  let at = 0;
  const isSymbol = (symbol: string, ahead = 0): boolean =>
    tokens[at + ahead]?.kind === "symbol" && tokens[at + ahead].text === symbol;
  const take = (symbol: string): boolean => isSymbol(symbol) && ++at > 0;
  const fail = (expected: string): never => {
    const { kind, text: found, position } = tokens[at];
    const where = kind === "end" ? "at its end" : `at ${JSON.stringify(found)} (character ${position + 1})`;
    const hint = kind === "end" ? "" : " Put backticks round a name with spaces or signs, as in `Max Temp`.";
    const message = `The formula ${JSON.stringify(text)} needs ${expected} ${where}.${hint}`;
    throw new TableError("bad-formula", message, { position });
  };

  function call(name: string, depth: number): Call {
    const args: Call["args"][number][] = [];
    do {
      const key = tokens[at].kind === "word" && isSymbol("=", 1) ? tokens[at].text : undefined;
      if (key) at += 2;
      args.push({ key, value: expression(0, depth + 1) });
    } while (take(","));
    return take(")") ? { type: "call", name, args } : fail('")"');
  }

  function operand(depth: number): Syntax {
    if (depth > MAX_DEPTH) fail("fewer brackets");
    if (take("-")) return { type: "negate", inner: expression(4, depth + 1) };
    if (take("+")) return expression(4, depth + 1);
    if (take("(")) {
      const inner = expression(0, depth + 1);
      return take(")") ? { type: "group", inner } : fail('")"');
    }
    const { kind, text: word } = tokens[at];
    if (kind === "symbol" || kind === "end") fail("a column name");
    if (kind === "number" && !Number.isFinite(Number(word))) fail("a finite number");
    at++;
    if (kind === "number") return { type: "number", value: Number(word) };
    if (kind === "word" && word === ".") return { type: "dot" };
    return kind === "word" && take("(") ? call(word, depth) : { type: "name", name: word };
  }

  /** Takes operators that bind more tightly than `floor`. */
  function expression(floor: number, depth: number): Syntax {
    let left = operand(depth);
    for (;;) {
      const operator = tokens[at].text;
      const precedence = tokens[at].kind === "symbol" ? (PRECEDENCE.get(operator) ?? 0) : 0;
      if (precedence <= floor) return left;
      at++;
      left = {
        type: "binary",
        operator,
        left,
        right: expression(operator === "^" ? 4 : precedence, depth + 1),
      };
    }
  }

  const sides: Syntax[] = [];
  do sides.push(expression(0, 0));
  while (take("~"));
  return tokens[at].kind === "end" ? sides : fail('an operator such as "+"');
}

/** Text that parses back to `node`. */
export function printSyntax(node: Syntax): string {
  switch (node.type) {
    case "number":
      return String(node.value);
    case "name":
      return PLAIN_NAME.test(node.name) ? node.name : `\`${node.name.replaceAll("`", "``")}\``;
    case "dot":
      return ".";
    case "group":
      return `(${printSyntax(node.inner)})`;
    case "negate":
      return `-${printSyntax(node.inner)}`;
    case "binary": {
      const operator = "^:/".includes(node.operator) ? node.operator : ` ${node.operator} `;
      return printSyntax(node.left) + operator + printSyntax(node.right);
    }
    case "call":
      return `${node.name}(${node.args.map(({ key, value }) => (key ? `${key} = ` : "") + printSyntax(value)).join(", ")})`;
  }
}

/** What the user sees: a bare name needs no backticks. */
export function labelOf(node: Syntax): string {
  return node.type === "name" ? node.name : printSyntax(node);
}
