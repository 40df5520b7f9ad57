import { expect, test } from "vitest";
import { range, readAll, scratch, writeSeries } from "../../test/write-files.js";
import { describeDataset } from "../index.js";

const folder = scratch();
const season = (day) => -Math.cos(day / 58);
const write = (name, units, value, { attributes, ...more } = {}) =>
  writeSeries(folder()(), {
    name,
    axes: { time: range(365) },
    attributes: { units, ...attributes },
    value: ({ time }) => value(time),
    ...more,
  });

test.each([
  ["tas", "degC", 10, -9999],
  ["tas", "degC", 10, -99.9],
  ["tas", "degF", 50, 9999.9],
  ["tas", "K", 280, 0],
  ["tas", "K", 280, -9725.85],
  ["tx", "0.1 degC", 150, -999],
  ["pr", "kg m-2 s-1", 1e-5, -1],
  ["prcp", "in", 0.2, 99.99],
  ["rr", "0.1 mm", 30, 9999],
  ["tavg", "degF", 50, -99],
  ["hurs", "%", 104, 999],
  ["sfcWind", "m/s", 3, -9.9],
  ["discharge", "m3 s-1", 40, -999],
  ["index", undefined, -4, 1e20],
])("%s in %s near %d: %d is missing, and counted", async (name, units, usual, code) => {
  const real = (day) => Math.fround(usual * (1 + season(day) / 20));
  const { cells, notes } = await readAll([await write(name, units, (day) => (day < 120 ? code : real(day)))]);
  expect(cells[0]).toEqual(range(365).map((day) => (day < 120 ? Number.NaN : real(day))));
  expect(notes).toMatch(/^120 values \(.*taken to be missing/);
});

test.each([
  ["tas", "degF", (day) => -90 + Math.round(9 * season(day))],
  ["tx", "0.1 degC", (day) => Math.round(99 * season(day))],
  ["tas", "K", (day) => Math.round(3 * season(day))],
  ["pr", "mm", (day) => (day === 9 ? 999 : 0)],
  ["flux", "W m-2", (day) => Math.round(99 * season(day))],
])("real values of %s in %s are kept, though some are also used as codes %#", async (name, units, value) => {
  const { cells } = await readAll([await write(name, units, value)]);
  expect(cells[0].map(Math.abs)).toEqual(range(365).map((day) => Math.abs(value(day))));
});

test("a huge fill does not make a code of a large value beyond the sample", async () => {
  const axes = { time: range(730), lat: range(20), lon: range(20) };
  const path = await write("discharge", "m3 s-1", (day) => (day === 0 ? 1e20 : day === 700 ? 1500 : 40), {
    axes,
  });
  const { cells } = await readAll([path], {}, { cells: [7] });
  expect([0, 1, 700].map((day) => cells[0][day])).toEqual([Number.NaN, 40, 1500]);
});

test("a code is missing in packed values, and beyond the sample of a large file", async () => {
  const value = (day) => (day === 700 ? -9999 : 100);
  const axes = { time: range(730), lat: range(20), lon: range(20) };
  const path = await write("tas", "degC", value, { axes, type: "int16", attributes: { scale_factor: 0.1 } });
  const { cells } = await readAll([path], {}, { cells: [7] });
  expect(cells[0].slice(699, 702)).toEqual([10, Number.NaN, 10]);
});

test.each([
  ["ts", "degC", (day) => 100 + 120 * season(day), "tenths of a degree"],
  ["pr", "kg m-2 s-1", (day) => day % 7, '"mm/day"'],
  ["hurs", "1", (day) => 70 + 20 * season(day), '"%"'],
])("%s that cannot be in %s is refused, until the units are stated", async (name, units, value, words) => {
  const path = await write(name, units, value);
  await expect(describeDataset([path])).rejects.toMatchObject({
    message: expect.stringContaining(words),
    details: { option: "units" },
  });
  const { cells, notes } = await readAll([path], { units });
  expect(notes).toContain(words);
  expect(cells[0].some(Number.isNaN)).toBe(false);
});

test("air temperatures in tenths are refused, though they are stated to be in degC", async () => {
  const path = await write("tasmax", "degC", (day) => 100 + 120 * season(day));
  await expect(describeDataset([path], { units: "degC" })).rejects.toThrow("tenths of a degree");
});

test("rain with many different impossible values is refused, since they may stand for amounts", async () => {
  const path = await write("pr", "0.1 mm", (day) => (day % 9 === 0 ? 31_000 + day : day % 50));
  await expect(describeDataset([path])).rejects.toThrow(/such as 31000, 31009, 31018.* may be codes/);
});

test("K taken for degC is only noted, unless other files are in degC", async () => {
  const warm = await write("tas", "degC", (day) => 285 + season(day));
  expect((await describeDataset([warm])).notes.join()).toContain('suit "K"');
  const later = await write("tas", "degC", season, { axes: { time: range(365, 365) } });
  await expect(describeDataset([warm, later])).rejects.toThrow("The other files do suit degC");
});
