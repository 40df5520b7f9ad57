import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../test/scratch-folder.js";
import { readSeries } from "./read-series.js";

const path = join(scratchFolder(), "wide.csv");
const days = Array.from({ length: 366 + 365 + 365 }, (_, day) => day);
const date = (day) => new Date(Date.UTC(2000, 0, 1 + day)).toISOString().slice(0, 10);
writeFileSync(path, ["date,Oslo,Rome", ...days.map((day) => `${date(day)},${day},${-day - 1}`)].join("\n"));
const WIDE = { columns: "locations" } as const;

test("each location has values of its own, in turn or by name", async () => {
  const set = await readSeries(path, { ...WIDE, role: "observations" });
  const all = [];
  for await (const series of set) all.push(series);
  expect(all.map(({ label, values }) => [label, [...values]])).toEqual([
    ["Oslo", days],
    ["Rome", days.map((day) => -day - 1)],
  ]);
  expect(all[0]).toMatchObject({ firstYear: 2000, calendar: "standard", frequency: "daily" });
  expect(await set.at("rome")).toEqual(all[1]);
  await expect(set.at("Bern")).rejects.toThrow("Bern");
});

test("a model's series has no leap day, and its calendar says so", async () => {
  const { values, calendar, stepsPerYear } = await (await readSeries(path, WIDE)).at(0);
  expect([[...values], calendar, stepsPerYear]).toEqual([days.filter((day) => day !== 59), "noleap", 365]);
});

test("two years are a range, as in @tauline/projection", async () => {
  expect((await readSeries(path, { ...WIDE, years: [2000, 2002] })).years).toEqual([2000, 2001, 2002]);
  expect((await readSeries(path, { ...WIDE, years: { list: [2002, 2000] } })).years).toEqual([2000, 2002]);
});
