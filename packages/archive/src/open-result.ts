import { openNetcdf } from "@tauline/netcdf";
import { type FitFile, openFit } from "./fit/read-fit.js";
import { isCsv, openProjection } from "./projection/open-projection.js";
import { readProjectionCsv } from "./projection/projection-csv.js";
import type { ProjectionFile } from "./projection/projection-format.js";

/** Opens a fit or a projection, whichever the file is. */
export async function openResult(path: string, memory?: number): Promise<FitFile | ProjectionFile> {
  if (isCsv(path)) return readProjectionCsv(path);
  const file = await openNetcdf(path);
  file.close();
  return file.attributes.tauline_format === "projection" ? openProjection(path, { memory }) : openFit(path);
}
