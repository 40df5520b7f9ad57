import { decodeText } from "@tauline/table/internal/reading/decode";
import { forEachRecord } from "@tauline/table/internal/reading/records";
import { readTableBytes } from "../disk/table-file.js";

/** Commas also serve as decimal marks, so they come after the other marks. */
export const SEPARATORS: readonly string[] = ["\t", ";", "|", ",", " "];

/** A file's text, whatever its encoding, and whether or not it is gzipped. */
export function readText(path: string, encoding: string | undefined, notes: string[]): string {
  return decodeText(readTableBytes(path), path, encoding, notes);
}

/** The cells of one line. */
export function splitLine(line: string, separator: string): string[] {
  let found: string[] = [];
  forEachRecord(line, separator, 1, ({ cells }) => {
    found = cells;
  });
  return found;
}

export function separatorOf(line: string): string {
  const unquoted = line.replace(/"[^"]*"/g, "");
  return SEPARATORS.find((mark) => unquoted.includes(mark)) ?? " ";
}
