import { join } from "node:path";
import { createNetcdf, openNetcdf } from "@tauline/netcdf";
import { expect, test } from "vitest";
import { scratchFolder } from "../../test/scratch-folder.js";
import { cropLayout, defineLayout, readLayout } from "./layout.js";

const path = join(scratchFolder(), "layout.nc");
const ROTATED = {
  kind: "curvilinear",
  y: { name: "rlat", values: [-1, 1], units: "degrees" },
  x: { name: "rlon", values: [0, 1, 2], units: null },
  lat: [50, 50.1, 50.2, 52, 52.1, null],
  lon: [7, 8, 9, 6.9, 7.9, null],
};

test.each([
  { kind: "grid", lat: [10, -10], lon: [350, 355, 0] },
  { kind: "stations", names: ["Montréal", null, null], lat: [45.5, -3, null], lon: [-73.6, 4, null] },
  { kind: "stations", names: [null], lat: [null], lon: [null] },
  ROTATED,
])("a layout survives a file (%#)", async (layout) => {
  const definition = defineLayout(layout);
  createNetcdf(path, definition).close();
  const file = await openNetcdf(path);
  expect(readLayout(file, Object.keys(definition.dimensions))).toEqual(layout);
  file.close();
});

test("cropping keeps the rows and columns of the chosen cells", () => {
  const { layout, cells } = cropLayout(ROTATED, [0, 4]);
  expect(cells).toEqual([0, 1, 3, 4]);
  expect(layout).toMatchObject({ x: { values: [0, 1] }, lon: [7, 8, 6.9, 7.9] });
});
