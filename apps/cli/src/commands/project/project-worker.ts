import { openFit } from "@tauline/archive/internal/fit/read-fit";
import type { PartKey } from "@tauline/archive/internal/parts/part";
import { projectLocation } from "@tauline/archive/internal/projection/project-location";
import type { ProjectedSeries } from "@tauline/archive/internal/projection/projection-format";
import type { Failure } from "@tauline/archive/internal/results/failures";
import type { LateLimits } from "@tauline/archive/internal/series/impossible-values";
import { openCellReader, type ReadingPlan } from "@tauline/netcdf";
import type { ProjectOptions } from "@tauline/projection";
import { toFailure } from "../../climate/failures.js";
import type { LocationWork } from "../../jobs/location-worker.js";

export interface ProjectJob {
  fit: string;
  part: PartKey;
  options: ProjectOptions;
  limits: LateLimits;
  /** For each observed cell, its location in the fit, or -1. */
  fitted: Int32Array;
}

export async function openWork(
  job: ProjectJob,
  plan: ReadingPlan,
): Promise<LocationWork<ProjectedSeries | Failure>> {
  const { calendar, frequency, yearRange } = plan.dataset;
  const fit = await openFit(job.fit, job);
  const reader = openCellReader(plan);
  return {
    async compute(cell): Promise<ProjectedSeries | Failure> {
      const values = await reader.read(cell);
      try {
        const observations = { values, firstYear: yearRange[0], calendar, frequency };
        return projectLocation(fit, job.fitted[cell], observations, job);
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
