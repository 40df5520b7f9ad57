import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createNetcdf } from "@tauline/netcdf";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../archive/test/scratch-folder.js";
import { rain, realise, summer } from "../../../projection/test/climates.js";
import { quantiles, run } from "../index.js";

const folder = scratchFolder();
const wet = (w, d, u, v) => rain(0.35 + 0.2 * summer(d) - 0.05 * w, 8, u, v);

/** Writes a station for each series, 15 degrees of latitude apart. */
function write(name, variable, units, firstYear, series) {
  const along = (dimensions, units, values, calendar?) =>
    ({ type: "float64", dimensions, attributes: { units, calendar }, values }) as const;
  createNetcdf(join(folder, name), {
    dimensions: { station: series.length, time: series[0].length },
    variables: {
      time: along(["time"], `days since ${firstYear}-01-01`, [...series[0].keys()], "noleap"),
      lat: along(
        ["station"],
        "degrees_north",
        series.map((_, k) => 15 * k),
      ),
      lon: along(
        ["station"],
        "degrees_east",
        series.map(() => 0),
      ),
      station_name: {
        type: "string",
        dimensions: ["station"],
        values: ["South", "North"].slice(0, series.length),
      },
      [variable]: along(
        ["station", "time"],
        units,
        series.flatMap((values) => [...values]),
      ),
    },
  }).close();
  return join(folder, name);
}

async function runOn(
  name,
  models,
  { world = wet, variable = "pr", units = "mm/day", years = [2071, 2100] } = {},
) {
  const said = { note: [], warning: [], done: [] };
  const observed = models.map((_, k) => realise(world, [1981, 2010], 7 + k));
  const files = await run({
    model: write(`${name}-model.nc`, variable, units, 1950, models),
    obs: write(`${name}-obs.nc`, variable, units, 1981, observed),
    ...{ method: "adaptive", baseYears: [1981, 2010], years, jobs: 1, out: join(folder, name) },
    onMessage: ({ kind, text }) => said[kind].push(text),
  });
  return { ...said, page: readFileSync(files.report, "utf8") };
}

const modelOf = (climate, seed = 1) => realise(climate, [1950, 2100], seed);

test("a sound model gets no warning, and its own change is in the report", async () => {
  const { warning, page } = await runOn("sound", [modelOf(wet), modelOf(wet, 2)]);
  expect(warning).toEqual([]);
  expect(page.includes("The change, in per cent")).toBe(true);
});

test.each([
  [
    "step",
    [modelOf((w, d, u, v) => wet(w > 0.06 ? -3 : 0, d, u, v))],
    /has a step at South: in 2006 its wet share jumps from 0.3\d to 0.[45]\d/,
  ],
  [
    "reversed",
    [modelOf((w, d, u, v) => wet(w, d + 182, u, v))],
    /seasons of (pr|rain) are reversed at South: its highest month is (Dec|Jan|Feb)/,
  ],
  ["twins", [modelOf(wet), modelOf(wet)], /same series at South and North \(1,668 km apart\)/],
  // The model's rain falls in summer and halves there, whereas much of the station's falls in winter, which gets wetter.
  [
    "unlike",
    [modelOf((w, d, u, v) => rain(0.5, summer(d) > 0 ? 20 - 12 * w : 1 + 2 * w, u, v))],
    /disagrees with the model's own change.*the yearly mean changes by [-+]\d+%, and the model's by -[34]\d%/,
  ],
])("a model's fault is told once, and is in the report: %s", async (name, models, message) => {
  const { warning, page } = await runOn(name, models);
  expect(warning.filter((text) => message.test(text))).toHaveLength(1);
  expect(message.test(page.replaceAll("&#39;", "'"))).toBe(true);
});

test("years in a gap are refused, and those that the message leaves can be used", async () => {
  const gapped = [modelOf(wet).fill(Number.NaN, 61 * 365, 140 * 365)];
  await expect(runOn("gap", gapped, { years: [2036, 2065] })).rejects.toThrow(
    /no values in 2011-2089.*2021-2079/,
  );
  await expect(
    quantiles(join(folder, "gap/fit.nc"), { years: [2050, 2050], out: join(folder, "gap.csv") }),
  ).rejects.toThrow("2011-2089");
  expect((await runOn("gap", gapped, { years: [2080, 2100] })).done.at(-1)).toMatch(/report.html/);
});

test("a model of one season goes through to a report that has no undefined figure", async () => {
  const season = modelOf(wet).map((value, i) => (i % 365 >= 151 && i % 365 < 273 ? value : Number.NaN));
  const { note, page } = await runOn("season", [season]);
  expect(note.join("\n")).toContain("covers only 1 June to 30 September");
  expect(note.join("\n")).not.toContain("no observation");
  expect(/NaN|undefined/.test(page.slice(page.indexOf("<main>"), page.indexOf("</main>")))).toBe(false);
});

test("discharge is taken to be positive", async () => {
  const river = (w, d, u) => 50 * (1 - 0.4 * w) * Math.exp(0.8 * u - summer(d));
  const { note } = await runOn("river", [modelOf(river)], {
    world: river,
    variable: "discharge",
    units: "m3 s-1",
  });
  expect(note[0]).toContain("never negative");
});
