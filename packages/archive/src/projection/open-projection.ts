import { choosePart, type PartOptions } from "../parts/part.js";
import { openNetcdfPart } from "../parts/part-view.js";
import { csvParts, isCsv } from "../parts/stored-parts.js";
import { DEFAULT_MEMORY, type MemoryOptions } from "../results/blocks.js";
import { readProjectionCsv } from "./projection-csv.js";
import type { ProjectionFile } from "./projection-format.js";
import { readProjectionNetcdf } from "./projection-netcdf.js";

/** Opens what `tauline project` or `writeProjection` wrote, as NetCDF or CSV. Close it when you are done. */
export async function openProjection(
  path: string,
  { memory = DEFAULT_MEMORY, part }: MemoryOptions & PartOptions = {},
): Promise<ProjectionFile> {
  if (isCsv(path)) {
    const parts = csvParts(path);
    return readProjectionCsv(path, parts ? choosePart(path, parts, part).sidecar : undefined);
  }
  const file = await openNetcdfPart(path, part);
  try {
    return readProjectionNetcdf(file, memory);
  } catch (error) {
    file.close();
    throw error;
  }
}
