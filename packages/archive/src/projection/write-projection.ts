import { DEFAULT_MEMORY, type MemoryOptions } from "../results/blocks.js";
import { listFailures } from "../results/failures.js";
import { outputFormat } from "../results/output.js";
import { writeProjectionCsv } from "./projection-csv.js";
import type { ProjectedSet, ProjectionFile, ProjectionStorage } from "./projection-format.js";
import { writeProjectionNetcdf } from "./projection-netcdf.js";

/**
 * Writes a projection as NetCDF or, with a `.json` sidecar, as CSV. The extension of `path` decides. A projection
 * that was read from a file is stored as it was, unless the options say otherwise.
 */
export async function writeProjection(
  path: string,
  projection: ProjectedSet,
  { memory = DEFAULT_MEMORY, compress, diagnostics }: MemoryOptions & ProjectionStorage = {},
): Promise<void> {
  // The path of an open file is no part of what is stored.
  const { path: _path, locations, failure, ...stored } = projection as ProjectionFile;
  if (diagnostics === false) stored.diagnostics = false;
  stored.compress = compress ?? stored.compress;
  if (outputFormat(path, { inputs: stored.files, compress }) === "csv")
    await writeProjectionCsv(path, { ...stored, compress: undefined }, projection);
  else await writeProjectionNetcdf(path, stored, projection, listFailures(locations, failure), memory);
}
