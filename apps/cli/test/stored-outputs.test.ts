import { statSync } from "node:fs";
import { openNetcdf } from "@tauline/netcdf";
import { beforeAll, expect, test } from "vitest";
import { inFolder, PERIODS, SMALL, writeGrid } from "./climate-files.js";
import { ROTATED_POLE, writeRotatedGrid } from "./described-files.js";
import { okIn } from "./ok-in.js";
import { scratchFolder } from "./run-cli.js";

const { path, content, text } = inFolder(scratchFolder());
const ok = okIn(path);

const PROJECT = `project fit.nc --obs rotated.nc ${PERIODS}`;
const LEAN = "--compress --no-diagnostics";

beforeAll(async () => {
  writeRotatedGrid(path("rotated.nc"));
  for (const shard of [1, 2])
    await ok(`fit rotated.nc --var tasmax ${SMALL} --shard ${shard}/2 --out fit-${shard}.nc`);
  await ok("merge fit-1.nc fit-2.nc --out fit.nc");
  await ok(`${PROJECT} ${LEAN} --out lean.nc`);
  for (const shard of [1, 2]) await ok(`${PROJECT} ${LEAN} --shard ${shard}/2 --out lean-${shard}.nc`);
});

test("lean shards merge into the lean whole, with no value counted as missing", async () => {
  expect((await ok("merge lean-1.nc lean-2.nc --out merged.nc")).stderr).not.toContain("Missing");
  expect(await content("merged.nc")).toEqual(await content("lean.nc"));
});

test("a shard that was stored otherwise is not taken for part of the same work", async () => {
  await ok(`${PROJECT} --shard 2/2 --out full-2.nc`);
  await expect(ok("merge lean-1.nc full-2.nc --out mixed.nc")).rejects.toThrow(/different options.*compress/);
});

test("the grid mapping and cell methods reach every result, through shards too", async () => {
  await ok("quantiles fit.nc --years 2010 --compress --out quantiles.nc");
  await ok(`changes fit.nc ${PERIODS} --out changes.nc`);
  await ok("merge lean-1.nc lean-2.nc --out projection.nc");
  for (const name of ["quantiles.nc", "changes.nc", "projection.nc"]) {
    const file = await openNetcdf(path(name));
    file.close();
    expect(file.format).toBe(name === "changes.nc" ? "64-bit offset" : "NetCDF-4");
    expect(file.variable("rotated_pole").attributes).toEqual(ROTATED_POLE);
    expect(file.variable("tasmax").attributes).toMatchObject({
      grid_mapping: "rotated_pole",
      cell_methods: "time: maximum",
    });
  }
});

test("a report shows the observations of a lean projection", async () => {
  await ok("report fit.nc --projection lean.nc --out lean.html");
  expect(/Observed, 2001.2004/.test(text("lean.html"))).toBe(true);
});

test("a lean projection of a small grid takes under 4 bytes a value", async () => {
  writeGrid(path("grid.nc"), { lat: [40, 41, 42, 43], runs: 1 });
  await ok(`fit grid.nc ${SMALL} --out grid-fit.nc`);
  await ok(
    `project grid-fit.nc --obs grid.nc --base-years 2001-2004 --years 2001-2012 ${LEAN} --out small.nc`,
  );
  expect(statSync(path("small.nc")).size / (12 * 12 * 365)).toBeLessThan(4);
});

test("compressed CSV is refused", async () => {
  await expect(ok(`${PROJECT} --compress --out future.csv`)).rejects.toThrow("--compress is for NetCDF");
});
