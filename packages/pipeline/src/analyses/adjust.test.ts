// Synthetic models on three calendars, one of them with two runs, against one observed place.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createNetcdf, openNetcdf } from "@tauline/netcdf";
import { syntheticObservations } from "@tauline/projection";
import { beforeAll, expect, test } from "vitest";
import { scratchFolder } from "../../../archive/test/scratch-folder.js";
import { fromDayNumber, toDayNumber } from "../../../calendar/src/index.js";
import { adjust, extremes, indices, merge } from "../index.js";

const folder = scratchFolder();
const path = (name) => join(folder, name);
const weather = syntheticObservations({ yearRange: [1981, 2010], calendar: "noleap" }).values;
const RUNS = [
  ["CanESM5", "r1i1p1f1", "noleap"],
  ["CanESM5", "r2i1p1f1", "noleap"],
  ["MIROC6", "r1i1p1f1", "standard"],
  ["UKESM1-0-LL", "r1i1p1f2", "360_day"],
];
const files = RUNS.map(([model, member]) => path(`${model}_ssp585_${member}.nc`));
const common = { obs: path("obs.nc"), var: ["tasmax", "tasmin"], baseYears: [1981, 2010], jobs: 1 } as const;

/** The day's range is sometimes slight, so that adjusting each on its own makes them cross. */
function write(file, units, calendar, lastYear, shuffle, bias) {
  const start = (year) => toDayNumber({ year, month: 1, day: 1 }, calendar);
  const rows = Array.from({ length: start(lastYear + 1) - start(1981) }, (_, i) => {
    const date = fromDayNumber(start(1981) + i, calendar);
    const day = Math.floor(
      (365 * (start(1981) + i - start(date.year))) / (start(date.year + 1) - start(date.year)),
    );
    const high = weather[((date.year * shuffle) % 30) * 365 + day] + bias(date.year);
    return [high, high - 0.01 - ((i * shuffle) % 17) / (units === "K" ? 2 : 2.2)];
  });
  const variable = (attributes, values) => ({ type: "float64", dimensions: ["time"], attributes, values });
  createNetcdf(file, {
    dimensions: { time: rows.length },
    variables: {
      time: variable({ units: "days since 1981-01-01", calendar }, [...rows.keys()]),
      tasmax: variable(
        { units },
        rows.map(([high]) => high),
      ),
      tasmin: variable(
        { units },
        rows.map(([, low]) => low),
      ),
    },
  }).close();
}

function rows(name) {
  const [header, ...lines] = readFileSync(path(name), "utf8").trim().split("\n");
  return lines.map((line) =>
    Object.fromEntries(line.split(",").map((cell, k) => [header.split(",")[k], cell])),
  );
}

const notes = [];
beforeAll(async () => {
  write(path("obs.nc"), "degC", "standard", 2010, 1, () => 0);
  for (const [k, [, , calendar]] of RUNS.entries())
    write(files[k], "K", calendar, 2040, [7, 11, 13, 19][k], (year) => 278 + 0.05 * (year - 1995.5));
  await adjust(files[0], { ...common, out: path("one.csv"), onMessage: ({ text }) => notes.push(text) });
});

test("a model comes back in the observed units, with its temperatures in order", () => {
  const days = rows("one.csv");
  expect([days.length, Object.keys(days[0])]).toEqual([
    60 * 365,
    ["location", "date", "tasmax (degC)", "tasmin (degC)"],
  ]);
  expect(days.every((day) => Number(day["tasmin (degC)"]) <= Number(day["tasmax (degC)"]))).toBe(true);
  expect(notes.join("\n")).toMatch(/converted from K to degC.*tasmin and tasmax were out of order on \d/s);
});

test.each([
  [2, "2000-02-29"],
  [3, "2000-02-30"],
])("a model that is adjusted alone keeps its calendar", async (k, date) => {
  await adjust(files[k], { ...common, var: "tasmax", years: [2000, 2000], out: path("own.csv") });
  expect(Number(rows("own.csv").find((day) => day.date === date)["tasmax (degC)"])).not.toBeNaN();
});

test("several models share one file, which indices and extremes read run by run and model by model", async () => {
  await adjust(files, { ...common, out: path("all.nc") });
  const file = await openNetcdf(path("all.nc"));
  expect(file.variable("tasmax").shape).toEqual([60 * 365, 2, 3, 1]);
  file.close();

  const periods = { var: "tasmax", baseYears: [1981, 2010], years: [2011, 2040], jobs: 1 } as const;
  await indices(path("all.nc"), { ...periods, index: "mean", compare: true, out: path("means.csv") });
  const means = rows("means.csv");
  expect(means.map(({ model }) => model)).toEqual([
    "CanESM5 r1i1p1f1",
    "CanESM5 r2i1p1f1",
    "MIROC6",
    "UKESM1-0-LL",
  ]);
  for (const { base, change } of means) {
    expect(Math.abs(base - weather.reduce((a, b) => a + b) / weather.length)).toBeLessThan(0.1);
    expect(Math.abs(change - 1.5)).toBeLessThan(0.1);
  }
  await extremes(path("all.nc"), { ...periods, returnPeriods: [10], out: path("levels.csv") });
  expect(rows("levels.csv").map(({ model, change }) => [model, change > 0.5])).toEqual([
    ["CanESM5", true],
    ["MIROC6", true],
    ["UKESM1-0-LL", true],
  ]);
});

test("variables with different years each keep their own dates in a table", async () => {
  const days = rows("one.csv");
  const table = (name, variable, own) =>
    writeFileSync(
      path(name),
      [`date,${variable} (degC)`, ...own.map((day) => `${day.date},${day[`${variable} (degC)`]}`)].join("\n"),
    );
  table("highs.csv", "tasmax", days.slice(5 * 365));
  table(
    "lows.csv",
    "tasmin",
    days.map((day) => ({ ...day, "tasmin (degC)": day["tasmin (degC)"] - 5 })),
  );
  const options = { ...common, baseYears: [1991, 2010] } as const;
  const inputs = [];
  for (const [name, variable] of [
    ["highs", "tasmax"],
    ["lows", "tasmin"],
  ]) {
    inputs.push(path(`${name}.nc`));
    await adjust(path(`${name}.csv`), { ...options, var: variable, out: path(`${name}.nc`) });
  }
  await adjust(inputs, { ...options, out: path("both.csv") });
  await adjust(inputs[1], { ...options, var: "tasmin", out: path("alone.csv") });
  const [both, alone] = [rows("both.csv"), rows("alone.csv")];
  expect(both.map(({ date }) => date)).toEqual(days.map(({ date }) => date));
  expect(both.filter((day) => day["tasmax (degC)"] === "")).toHaveLength(5 * 365);
  expect(both.slice(0, 5 * 365).map((day) => day["tasmin (degC)"])).toEqual(
    alone.slice(0, 5 * 365).map((day) => day["tasmin (degC)"]),
  );
});

test("shards merge into the table of one run", async () => {
  const shards = [1, 2].map((index) => path(`shard${index}.nc`));
  for (const [k, out] of shards.entries())
    await adjust(files[0], { ...common, shard: { index: k + 1, count: 2 }, out });
  await merge(shards, { out: path("merged.csv") });
  expect(rows("merged.csv")).toEqual(rows("one.csv"));
});

test("years that the model lacks are refused by name", async () => {
  const late = adjust(files[0], { ...common, var: "tasmax", years: [2030, 2050], out: path("late.nc") });
  await expect(late).rejects.toThrow("(2030-2050) must lie within the years of");
});
