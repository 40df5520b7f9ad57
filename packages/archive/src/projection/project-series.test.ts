import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { scratchFolder } from "../../test/scratch-folder.js";
import { cellsOf, nearly, v1, variablesOf } from "../../test/version-1.js";
import { openFit } from "../fit/read-fit.js";
import { readSeries } from "../series/read-series.js";
import { openProjection } from "./open-projection.js";
import { projectSeries } from "./project-series.js";
import { writeProjection } from "./write-projection.js";

const folder = scratchFolder();
const fit = await openFit(v1("fit.nc"));
afterAll(() => fit.close());
const OPTIONS = { baseYears: [2001, 2010], years: [2019, 2020], obsDf: [4, 1, 0] } as const;

test.each(["projection.nc", "projection.csv"])("version 1 of %s opens whole", async (name) => {
  const file = await openProjection(v1(name));
  expect(file).toMatchObject({
    ...{
      variable: "tas",
      units: "degF",
      frequency: "monthly",
      years: [2019, 2020],
      sampling: "year",
      seed: 1,
    },
    ...{ obsDf: [4, 1, 0], replicates: 2, files: ["stations.csv"], locations: 2 },
    layout: { names: ["Hill", "Shore"], lat: [47, 54], lon: [8, 10] },
    provenance: { version: "0.1.0" },
  });
  expect([file.dates[1], file.sourceDates[1]]).toEqual([
    { year: 2019, month: 2, day: 1 },
    { year: 2002, month: 2, day: 1 },
  ]);
  expect(file.fitted(1)).toMatchObject({ index: 1, label: "Shore" });
  const rows = cellsOf(v1("projection.csv")).filter(([location]) => location === "Shore");
  const { values, levels, extrapolated, sourceValues, replicates } = file.read(1);
  expect([values, levels, extrapolated, sourceValues, ...replicates].map((column) => [...column])).toEqual(
    [2, 4, 5, 6, 7, 8].map((column) => rows.map((row) => row[column])),
  );
  file.close();
});

test("stations in other units are projected and written as the command does it", async () => {
  const projection = await projectSeries(
    fit,
    await readSeries(v1("stations.csv"), { role: "observations" }),
    OPTIONS,
  );
  for (const name of ["future.nc", "future.csv"]) await writeProjection(join(folder, name), projection);
  expect(await variablesOf(join(folder, "future.nc"))).toMatchObject(
    nearly(await variablesOf(v1("projection.nc"))),
  );
  expect(cellsOf(join(folder, "future.csv"))).toEqual(nearly(cellsOf(v1("projection.csv"))));
  const file = await openProjection(join(folder, "future.csv"));
  expect(file.read(1)).toEqual(projection.read(1));
  file.close();
});

test("observations that were read as a model are refused, since they have lost their leap days", async () => {
  await expect(projectSeries(fit, await readSeries(v1("stations.csv")), OPTIONS)).rejects.toThrow(
    '`role: "observations"`',
  );
});
