export { ArchiveError } from "./errors.js";
export { type FitFile, openFit, type StoredFit } from "./fit/read-fit.js";
export { writeFit } from "./fit/write-fit.js";
export { openProjection } from "./projection/open-projection.js";
export type { ProjectionFile } from "./projection/projection-format.js";
