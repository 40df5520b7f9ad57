import { extname } from "node:path";
import { openNetcdf } from "@tauline/netcdf";
import { DEFAULT_MEMORY, type MemoryOptions } from "../results/blocks.js";
import { readProjectionCsv } from "./projection-csv.js";
import type { ProjectionFile } from "./projection-format.js";
import { readProjectionNetcdf } from "./projection-netcdf.js";

export function isCsv(path: string): boolean {
  return extname(path).toLowerCase() === ".csv";
}

/** Opens what `tauline project` or `writeProjection` wrote, as NetCDF or CSV. Close it when you are done. */
export async function openProjection(
  path: string,
  { memory = DEFAULT_MEMORY }: MemoryOptions = {},
): Promise<ProjectionFile> {
  if (isCsv(path)) return readProjectionCsv(path);
  const file = await openNetcdf(path);
  try {
    return readProjectionNetcdf(file, memory);
  } catch (error) {
    file.close();
    throw error;
  }
}
