import { describeFailures, type Failure, isFailure } from "@tauline/archive/internal/results/failures";
import type { Quantity } from "@tauline/archive/internal/results/quantity";
import { physicalRange } from "@tauline/archive/internal/series/variable-kind";
import { listSome, plural } from "@tauline/archive/internal/wording";
import { countCells, type Layout, locationAt } from "@tauline/netcdf";
import { UsageError } from "../shell/errors.js";
import type { Voice } from "./voice.js";

/** What became of the locations of a run. */
export interface Survey {
  succeeded: number;
  failures: Map<number, Failure>;
}

export interface SurveyOptions<Result> {
  /** "fitted" or "projected". */
  verb: string;
  /** The input files, to name if nothing came of them. */
  files: readonly string[];
  /** One shard may well hold nothing but empty cells. */
  mayBeEmpty: boolean;
  voice: Voice;
  isOptimal(result: Result): boolean;
  /** Sees each result, so that a caller can count in the same pass. */
  visit?(result: Result): void;
}

/** Warns of the locations that failed or are not certified optimal. If every one failed, that is an error. */
export function surveyResults<Result extends object>(
  layout: Layout,
  read: (location: number) => Result | Failure,
  options: SurveyOptions<Result>,
): Survey {
  const label = (location: number): string => locationAt(layout, location).label;
  const { warn } = options.voice;
  const total = countCells(layout);
  const failures = new Map<number, Failure>();
  const uncertain: string[] = [];
  for (let location = 0; location < total; location++) {
    const result = read(location);
    if (isFailure(result)) failures.set(location, result);
    else {
      options.visit?.(result);
      if (!options.isOptimal(result)) uncertain.push(label(location));
    }
  }

  const causes = describeFailures(failures, label);
  if (failures.size === total && !options.mayBeEmpty) {
    throw new UsageError(
      "no-location",
      `No location of ${listSome(options.files, 3)} could be ${options.verb}. ${causes.join("\n")}`,
    );
  }
  for (const cause of causes) warn(`Not ${options.verb}, and missing in the output: ${cause}`);
  if (uncertain.length > 0) {
    warn(
      `The optimum could not be certified at ${plural(uncertain.length, "location")} (${listSome(uncertain)}). See "optimal" or "converged" in the output.`,
    );
  }
  return { succeeded: total - failures.size, failures };
}

/** quantproj's method, or a continuous kind, can take a result where its variable cannot go. */
export function warnOfRange(quantity: Quantity, outside: number, { warn }: Voice): void {
  if (outside === 0) return;
  const [lower, upper] = physicalRange(quantity);
  const range = upper === Infinity ? "negative" : `outside ${lower} to ${upper}`;
  warn(
    `${plural(outside, "value is", "values are")} ${range}, which ${quantity.variable} cannot be. A fit with --method adaptive keeps it in range.`,
  );
}
