import { expect, test } from "vitest";
import * as api from "./index.js";

test("exported names", () => {
  expect(Object.keys(api).sort()).toEqual([
    "ProjectionError",
    "countColumns",
    "crossValidate",
    "fitSettings",
    "getQuantiles",
    "poolValidations",
    "project",
    "projectionDates",
    "quantileChanges",
    "quantileSurfaces",
    "syntheticEnsemble",
    "syntheticObservations",
    "syntheticQuantile",
    "volcanicSeries",
  ]);
});
