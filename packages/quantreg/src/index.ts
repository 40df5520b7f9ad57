export * from "./constrained/index.js";
export { denseDesign } from "./design/dense.js";
export { type TensorBlock, type TensorShape, tensorDesign } from "./design/tensor.js";
export { QuantregError, type QuantregErrorCode } from "./errors.js";
export { rqPredict } from "./predict.js";
export { type GroupOptions, groupResponse } from "./response/group.js";
export { rq } from "./rq.js";
export type {
  Design,
  FlatMatrix,
  GroupedResponse,
  MatrixInput,
  RqFit,
  RqMethod,
  RqOptions,
  SparseMatrix,
} from "./types.js";
