import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { range, readAll, scratch, writeSeries } from "../../test/write-files.js";
import { months, writeRun } from "../../test/write-runs.js";
import { describeDataset, listGroups } from "../index.js";

const folder = scratch();
const identities = ({ runs }) => runs.map(({ model, member, scenario }) => `${model} ${member} ${scenario}`);

test("each group of a folder is described on its own grid and calendar, with its historical years", async () => {
  const at = folder();
  const other = {
    axes: { time: range(12).map((month) => 30 * month + 15), lat: [1, 2], lon: [0] },
    calendar: "360_day",
  };
  const paths = [
    await writeRun(at, "M-A_historical_r1i1p1f1", 2000, 2000, { value: () => 281 }),
    await writeRun(at, "M-A_ssp245_r1i1p1f1", 2001, 2001, { value: () => 282 }),
    await writeRun(at, "m-a_ssp585_r1i1p1f1", 2001, 2001, { value: () => 283 }),
    await writeRun(at, "M-B_historical_r1i1p1f2", 2000, 2000, other),
  ];
  const groups = await listGroups(paths, { by: ["model", "scenario"] });
  expect(groups.map(({ name, files }) => [name, files.length])).toEqual([
    ["M-A ssp245", 2],
    ["M-A ssp585", 2],
    ["M-B historical", 1],
  ]);
  const [low, high, past] = await Promise.all(groups.map((group) => readAll(group.files, { group })));
  expect([low, high].map(({ cells }) => [cells[0][0], cells[0][12]])).toEqual([
    [281, 282],
    [281, 283],
  ]);
  expect(identities(high.dataset)).toEqual(["M-A r1i1p1f1 ssp585"]);
  expect(past.dataset).toMatchObject({ calendar: "360_day", cells: 2 });
  expect(await describeDataset(paths, { select: { model: ["m-a"], scenario: ["SSP5-8.5"] } })).toEqual(
    high.dataset,
  );

  const models = await listGroups(paths, { by: ["model"] });
  expect(models).toMatchObject([{ name: "M-A", scenario: null }, { name: "M-B" }]);
  await expect(describeDataset(paths, { group: models[0] })).rejects.toMatchObject({
    code: "mixed-scenarios",
  });
  await expect(describeDataset(paths, { select: { model: ["M-C"] } })).rejects.toThrow(
    "The models are: M-A, M-B",
  );
  const nameless = await writeSeries(at("x.nc"), { axes: { time: months(2000, 2000) }, value: () => 1 });
  await expect(listGroups([...paths, nameless], { by: ["model"] })).rejects.toThrow(/which model .*x\.nc/);
});

test.each([
  [
    "attributes",
    (model, experiment) => [`${experiment}${model.length}.nc`, { cmip6_source_id: model, source: "BCSD" }],
  ],
  ["names", (model, experiment) => [`tas_day_${model}_${experiment}_r1i1p1f1_gn.nc`]],
  ["names that follow no rule", (model, experiment) => [`${model}_${experiment}_r1i1p1f1.nc`]],
])("two models of the same member are two runs, told apart by %s", async (_, describe) => {
  const at = folder();
  const paths = [];
  for (const model of ["one", "other"]) {
    for (const [i, experiment] of ["historical", "ssp585"].entries()) {
      const [name, globals] = describe(model, experiment);
      const value = () => 10 * model.length + i;
      paths.push(
        await writeSeries(at(name), {
          axes: { time: months(2000 + i, 2000 + i) },
          value,
          globals: { variant_label: "r1i1p1f1", ...globals },
        }),
      );
    }
  }
  const { cells, dataset } = await readAll(paths);
  expect([0, 12, 24, 36].map((step) => cells[0][step])).toEqual([30, 31, 50, 51]);
  expect(dataset.overlaps).toEqual([]);
});

test("models, scenarios and members may all be dimensions of one file", async () => {
  const path = await writeSeries(folder()(), {
    axes: {
      scenario: ["historical", "ssp126", "ssp585"],
      source_id: ["A", "BB"],
      member: [1, 2],
      time: months(2000, 2001),
    },
    value: ({ scenario, source_id, member, time }) =>
      time < 365 === (scenario === "historical")
        ? 100 * Number(scenario.slice(3)) || 10 * source_id.length + member
        : Number.NaN,
  });
  const groups = await listGroups([path], { by: ["model", "scenario"] });
  expect(groups.map(({ name }) => name)).toEqual(["A ssp126", "A ssp585", "BB ssp126", "BB ssp585"]);
  const { dataset, cells } = await readAll([path], { group: groups[3] });
  expect(identities(dataset)).toEqual(["BB 1 ssp585", "BB 2 ssp585"]);
  expect([0, 12, 24, 36].map((step) => cells[0][step])).toEqual([21, 58_500, 22, 58_500]);
  expect(dataset).toMatchObject({ files: [path], notes: [] });
  expect(
    (await describeDataset([path], { select: { scenario: ["#2"] } })).runs.map(({ name }) => name),
  ).toEqual(["A 1", "A 2", "BB 1", "BB 2"]);
  await expect(describeDataset([path])).rejects.toMatchObject({ code: "mixed-scenarios" });
});

test("labels along a dimension of runs name their models", async () => {
  const realization = ["CanESM2_rcp45_r1i1p1", "CanESM2_rcp45_r2i1p1", "ACCESS1.0:rcp85:r1i1p1"];
  const path = await writeSeries(folder()(), {
    axes: { realization, time: months(2000, 2000) },
    value: () => 1,
  });
  expect(identities(await describeDataset([path]))).toEqual([
    "ACCESS1.0 r1i1p1 rcp85",
    "CanESM2 r1i1p1 rcp45",
    "CanESM2 r2i1p1 rcp45",
  ]);
});

const shared = (name) => fileURLToPath(new URL(`../../../../../shared/data/${name}.nc`, import.meta.url));
const absent = !existsSync(shared("lez_cordex_rcp85"));
if (absent) console.warn("Skipped the test of real ensembles: ../shared/data is absent.");

test.skipIf(absent)("real ensembles with a dimension of models", async () => {
  const options = { by: ["model"], variable: "tas", years: [2000] };
  const dordogne = await listGroups([shared("dordogne_cmip6_ssp585")], options);
  expect(dordogne).toHaveLength(9);
  const alone = await describeDataset(dordogne[3].files, { ...options, group: dordogne[3] });
  expect(identities(alone)).toEqual(["CanESM5 r1i1p1f1 ssp585"]);
  expect(identities(await describeDataset([shared("lez_cordex_rcp85")], options))).toEqual([
    "IPSL-IPSL-CM5A-MR_IPSL-WRF381P null rcp85",
    "MOHC-HadGEM2-ES_ICTP-RegCM4-6 null rcp85",
  ]);
});
