import { expect, test } from "vitest";
import * as api from "./index.js";

test("exported names", () => {
  expect(Object.keys(api).sort()).toEqual([
    "PlotError",
    "plotChange",
    "plotCoefficients",
    "plotMap",
    "plotQuantileCurves",
    "plotSeries",
  ]);
});
