export { bSpline, iSpline, mSpline, naturalSpline, periodicSpline } from "./bases.js";
export { SplineError, type SplineErrorCode } from "./errors.js";
export { evaluateBasis } from "./evaluate.js";
export type {
  BasisMatrix,
  EvaluateOptions,
  KnotOptions,
  SplineBasis,
  SplineKind,
  SplineOptions,
} from "./types.js";
