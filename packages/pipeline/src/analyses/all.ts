import type { AnyAnalysis } from "../runner/analysis.js";
import { ADJUSTMENT } from "./adjust.js";
import { EXTREMES } from "./extremes.js";
import { FIT } from "./fit.js";
import { INDICES } from "./indices.js";
import { PROJECTION } from "./project.js";
import { SUMMARY } from "./summary.js";
import { CHANGES, QUANTILES } from "./surfaces.js";
import { VALIDATION } from "./validate.js";

const ALL: AnyAnalysis[] = [
  FIT,
  PROJECTION,
  ADJUSTMENT,
  QUANTILES,
  CHANGES,
  INDICES,
  EXTREMES,
  SUMMARY,
  VALIDATION,
];

/** Every analysis by its kind, for workers and for `merge`. */
export const ANALYSES: Record<string, AnyAnalysis> = Object.fromEntries(
  ALL.map((analysis) => [analysis.kind, analysis]),
);
