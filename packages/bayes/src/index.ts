export { type ChainResult, type ChainTask, sampleChain } from "./chain.js";
export { diagnose } from "./diagnostics.js";
export { BayesError, type BayesErrorCode } from "./errors.js";
export type * from "./options.js";
export {
  type PredictOptions,
  type PredictQuantilesOptions,
  predictDensity,
  predictDistribution,
  predictQuantiles,
} from "./predict.js";
export {
  type AsyncOptions,
  bayesRegression,
  bayesRegressionAsync,
  qregSpline,
  qregSplineAsync,
} from "./qreg-spline.js";
export type * from "./results.js";
