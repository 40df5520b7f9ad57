import { expect, test } from "vitest";
import * as api from "./index.js";

test("exported names", () => {
  expect(Object.keys(api).sort()).toEqual([
    "ProjectionError",
    "adaptiveSettings",
    "adaptiveSizes",
    "adjust",
    "annualExtremes",
    "checkChange",
    "checkRecord",
    "climateIndices",
    "countColumns",
    "crossValidate",
    "describeIndex",
    "fitAdaptive",
    "fitSettings",
    "getQuantiles",
    "isAdaptive",
    "poolValidations",
    "posteriorDraws",
    "project",
    "projectionDates",
    "quantileChanges",
    "quantileSurfaces",
    "returnLevels",
    "syntheticEnsemble",
    "syntheticObservations",
    "syntheticQuantile",
    "volcanicSeries",
    "warmingPeriod",
  ]);
});
