import { expect, test } from "vitest";
import { readAll, scratch } from "../../test/write-files.js";
import { writeRun } from "../../test/write-runs.js";

const folder = scratch();
const RUN = "M-A_historical_r1i1p1f1";
const constant = (value, more) => ({ value: () => value, ...more });

test.each([
  ["v20190101", "v20210101"],
  ["v9", "v10"],
  ["files/d20190101", "latest"],
])("%s gives way to %s, however the years are split", async (older, newer) => {
  const at = folder();
  const { dataset, cells, notes } = await readAll([
    await writeRun(at, `gn/${older}/${RUN}`, 1990, 1992, constant(281)),
    await writeRun(at, `gn/${newer}/${RUN}`, 1991, 1991, constant(282)),
    await writeRun(at, `gn/${newer}/${RUN}`, 1992, 1992, constant(282)),
  ]);
  expect(new Set(cells[0])).toEqual(new Set([282]));
  expect(dataset.runs).toMatchObject([{ version: newer, from: "1991-01" }]);
  expect(notes).toContain("1 superseded file");
});

test("a correction of one year replaces that year only, and other members keep their versions", async () => {
  const at = folder();
  const { dataset, cells } = await readAll([
    await writeRun(at, RUN, 1991, 1991, constant(281, { globals: { version: "1.0" } })),
    await writeRun(at, RUN, 1992, 1992, constant(282, { globals: { version: "1.0" } })),
    await writeRun(at, RUN, 1992, 1992, constant(283, { suffix: "_v1.1" })),
    await writeRun(at, "v0/M-A_historical_r2i1p1f1", 1991, 1992, constant(284)),
  ]);
  expect([0, 12, 24].map((step) => cells[0][step])).toEqual([281, 283, 284]);
  expect(dataset.runs.map(({ version }) => version)).toEqual(["1.0+v1.1", "v0"]);
});
