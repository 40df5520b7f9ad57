import * as fc from "fast-check";
import { expect, test } from "vitest";
import { locationAt, selectCells } from "../index.js";

const globe = (west) => ({
  kind: "grid",
  lat: [60, 30, 0],
  lon: Array.from({ length: 36 }, (_, i) => west + 10 * i),
});
const stations = {
  kind: "stations",
  names: ["Montréal", "Portland, OR", "Suva"],
  lat: [45.5, 45.5, -18],
  lon: [-73.4, -122.7, 178.4],
};

test.each([
  [0, [-100], [260]],
  [0, [-103, -103], [260]],
  [-180, [260], [-100]],
  [0, [-110, -90], [250, 260, 270]],
  [0, [350, 10], [-10, 0, 10]],
  [-180, [170, -170], [170, 180, 190]],
  [0, [170, -170], [170, 180, 190]],
  [0, [358], [0]],
])("on a grid from %i, longitudes %j are %j", (west, lon, expected) => {
  expect(selectCells(globe(west), { lon }).layout.lon).toEqual(expected);
});

test("a box takes the same places, west to east, whatever the grid's convention", async () => {
  const box = fc.tuple(fc.integer({ min: -180, max: 360 }), fc.integer({ min: 10, max: 345 }));
  await fc.assert(
    fc.property(box, fc.constantFrom(0, -180), ([west, width], origin) => {
      const grid = globe(origin);
      const { cells, layout } = selectCells(grid, {
        lat: [30],
        lon: [west, ((west + width + 540) % 360) - 180],
      });
      const expected = Array.from({ length: width + 1 }, (_, i) => (west + i + 360) % 360).filter(
        (lon) => lon % 10 === 0,
      );
      expect(cells.map((cell) => (locationAt(grid, cell).lon + 360) % 360)).toEqual(expected);
      expect(layout.lon.map((lon) => (lon + 360) % 360)).toEqual(expected);
      expect(layout.lon).toEqual(layout.lon.toSorted((a, b) => a - b));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a whole circle is every longitude, and latitudes come in either order", () => {
  expect(selectCells(globe(0), { lon: [-180, 180], lat: [70, 20] }).cells).toHaveLength(72);
});

test("stations are chosen by name, label, box or nearness", () => {
  const cells = (selection) => selectCells(stations, selection).cells;
  expect(cells({ locations: ["suva, MONTREAL"] })).toEqual([0, 2]);
  expect(cells({ locations: ["Portland, OR"] })).toEqual([1]);
  expect(cells({ lon: [170, -100] })).toEqual([1, 2]);
  expect(cells({ lat: [45], lon: [286] })).toEqual([0]);
  expect(selectCells(globe(0), { locations: ["30_10"] }).cells).toEqual([37]);
});

test("an empty selection says what there is", () => {
  expect(() => selectCells(stations, { locations: ["Paris"] })).toThrow(/no location "Paris".*Suva/);
  expect(() => selectCells(globe(0), { lat: [-60] })).toThrow("latitude 0 to 60");
  expect(() => selectCells(globe(0), { lat: [100, 120] })).toThrow("from -90 to 90");
});
