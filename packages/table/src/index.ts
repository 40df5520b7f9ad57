export { TableError, type TableErrorCode, type TableErrorDetails } from "./errors.js";
export type * from "./types.js";
