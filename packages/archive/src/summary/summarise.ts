// An index in the observed base years, and in those same years moved into a future. `summary` and the report share it.

import type { Observations, ProjectOptions } from "@tauline/projection";
import { type Comparison, compareYears, projectEachYear } from "@tauline/projection/internal";
import type { StoredFit } from "../fit/read-fit.js";
import type { ChosenIndex } from "../indices/choose-indices.js";
import { countIndices, countSeasons } from "../indices/measure.js";
import type { Days } from "../indices/sources.js";
import { listDates } from "../projection/plan-projection.js";
import type { ProjectionHeader } from "../projection/projection-format.js";
import { type Failure, isFailure } from "../results/failures.js";
import { physicalRange } from "../series/variable-kind.js";

/** Every base year, moved once. The source that gives these days has the base years as its years. */
export function moveBaseYears(
  fit: StoredFit,
  observations: Observations,
  options: Omit<ProjectOptions, "sampling">,
): Required<Days> & Pick<ProjectionHeader, "dates" | "sourceDates"> & { optimal: boolean } {
  const { values, sourceValues, replicates, dates, sourceDates, optimal } = projectEachYear(
    fit,
    observations,
    options,
  );
  return {
    values,
    sourceValues,
    replicates,
    optimal,
    base: observations,
    dates: listDates(dates),
    sourceDates: listDates(sourceDates),
  };
}

/** The values that an index can take. Only a mean, a quantile or an extreme has the range of its variable. */
function rangeOf({ units, standard, source }: ChosenIndex): readonly number[] {
  if (units === "degC") return [-Infinity, Infinity];
  return /^(mean$|q\d)/.test(standard)
    ? physicalRange({ ...source, units: units || null })
    : [0, units === "%" ? 100 : Infinity];
}

/** The comparisons at a location, as `[index][season]`. The sources of the indices give what `moveBaseYears` does. */
export async function summariseIndices(
  plan: Parameters<typeof countIndices>[0],
  location: number,
): Promise<Comparison[][] | Failure> {
  const found = await countIndices(plan, location, true);
  if (isFailure(found)) return found;
  const { baseYears, indices } = plan;
  return found.map((yearly, k) =>
    Array.from({ length: countSeasons(plan) }, (_, season) =>
      compareYears(
        yearly?.sourceValues?.(baseYears, season) ?? [],
        yearly?.values(baseYears, season) ?? [],
        yearly?.replicates.map((set) => set(baseYears, season)) ?? [],
        rangeOf(indices[k]),
      ),
    ),
  );
}
