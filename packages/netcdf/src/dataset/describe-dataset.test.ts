import { expect, test } from "vitest";
import { range, readAll, scratch, writeNetcdf4, writeSeries } from "../../test/write-files.js";
import { describeDataset, planReading } from "../index.js";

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

test("two stations of one name are not joined, though two models' cells for a place are", async () => {
  const at = folder();
  const write = (name, first, lat) =>
    writeSeries(at(name), {
      axes: { station: ["Alpha"], time: range(365, first) },
      value: () => lat,
      extra: { lat: along(["station"], [lat]), lon: along(["station"], [10]) },
    });
  const inputs = [await write("a.nc", 0, 50), await write("b.nc", 365, 51)];
  await expect(describeDataset(inputs, { role: "observations" })).rejects.toThrow("111 km apart");
  expect((await describeDataset(inputs)).cells).toBe(1);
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

test("a rotated grid without latitudes is placed by its pole, and keeps its mapping", async () => {
  const pole = {
    grid_mapping_name: "rotated_latitude_longitude",
    grid_north_pole_latitude: 39.25,
    grid_north_pole_longitude: -162,
  };
  const path = await writeSeries(folder()(), {
    axes: { time, rlat: [-23.375, 0, 21.835], rlon: [-28.375, 0, 18.155] },
    value: ({ rlat, rlon }) => rlat + rlon,
    attributes: { grid_mapping: "pole: rlat rlon", cell_methods: "time: maximum" },
    extra: { pole: { type: "int32", dimensions: [], values: [0], attributes: pole } },
  });
  const dataset = await describeDataset([path]);
  expect(dataset).toMatchObject({
    gridMapping: { name: "pole", attributes: pole },
    cellMethods: "time: maximum",
  });
  // The corners and the origin of EURO-CORDEX's grid, as cdo places them.
  const near = (values) => values.map((value) => expect.closeTo(value, 3));
  expect([0, 4, 8].map((cell) => dataset.layout.lat[cell])).toEqual(near([21.9878, 50.75, 66.6898]));
  expect([0, 4, 8].map((cell) => dataset.layout.lon[cell])).toEqual(near([-10.0639, 18, 64.9644]));
  const point = await readAll([path], { lat: [50], lon: [18] });
  expect([point.cells[0][0], point.dataset.gridMapping]).toEqual([0, null]);
});

test("a grid of 18,000 by 36,000 cells is described without listing them, and a box of it is read", async () => {
  const at = folder();
  const h5wasm = await import("h5wasm/node");
  const write = async (name, first, lat) => {
    const axis = (key, values, attributes) => ({ type: "float64", dimensions: [key], values, attributes });
    const variables = {
      time: axis("time", [first, first + 1], { units: "days since 2000-01-01" }),
      lat: axis("lat", lat),
      lon: axis(
        "lon",
        range(36_000).map((j) => j / 100),
      ),
    };
    const file = new h5wasm.File(
      await writeNetcdf4(at(name), { dimensions: { time: 2, lat: 18_000, lon: 36_000 }, variables }),
      "a",
    );
    const shape = [2, 18_000, 36_000];
    file.create_dataset({
      name: "tas",
      data: new Float32Array(2),
      shape: [2, 1, 1],
      maxshape: shape,
      chunks: [1, 50, 50],
    });
    const tas = file.get("tas");
    tas.resize(shape);
    const row = lat.indexOf(80);
    tas.write_slice(
      [
        [0, 2],
        [row, row + 1],
        [35_999, 36_000],
      ],
      Float32Array.of(first + 1, first + 2),
    );
    for (const [d, key] of ["time", "lat", "lon"].entries()) tas.attach_scale(d, key);
    file.close();
    return at(name);
  };
  const lat = range(18_000).map((i) => (i - 9000) / 100);
  const paths = [await write("a.nc", 0, lat), await write("b.nc", 2, lat.toReversed())];
  const whole = await describeDataset(paths);
  expect(whole.cells).toBe(648e6);
  await expect(planReading(whole)).rejects.toMatchObject({ code: "too-many-cells" });
  const { cells } = await readAll(paths, { lat: [80], lon: [-0.01, 0] });
  expect(cells.map((values) => values.slice(0, 4))).toEqual([[1, 2, 3, 4], range(4).fill(Number.NaN)]);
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
