import { expect, test } from "vitest";
import * as api from "./index.js";

test("exported names", () => {
  expect(Object.keys(api).sort()).toEqual([
    "BayesError",
    "bayesRegression",
    "bayesRegressionAsync",
    "compareLevels",
    "decodeSurv",
    "diagnose",
    "predictDensity",
    "predictDistribution",
    "predictQuantiles",
    "qregSpline",
    "qregSplineAsync",
    "sampleChain",
  ]);
});
