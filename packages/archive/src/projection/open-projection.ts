import { extname } from "node:path";
import { openNetcdf } from "@tauline/netcdf";
import { DEFAULT_MEMORY } from "../results/blocks.js";
import { readProjectionCsv } from "./projection-csv.js";
import type { ProjectionFile } from "./projection-format.js";
import { readProjectionNetcdf } from "./projection-netcdf.js";

export function isCsv(path: string): boolean {
  return extname(path).toLowerCase() === ".csv";
}

/** Opens what `tauline project` wrote, as NetCDF or CSV. It holds about `memory` bytes of values. */
export async function openProjection(path: string, memory: number = DEFAULT_MEMORY): Promise<ProjectionFile> {
  if (isCsv(path)) return readProjectionCsv(path);
  const file = await openNetcdf(path);
  try {
    return readProjectionNetcdf(file, memory);
  } catch (error) {
    file.close();
    throw error;
  }
}
