import { expect, test } from "vitest";
import { scratch, writeSeries } from "../../test/write-files.js";
import { months, noise, writeRun } from "../../test/write-runs.js";
import { describeDataset } from "../index.js";

const folder = scratch();
async function describe(runs, options) {
  const at = folder();
  const paths = [];
  for (const run of runs) paths.push(await writeRun(at, ...run));
  return describeDataset(paths, options);
}
const whole = (model, member = "r1i1p1f1", last = 2020) => [
  [`${model}_historical_${member}`, 1991, 2005],
  [`${model}_ssp585_${member}`, 2006, last],
];
const names = ({ runs }) => runs.map(({ name }) => name);

test("one model's past is not joined to another's future", async () => {
  await expect(describe([whole("M-A")[0], whole("M-B")[1]])).rejects.toMatchObject({
    code: "unequal-runs",
    message: expect.stringContaining("M-A (1991-2005), M-B (2006-2020)"),
  });
});

test("a model without a scenario is left out, unless only the past is read", async () => {
  const runs = [...whole("M-A"), whole("M-B")[0]];
  const dataset = await describe(runs);
  expect([names(dataset), dataset.files.length, dataset.yearRange]).toEqual([["M-A"], 2, [1991, 2020]]);
  expect(dataset.notes.join()).toMatch(/Left out .* would bias the trend: M-B \(1991-2005\)/);
  expect(names(await describe(runs, { years: [1991, 1992] }))).toEqual(["M-A", "M-B"]);
});

test("extra historical members are kept for one model, and left out where they would outweigh another", async () => {
  const runs = [...whole("M-A"), whole("M-A", "r2i1p1f1")[0]];
  expect(names(await describe(runs))).toEqual(["r1i1p1f1", "r2i1p1f1"]);
  expect(names(await describe([...runs, ...whole("M-B")]))).toEqual(["M-A r1i1p1f1", "M-B r1i1p1f1"]);
});

test("a few years that one model lacks are left out, unless they were asked for", async () => {
  const runs = [...whole("M-A"), ...whole("M-B", "r1i1p1f1", 2019)];
  const dataset = await describe(runs);
  expect(dataset).toMatchObject({
    yearRange: [1991, 2019],
    stepsPerRun: 29 * 12,
    runs: [{ to: "2019-12" }, { to: "2019-12" }],
  });
  expect(dataset.notes.join()).toContain("Only 1991-2019 is read");
  await expect(describe(runs, { years: [2018, 2019, 2020] })).rejects.toThrow("read only 2018-2019");
});

test("a model that stops halfway is refused", async () => {
  await expect(describe([...whole("M-A"), ...whole("M-B", "r1i1p1f1", 2008)])).rejects.toThrow(
    "M-B (1991-2008)",
  );
});

test("a short run that is named like the others is refused if its level differs", async () => {
  const runs = (level) => [
    ["M_historical_r1i1p1f1", 1991, 2020],
    ["M_historical_r1i1p2f1", 1991, 2005, { level }],
  ];
  expect((await describe(runs(280))).runs).toHaveLength(2);
  await expect(describe(runs(282))).rejects.toThrow("r1i1p2f1 (1991-2005)");
});

test("a numbered run that is padded with missing values is refused if its level differs", async () => {
  const write = (level) =>
    writeSeries(folder()(), {
      axes: { realization: [0, 1], time: months(1991, 2020) },
      value: ({ realization, time }) =>
        realization && time > 6 * 365 ? Number.NaN : realization * level + noise(time + realization),
    });
  expect((await describeDataset([await write(0)])).yearRange).toEqual([1991, 2020]);
  await expect(describeDataset([await write(3)])).rejects.toThrow("1 (1991-2005)");
});

test("a model that is padded with missing values along a dimension is seen to be short", async () => {
  const path = await writeSeries(folder()(), {
    axes: { model: ["A", "B"], time: months(1991, 2020) },
    value: ({ model, time }) => (model === "B" && time > 6 * 365 ? Number.NaN : noise(time)),
  });
  await expect(describeDataset([path])).rejects.toThrow("B (1991-2005), A (1991-2020)");
});
