import { existsSync, statSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { cellValues, inFolder, PERIODS, SMALL, writeGrid } from "../../../test/climate-files.js";
import { scratchFolder } from "../../../test/run-cli.js";

const { path, run, ok, text, content } = inFolder(scratchFolder());
const FIT = `fit model.nc ${SMALL} --bootstrap 2 --jobs 1`;

beforeAll(() => {
  // The first of three shards has no cell that can be fitted.
  writeGrid(path("model.nc"), {
    values: (cell) => (cell < 2 ? cellValues(cell).fill(Number.NaN) : cellValues(cell)),
  });
  writeGrid(path("obs.nc"), { lat: [42], lon: [12, 14], runs: 1 });
  ok(`${FIT} --out whole.nc`);
  for (const index of [1, 2, 3]) ok(`${FIT} --shard ${index}/3 --out s${index}.nc`);
});

test("shards of a fit, in any order, join to the whole", async () => {
  expect(ok("merge s3.nc s1.nc s2.nc --out merged.nc").stderr).toMatch(/2 locations \(40_10, 40_12\)/);
  expect(await content("merged.nc")).toEqual(await content("whole.nc"));
});

test("shards of a projection join to the whole, across formats and with an empty shard", async () => {
  const command = `project whole.nc --obs obs.nc ${PERIODS} --jobs 1`;
  for (const [index, name] of ["p1.nc", "p2.csv", "p3.nc"].entries())
    ok(`${command} --shard ${index + 1}/3 --out ${name}`);
  for (const extension of ["nc", "csv"]) {
    ok(`${command} --out direct.${extension}`);
    ok(`merge p1.nc p2.csv p3.nc --out joined.${extension}`);
  }
  expect(await content("joined.nc")).toEqual(await content("direct.nc"));
  expect(text("joined.csv") === text("direct.csv")).toBe(true);
});

test("a finished shard is neither done again nor overwritten by another", () => {
  const before = statSync(path("s2.nc")).mtimeMs;
  expect(ok(`${FIT} --shard 2/3 --out s2.nc`).stderr).toMatch(/already holds/);
  expect(run(`${FIT} --shard 3/3 --out s2.nc`).stderr).toMatch(/its own --out/);
  expect(statSync(path("s2.nc")).mtimeMs).toBe(before);
});

test("missing, repeated and mismatched shards are named", () => {
  ok(`${FIT} --shard 2/3 --seed 2 --out seeded.nc`);
  writeGrid(path("model.nc"), { values: (cell) => cellValues(cell, 3, 2) });
  ok(`${FIT} --shard 2/3 --out later.nc`);
  for (const [files, message] of [
    ["s1.nc s3.nc", /Shard 2\/3 is missing/],
    ["s1.nc s2.nc s2.nc s3.nc", /both shard 2\/3/],
    ["s1.nc seeded.nc s3.nc", /seeded.nc does not match s1.nc.*--seed/],
    ["s1.nc later.nc s3.nc", /later.nc does not match s1.nc.*input files/],
    ["s1.nc whole.nc", /whole.nc is not a shard/],
  ]) {
    const { status, stderr } = run(`merge ${files} --out refused.nc`);
    expect(stderr).toMatch(message);
    expect([status, existsSync(path("refused.nc"))]).toEqual([2, false]);
  }
});
