import { type Layout, locationAt, openCellReader, type ReadingPlan } from "@tauline/netcdf";
import { getQuantiles, type Progress, type QuantileOptions } from "@tauline/projection";
import { type Failure, toFailure } from "./failures.js";
import type { LocationFit } from "./files/fit-format.js";
import type { LocationWork } from "./work/location-worker.js";

export function openWork(options: QuantileOptions, plan: ReadingPlan): LocationWork<LocationFit | Failure> {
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
