import { copyFileSync } from "node:fs";
import { expect, test } from "vitest";
import { range, readAll, scratch, writeSeries } from "../../test/write-files.js";
import { describeDataset } from "../index.js";

const folder = scratch();
const RUNS = [1, 2, 10];
const expected = [RUNS.flatMap((run) => range(730).map((time) => 1000 * run + time))];
const piece = (path, run, time, globals = {}, extra = {}) =>
  writeSeries(path, { axes: { time }, value: (point) => 1000 * run + point.time, globals, extra });

test.each(["run", "member", "member_id", "realization", "ensemble", "number"])(
  "runs along %s",
  async (name) => {
    const path = await writeSeries(folder()(), {
      axes: { time: range(730), [name]: [10, 1, 2] },
      value: (point) => 1000 * point[name] + point.time,
    });
    expect((await readAll([path])).cells).toEqual(expected);
  },
);

test.each([
  [
    "CMIP6 names",
    (run, half) => [`tas_day_M_${half ? "ssp585" : "historical"}_r${run}i1p1f1_gn_${2000 + half}.nc`],
  ],
  [
    "CESM names",
    (run, half) => [
      `b.e11.${half ? "BRCP85C5CNBDRD" : "B20TRC5CNBDRD"}.f09_g16.${String(run).padStart(3, "0")}.cam.h1.nc`,
    ],
  ],
  ["numbered names", (run, half) => [`${half ? "late" : "early"}_run${run}.nc`]],
  ["folders", (run, half) => [`member_${run}/part${half}.nc`]],
  [
    "CMIP6 attributes",
    (run, half) => [`${(run * 7 + half) % 11}${half}.nc`, { variant_label: `r${run}i1p1f1` }],
  ],
  [
    "CMIP5 attributes",
    (run, half) => [`${(run * 7 + half) % 11}${half}.nc`, { realization: run, physics_version: 1 }],
  ],
  [
    "names, despite a copied attribute",
    (run, half) => [`run${run}_${half}.nc`, { variant_label: "r1i1p1f1" }],
  ],
  [
    "a scalar coordinate",
    (run, half) => [
      `${(run * 7) % 11}${half}.nc`,
      { variant_label: "r1i1p1f1" },
      { member: { type: "int32", dimensions: [], values: [run] } },
    ],
  ],
  [
    "nothing but their values",
    (run, half) => [`${"abcdefghijk"[run]}_${2000 + half}0101-${2000 + half}1231.nc`],
  ],
])("runs in files split in time, told apart by %s", async (_, describe) => {
  const at = folder();
  const paths = [];
  for (const run of RUNS) {
    for (const half of [0, 1]) {
      const [name, globals, extra] = describe(run, half);
      paths.push(await piece(at(name), run, range(365, 365 * half), globals, extra));
    }
  }
  const [forward, backward] = [await readAll(paths), await readAll(paths.toReversed())];
  expect(forward.cells).toEqual(expected);
  expect(backward.dataset).toEqual(forward.dataset);
  expect(forward.dataset.overlaps).toEqual([]);
});

test("a dimension of runs joins across files by label, and batches of runs add up", async () => {
  const at = folder();
  const write = (name, member, time, runOf) =>
    writeSeries(at(name), {
      axes: { member, time },
      value: (point) => 1000 * runOf(point.member) + point.time,
    });
  const labelled = (label) => Number(label.slice(1));
  const halves = [
    await write("a.nc", ["m1", "m2", "m10"], range(365), labelled),
    await write("b.nc", ["m10", "m1", "m2"], range(365, 365), labelled),
  ];
  expect((await readAll(halves)).cells).toEqual(expected);
  const batches = [
    await write("c.nc", [0, 1], range(730), (i) => RUNS[i]),
    await write("d.nc", [0], range(730), () => 10),
  ];
  expect((await readAll(batches)).cells).toEqual(expected);
});

test("two scenarios of one run are refused, unless one is selected", async () => {
  const at = folder();
  const paths = [
    await piece(at("a.nc"), 1, range(365), { experiment_id: "historical" }),
    await piece(at("b.nc"), 2, range(365, 365), { experiment_id: "ssp245" }),
    await piece(at("tas_ssp585.nc"), 1, range(365, 365)),
  ];
  await expect(describeDataset(paths)).rejects.toThrow(/different scenarios.*ssp245.*b\.nc.*ssp585/);
  const { dataset, cells } = await readAll(paths, { select: { scenario: ["SSP5-8.5"] } });
  expect(dataset.runs).toMatchObject([{ scenarios: ["historical", "ssp585"] }]);
  expect(cells).toEqual([range(730, 1000)]);
});

test("another experiment over the historical years is refused", async () => {
  const at = folder();
  const write = (run, experiment_id) =>
    piece(at(`${run}.nc`), run, range(365), { experiment_id, variant_label: "r1i1p1f1" });
  await expect(
    describeDataset([await write(1, "historical"), await write(2, "hist-nat")]),
  ).rejects.toMatchObject({ code: "mixed-scenarios" });
});

test("runs of different scenarios or models are pooled with a note", async () => {
  const at = folder();
  const paths = [
    await piece(at("ssp245_r1i1p1f1.nc"), 1, range(365), { source_id: "A" }),
    await piece(at("ssp585_r1i1p1f1.nc"), 2, range(365), { source_id: "B" }),
  ];
  const { dataset, notes } = await readAll(paths);
  expect(dataset.runs).toHaveLength(2);
  expect(notes).toMatch(/different scenarios[\s\S]*different models/);
});

test("overlaps are named, and never counted twice", async () => {
  const at = folder();
  const [a, b] = [await piece(at("a.nc"), 1, range(400)), await piece(at("b.nc"), 1, range(365, 365))];
  const { dataset, cells, notes } = await readAll([b, a]);
  expect(cells).toEqual([range(730, 1000)]);
  expect(dataset.overlaps).toEqual([
    { run: "1", used: a, ignored: b, from: "2001-01-01", to: "2001-02-04", steps: 35 },
  ]);
  expect(notes).toContain(`${a} and ${b} overlap by 35 days`);

  copyFileSync(a, at("copy of a.nc"));
  expect((await readAll([a, b, at("copy of a.nc"), a])).cells).toEqual(cells);
});

test("two files of one run with different values are refused, as is a file that holds two series", async () => {
  const at = folder();
  const globals = { source_id: "M", variant_label: "r1i1p1f1" };
  const rivals = [
    await piece(at("a.nc"), 1, range(365), globals),
    await piece(at("b.nc"), 2, range(365), globals),
  ];
  await expect(describeDataset(rivals)).rejects.toThrow(
    /a\.nc and .*b\.nc are of the same run, but have different/,
  );
  let count = 0;
  const twice = (name, value) =>
    writeSeries(at(name), { axes: { time: [...range(365), ...range(365)] }, value });
  await expect(describeDataset([await twice("c.nc", () => count++)])).rejects.toThrow("repeats 365 days");
  expect((await readAll([await twice("d.nc", ({ time }) => time)])).cells).toEqual([range(365)]);
});

test("two time slices with fifty years between are one run", async () => {
  const at = folder();
  const { dataset } = await readAll([
    await piece(at("isimip_sim-fut.nc"), 1, range(365, 51 * 365)),
    await piece(at("isimip_sim-hist.nc"), 1, range(365)),
  ]);
  expect(dataset.runs).toMatchObject([{ scenario: null, gaps: [{ from: "2001-01-01", to: "2050-12-31" }] }]);
});

test("runs of unequal length are placed by date", async () => {
  const at = folder();
  const { cells, notes } = await readAll([
    await piece(at("a.nc"), 1, range(730)),
    await piece(at("b.nc"), 2, range(300, 400)),
  ]);
  expect(cells[0].slice(730)).toEqual(
    range(730).map((time) => (time >= 400 && time < 700 ? 2000 + time : Number.NaN)),
  );
  expect(notes).toContain("b.nc (2001-02-05 to 2001-12-01)");
});

test("runs can be selected, and observations must be one", async () => {
  const path = await writeSeries(folder()(), {
    axes: { number: RUNS, time: range(365) },
    value: ({ number }) => number,
  });
  const { cells } = await readAll([path], { select: { number: ["10", "#1"] } });
  expect(cells[0].filter((_, i) => i % 365 === 0)).toEqual([1, 10]);
  await expect(describeDataset([path], { role: "observations" })).rejects.toMatchObject({
    code: "several-runs",
  });
  expect((await readAll([path], { role: "observations", select: { run: ["2"] } })).cells[0][0]).toBe(2);
  await expect(describeDataset([path], { select: { run: ["7"] } })).rejects.toThrow("The runs are: 1, 2, 10");
});
