import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { openFit } from "@tauline/archive";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { inFolder } from "./climate-files.js";
import { SHARED, scratchFolder } from "./run-cli.js";

const { path, run, ok, rows, variables } = inFolder(scratchFolder());
const present = existsSync(join(SHARED, "data"));
const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;

beforeAll(() => {
  if (!present) return console.warn("Skipping the tests on real climate files: ../shared is absent.");
  symlinkSync(join(SHARED, "data"), path("D"));
  ok("fit D/CanESM2_1950-2100.nc --var tasmax --out fit.nc");
});
beforeEach(({ skip }) => skip(!present, "../shared is absent"));

test("Vancouver matches the method in R: losses, quantiles and projected values", async () => {
  const expected = JSON.parse(readFileSync(join(SHARED, "reference/vancouver.json"), "utf8"));
  const fit = await openFit(path("fit.nc"));
  const { loss } = fit.read(0);
  fit.close();
  for (const [k, value] of expected.normLoss.entries())
    expect(Math.abs(loss.norm[k] / value - 1)).toBeLessThan(1e-9);
  for (const [k, value] of expected.bulkLoss.entries())
    expect(Math.abs(loss.bulk[k] / value - 1)).toBeLessThan(1e-6);

  ok("quantiles fit.nc --location Vancouver --out quantiles.csv");
  const table = rows("quantiles.csv");
  expect(Object.keys(table[0])).toEqual([
    "location",
    "year",
    "day",
    ...expected.levels.map((level) => `q${level}`),
  ]);
  for (const [i, quantiles] of expected.quantiles.entries()) {
    const row = table[(expected.year[i] - 1950) * 365 + expected.day[i] - 1];
    expect(
      Math.max(...expected.levels.map((level, k) => Math.abs(row[`q${level}`] - quantiles[k]))),
    ).toBeLessThan(0.005);
  }

  ok(
    "project fit.nc --obs D/ahccd_1950-2013.nc --var tasmax --base-years 1981-2010 --years 2071-2100 --sampling sequential --out future.csv",
  );
  const future = rows("future.csv").filter((row) => row.location === "Vancouver");
  expect(future.map((row) => row.value === "")).toEqual(expected.projected.map((value) => value === null));
  expect(Math.max(...future.map((row, day) => Math.abs(row.value - expected.projected[day])))).toBeLessThan(
    0.005,
  );
});

test("the GISS grid fits and gives changes", async () => {
  ok("fit D/tas.sresb1.giss_model_e_r.run1.atm.da.nc --out giss.nc");
  ok("changes giss.nc --base-years 2046-2055 --years 2056-2065 --out giss-changes.nc");
  const { tas, lat, lon } = await variables("giss-changes.nc");
  expect([tas.dimensions, lat.values.length, lon.values.length]).toEqual([
    ["day", "quantile", "lat", "lon"],
    6,
    5,
  ]);
  expect(tas.values.every(Number.isFinite)).toBe(true);
  expect(Math.abs(mean(tas.values))).toBeLessThan(1);
});

test("the four monthly HadGEM2-ES files join and fit", async () => {
  ok("fit D/tas_Amon_HadGEM2-ES_*.nc --jobs 1 --out monthly.nc");
  const fit = await openFit(path("monthly.nc"));
  fit.close();
  expect([fit.files.length, fit.runs.length, fit.settings.yearRange, fit.settings.stepsPerYear]).toEqual([
    4,
    1,
    [2005, 2099],
    12,
  ]);
  ok("changes monthly.nc --base-years 2006-2035 --years 2070-2099 --out monthly.csv");
  const table = rows("monthly.csv");
  expect(table.length).toBe(12 * fit.locations);
  expect(mean(table.map((row) => row["q0.5"]))).toBeGreaterThan(2);
});

test("ERA5's Victoria is projected with Vancouver, leap day and all, and far cities are left out", () => {
  const { stderr } = ok(
    "project fit.nc --obs D/daily_surface_cancities_1990-1993.nc --base-years 1990-1993 --years 2070-2073 --sampling sequential --out era5.csv",
  );
  for (const city of ["Victoria", "Vancouver", "Halifax", "Montréal", "Iqaluit", "Saskatoon"])
    expect(stderr).toContain(city);
  const table = rows("era5.csv");
  expect([table.length, new Set(table.map((row) => row.location))]).toEqual([1461, new Set(["Victoria"])]);
  expect(table.find((row) => row.date === "2072-02-29").source_date).toBe("1992-02-29");
  expect(mean(table.map((row) => row.value - row.source_value))).toBeGreaterThan(2);
});

test("the one-year file is refused as too short", () => {
  expect(run("fit D/tasmax_day_HadGEM2-CC_*.nc --out short.nc")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("too short"),
  });
  expect(existsSync(path("short.nc"))).toBe(false);
});

const VOLCANIC_LOSSES = `
source(commandArgs(TRUE)); library(ncdf4)
model <- nc_open("D/CanESM2_1950-2100.nc"); forcing <- nc_open("D/ccsm4-volcanic-1850-2008.nc")
days <- 1:(71 * 365)
y <- ncvar_get(model, "tasmax")[1, days]
nearest <- which.min(abs(ncvar_get(forcing, "lat") - ncvar_get(model, "lat")[1]))
column <- approx(ncvar_get(forcing, "time") - 100 * 365, ncvar_get(forcing, "volcanic")[nearest, ], days - 0.5, yright = 0)$y
X <- cbind(design(71, c(14, 6, 3)), column / max(column))
cat(sprintf("%.15g", sapply(c(.1, .5, .9), function(tau) pinball(rq.fit.fnb(X, y, tau, eps = 1e-9)$residuals, tau))))`;

test("the volcanic fit's losses are quantreg's on the same design", async ({ skip }) => {
  skip(
    spawnSync("Rscript", ["-e", "library(quantreg); library(ncdf4)"]).status !== 0,
    "R with quantreg and ncdf4 is absent",
  );
  ok(
    "fit D/CanESM2_1950-2100.nc --var tasmax --location Vancouver --years 1950-2020 --volcanic D/ccsm4-volcanic-1850-2008.nc --out volcanic.nc",
  );
  const fit = await openFit(path("volcanic.nc"));
  const { loss, coefNorm } = fit.read(0);
  fit.close();
  expect(coefNorm[0].length).toBe(40);
  const printed = execFileSync("Rscript", ["-", join(SHARED, "peer/pipeline.R")], {
    input: VOLCANIC_LOSSES,
    cwd: path("."),
    encoding: "utf8",
  });
  const expected = printed.split(" ").map(Number);
  for (const [k, value] of loss.norm.entries()) expect(Math.abs(value / expected[k] - 1)).toBeLessThan(1e-9);
});

test("two CMIP6 models reach 2 and 3 °C in the published years", () => {
  ok(
    "extremes D/dordogne_cmip6_ssp585.nc --var tas --select model=CanESM5,INM-CM5-0 --base-years 1985-2014 --return-periods 20 " +
      "--warming 2,3 --global-temperature D/cmip6_global_temperature.csv --out levels.csv",
  );
  expect(rows("levels.csv").map(({ years }) => years)).toEqual([
    "2013-2032",
    "2031-2050",
    "2037-2056",
    "2065-2084",
  ]);
});
