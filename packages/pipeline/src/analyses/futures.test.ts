// Return levels, summaries and levels of warming, on synthetic models that warm at known rates.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openProjection } from "@tauline/archive";
import { openNetcdf } from "@tauline/netcdf";
import { syntheticObservations } from "@tauline/projection";
import { beforeAll, expect, test } from "vitest";
import { scratchFolder } from "../../../archive/test/scratch-folder.js";
import { formatDate, fromDayNumber } from "../../../calendar/src/index.js";
import { contentOf } from "../../test/model-folder.js";
import { changes, extremes, fit, indices, merge, project, report, summary } from "../index.js";

const folder = scratchFolder();
const path = (name) => join(folder, name);
const RATES = { A: 0.02, B: 0.04, C: 0.06 };
const warmingOf = (model, year) => RATES[model] * Math.max(0, year - 1990);
const write = (name, header, rows) => writeFileSync(path(name), [header, ...rows].join("\n"));
function rows(name) {
  const [header, ...lines] = readFileSync(path(name), "utf8").trim().split("\n");
  return lines.map((line) =>
    Object.fromEntries(line.split(",").map((cell, k) => [header.split(",")[k], cell])),
  );
}
/** The weather of 1981-2010 without a trend, over and over in another order. */
const weather = syntheticObservations({ yearRange: [1981, 2010], calendar: "noleap" }).values;
const days = (first, count) =>
  Array.from({ length: 365 * count }, (_, day) => ({
    day,
    date: fromDayNumber(365 * (first - 1970) + day, "noleap"),
  }));
const common = { baseYears: [1981, 2010], obs: path("obs.csv"), jobs: 1 } as const;
const atLevels = { ...common, warming: [1, 3], globalTemperature: path("global.csv") };

beforeAll(async () => {
  const models = Object.keys(RATES);
  const modelled = (model, { day, date }) =>
    weather[((date.year * 7) % 30) * 365 + (day % 365)] + warmingOf(model, date.year);
  write(
    "models.csv",
    "date,model,tas (degC)",
    models.flatMap((model) =>
      days(1971, 110).map((at) => [formatDate(at.date), model, modelled(model, at).toFixed(2)]),
    ),
  );
  write(
    "obs.csv",
    "date,tas (degC),pr (mm)",
    days(1981, 30).map(({ day, date }) => [formatDate(date), weather[day].toFixed(2), (day * 7) % 5]),
  );
  write(
    "global.csv",
    "year,model,tas",
    models.flatMap((model) =>
      Array.from({ length: 231 }, (_, i) => [1850 + i, model, 14 + warmingOf(model, 1850 + i)]),
    ),
  );
  await fit(path("models.csv"), { by: "model", method: "adaptive", out: path("fit.nc"), jobs: 1 });
});

test("a summary has each model's own years, then the rows across models, whatever the seed", async () => {
  const warnings = [];
  const options = { ...atLevels, index: ["mean", "days_above_20"], replicates: 8 };
  await summary(path("fit.nc"), {
    ...options,
    out: path("a.csv"),
    onMessage: ({ kind, text }) => kind === "warning" && warnings.push(text),
  });
  await summary(path("fit.nc"), { ...options, seed: 2, out: path("b.csv") });
  const [first, second] = [rows("a.csv"), rows("b.csv")];
  const means = first.filter(({ index }) => index === "mean");
  expect(
    means.map(({ model, warming, years, models }) => [model, warming, years, models].join(" ").trim()),
  ).toEqual([
    ...["A 1 2031-2050", "B 1 2006-2025", "B 3 2056-2075", "C 1 1998-2017", "C 3 2031-2050"],
    ...["median", "p10", "p90"].flatMap((name) => [`${name} 1  3`, `${name} 3  2`]),
  ]);
  expect(warnings).toContainEqual(
    expect.stringMatching(/^A is left out at one level. It does not reach 3 °C/),
  );
  // The base years are 7 years' warming above the start.
  for (const { model, warming, change } of means.slice(0, 5))
    expect(Math.abs(change - (warming - 7 * RATES[model]))).toBeLessThan(0.2);
  expect(Number(means[0].base)).toBeCloseTo(weather.reduce((a, b) => a + b) / weather.length, 3);
  expect(means[5]).toMatchObject({
    change: [0, 1, 3].map((k) => means[k].change).sort()[1],
    agreement: "1",
    change_lower: "",
  });
  expect(second.map(({ change }) => change)).toEqual(first.map(({ change }) => change));
  expect(second[0].change_lower).not.toBe(first[0].change_lower);
});

test.each([
  [
    "summary",
    (more) =>
      summary(path("fit.nc"), {
        ...atLevels,
        index: "q95",
        months: [
          [6, 7, 8, 9],
          [12, 1],
        ],
        replicates: 2,
        ...more,
      }),
  ],
  ["extremes", (more) => extremes(path("models.csv"), { ...atLevels, acrossModels: true, ...more })],
])("shards of a %s merge into the same file", async (name, step) => {
  await step({ out: path(`${name}.nc`) });
  const shards = [1, 2].map((index) => path(`${name}-${index}.nc`));
  for (const [k, out] of shards.entries()) await step({ out, shard: { index: k + 1, count: 2 } });
  await merge(shards, { out: path("merged.nc") });
  expect(await contentOf(path("merged.nc"))).toEqual(await contentOf(path(`${name}.nc`)));
  const file = await openNetcdf(path("merged.nc"));
  expect(file.readStrings("model")).toEqual(["A", "B", "C", "median", "p10", "p90"]);
  expect(file.readStrings("years").slice(0, 4)).toEqual(["2031-2050", "", "2006-2025", "2056-2075"]);
  file.close();
});

test("return levels are the observations' today, move with each model, and are the same from annual maxima", async () => {
  const options = {
    ...common,
    years: [2051, 2080],
    returnPeriods: [20],
    globalTemperature: path("global.csv"),
  } as const;
  await extremes(path("models.csv"), { ...options, out: path("daily.csv") });
  await extremes([], { ...common, var: "tas", returnPeriods: [20], out: path("alone.csv") });
  const maxima = Array.from({ length: 30 }, (_, k) => [
    1981 + k,
    Math.max(...weather.slice(365 * k, 365 * (k + 1))).toFixed(2),
  ]);
  write("maxima.csv", "year,tas (degC)", maxima);
  await extremes(path("models.csv"), { ...options, obs: path("maxima.csv"), out: path("annual.csv") });
  expect(rows("annual.csv")).toEqual(rows("daily.csv"));
  for (const { model, base, change } of rows("daily.csv")) {
    expect(base).toBe(rows("alone.csv")[0].base);
    expect(Math.abs(change - RATES[model] * (75.5 - 7))).toBeLessThan(0.7);
  }
});

test("a projection at a level of warming gives each model its years, in every file that follows", async () => {
  const level = { ...atLevels, warming: 3 };
  const { parts } = await project(path("fit.nc"), { ...level, out: path("warm.nc") });
  expect(parts[0].failure).toContain("does not reach 3 °C");
  await project(path("fit.nc"), {
    ...common,
    years: [2031, 2050],
    select: { model: ["C"] },
    out: path("c.nc"),
  });
  const [warm, same] = [
    await openProjection(path("warm.nc"), { part: { model: "C" } }),
    await openProjection(path("c.nc")),
  ];
  expect([warm.dates, warm.read(0)]).toEqual([same.dates, same.read(0)]);
  for (const file of [warm, same]) file.close();

  await indices(path("warm.nc"), { index: "mean", compare: true, out: path("i.csv") });
  await indices(path("models.csv"), {
    ...level,
    obs: undefined,
    index: "mean",
    compare: true,
    out: path("raw.csv"),
  });
  await changes(path("fit.nc"), { ...level, obs: undefined, out: path("c.csv") });
  for (const name of ["i.csv", "raw.csv", "c.csv"])
    expect([...new Set(rows(name).map(({ years }) => years))]).toEqual(["2056-2075", "2031-2050"]);
  await report(path("fit.nc"), { projection: path("warm.nc"), out: path("warm.html") });
  expect(
    /In 2 models.{0,200}warmer<.em> at <span>3.°C of global warming/.test(
      readFileSync(path("warm.html"), "utf8"),
    ),
  ).toBe(true);
});

test("a wide table has the long one's values, and a draw that moves the mean is noted, unless its advice is taken", async () => {
  const notesOf = async (more) => {
    const notes = [];
    await project(path("fit.nc"), {
      ...common,
      years: [2041, 2070],
      out: path("p.csv"),
      ...more,
      onMessage: ({ text }) => notes.push(text),
    });
    return notes.join("\n");
  };
  expect(await notesOf({ years: [2041, 2042] })).toMatch(
    /The random draw of observed years has (raised|lowered) the mean of tas/,
  );
  expect(await notesOf({ sampling: "shuffle" })).not.toContain("random draw");
  const long = rows("p.csv");
  await notesOf({ sampling: "shuffle", wide: true });
  expect(rows("p.csv")).toEqual(
    long.map(({ location, date, value, model }) => ({ location, date, "tas (degC)": value, model })),
  );
  expect(existsSync(path("p.csv.json"))).toBe(false);
});

test.each([
  [{ years: [2041, 2070] }, "each name the future"],
  [{ globalTemperature: undefined }, "needs each model's global mean temperature"],
  [{ warming: 9 }, "does not reach 9 °C"],
  [{ globalTemperature: path("one.csv") }, "Give it a column named model"],
  [{ globalTemperature: path("late.csv") }, "lacks the years 1850-1900"],
  [{ months: [1, 3] }, "months that follow each other"],
  [{ out: path("global.csv") }, "input"],
])("%j is refused", async (more, message) => {
  const from = (first, model = "") =>
    Array.from({ length: 150 }, (_, i) => `${first + i},${model}${0.03 * i}`);
  write("one.csv", "year,tas", from(1850));
  write(
    "late.csv",
    "year,model,tas",
    ["A,", "B,", "C,"].flatMap((model) => from(1950, model)),
  );
  await expect(
    summary(path("fit.nc"), { ...atLevels, index: "mean", out: path("no.csv"), ...more }),
  ).rejects.toThrow(message);
});
