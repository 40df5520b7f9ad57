import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { range, scratch } from "../../test/write-files.js";
import { openNetcdf } from "../index.js";

const folder = scratch();
const fixture = (name) => fileURLToPath(new URL(`../../test/fixtures/${name}.nc`, import.meta.url));
const FORMATS = [
  ["classic", "classic"],
  ["offset", "64-bit offset"],
  ["cdf5", "CDF-5"],
  ["netcdf4", "NetCDF-4"],
  ["netcdf4-classic", "NetCDF-4"],
  ["szip", "NetCDF-4"],
];

test.each(FORMATS)("reads what the NetCDF library wrote: %s", async (name, format) => {
  const file = await openNetcdf(fixture(name));
  expect(file.format).toBe(format);
  expect(file.dimensions).toEqual({ time: 70, station: 3, letters: 9 });
  expect(Object.keys(file.attributes)).toHaveLength(41);
  expect(file.attributes).toMatchObject({ history: "x".repeat(5000), note0: 0, note39: 39 });
  expect(file.variable("tas")).toMatchObject({
    type: "float32",
    dimensions: ["time", "station"],
    attributes: { units: "°C" },
  });
  expect([...file.read("tas")]).toEqual(range(210).map((i) => i / 4));
  expect([...file.readDecoded("short")]).toEqual(range(210).map((i) => (i < 15 ? 0 - i : Number.NaN)));
  expect([...file.readDecoded("unwritten")]).toEqual([Number.NaN, Number.NaN, Number.NaN]);
  expect([...file.read("height")]).toEqual([2.5]);
  expect(file.readStrings("station")).toEqual(["Montréal", "Oslo", "Lima"]);
  if (/cdf5|netcdf4$|szip/.test(name)) expect([...file.read("long")]).toEqual([-(2 ** 40), 1, 2 ** 53 - 1]);
  if (/netcdf4$|szip/.test(name)) expect(file.readStrings("label")).toEqual(["é", "", "abc"]);

  const span = (length) =>
    fc.tuple(fc.nat(length), fc.nat(length)).map(([a, b]) => [Math.min(a, b), Math.abs(a - b)]);
  await fc.assert(
    fc.property(span(70), span(3), ([t, times], [s, stations]) => {
      const expected = range(times, t).flatMap((i) => range(stations, s).map((j) => (3 * i + j) / 4));
      expect([...file.read("tas", { start: [t, s], count: [times, stations] })]).toEqual(expected);
    }),
    { seed: 1, numRuns: 40 },
  );
  file.close();
});

test.each(FORMATS)("a file cut anywhere is an error that names it: %s", async (name) => {
  const bytes = readFileSync(fixture(name));
  const path = folder()("cut.nc");
  for (const length of [0, 2, 6, 30, 300, bytes.length >> 1, bytes.length - 3]) {
    writeFileSync(path, bytes.subarray(0, length));
    await expect(openNetcdf(path)).rejects.toMatchObject({
      code: "truncated-file",
      message: expect.stringContaining(path),
    });
  }
});

test("a file cut after it was opened is an error, not zeros", async () => {
  const path = folder()();
  writeFileSync(path, readFileSync(fixture("classic")));
  const file = await openNetcdf(path);
  writeFileSync(path, "CDF");
  expect(() => file.read("tas")).toThrow(/is truncated/);
  file.close();
});

test("a damaged classic header gives our own error or a file, never a crash", async () => {
  const bytes = readFileSync(fixture("classic"));
  const path = folder()();
  const position = fc.oneof(fc.nat(120), fc.integer({ min: 5100, max: 6500 }));
  await fc.assert(
    fc.property(position, fc.nat(255), async (at, byte) => {
      writeFileSync(path, Buffer.from(bytes).fill(byte, at, at + 1));
      const outcome = await openNetcdf(path).then(
        (file) => file.close(),
        (error) => error.name,
      );
      expect([undefined, "NetcdfError"]).toContain(outcome);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("says what a file is, if it is not NetCDF", async () => {
  const path = folder()();
  for (const [start, words] of [
    ["GRIB....", "GRIB"],
    ["<html>..", "web page"],
    ["PK\x03\x04....", "zip"],
    ["hello there", "not a NetCDF"],
  ]) {
    writeFileSync(path, start, "latin1");
    await expect(openNetcdf(path)).rejects.toThrow(words);
  }
  await expect(openNetcdf(`${path}.absent`)).rejects.toThrow("no such file");
});

test("refuses a missing variable and a slice out of bounds", async () => {
  const file = await openNetcdf(fixture("classic"));
  expect(() => file.read("pr")).toThrow(/no variable "pr". It has: time, station, tas/);
  expect(() => file.read("tas", { start: [69, 0], count: [2, 3] })).toThrow("[70,3]");
  file.close();
});
