import { expect, test } from "vitest";
import * as api from "./index.js";

test("exported names", () => {
  expect(Object.keys(api).sort()).toMatchInlineSnapshot(`
    [
      "NetcdfError",
      "countCells",
      "createNetcdf",
      "describeDataset",
      "discardPlan",
      "listGroups",
      "locationAt",
      "matchLocations",
      "openCellReader",
      "openNetcdf",
      "planReading",
      "readForcing",
      "selectCells",
      "unitConversion",
      "writeScratchPart",
    ]
  `);
});
