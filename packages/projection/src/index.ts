export { ProjectionError, type ProjectionErrorCode } from "./errors.js";
export type * from "./projecting/types.js";
export type * from "./surface-types.js";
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
export type * from "./validating/types.js";
