import type { Years } from "@tauline/projection";
import { ArchiveError } from "./errors.js";

/** Increasing years as ranges, such as `1981-2010,2050`. */
export function formatYears(years: readonly number[]): string {
  const ranges: string[] = [];
  for (let first = 0, last = 0; first < years.length; first = ++last) {
    while (years[last + 1] === years[last] + 1) last++;
    ranges.push(first === last ? `${years[first]}` : `${years[first]}-${years[last]}`);
  }
  return ranges.join(",");
}

/** The inverse of `formatYears`. */
export function expandYears(ranges: string): number[] {
  return ranges.split(",").flatMap((range) => {
    const [first, last = first] = range.split(/(?<=\d)-/).map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}

/** Each year of `[first, last]` or `{ list }`, once and in order. */
export function listYears(option: string, years: Years): number[] {
  const range = Array.isArray(years) && years.length === 2 && years[0] <= years[1] ? years : undefined;
  const given = range ?? (years as { list?: unknown } | undefined)?.list;
  if (
    !Array.isArray(given) ||
    given.length === 0 ||
    !given.every((year) => Number.isInteger(year) && Math.abs(year) < 1e6)
  ) {
    throw new ArchiveError(
      "invalid-option",
      `${option} must be [first, last] or { list: [...] } in whole years, received ${JSON.stringify(years)}.`,
      { option },
    );
  }
  return range ? expandYears(range.join("-")) : [...new Set(given)].sort((a, b) => a - b);
}
