import { openNetcdf } from "@tauline/netcdf";
import { type FitFile, openFit } from "./fit/read-fit.js";
import type { PartKey } from "./parts/part.js";
import { isCsv, storedParts } from "./parts/stored-parts.js";
import { openProjection } from "./projection/open-projection.js";
import type { ProjectionFile } from "./projection/projection-format.js";

/** Opens a fit or a projection, whichever the file is. Of several parts, the default is the first that has a result. */
export async function openResult(
  path: string,
  memory?: number,
  wanted?: Partial<PartKey>,
): Promise<FitFile | ProjectionFile> {
  const part = wanted ?? (await storedParts(path))?.find(({ failure }) => failure === null);
  if (isCsv(path)) return openProjection(path, { part });
  const file = await openNetcdf(path);
  file.close();
  return file.attributes.tauline_format === "projection"
    ? openProjection(path, { memory, part })
    : openFit(path, { part });
}
