import type { BayesError } from "@tauline/bayes";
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
