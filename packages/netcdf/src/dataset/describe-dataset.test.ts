import { expect, test } from "vitest";
import { range, readAll, scratch, writeSeries } from "../../test/write-files.js";
import { describeDataset } from "../index.js";

const folder = scratch();
const time = range(365);
const along = (dimensions, values, attributes = {}) => ({ type: "float32", dimensions, values, attributes });

test("each file is unpacked by its own attributes, and fills are missing", async () => {
  const at = folder();
  const write = (name, first, attributes, fill) =>
    writeSeries(at(name), {
      axes: { time: range(365, first) },
      type: "int16",
      attributes: { units: "K", ...attributes },
      value: (point) => (point.time === first + 1 ? fill : 10),
    });
  const { dataset, cells } = await readAll([
    await write("a.nc", 0, { scale_factor: 0.5, add_offset: 270, _FillValue: -1 }, -1),
    await write("b.nc", 365, { scale_factor: 0.1, add_offset: 280, missing_value: 999 }, 999),
    await write("c.nc", 730, { scale_factor: 2, add_offset: 260 }, -32767),
  ]);
  expect(dataset.precision).toBe("float64");
  expect([0, 1, 365, 366, 730, 731].map((i) => cells[0][i])).toEqual([
    275,
    Number.NaN,
    281,
    Number.NaN,
    280,
    Number.NaN,
  ]);
});

test("an ERA5 download is read with no option", async () => {
  const valid_time = range(365).map((day) => 978_307_200 + 86_400 * day);
  const path = await writeSeries(folder()(), {
    name: "t2m",
    axes: { valid_time, pressure_level: [850], latitude: [50, 49], longitude: [-1, 0] },
    timeName: "valid_time",
    timeType: "int64",
    units: "seconds since 1970-01-01",
    calendar: "proleptic_gregorian",
    value: ({ latitude, longitude }) => 10 * latitude + longitude,
    storage: { chunks: [100, 1, 2, 2], compression: "gzip" },
    extra: { expver: { type: "string", dimensions: ["valid_time"], values: valid_time.map(() => "0001") } },
  });
  const { dataset, cells } = await readAll([path]);
  expect(dataset).toMatchObject({
    variable: "t2m",
    yearRange: [2001, 2001],
    precision: "float32",
    layout: { kind: "grid", lat: [50, 49], lon: [-1, 0] },
  });
  expect(cells.map((values) => values[364])).toEqual([499, 500, 489, 490]);
});

test.each(["expver", "plev", "scenario"])(
  "%s is refused with a way to select, and never taken for runs",
  async (name) => {
    const path = await writeSeries(folder()(), {
      axes: { time, [name]: [1, 5] },
      value: (point) => point[name],
    });
    await expect(describeDataset([path])).rejects.toMatchObject({
      code: "extra-dimension",
      details: { option: "select", dimension: name, labels: ["1", "5"] },
    });
    for (const word of ["5", "5.0", "#2"])
      expect((await readAll([path], { select: { [name]: [word] } })).cells).toEqual([time.map(() => 5)]);
    await expect(describeDataset([path], { select: { [name]: ["1", "5"] } })).rejects.toThrow("Choose one");
    await expect(describeDataset([path], { select: { [name]: ["1"], typo: ["1"] } })).rejects.toThrow(
      'no dimension "typo"',
    );
    expect((await describeDataset([path], { runDimension: name })).runs).toHaveLength(2);
  },
);

test("the variable is the only series, or must be named", async () => {
  const at = folder();
  const axes = { time, lat: [0], lon: [0] };
  const bookkeeping = { date: along(["time"], time), area: along(["lat", "lon"], [1]) };
  const tas = await writeSeries(at("tas.nc"), { axes, value: () => 1, extra: bookkeeping });
  const pr = await writeSeries(at("pr.nc"), { axes, value: () => 2, name: "pr" });
  const both = await writeSeries(at("both.nc"), {
    axes,
    value: () => 1,
    extra: { pr: along(["time", "lat", "lon"], time) },
  });
  expect((await describeDataset([tas])).variable).toBe("tas");
  for (const inputs of [[both], [tas, pr]])
    await expect(describeDataset(inputs)).rejects.toMatchObject({ code: "ambiguous-variable" });
  await expect(describeDataset([tas], { variable: "tasmax" })).rejects.toThrow(
    /tas.nc has no variable "tasmax". It has: tas\./,
  );
  const { cells, notes } = await readAll([tas, pr], { variable: "pr" });
  expect(cells[0][0]).toBe(2);
  expect(notes).toContain(`Passed over 1 file without "pr": ${tas}`);
});

test("files may order their grid differently, but must have the same one", async () => {
  const at = folder();
  const write = (name, first, lat, lon) =>
    writeSeries(at(name), {
      axes: { time: range(365, first), lat, lon },
      value: (point) => point.lat + ((point.lon + 360) % 360),
    });
  const a = await write("a.nc", 0, [10, 20], [0, 270]);
  const { cells } = await readAll([a, await write("b.nc", 365, [20, 10], [-90, 0])]);
  expect(cells.map((values) => [values[0], values[365]])).toEqual([
    [10, 10],
    [280, 280],
    [20, 20],
    [290, 290],
  ]);
  await expect(describeDataset([a, await write("c.nc", 365, [10, 21], [0, 270])])).rejects.toThrow(
    /different grids.*a\.nc.*c\.nc/,
  );
});

test("stations join by name, across files that have different ones", async () => {
  const at = folder();
  const write = (name, first, station) =>
    writeSeries(at(name), {
      axes: { station, time: range(365, first) },
      value: (point) => point.station.length,
    });
  const inputs = [
    await write("a.nc", 0, ["Oslo", "Paris"]),
    await write("b.nc", 365, ["Paris", "Oslo"]),
    await write("c.nc", 0, ["Ur"]),
  ];
  const { dataset, cells } = await readAll(inputs, { role: "observations" });
  expect(dataset).toMatchObject({ layout: { names: ["Oslo", "Paris", "Ur"] }, overlaps: [] });
  expect(cells.map((values) => [values[0], values[365]])).toEqual([
    [4, 4],
    [5, 5],
    [2, Number.NaN],
  ]);
  expect((await readAll(inputs, { locations: ["ur"] })).dataset).toMatchObject({
    cells: 1,
    yearRange: [2000, 2000],
  });
});

test("a rotated grid is placed by its true coordinates", async () => {
  const path = await writeSeries(folder()(), {
    axes: { time, rlat: [0, 1], rlon: [0, 1] },
    value: ({ rlat, rlon }) => 2 * rlat + rlon,
    extra: {
      lat: along(["rlat", "rlon"], [49.1, 49.2, 50.1, 50.2]),
      lon: along(["rlon", "rlat"], [7, 7.1, 8, 8.1]),
    },
  });
  expect((await describeDataset([path])).layout).toMatchObject({
    kind: "curvilinear",
    lat: [49.1, 49.2, 50.1, 50.2],
    lon: [7, 8, 7.1, 8.1],
  });
  expect((await readAll([path], { lat: [50, 51], lon: [7.5, 9] })).cells).toEqual([time.map(() => 3)]);
});

test("a box across Greenwich reads the right cells of a 0-360 grid", async () => {
  const path = await writeSeries(folder()(), {
    axes: { time, lat: [0, 10], lon: range(36).map((i) => 10 * i) },
    value: ({ lat, lon }) => lon + lat / 10,
  });
  const { dataset, cells } = await readAll([path], { lat: [5, 15], lon: [-20, 10] });
  expect(dataset.layout).toEqual({ kind: "grid", lat: [10], lon: [-20, -10, 0, 10] });
  expect(cells.map(([first]) => first)).toEqual([341, 351, 1, 11]);
});

test("files are converted to one unit, and must share a calendar and frequency", async () => {
  const at = folder();
  const write = (name, first, units, value, options = {}) =>
    writeSeries(at(name), {
      axes: { time: range(365, first) },
      attributes: { units },
      value: () => value,
      ...options,
    });
  const a = await write("a.nc", 0, "K", 280);
  const { cells, notes } = await readAll([a, await write("b.nc", 365, "degF", 50)]);
  expect(cells[0][365]).toBeCloseTo(283.15, 10);
  expect(notes).toContain("Converted from degF to K");
  await expect(describeDataset([a, await write("c.nc", 365, "mm", 5)])).rejects.toThrow("differ in units");
  await expect(
    describeDataset([a, await write("d.nc", 365, "K", 280, { calendar: "360_day" })]),
  ).rejects.toThrow("differ in calendar");
  await expect(
    describeDataset([a, await write("e.nc", 0, "K", 280, { axes: { time: [380, 410] } })]),
  ).rejects.toThrow("differ in frequency");
});

test.each([
  ["degC", (day) => 100 - 120 * Math.cos(day / 58), "tenths of a degree"],
  ["K", () => 12, 'suit "degC"'],
  ["degC", () => 285, 'suit "K"'],
  ["mm", (day) => (day < 100 ? -9999 : 3), "code for a missing value"],
])("implausible values in %s are noted %#", async (units, value, words) => {
  const path = await writeSeries(folder()(), {
    axes: { time },
    attributes: { units },
    value: (point) => value(point.time),
  });
  expect((await describeDataset([path])).notes.join()).toContain(words);
});

test("stated units override the file's, and the fingerprint follows the selection", async () => {
  const path = await writeSeries(folder()(), {
    axes: { time, lat: [0, 1], lon: [0] },
    attributes: { units: "K" },
    value: () => 12,
  });
  const { dataset, cells, notes } = await readAll([path], { units: "degC" });
  expect([dataset.units, cells[0][0]]).toEqual(["degC", 12]);
  expect(notes).not.toContain("implausible");
  const prints = await Promise.all(
    [{}, {}, { units: "degC" }, { lat: [1] }].map(
      async (options) => (await describeDataset([path], options)).fingerprint,
    ),
  );
  expect(new Set(prints).size).toBe(3);
});
