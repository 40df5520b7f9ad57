import { readFileSync } from "node:fs";

export interface CodeBlock {
  language: string;
  /** False for a block marked `no-run`. */
  runs: boolean;
  code: string;
  /** Of the opening fence, from 1. */
  line: number;
}

const LANGUAGES = { typescript: "ts", bash: "sh", shell: "sh", py: "python" };

/** The fenced blocks of a Markdown file, in order. */
export function codeBlocks(path: string): CodeBlock[] {
  const text = readFileSync(path, "utf8");
  return [...text.matchAll(/^( *)(`{3,})(\w*)(.*)\n([\s\S]*?)^ *\2 *$/gm)].map((match) => {
    const [, indent, , language, marks, body] = match;
    return {
      language: LANGUAGES[language] ?? language,
      runs: !/\bno-run\b/.test(marks),
      code: body.replaceAll(new RegExp(`^${indent}`, "gm"), ""),
      line: text.slice(0, match.index).split("\n").length,
    };
  });
}
