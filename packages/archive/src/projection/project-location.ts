import { locationAt } from "@tauline/netcdf";
import { type Observations, type Projection, type ProjectOptions, project } from "@tauline/projection";
import type { FitFile } from "../fit/read-fit.js";
import { type Failure, isFailure } from "../results/failures.js";
import { roundObserved, roundTo } from "../results/rounding.js";
import { impossibleValues, type LateLimits } from "../series/impossible-values.js";
import type { ProjectedSeries } from "./projection-format.js";

/** Rounding here, and not when printing, gives NetCDF and CSV the very same values. */
function toSeries({
  values,
  sourceValues,
  levels,
  extrapolated,
  replicates,
  optimal,
}: Projection): ProjectedSeries {
  return {
    values: values.map((value) => roundTo(value)),
    sourceValues: sourceValues.map(roundObserved),
    levels: levels.map((level) => roundTo(level, 6)),
    extrapolated: values.map((value, step) => (Number.isNaN(value) ? Number.NaN : extrapolated[step])),
    replicates: replicates.map((set) => set.map((value) => roundTo(value))),
    optimal,
  };
}

/** Moves one observed series by the fit at `location`, and rounds the result as the files hold it. */
export function projectLocation(
  fit: FitFile,
  location: number,
  observations: Observations,
  { options, limits }: { options: ProjectOptions; limits: LateLimits },
): ProjectedSeries | Failure {
  const impossible = impossibleValues(observations.values, limits);
  if (impossible) return impossible;
  const model = fit.read(location, { replicates: Boolean(options.replicates) });
  if (!isFailure(model)) return toSeries(project(model, observations, options));
  return {
    status: "no-fit",
    reason: `The model has no fit at ${locationAt(fit.layout, location).label}. ${model.reason}`,
  };
}
