export { rqConstrained } from "./constrained.js";
export { rqLasso } from "./lasso.js";
export { countCrossings, rearrange } from "./rearrange.js";
export type { ConstrainedOptions, Lambda, LassoOptions, LinearConstraint, PenalisedFit } from "./types.js";
