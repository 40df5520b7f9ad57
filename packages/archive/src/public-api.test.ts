import { expect, test } from "vitest";
import * as api from "./index.js";

test("exported names", () => {
  expect(Object.keys(api).sort()).toMatchInlineSnapshot(`
    [
      "ArchiveError",
      "isFailure",
      "listParts",
      "openFit",
      "openProjection",
      "orderSeries",
      "projectSeries",
      "readSeries",
      "writeChanges",
      "writeFit",
      "writeIndices",
      "writeProjection",
      "writeQuantiles",
    ]
  `);
});
