import type { LocationFit } from "@tauline/archive/internal/fit/fit-format";
import type { Failure } from "@tauline/archive/internal/results/failures";
import { type Layout, locationAt, openCellReader, type ReadingPlan } from "@tauline/netcdf";
import { fitAdaptive, getQuantiles, type Progress, type QuantileOptions } from "@tauline/projection";
import { toFailure } from "../../climate/failures.js";
import type { DatasetModel } from "../../climate/model-options.js";
import type { LocationWork } from "../../jobs/location-worker.js";

export function openWork(
  options: DatasetModel & QuantileOptions,
  plan: ReadingPlan,
): LocationWork<LocationFit | Failure> {
  const reader = openCellReader(plan);
  const layout: Layout = plan.dataset.layout;
  return {
    async compute(cell, report): Promise<LocationFit | Failure> {
      const { lat, lon } = locationAt(layout, cell);
      const values = await reader.read(cell);
      const onProgress = ({ stage, done, total }: Progress): void => {
        // Replicates are the only steps that take about equally long.
        if (stage === "bootstrap") report({ location: cell, share: done / total });
      };
      try {
        if (options.method === "adaptive") return fitAdaptive(values, { ...options, lat, lon });
        const { coefNorm, coefBulk, coefTail, replicates, loss, optimal, counts, shareBelow } = getQuantiles(
          values,
          { ...options, lat, lon, onProgress },
        );
        return { coefNorm, coefBulk, coefTail, replicates, loss, optimal, counts, shareBelow };
      } catch (error) {
        return toFailure(error);
      }
    },
    close: () => reader.close(),
  };
}
