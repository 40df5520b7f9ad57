export type { CellReader, ReadingOptions, ReadingPlan } from "./cells/types.js";
export { createNetcdf } from "./classic/create-netcdf.js";
export type { Dataset, DatasetOptions, Overlap, Period, Run, SeriesInput } from "./dataset/types.js";
export { NetcdfError, type NetcdfErrorCode } from "./errors.js";
export { openNetcdf } from "./file/open-netcdf.js";
export type * from "./file/types.js";
export type * from "./places/types.js";
