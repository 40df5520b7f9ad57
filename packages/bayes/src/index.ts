export { BayesError, type BayesErrorCode } from "./errors.js";
export { decodeSurv, type Surv } from "./input/surv.js";
export type * from "./options.js";
export { compareLevels } from "./posterior/compare.js";
export { diagnose } from "./posterior/diagnostics.js";
export {
  type PredictOptions,
  type PredictQuantilesOptions,
  predictDensity,
  predictDistribution,
  predictQuantiles,
} from "./posterior/predict.js";
export {
  type AsyncOptions,
  bayesRegression,
  bayesRegressionAsync,
  qregSpline,
  qregSplineAsync,
} from "./qreg-spline.js";
export type * from "./results.js";
export { type ChainResult, type ChainTask, sampleChain } from "./sampler/chain.js";
