import { existsSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { syntheticEnsemble } from "@tauline/projection";
import { beforeAll, describe, expect, test } from "vitest";
import { inFolder, PERIODS, writeGrid, YEARS } from "./climate-files.js";
import { SHARED, scratchFolder } from "./run-cli.js";
import { runInProcess } from "./run-in-process.js";

const { path, run, ok, rows, variables, content } = inFolder(scratchFolder());
/** Runs a command that starts no worker. Words that start with @ are files of the folder. */
const quick = (line) =>
  runInProcess(line.split(" ").map((word) => (word.startsWith("@") ? path(word.slice(1)) : word)));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe("synthetic rain", () => {
  beforeAll(() => {
    const values = (cell) => syntheticEnsemble({ yearRange: YEARS, runs: 1, site: cell, rain: true });
    writeGrid(path("rain.nc"), { lon: [10], runs: 1, units: "mm/day", values });
    ok("fit rain.nc --jobs 1 --out fit.nc");
  });

  test("workers and shards change nothing", async () => {
    ok("fit rain.nc --jobs 2 --out two.nc");
    for (const shard of [1, 2]) ok(`fit rain.nc --jobs 1 --shard ${shard}/2 --out part${shard}.nc`);
    expect((await quick("merge @part1.nc @part2.nc --out @merged.nc")).status).toBe(0);
    expect([await content("two.nc"), await content("merged.nc")]).toEqual(
      Array(2).fill(await content("fit.nc")),
    );
  });

  test("changes have ratios and the share of wet days, each within its interval", async () => {
    expect((await quick(`changes @fit.nc ${PERIODS} --confidence 0.8 --out @changes.csv`)).status).toBe(0);
    for (const row of rows("changes.csv")) {
      for (const column of ["q0.9", "ratio_q0.9", "wet_share"]) {
        expect(Number(row[`lower_${column}`])).toBeLessThan(Number(row[column]));
        expect(Number(row[`upper_${column}`])).toBeGreaterThan(Number(row[column]));
      }
    }
  });

  test("a code among observations of an unfamiliar name is refused, and not moved as an amount", () => {
    const days = Array.from({ length: 365 * 12 }, (_, day) => {
      const date = new Date(Date.UTC(YEARS[0], 0, 1 + day)).toISOString().slice(0, 10);
      return `${date},40,10,${day % 50 === 0 ? 32_700 : (day * 37) % 90}`;
    });
    writeFileSync(path("coded.csv"), `date,lat,lon,jiangshui (0.1 mm)\n${days.join("\n")}\n`);
    expect(run(`project fit.nc --obs coded.csv ${PERIODS} --jobs 1 --out x.nc`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/impossible for precipitation in 0.1 mm: 32700/),
    });
  });

  test("replicates are drawn on request", async () => {
    ok(`project fit.nc --obs rain.nc ${PERIODS} --replicates 3 --jobs 1 --out future.nc`);
    const { tas, tas_replicates: replicates } = await variables("future.nc");
    expect(replicates.values.length).toBe(3 * tas.values.length);
    expect(replicates.values.every((value) => value >= 0)).toBe(true);
  });

  test.each([
    ["fit @rain.nc --method quantproj --out @x.nc", /has dry days/],
    ["fit @rain.nc --bulk-df 4,1,0 --bootstrap 5 --out @x.nc", /Leave out --bulk-df, --bootstrap/],
    ["fit @rain.nc --wet-threshold none --out @x.nc", /--wet-threshold must be a positive amount/],
    [`project @fit.nc --obs @rain.nc ${PERIODS} --obs-df 4,1,0 --out @x.nc`, /--obs-df belongs to/],
  ])("%s is refused", async (line, message) => {
    expect(await quick(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(existsSync(path("x.nc"))).toBe(false);
  });
});

test("quantproj's method recommends the other for one run, and warns when humidity passes 100%", () => {
  const humid = syntheticEnsemble({ yearRange: YEARS, runs: 1 });
  const lines = Array.from({ length: 144 }, (_, i) => {
    return `Hill,${YEARS[0] + Math.floor(i / 12)},${(i % 12) + 1},${Math.min(100, 85 + i / 12 + 0.3 * (humid[30 * i] - 283)).toFixed(2)}`;
  });
  writeFileSync(path("humid.csv"), `location,year,month,hurs (%)\n${lines.join("\n")}\n`);
  const fitted = ok("fit humid.csv --norm-df 2,1,0 --bulk-df 0,0,0 --q-tail none --jobs 1 --out humid.nc");
  expect(fitted.stderr.match(/--method adaptive/g)).toHaveLength(1);
  const projected = ok(
    "project humid.nc --obs humid.csv --base-years 2001-2012 --years 2011-2012 --sampling day --obs-df 2,0,0 --jobs 1 --out humid-future.csv",
  );
  expect(projected.stderr).toMatch(/outside 0 to 100, which hurs cannot be/);
});

const present = existsSync(join(SHARED, "data"));
if (!present)
  console.warn("Skipping the adaptive method's tests on real climate files: ../shared is absent.");

describe.skipIf(!present)("real files", () => {
  beforeAll(() => symlinkSync(join(SHARED, "data"), path("D")));
  const move = async (model, observed, variable, place = "") => {
    ok(`fit ${model} --var ${variable} ${place}--method adaptive --jobs 1 --out real.nc`);
    ok(
      `project real.nc --obs ${observed} --base-years 1981-2010 --years 2070-2099 --sampling sequential --jobs 1 --out real-future.nc`,
    );
    const file = await variables("real-future.nc");
    return [file.source_value, file[variable]].map(({ values }) =>
      values.filter((value) => !Number.isNaN(value)),
    );
  };
  const most = (values) => values.reduce((a, b) => Math.max(a, b));

  test("Vancouver keeps its dry days, and none is negative", async () => {
    const [before, after] = await move(
      "D/CanESM2_1950-2100.nc",
      "D/ahccd_1950-2013.nc",
      "pr",
      "--location Vancouver ",
    );
    expect(after.every((value) => value >= 0)).toBe(true);
    const [dryBefore, dryAfter] = [before, after].map((values) =>
      mean(values.map((value) => Number(value === 0))),
    );
    expect(dryAfter - dryBefore).toBeGreaterThan(0);
    expect(dryAfter - dryBefore).toBeLessThan(0.1);
  });

  test("Death Valley's wettest day is under three times the record", async () => {
    const [before, after] = await move("D/deathvalley_regcm4_rcp85.nc", "D/deathvalley_obs.nc", "pr");
    expect(most(after)).toBeLessThan(3 * most(before));
  });

  const moveAll = async (model, observed, names, baseYears) => {
    ok(`fit ${model} --var ${names} --method adaptive --jobs 1 --out all.nc`);
    ok(
      `project all.nc --obs ${observed} --base-years ${baseYears} --years 2070-2099 --sampling sequential --jobs 1 --out all-future.nc`,
    );
    return variables("all-future.nc");
  };

  test("Death Valley's minimum never passes its maximum", async () => {
    const files = ["D/deathvalley_regcm4_rcp85.nc", "D/deathvalley_obs.nc"];
    const { tasmin, tasmax } = await moveAll(...files, "tasmin,tasmax", "1976-2005");
    expect(tasmin.values.length).toBeGreaterThan(10_000);
    expect(tasmin.values.every((low, day) => low <= tasmax.values[day])).toBe(true);
  });

  test("every variable of the Lez is projected, and warmer air holds more water", async () => {
    const names = ["huss", "pr", "sfcWind", "tas", "tasmax", "tasmin"];
    const model = "D/lez_cordex_rcp85.nc --select model=MOHC-HadGEM2-ES_ICTP-RegCM4-6";
    const file = await moveAll(model, "D/lez_obs.nc", names.join(), "1976-2005");
    const [before, after] = ["_source_value", ""].map((suffix) =>
      Object.fromEntries(names.map((name) => [name, mean(file[name + suffix].values)])),
    );
    for (const name of ["huss", "pr", "sfcWind"])
      expect(file[name].values.every((value) => value >= 0)).toBe(true);
    for (const name of ["tas", "tasmax", "tasmin"]) expect(after[name] - before[name]).toBeGreaterThan(3);
    // Saturated air holds about 7% more a degree, and air over land gains a little less.
    const perDegree = Math.log(after.huss / before.huss) / (after.tas - before.tas);
    expect(perDegree).toBeGreaterThan(0.03);
    expect(perDegree).toBeLessThan(0.08);
  });

  test("Brandenburg's humidity, from two time slices, stays within 0 to 100", async () => {
    const [, after] = await move(
      "D/brandenburg_isimip_sim-hist.nc D/brandenburg_isimip_sim-fut.nc",
      "D/brandenburg_isimip_obs-hist.nc",
      "hurs",
    );
    expect(after.length).toBeGreaterThan(40_000);
    expect(after.every((value) => value >= 0 && value <= 100)).toBe(true);
  });
});
