import { openFit } from "@tauline/archive";
import type { ProjectedSeries } from "@tauline/archive/internal/projection/projection-format";
import { type Failure, isFailure } from "@tauline/archive/internal/results/failures";
import { roundObserved, roundTo } from "@tauline/archive/internal/results/rounding";
import { locationAt, openCellReader, type ReadingPlan } from "@tauline/netcdf";
import { type Projection, type ProjectOptions, project } from "@tauline/projection";
import { toFailure } from "../../climate/failures.js";
import type { LocationWork } from "../../jobs/location-worker.js";

export interface ProjectJob {
  fit: string;
  options: ProjectOptions;
  /** For each observed cell, its location in the fit, or -1. */
  fitted: Int32Array;
}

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

export async function openWork(
  job: ProjectJob,
  plan: ReadingPlan,
): Promise<LocationWork<ProjectedSeries | Failure>> {
  const { calendar, frequency, yearRange } = plan.dataset;
  const fit = await openFit(job.fit);
  const reader = openCellReader(plan);
  return {
    async compute(cell): Promise<ProjectedSeries | Failure> {
      const model = fit.read(job.fitted[cell], { replicates: job.options.replicates });
      if (isFailure(model)) {
        return {
          status: "no-fit",
          reason: `The model has no fit at ${locationAt(fit.layout, job.fitted[cell]).label}. ${model.reason}`,
        };
      }
      const values = await reader.read(cell);
      try {
        return toSeries(
          project(model, { values, firstYear: yearRange[0], calendar, frequency }, job.options),
        );
      } catch (error) {
        return toFailure(error);
      }
    },
    close(): void {
      reader.close();
      fit.close();
    },
  };
}
