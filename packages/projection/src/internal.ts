// What the other packages use beyond the public names. It may change in any release.
export { PREINDUSTRIAL, preindustrialMean } from "./extremes/warming.js";
export { type Comparison, compareYears, meanOfYears } from "./indices/compare-years.js";
export { seasonsOf } from "./indices/timeline.js";
export { projectEachYear } from "./projecting/project.js";
export { sorted } from "./ranks.js";
export { yearly } from "./record/record.js";
