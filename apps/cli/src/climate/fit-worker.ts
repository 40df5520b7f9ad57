import { type Layout, locationAt, openCellReader, type ReadingPlan } from "@tauline/netcdf";
import { getQuantiles, type QuantileOptions } from "@tauline/projection";
import { type Failure, toFailure } from "./failures.js";
import type { LocationFit } from "./files/fit-format.js";
import type { LocationWork } from "./work/location-worker.js";

export function openWork(options: QuantileOptions, plan: ReadingPlan): LocationWork<LocationFit | Failure> {
  const reader = openCellReader(plan);
  const layout: Layout = plan.dataset.layout;
  return {
    async compute(cell): Promise<LocationFit | Failure> {
      const { lat, lon } = locationAt(layout, cell);
      const values = await reader.read(cell);
      try {
        const { coefNorm, coefBulk, coefTail, replicates, loss, optimal, counts, shareBelow } = getQuantiles(
          values,
          { ...options, lat, lon },
        );
        return { coefNorm, coefBulk, coefTail, replicates, loss, optimal, counts, shareBelow };
      } catch (error) {
        return toFailure(error);
      }
    },
    close: () => reader.close(),
  };
}
