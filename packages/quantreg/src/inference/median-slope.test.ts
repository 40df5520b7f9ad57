import { test } from "vitest";
import { expectClose, quantreg } from "../../test/reference-data.js";
import { medianSlope } from "./median-slope.js";

test("picks quantreg's slope among the optimal ones", () => {
  for (const { y, slope } of quantreg.medianLines) {
    const x = Float64Array.from(y, (_, i) => (4 + i) / 50);
    expectClose(medianSlope(x, Float64Array.from(y)), slope, 1e-9);
  }
});
