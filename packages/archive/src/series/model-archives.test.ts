import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createNetcdf } from "@tauline/netcdf";
import { afterAll, expect, test } from "vitest";
import { readSeries } from "../index.js";

// Synthetic archives whose runs warm at known rates, without noise, so that the right change is exact.

const root = mkdtempSync(join(tmpdir(), "tauline-test"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

function write(folder, name, first, last, { base = 288, trend = 0.1, calendar = "noleap" } = {}) {
  const path = join(root, folder, `tasmax_day_${name}_r1i1p1f1_gn_${first}0101-${last}1231.nc`);
  mkdirSync(dirname(path), { recursive: true });
  const years = Array.from({ length: last - first + 1 }, (_, i) => first + i).flatMap((year) =>
    new Array(calendar !== "noleap" && year % 4 === 0 ? 366 : 365).fill(year),
  );
  const time = { units: `days since ${first}-01-01`, calendar };
  createNetcdf(path, {
    dimensions: { time: years.length },
    variables: {
      time: { type: "int32", dimensions: ["time"], values: [...years.keys()], attributes: time },
      tasmax: {
        type: "float64",
        dimensions: ["time"],
        values: years.map((year) => base + trend * (year - 2000)),
        attributes: { units: "K" },
      },
    },
  }).close();
}

/** The change in the mean of all runs from 1991-2000 to 2011-2020. */
async function change(folder, options) {
  const { values } = await (await readSeries(join(root, folder), options)).at(0);
  const mean = (decade) => {
    const some = values.filter((value, i) => Math.floor(i / 3650) % 3 === decade && !Number.isNaN(value));
    return some.reduce((a, b) => a + b) / some.length;
  };
  return mean(2) - mean(0);
}

test("two models are pooled, or read one at a time", async () => {
  for (const [model, trend] of [
    ["M-A", 0],
    ["M-B", 0.2],
  ]) {
    write("two", `${model}_historical`, 1991, 2005, { trend });
    write("two", `${model}_ssp585`, 2006, 2020, { trend });
  }
  expect(await change("two")).toBeCloseTo(2, 8);
  expect(await change("two", { group: { model: "M-B", scenario: "ssp585" } })).toBeCloseTo(4, 8);
  expect(await change("two", { select: { model: ["M-A"] } })).toBeCloseTo(0, 8);
});

test("a warm model without a scenario does not hide the warming", async () => {
  write("unequal", "M-A_historical", 1991, 2005);
  write("unequal", "M-A_ssp585", 2006, 2020);
  write("unequal", "M-B_historical", 1991, 2005, { base: 292 });
  expect(await change("unequal")).toBeCloseTo(2, 8);
});

test("the newest version gives the change", async () => {
  write("drs/gn/v20190101", "M-A_historical", 1991, 2020, { trend: 0 });
  write("drs/gn/v20210101", "M-A_historical", 1991, 2020);
  expect(await change("drs")).toBeCloseTo(2, 8);
});

test("runs with and without leap days stay in step", async () => {
  write("calendars", "M-A_historical", 1991, 2020);
  write("calendars", "M-B_historical", 1991, 2020, { calendar: "proleptic_gregorian", trend: 0.3 });
  expect(await change("calendars")).toBeCloseTo(4, 8);
});
