import { extname } from "node:path";
import { openNetcdf } from "@tauline/netcdf";
import { memoryShare } from "../work/memory.js";
import { readProjectionCsv } from "./projection-csv.js";
import type { ProjectionFile } from "./projection-format.js";
import { readProjectionNetcdf } from "./projection-netcdf.js";
import { type FitFile, openFit } from "./read-fit.js";

function isCsv(path: string): boolean {
  return extname(path).toLowerCase() === ".csv";
}

/** Opens what `tauline project` wrote, as NetCDF or CSV. It holds about `memory` bytes of values. */
export async function openProjection(
  path: string,
  memory: number = memoryShare({}),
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

/** Opens a fit or a projection, whichever the file is. */
export async function openResult(path: string, memory?: number): Promise<FitFile | ProjectionFile> {
  if (isCsv(path)) return readProjectionCsv(path);
  const file = await openNetcdf(path);
  file.close();
  return file.attributes.tauline_format === "projection" ? openProjection(path, memory) : openFit(path);
}
