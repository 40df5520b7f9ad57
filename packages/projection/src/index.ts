export { posteriorDraws } from "./adaptive/evaluating/draws.js";
export { fitAdaptive } from "./adaptive/fit-adaptive.js";
export { adaptiveSizes } from "./adaptive/layout.js";
export { adaptiveSettings, isAdaptive } from "./adaptive/settings.js";
export type * from "./adaptive/types.js";
export { adjust } from "./adjusting/adjust.js";
export type * from "./adjusting/types.js";
export { quantileChanges } from "./changes.js";
export { ProjectionError, type ProjectionErrorCode } from "./errors.js";
export { annualExtremes } from "./extremes/annual-extremes.js";
export { returnLevels } from "./extremes/return-levels.js";
export type * from "./extremes/types.js";
export { warmingPeriod } from "./extremes/warming.js";
export { getQuantiles } from "./get-quantiles.js";
export { climateIndices } from "./indices/climate-indices.js";
export { describeIndex } from "./indices/definitions.js";
export type * from "./indices/types.js";
export { countColumns } from "./own-basis.js";
export { projectionDates } from "./projecting/plan.js";
export { project } from "./projecting/project.js";
export type * from "./projecting/types.js";
export { type ChangeCheck, checkChange, checkRecord, type RecordCheck } from "./record/checks.js";
export { fitSettings } from "./settings.js";
export type * from "./surface-types.js";
export { quantileSurfaces } from "./surfaces.js";
export {
  type SyntheticEnsembleOptions,
  type SyntheticObservationOptions,
  type SyntheticPlace,
  type SyntheticQuantileOptions,
  syntheticEnsemble,
  syntheticObservations,
  syntheticQuantile,
} from "./synthetic.js";
export type * from "./types.js";
export { crossValidate } from "./validating/cross-validate.js";
export { poolValidations } from "./validating/pool.js";
export type * from "./validating/types.js";
export { volcanicSeries } from "./volcanic.js";
