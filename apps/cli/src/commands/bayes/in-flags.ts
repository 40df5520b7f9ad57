import type { BayesError, BayesWarning } from "@tauline/bayes";
import type { Table } from "@tauline/table";
import { UsageError } from "../../shell/errors.js";

const CAMEL_CASE =
  /\b(knotsInter|varyingEffect|maxMemory|[qy](Low|High)|sig[AB]|(mu|cbf|tail)Var|tailMean|(cbf|theta)Eps|tuningTheta|tuningTail|cred(Low|High))\b/g;
/** Options that are ordinary words too, where the library's messages use them as names. */
const PLAIN = /^(tau|thin)(?= must)|(?<=\b(?:[Rr]aise|lower|burn and|iters,) )(burn|iters|thin|chains)\b/g;

/** A message of the library, with its options named as flags. Quoted names and "x at level" are the user's. */
export function inFlags(message: string): string {
  const flag = (name: string): string =>
    name === "knotsInter" ? "--knots" : `--${name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
  return message
    .split(/("[^"]*"|\S+ at level)/)
    .map((part, at) => (at % 2 === 1 ? part : part.replace(PLAIN, flag).replace(CAMEL_CASE, flag)))
    .join("");
}

/** A warning of the library in the command's terms. `rows` holds the table's row for each row of the design. */
export function explainWarning(
  { code, message }: BayesWarning,
  { source, lines }: Table,
  rows: Int32Array,
): BayesWarning {
  const place = (_: string, count: string): string => {
    const row = rows[Number(count) - 1];
    return `row ${row + 1} (line ${lines[row]} of ${source})`;
  };
  const text = inFlags(message)
    .replace(/^status\b/, "The --status column")
    .replace("use decodeSurv", "leave out --status, and write the response as Surv(time, event)")
    .replace(
      'Use bayesRegression with order "hull"',
      "Without --order box and --no-scale, order is kept on the data's hull instead",
    );
  return { code, message: code === "far-rows" ? text.replace(/\brow (\d+)/g, place) : text };
}

/** Names the file, and its line in place of the row of the design. */
export function explainError(error: BayesError, source: string, lineOf: (row: number) => number): UsageError {
  const { code, details } = error;
  let message = inFlags(error.message).replace("use bayesRegression, which does", "leave out --no-scale");
  if (typeof details.row === "number") {
    message = message.replace(new RegExp(`\\brow ${details.row + 1}\\b`, "i"), `line ${lineOf(details.row)}`);
  }
  if (code === "invalid-interval" && details.low === details.high)
    message += " Give an exact value status 0, in a column named with --status.";
  const aboutData = details.option === undefined && code !== "too-large";
  return new UsageError(code, aboutData ? `${source}: ${message}` : message, { ...details });
}
