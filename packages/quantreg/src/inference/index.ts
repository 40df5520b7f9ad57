// This is the entry "@tauline/quantreg/inference". It is apart from the solver because its libraries load slowly.
export { rqInference } from "./inference.js";
export { rqIntervals } from "./intervals.js";
export { pseudoR1 } from "./pseudo-r1.js";
export type {
  BootstrapScheme,
  InferenceOptions,
  QuantileIntervals,
  RqInference,
  SlopeTest,
  StandardErrorMethod,
} from "./types.js";
