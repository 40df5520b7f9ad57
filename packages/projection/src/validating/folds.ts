import { ProjectionError, wholeNumber } from "../errors.js";
import type { Validation, ValidationOptions } from "./types.js";

/** Which fold holds out each year of each run. */
export interface Folds extends Pick<Validation, "scheme" | "folds" | "blockYears"> {
  /** Indexed by `run * years + yearIndex`. */
  readonly foldOf: Int32Array;
}

/**
 * Deals runs, or the blocks of years of a single run, to the folds in turn. Neighbouring days are never split
 * at random: weather persists, so that would reward a surface for following it.
 */
export function dealFolds(runs: number, years: number, options: ValidationOptions): Folds {
  const wanted = wholeNumber("folds", options.folds ?? 5, 2, 1000);
  const usual = Math.min(Math.max(Math.floor(years / 20), 1), 5);
  const blockYears = wholeNumber("blockYears", options.blockYears ?? usual, 1, 10_000);
  const unitYears = runs > 1 ? years : blockYears;
  const folds = Math.min(wanted, Math.ceil((runs * years) / unitYears));
  if (folds < 2) {
    throw new ProjectionError(
      "too-few-years",
      years === 1
        ? "One run of one year is too short to validate."
        : `One run of ${years} years has no block of ${blockYears} to leave out. Use shorter blocks.`,
      { years },
    );
  }
  const foldOf = Int32Array.from({ length: runs * years }, (_, k) => Math.floor(k / unitYears) % folds);
  return runs > 1
    ? { scheme: "runs", folds, blockYears: null, foldOf }
    : { scheme: "years", folds, blockYears, foldOf };
}
