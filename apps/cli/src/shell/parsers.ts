// Parsers for commander's options: `.option("--tau <levels>", "...", parseNumbers)`.
import { InvalidArgumentError } from "commander";

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const LAST_YEAR = 9999;

/** Text pasted from a document may hold typographic dashes. */
function plain(text: string): string {
  return text.trim().replace(/[\u2010-\u2015\u2212]/g, "-");
}

/** A finite decimal number. */
export function parseNumber(text: string): number {
  const value = Number(plain(text));
  if (!DECIMAL.test(plain(text)) || !Number.isFinite(value)) {
    throw new InvalidArgumentError(`Expected a number, such as 0.5, but got "${text}".`);
  }
  return value;
}

export function parsePositive(text: string): number {
  const value = parseNumber(text);
  if (value <= 0) throw new InvalidArgumentError(`Expected a number above 0, but got "${text}".`);
  return value;
}

/** Makes a parser of whole numbers from `least` to `most`. */
export function integerParser(
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    const value = DECIMAL.test(plain(text)) ? Number(plain(text)) : Number.NaN;
    if (!Number.isInteger(value) || value < least || value > most) {
      const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
      throw new InvalidArgumentError(`Expected a whole number ${range}, but got "${text}".`);
    }
    return value;
  };
}

export const parseSeed: (text: string) => number = integerParser(0, 2 ** 32 - 1);
export const parseJobs: (text: string) => number = integerParser(1, 1024);

/** Comma-separated words, trimmed. */
export function parseList(text: string): string[] {
  const items = text.split(",").map((item) => item.trim());
  if (items.includes(""))
    throw new InvalidArgumentError("Expected a comma-separated list with no empty item.");
  return items;
}

export function parseNumbers(text: string): number[] {
  return parseList(text).map(parseNumber);
}

/** Quantile levels: increasing, and strictly between 0 and 1. */
export function parseLevels(text: string): number[] {
  const levels = parseNumbers(text);
  for (const [index, level] of levels.entries()) {
    if (level <= 0 || level >= 1) {
      throw new InvalidArgumentError(
        `Levels lie strictly between 0 and 1, as in 0.1,0.5,0.9, but got ${level}.`,
      );
    }
    if (index > 0 && level <= levels[index - 1]) {
      throw new InvalidArgumentError(`Levels must increase, but ${level} follows ${levels[index - 1]}.`);
    }
  }
  return levels;
}

/** Degrees of freedom: seasonal, trend, interaction. */
export function parseDf(text: string): [number, number, number] {
  const df = parseList(text).map(integerParser(0));
  if (df.length !== 3) {
    throw new InvalidArgumentError(
      "Expected three degrees of freedom (seasonal,trend,interaction), as in 14,6,3.",
    );
  }
  return [df[0], df[1], df[2]];
}

/** `1981-2010`, `1990,2050` or a mix, as distinct years in increasing order. */
export function parseYears(text: string): number[] {
  const years = new Set<number>();
  for (const item of parseList(plain(text))) {
    const match = /^(\d+)(?:\.0|\s*[-:]\s*(\d+))?$/.exec(item);
    if (!match)
      throw new InvalidArgumentError(`Expected years such as 1981-2010 or 1990,2050, but got "${item}".`);
    const first = Number(match[1]);
    const last = Number(match[2] ?? match[1]);
    if (last < first)
      throw new InvalidArgumentError(
        `The range ${item} runs backwards. Write both years in full, the earlier first.`,
      );
    if (last > LAST_YEAR) throw new InvalidArgumentError(`Years go up to ${LAST_YEAR}, but got ${last}.`);
    for (let year = first; year <= last; year++) years.add(year);
  }
  return [...years].sort((a, b) => a - b);
}

/** Bytes, from `500M`, `2G` or `1.5GiB`. A bare number is in megabytes, as in Slurm. */
export function parseBytes(text: string): number {
  const match = /^(\d+\.?\d*)\s*(?:([kmgt])(?:i?b)?)?$/i.exec(text.trim());
  if (!match || Number(match[1]) === 0) throw new InvalidArgumentError("Expected a size such as 500M or 2G.");
  return Math.ceil(Number(match[1]) * 1024 ** ("kmgt".indexOf((match[2] ?? "m").toLowerCase()) + 1));
}

/** A parser of the coverage of intervals, whose error offers `example`. */
export function confidenceParser(example: number): (text: string) => number {
  return (text) => {
    const value = parseNumber(text);
    if (value > 0 && value < 1) return value;
    throw new InvalidArgumentError(`Expected a share between 0 and 1, such as ${example}.`);
  };
}
