import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { crossValidate } from "@tauline/projection";
import { beforeAll, describe, expect, test } from "vitest";
import {
  cellValues,
  inFolder,
  LAT,
  PERIODS,
  SMALL,
  SMALL_OPTIONS,
  writeGrid,
} from "../../../test/climate-files.js";
import { readPage, refusal, writeStations } from "../../../test/report-files.js";
import { scratchFolder } from "../../../test/run-cli.js";

const cli = inFolder(scratchFolder());
const report = (line, ...more) => {
  cli.ok(`report ${line} --out report.html`, ...more);
  return readPage(cli.path("report.html"));
};
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const NAME = `=</script><img src=x> & "Co"`;

beforeAll(() => {
  // The last cell is empty.
  writeGrid(cli.path("model.nc"), {
    values: (cell) => cellValues(cell).map((v) => (cell === 5 ? Number.NaN : v)),
  });
  writeStations(cli.path("obs.csv"), [{ name: NAME, lat: 40.2, lon: 12.1 }]);
  cli.ok(`fit model.nc ${SMALL} --bootstrap 4 --jobs 1 --out fit.nc`);
  for (const out of ["future.csv", "future.nc"]) {
    cli.ok(`project fit.nc --obs obs.csv --units degC ${PERIODS} --jobs 1 --out ${out}`);
  }
});

describe("a grid with a projection", () => {
  let page: ReturnType<typeof readPage>;
  beforeAll(() => {
    page = report("fit.nc --projection future.csv", "--title", NAME);
    cli.ok(`changes fit.nc ${PERIODS} --out changes.csv`);
  });
  const changes = (location, column) =>
    cli.rows("changes.csv").flatMap((row) => (row.location === location ? [Number(row[column])] : []));

  test("has every section, a map, a picker, bands and units", () => {
    expect(page.sections).toEqual([
      "indices",
      "change",
      "bias",
      "projection",
      "check",
      "surfaces",
      "calibration",
      "notes",
    ]);
    expect(page.body).toMatch(/<div id="map">.*<select id="location"/s);
    for (const words of ["90% bootstrap interval", "Change (°C)", "temperature (°C)"]) {
      expect(page.text).toContain(words);
    }
    expect(page.text).not.toMatch(/[ (]K\b/);
    expect(page.body).not.toMatch(/NaN|undefined|\[object/);
  });

  test("without it, opens with the range of what tauline changes writes, and knows its area mean", () => {
    const page = report(`fit.nc ${PERIODS}`);
    const cells = [0, 1, 2, 3, 4].map((cell) => [LAT[Math.floor(cell / 3)], 10 + 2 * (cell % 3)]);
    const area = ([lat]) => Math.cos((lat * Math.PI) / 180);
    const expected =
      mean(cells.map((at) => area(at) * mean(changes(at.join("_"), "q0.5")))) / mean(cells.map(area));
    expect(page.data.overview?.mean[1]).toBeCloseTo(expected, 6);
    const each = cells.map((at) => mean(changes(at.join("_"), "q0.5")));
    expect(page.headline).toMatch(/^In these 3 model runs, across 5 grid cells, /);
    const ends = /the change runs from (\S+) °C at .*? to (\S+) °C at/.exec(page.text)?.slice(1) ?? [];
    expect(ends.map((end) => Number(end.replace("−", "-")))).toEqual(
      [Math.min(...each), Math.max(...each)].map((end) => expect.closeTo(end, 1)),
    );
  });

  test("draws the daily changes and intervals that tauline changes writes", () => {
    const { featuredChange, seasonalChange } = page.data.locations[0];
    for (const [part, prefix] of Object.entries({ value: "", lower: "lower_", upper: "upper_" })) {
      const written = changes("40_12", `${prefix}q0.95`);
      expect(featuredChange[part][2]).toEqual(
        page.data.axes.days.map((day) => expect.closeTo(written[day - 1], 2.9)),
      );
    }
    const juneToAugust = changes("40_12", "q0.5").slice(151, 243);
    expect(seasonalChange.value[3][page.data.axes.featured[1]]).toBeCloseTo(mean(juneToAugust), 4);
  });

  test("says which cell a station uses, and which cells have no fit", () => {
    expect(page.text).toContain("The model's figures are those of 40°N 12°E, 24 km away.");
    expect(page.text).toMatch(/Not fitted\s*42_14/);
    expect(page.data.overview?.map?.changes[0][1].map(Number.isNaN)).toEqual([
      false,
      false,
      false,
      false,
      false,
      true,
    ]);
  });

  test("keeps names as text, and refers to nothing outside itself", () => {
    expect(page.data.locations[0].label).toBe(NAME);
    expect(page.text).toContain(`, at ${NAME}, `);
    expect(page.page).not.toContain("<img src=x>");
    expect(page.page.replace(/<script>.*?<\/script>/gs, "")).not.toMatch(/<[^<>]* (src|href)="(?!#|data:)/);
  });

  test("shows the numbers that tauline summary gives, and calibration by period", () => {
    cli.ok(`summary fit.nc --obs obs.csv --units degC ${PERIODS} --index hdd,mean --out hdd.csv`);
    const [row, overall] = cli.rows("hdd.csv");
    const { indices, periodShares, measures } = page.data.locations[0];
    const { base, change } = indices[1];
    expect([base, change.value, change.lower]).toEqual(
      [row.base, row.change, row.change_lower].map((text) => expect.closeTo(Number(text), 2)),
    );

    expect([measures.value[0][1], measures.upper[0][1]]).toEqual(
      [overall.change, overall.change_upper].map((text) => expect.closeTo(Number(text), 4)),
    );

    cli.ok("quantiles fit.nc --location 40_12 --years 2009-2012 --out late.csv");
    const medians = cli.rows("late.csv").map((day) => Number(day["q0.5"]));
    const late = [0, 1, 2].flatMap((run) => [
      ...cellValues(1).subarray((12 * run + 8) * 365, (12 * run + 12) * 365),
    ]);
    const share = mean(late.map((value, step) => Number(value < medians[step % medians.length])));
    expect(periodShares?.[1][page.data.axes.featured[1]]).toBeCloseTo(share, 3);
  });

  test("a NetCDF projection gives the same figures as a CSV one", () => {
    expect(report("fit.nc --projection future.nc").data.locations).toEqual(page.data.locations);
  });
});

test("a CSV projection that lost its sidecar and was saved again is still shown, with a warning", () => {
  writeStations(cli.path("cell.csv"), [{ name: "40_12", lat: 40, lon: 12 }]);
  cli.ok(`project fit.nc --obs cell.csv --units degC ${PERIODS} --jobs 1 --out own.csv`);
  const resaved = cli
    .text("own.csv")
    .replace("source_date", "Source Date")
    .replaceAll(",", ";")
    .replaceAll(".", ",")
    .replaceAll("\n", "\r\n");
  writeFileSync(cli.path("bare.csv"), `\ufeff${resaved}`);
  const [whole, bare] = ["own", "bare"].map((name) =>
    report(`fit.nc --projection ${name}.csv --location 40_12`),
  );
  expect(bare.data.locations[0].projection).toEqual(whole.data.locations[0].projection);
  expect(bare.data.locations[0].projection?.counts.steps).toBe(1461);
  expect(bare.text).toContain("sidecar is missing");
  expect(bare.text).toContain("temperature (units not given)");
});

test("a lone monthly series that warms 0.1 a year needs no options", () => {
  const rows = Array.from({ length: 80 * 12 }, (_, i) => {
    const year = 1901 + Math.floor(i / 12);
    return `${year},${(i % 12) + 1},${0.1 * year - 180 + Math.sin(i * i)}`;
  });
  writeFileSync(cli.path("monthly.csv"), ["year,month,tas", ...rows].join("\n"));
  cli.ok(`fit monthly.csv --units degC ${SMALL} --jobs 1 --out monthly.nc`);
  const { headline, body, text, data } = report("monthly.nc");
  expect(headline).toMatch(
    /^In this record, typical months are (4\.9|5\.0|5\.1) °C warmer in 1951–1980 than in 1901–1930, averaged over the year\.$/,
  );
  expect(data.axes.days).toHaveLength(12);
  expect(text).toMatch(/has no intervals.*--method adaptive/);
  expect(body).not.toContain('<select id="location"');
  expect(text).not.toMatch(/\bmodel|\brun\b(?! tauline)/);
  expect(text).not.toMatch(/\bdays?\b/);
});

test("shows the results of validation, and which candidate the fit uses", () => {
  const candidates = [{ normDf: [3, 0, 0], bulkDf: [3, 0, 0] }, {}] as const;
  const pooled = crossValidate(cellValues(0), { ...SMALL_OPTIONS, candidates });
  const file = { format: "tauline-validation", version: 1, variable: "tas", pooled, locations: [] };
  writeFileSync(cli.path("validation.json"), `\ufeff${JSON.stringify(file)}`, "utf16le");
  const { sections, text, data } = report("fit.nc --validation validation.json --lat 40 --lon 10");
  expect(sections).toContain("validation");
  expect(data.validation?.fitted).toBe(1);
  expect(text).toContain(`recommends degrees of freedom ${["3,0,0", "4,1,0 / 3,1,1"][pooled.recommended]}`);
  for (const { score } of pooled.candidates) expect(text).toContain(score?.loss.toPrecision(5));
});

test("an .svg name gives one location's change as a figure, with its credit", async () => {
  cli.ok(`report fit.nc --location 40_12 ${PERIODS} --out change.svg`, "--credit", "Data: <us> & them");
  expect(cli.text("change.svg")).toMatch(/^<svg .*at 40°N 12°E, .*"contour".*Data: &#60;us&#62; &#38; them/);
  expect((await refusal(cli.path(""), "report fit.nc --out all.svg")).message).toContain(
    "can show one location, not 6",
  );
});

describe("bad input", () => {
  beforeAll(() => {
    cli.ok(`fit model.nc ${SMALL} --lat 42 --jobs 1 --out other.nc`);
    copyFileSync(cli.path("future.csv.json"), cli.path("sidecar.json"));
  });
  test.each([
    ["model.nc", "model.nc is not a fit file"],
    ["fit.nc --projection absent.csv", "Cannot read absent.csv"],
    ["fit.nc --projection obs.csv", "obs.csv lacks the columns value"],
    ["other.nc --projection future.nc", "future.nc was not made from other.nc"],
    ["fit.nc --validation sidecar.json", "not the whole output of tauline validate"],
    ["fit.nc --projection future.nc --index rx1day", "needs daily precipitation"],
    ["fit.nc --years 2071-2100", "outside the years of fit.nc, 2001-2012"],
    ["fit.nc --location 42_14", "no fit at the locations asked for"],
  ])("%s is refused, and nothing is written", async (line, message) => {
    const { status, message: said } = await refusal(cli.path(""), `report ${line} --out refused.html`);
    expect([status, existsSync(cli.path("refused.html"))]).toEqual([2, false]);
    expect(said).toContain(message);
  });

  test("a data file is never overwritten with a page", async () => {
    expect((await refusal(cli.path(""), "report fit.nc --out future.nc")).message).toContain(
      "End its name in .html",
    );
  });
});
