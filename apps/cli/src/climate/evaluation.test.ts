import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { getQuantiles, quantileChanges, quantileSurfaces } from "@tauline/projection";
import { beforeAll, expect, test } from "vitest";
import { cellValues, inFolder, PERIODS, SMALL, SMALL_OPTIONS, writeGrid } from "../../test/climate-files.js";
import { BIN, scratchFolder } from "../../test/run-cli.js";

const { path, run, ok, rows, text, variables, content } = inFolder(scratchFolder());
const LEVELS = ["q0.01", "q0.05", "q0.1", "q0.5", "q0.9", "q0.95", "q0.99"];
const last = getQuantiles(cellValues(5), { ...SMALL_OPTIONS, bootstrap: { replicates: 4 } });

function largestGap(found, expected) {
  expect(found.length).toBe(expected.length);
  return expected.reduce(
    (gap, value, index) => Math.max(gap, Math.abs(value - Number.parseFloat(found[index]))),
    0,
  );
}

beforeAll(() => {
  writeGrid(path("model.nc"), {
    values: (cell) => (cell === 1 ? cellValues(cell).fill(Number.NaN) : cellValues(cell)),
  });
  ok(`fit model.nc ${SMALL} --bootstrap 4 --jobs 1 --out fit.nc`);
});

test("quantiles as CSV: the surfaces, then their intervals", () => {
  ok("quantiles fit.nc --years 2002,2011 --location 42_14 --confidence 0.8 --memory 1K --out q.csv");
  const table = rows("q.csv");
  expect(Object.keys(table[0]).slice(0, 11)).toEqual(["location", "year", "day", ...LEVELS, "lower_q0.01"]);
  expect(table[365]).toMatchObject({ location: "42_14", year: "2011", day: "1" });
  const { quantiles, interval } = quantileSurfaces(last, { years: { list: [2002, 2011] }, confidence: 0.8 });
  for (const [prefix, expected] of [
    ["", quantiles],
    ["lower_", interval.lower],
    ["upper_", interval.upper],
  ]) {
    expect(
      largestGap(
        table.flatMap((row) => LEVELS.map((level) => row[prefix + level])),
        expected.data,
      ),
    ).toBeLessThan(1e-7);
  }
  expect(JSON.parse(text("q.csv.json")).provenance.history).toEqual([
    expect.stringMatching(/^tauline fit/),
    expect.stringMatching(/^tauline quantiles/),
  ]);
});

test("quantiles as NetCDF keep the grid, whatever the memory", async () => {
  ok("quantiles fit.nc --years 2002-2004 --out q.nc");
  ok("quantiles fit.nc --years 2002-2004 --memory 130K --out small.nc");
  expect(await content("small.nc")).toEqual(await content("q.nc"));
  const { tas } = await variables("q.nc");
  expect(tas.dimensions).toEqual(["time", "quantile", "lat", "lon"]);
  const at = (cell) => tas.values.filter((_, index) => index % 6 === cell);
  expect(largestGap(at(5), quantileSurfaces(last, { years: [2002, 2004] }).quantiles.data)).toBeLessThan(
    2e-5,
  );
  expect(at(1).every(Number.isNaN)).toBe(true);
});

test("changes, with empty cells where there is no fit", async () => {
  expect(ok(`changes fit.nc ${PERIODS} --out c.csv`).stderr).toMatch(/warning: .*40_12/);
  ok(`changes fit.nc ${PERIODS} --lat 42 --lon 14 --out c.nc`);
  const table = rows("c.csv");
  expect(Object.keys(table[0]).slice(0, 9)).toEqual(["location", "day", ...LEVELS]);
  expect(table[365]).toMatchObject({ location: "40_12", day: "1", "q0.5": "", "upper_q0.99": "" });
  const { changes, interval } = quantileChanges(last, { baseYears: [2001, 2004], years: [2009, 2012] });
  expect(
    largestGap(
      table.slice(5 * 365).flatMap((row) => LEVELS.map((level) => row[level])),
      changes.data,
    ),
  ).toBeLessThan(1e-8);
  expect(largestGap((await variables("c.nc")).tas_upper.values, interval.upper.data)).toBeLessThan(1e-6);
});

test("a closed pipe is no failure", () => {
  const script = 'set -o pipefail; "$0" "$1" quantiles fit.nc --location 42_14 --out - | head -1';
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script, process.execPath, BIN], {
    cwd: path("."),
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/^location,year,day,q0.01,/);
});

test.each([
  ["quantiles fit.nc --years 2010-2020", /2013-2020, outside the years of fit.nc, 2001-2012/],
  ["changes fit.nc --base-years 1981-2004 --years 2012", /--base-years asks for 1981-2000/],
  ["quantiles fit.nc --location Atlantis", /Atlantis/],
  ["quantiles fit.nc --location 40_12", /No location.*Every value/],
  ["quantiles model.nc", /model.nc is not a fit file/],
])("%s is refused", (words, message) => {
  const { status, stderr } = run(`${words} --out refused.csv`);
  expect(stderr).toMatch(message);
  expect([status, existsSync(path("refused.csv"))]).toEqual([2, false]);
});
