import { InvalidArgumentError } from "commander";
import { parseLevels, parseList, parseNumber } from "../shell/parsers.js";

const MOST_LEVELS = 999;
const FORMS = "Write a range as 0.1:0.9:0.1 (from, to and step) or as 0.1,0.2,...,0.9.";

/** The levels are rounded, so that the third of 0.1:0.9:0.1 is 0.3 and not 0.30000000000000004. */
function range(from: number, to: number, step: number): number[] {
  const steps = Math.floor((to - from) / step + 1e-9);
  if (!(step > 0 && steps >= 1 && steps < MOST_LEVELS))
    throw new InvalidArgumentError(`A range must rise, and have 2 to ${MOST_LEVELS} levels. ${FORMS}`);
  return Array.from({ length: steps + 1 }, (_, i) => Number((from + i * step).toPrecision(12)));
}

/** MATLAB and Julia put the step in the middle. Only one of the two orders can give a rising range. */
function colonRange(item: string): number[] {
  const parts = item.split(":").map(parseNumber);
  if (parts.length !== 3) throw new InvalidArgumentError(FORMS);
  return range(parts[0], Math.max(parts[1], parts[2]), Math.min(parts[1], parts[2]));
}

/** R's `1:9/10` and `seq(0.1, 0.9, by = 0.1)`; undefined for other text. */
function rangeOfR(text: string): number[] | undefined {
  const fractions = /^(\d+):(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number);
  if (fractions) return range(fractions[0], fractions[1], 1).map((count) => count / fractions[2]);
  const seq = /^seq\((?:from=)?([\d.]+),(?:to=)?([\d.]+),(?:by=)?([\d.]+)\)$/
    .exec(text)
    ?.slice(1)
    .map(parseNumber);
  return seq && range(seq[0], seq[1], seq[2]);
}

function expand(items: readonly string[]): number[] {
  const levels: number[] = [];
  for (const [i, item] of items.entries()) {
    if (item !== "..." && item !== "\u2026") {
      levels.push(...(item.includes(":") ? colonRange(item) : [parseNumber(item)]));
      continue;
    }
    if (levels.length < 2 || i === items.length - 1) throw new InvalidArgumentError(FORMS);
    const [before, last] = levels.slice(-2);
    const end = parseNumber(items[i + 1]);
    levels.push(...range(last, end, last - before).filter((level) => level > last && level < end - 1e-11));
  }
  return levels;
}

/** Quantile levels, as a list in which an item may be a range. */
export function parseLevelRanges(text: string): number[] {
  return parseLevels((rangeOfR(text.replace(/\s/g, "")) ?? expand(parseList(text))).join());
}
