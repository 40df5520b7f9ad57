import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { openNetcdf } from "@tauline/netcdf";
import { beforeAll, expect, test } from "vitest";
import { getQuantiles, project } from "../src/index.js";
import { expectReference, fixture, largestGap, relativeGap } from "./compare.js";

const shared = (path: string) => fileURLToPath(new URL(`../../../../shared/${path}`, import.meta.url));
const present = existsSync(shared("reference/vancouver.json"));
if (!present) console.warn("Skipping the Vancouver tests: there is no ../shared beside the checkout.");

async function read(name: string, variable: string, slice?) {
  const file = await openNetcdf(shared(`data/${name}`));
  try {
    return file.readDecoded(variable, slice);
  } finally {
    file.close();
  }
}

const yearRange = [1950, 2100];
let model: Float32Array;
beforeAll(async () => {
  if (present) model = await read("CanESM2_1950-2100.nc", "tasmax", { count: [151 * 365, 1] });
});

test.skipIf(!present)("the fit and the projection match R's", async () => {
  const reference = JSON.parse(readFileSync(shared("reference/vancouver.json"), "utf8"));
  const fit = getQuantiles(model, { yearRange });
  expectReference(fit, reference);
  expect(fit.counts).toMatchObject({ low: reference.lowCount, high: reference.highCount });

  const values = await read("ahccd_1950-2013.nc", "tasmax", { count: [1, 64 * 365] });
  const options = { baseYears: [1981, 2010], years: [2071, 2100], sampling: "sequential" };
  const projection = project(fit, { values, firstYear: 1950, calendar: "noleap" }, options);
  expect(largestGap(projection.values, reference.projected)).toBeLessThan(0.005);
});

test.skipIf(!present)("the loss with CCSM4's volcanic forcing matches quantreg's", async () => {
  const [days, lat, table] = await Promise.all(
    ["time", "lat", "volcanic"].map((name) => read("ccsm4-volcanic-1850-2008.nc", name)),
  );
  const volcanic = {
    times: Array.from(days, (day) => 1850 + day / 365),
    lat,
    values: Array.from(lat, (_, j) => Array.from(days, (_, i) => table[i * lat.length + j])),
  };
  const fit = getQuantiles(model, { yearRange, volcanic, lat: 49.1, qBulk: [0.5], qTail: [] });
  expect(relativeGap(fit.loss.norm, fixture("volcanic.json").vancouver)).toBeLessThan(1e-9);
});
