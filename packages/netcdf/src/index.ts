export { openCellReader } from "./cells/cell-reader.js";
export { discardPlan, planReading } from "./cells/plan-reading.js";
export type { CellReader, ReadingOptions, ReadingPlan, ScratchPart } from "./cells/types.js";
export { writeScratchPart } from "./cells/write-scratch.js";
export { createNetcdf, type NewNetcdf } from "./classic/create-netcdf.js";
export { describeDataset } from "./dataset/describe-dataset.js";
export { type Forcing, type ForcingOptions, readForcing } from "./dataset/read-forcing.js";
export type {
  Dataset,
  DatasetOptions,
  GroupOptions,
  Overlap,
  Period,
  Run,
  RunGroup,
  RunIdentity,
  SeriesInput,
} from "./dataset/types.js";
export { type ConversionOptions, type UnitConversion, unitConversion } from "./dataset/units.js";
export { NetcdfError, type NetcdfErrorCode } from "./errors.js";
export { openNetcdf } from "./file/open-netcdf.js";
export type * from "./file/types.js";
export { countCells, locationAt } from "./places/location.js";
export { type MatchOptions, matchLocations } from "./places/match-locations.js";
export { type SelectedCells, selectCells } from "./places/select-cells.js";
export type * from "./places/types.js";
export { listGroups } from "./runs/list-groups.js";
