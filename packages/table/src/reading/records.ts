import Papa from "papaparse";
import { isBeyondAscii, plainText } from "../cells/plain-text.js";

/** One row of the file, before anything is known of its meaning. */
export interface TextRecord {
  readonly cells: string[];
  readonly line: number;
  /** A quotation mark opens in this record and does not close properly. */
  readonly hasBadQuotes: boolean;
}

/** Papa Parse sees a quotation mark only as a field's first character, and has no runs of blanks. */
function tidy(text: string, separator: string): string {
  if (separator === " ") {
    return text.replace(/"[^"\n]*"|[ \t]+/g, (match: string, at: number) => {
      if (match[0] === '"') return match;
      const isAtEdge = (text[at - 1] ?? "\n") === "\n" || (text[at + match.length] ?? "\n") === "\n";
      return isAtEdge ? "" : " ";
    });
  }
  if (!text.includes(' "')) return text;
  const code = separator.charCodeAt(0).toString(16).padStart(4, "0");
  return text.replace(new RegExp(`(^|\\u${code}) *("[^"]*(?:""[^"]*)*")`, "gm"), "$1$2");
}

/** Calls `visit` with each record of `text`, its cells plain and trimmed. `text` starts on line `firstLine`. */
export function forEachRecord(
  text: string,
  separator: string,
  firstLine: number,
  visit: (record: TextRecord) => void,
): void {
  const hasQuotes = text.includes('"');
  const mayDiffer = isBeyondAscii(text);
  let line = firstLine;
  Papa.parse<string[]>(tidy(text, separator), {
    delimiter: separator,
    newline: "\n",
    step({ data: cells, errors }): void {
      const start = line++;
      for (let j = 0; j < cells.length; j++) {
        if (hasQuotes && cells[j].includes("\n")) line += cells[j].split("\n").length - 1;
        cells[j] = (mayDiffer ? plainText(cells[j]) : cells[j]).trim();
      }
      visit({ cells, line: start, hasBadQuotes: errors.length > 0 });
    },
  });
}

/** The offset at which line `count + 1` starts. */
export function offsetAfterLines(text: string, count: number): number {
  let offset = 0;
  for (let line = 0; line < count; line++) {
    offset = text.indexOf("\n", offset) + 1;
    if (offset === 0) return text.length;
  }
  return offset;
}

export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === "");
}
