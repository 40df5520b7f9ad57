export { BayesError, type BayesErrorCode } from "./errors.js";
export type * from "./options.js";
export type * from "./results.js";
