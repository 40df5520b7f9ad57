export * from "./constrained/index.js";
export * from "./inference/index.js";
export type { FlatMatrix, MatrixInput } from "./types.js";
