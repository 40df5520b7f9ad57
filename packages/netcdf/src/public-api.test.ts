import { expect, test } from "vitest";
import * as api from "./index.js";

test("exported names", () => {
  expect(Object.keys(api).sort()).toMatchInlineSnapshot(`
    [
      "NetcdfError",
      "checkCellCount",
      "countCells",
      "createNetcdf",
      "describeDataset",
      "discardPlan",
      "isZarrStore",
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
