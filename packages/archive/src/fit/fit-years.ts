import { ArchiveError } from "../errors.js";
import { formatYears } from "../years.js";
import type { FitFile } from "./read-fit.js";

export function stepsOf(fit: FitFile): 365 | 12 {
  return fit.settings.stepsPerYear === 12 ? 12 : 365;
}

export function checkYears(fit: FitFile, asker: string, years: readonly number[]): void {
  const [first, last] = fit.settings.yearRange;
  const outside = years.filter((year) => year < first || year > last);
  if (outside.length === 0) return;
  throw new ArchiveError(
    "years-outside-fit",
    `${asker} asks for ${formatYears(outside)}, outside the years of ${fit.path}, ${first}-${last}. Choose years within them.`,
  );
}
