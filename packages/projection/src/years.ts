import { invalidOption, ProjectionError } from "./errors.js";
import type { YearRange, Years } from "./types.js";

const MAX_YEARS = 20_000;
const isYear = (year: number): boolean => Number.isInteger(year) && Math.abs(year) <= 1e6;

/** Returns a copy of `range` if it is two years in order, and throws otherwise. */
export function checkYearRange(option: string, range: YearRange): YearRange {
  if (!(Array.isArray(range) && range.length === 2 && range.every(isYear) && range[0] <= range[1])) {
    throw invalidOption(option, "[first, last], two whole years in order", range);
  }
  if (range[1] - range[0] >= MAX_YEARS) throw invalidOption(option, `at most ${MAX_YEARS} years long`, range);
  return [range[0], range[1]];
}

/** Every year of a range. */
export function yearsOf([first, last]: YearRange): number[] {
  return Array.from({ length: last - first + 1 }, (_, k) => first + k);
}

/** The years named, in order, each once. They must all lie within the years of the fit. */
export function yearsWithin(option: string, years: Years, [first, last]: YearRange): number[] {
  const list = listYears(option, years);
  const [from, to] = [list[0], list[list.length - 1]];
  if (from < first || to > last) {
    throw new ProjectionError(
      "years-outside-fit",
      `${option} (${from === to ? from : `${from}-${to}`}) must lie within the years of the fit, ${first}-${last}.`,
      { option, yearRange: [first, last] },
    );
  }
  return list;
}

function listYears(option: string, years: Years): number[] {
  if (typeof years === "object" && years !== null && "list" in years) {
    const { list } = years;
    if (!(Array.isArray(list) && list.length > 0 && list.every(isYear))) {
      throw invalidOption(`${option}.list`, "one or more whole years", list);
    }
    return [...new Set(list)].sort((a, b) => a - b);
  }
  if (years?.length !== 2) throw invalidOption(option, "[first, last] or { list: [...] }", years);
  return yearsOf(checkYearRange(option, years));
}
