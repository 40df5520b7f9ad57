import { DEFAULT_MEMORY, type MemoryOptions } from "../results/blocks.js";
import { listFailures } from "../results/failures.js";
import { outputFormat } from "../results/output.js";
import { writeProjectionCsv } from "./projection-csv.js";
import type { ProjectedSet, ProjectionFile } from "./projection-format.js";
import { writeProjectionNetcdf } from "./projection-netcdf.js";

/** Writes a projection as NetCDF or, with a `.json` sidecar, as CSV. The extension of `path` decides. */
export async function writeProjection(
  path: string,
  projection: ProjectedSet,
  { memory = DEFAULT_MEMORY }: MemoryOptions = {},
): Promise<void> {
  // The path of an open file is no part of what is stored.
  const { path: _path, locations, failure, ...stored } = projection as ProjectionFile;
  if (outputFormat(path, { inputs: stored.files }) === "csv")
    await writeProjectionCsv(path, stored, projection);
  else await writeProjectionNetcdf(path, stored, projection, listFailures(locations, failure), memory);
}
