import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { cellValues, inFolder, PERIODS, SMALL, writeGrid } from "./climate-files.js";
import { scratchFolder } from "./run-cli.js";

const { path, ok, rows } = inFolder(scratchFolder());

/** Evaluates a Python expression on the file as `d`. A warning from decoding it is a failure. */
function xarray(name, expression) {
  const script = `
import json, sys, warnings, xarray
warnings.simplefilter("error", xarray.SerializationWarning)
d = xarray.open_dataset(sys.argv[1]).load()
print(json.dumps(${expression}, default=lambda value: value.tolist()))`;
  return JSON.parse(execFileSync("/usr/bin/python3", ["-c", script, path(name)], { encoding: "utf8" }));
}

beforeAll(() => {
  writeGrid(path("model.nc"), {
    values: (cell) => (cell === 1 ? cellValues(cell).fill(Number.NaN) : cellValues(cell)),
  });
  writeGrid(path("obs.nc"), { runs: 1 });
  ok(`fit model.nc ${SMALL} --bootstrap 2 --out fit.nc`);
  ok(`fit model.nc ${SMALL} --shard 1/2 --out shard.nc`);
  for (const extension of ["nc", "csv"]) {
    ok(`quantiles fit.nc --years 2004,2010 --out quantiles.${extension}`);
    ok(`changes fit.nc ${PERIODS} --out changes.${extension}`);
    ok(`project fit.nc --obs obs.nc ${PERIODS} --out projection.${extension}`);
  }
  ok("demo --out demo");
});

test.each(["fit", "shard", "quantiles", "changes", "projection", "demo/fit", "demo/projection"])(
  "ncdump reads all of %s.nc",
  (name) => {
    const dump = execFileSync("ncdump", ["-t", path(`${name}.nc`)], { encoding: "utf8", maxBuffer: 1 << 28 });
    expect(dump).toContain(':Conventions = "CF-1.8"');
    expect(dump).toMatch(/:history = "tauline /);
    expect(dump.trimEnd().endsWith("}")).toBe(true);
    if (/quantiles|projection/.test(name)) expect(dump).toMatch(/\n time = "20\d\d-01-01", "20\d\d-01-02"/);
  },
);

test("xarray decodes a fit", () => {
  const found = xarray(
    "fit.nc",
    "[d.coef_norm.dims, d.lat.values, d.status.values, d.loss_bulk.sel(lat=40, lon=12).isnull().all().item()]",
  );
  expect(found).toEqual([
    ["lat", "lon", "level_norm", "column_norm"],
    [40, 42],
    [
      [0, 1, 0],
      [0, 0, 0],
    ],
    true,
  ]);
});

test("xarray selects by date, level and place what the CSV files hold", () => {
  const cell = (name, match) =>
    rows(name).find((row) =>
      Object.entries({ location: "42_12", ...match }).every(([column, value]) => row[column] === value),
    );
  const quantile = xarray(
    "quantiles.nc",
    'd.tas.sel(time="2010-03-01", quantile=0.95, lat=42, lon=12).item()',
  );
  expect(quantile).toBeCloseTo(Number(cell("quantiles.csv", { year: "2010", day: "60" })["q0.95"]), 4);
  const change = xarray("changes.nc", "d.tas_lower.sel(day=200, quantile=0.01, lat=42, lon=12).item()");
  expect(change).toBeCloseTo(Number(cell("changes.csv", { day: "200" })["lower_q0.01"]), 5);

  const row = cell("projection.csv", { date: "2011-07-04" });
  const day = 'd.sel(time="2011-07-04", lat=42, lon=12)';
  expect(
    xarray(
      "projection.nc",
      `[${day}.tas.item(), ${day}.tas_replicates.sel(replicate=2).item(), str(${day}.source_time.item())[:10]]`,
    ),
  ).toEqual([Number(row.value), Number(row.replicate_2), row.source_date]);
});

test("xarray selects stations by name, with leap days in real dates", () => {
  const station = 'd.tas.sel(location="Synthetic valley")';
  const found = xarray(
    "demo/projection.nc",
    `[str(d.time.dtype), ${station}.lat.item(), ${station}.units, ${station}.sel(time="2072-02-29").notnull().item()]`,
  );
  expect(found).toEqual(["datetime64[ns]", 48, "degC", true]);
});
