export type { ValidationFile, ValidationParts } from "@tauline/archive/internal";
export { adjust } from "./analyses/adjust.js";
export { extremes } from "./analyses/extremes.js";
export { fit } from "./analyses/fit.js";
export { indices } from "./analyses/indices.js";
export { project } from "./analyses/project.js";
export { summary } from "./analyses/summary.js";
export { changes, quantiles } from "./analyses/surfaces.js";
export { validate } from "./analyses/validate.js";
export { PipelineError } from "./errors.js";
export { type InspectedGroup, type Inspection, inspect } from "./inspect.js";
export { merge } from "./merge.js";
export type {
  AdjustOptions,
  ChangesOptions,
  ExtremesOptions,
  FitOptions,
  Hooks,
  IndicesOptions,
  InspectOptions,
  MergeOptions,
  Message,
  Progress,
  ProjectOptions,
  QuantilesOptions,
  ReportOptions,
  RunOptions,
  SummaryOptions,
  ValidateOptions,
  Written,
} from "./options.js";
export { report } from "./report.js";
export { type RunResult, run } from "./run.js";
