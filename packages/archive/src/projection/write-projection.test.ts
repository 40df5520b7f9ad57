import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openNetcdf } from "@tauline/netcdf";
import { afterAll, expect, test } from "vitest";
import { scratchFolder } from "../../test/scratch-folder.js";
import { v1 } from "../../test/version-1.js";
import { openProjection } from "./open-projection.js";
import { writeProjection } from "./write-projection.js";

const folder = scratchFolder();
const whole = await openProjection(v1("projection.nc"));
afterAll(() => whole.close());

async function rewritten(name, projection, options?) {
  await writeProjection(join(folder, name), projection, options);
  const file = await openProjection(join(folder, name));
  const series = [0, 1].map(file.read);
  file.close();
  return { ...file, read: (location) => series[location] };
}

const single = (values) => values.map(Math.fround);

test("a compressed projection holds the nearest single-precision values", async () => {
  const { values, sourceValues, levels, extrapolated, replicates } = whole.read(1);
  const file = await rewritten("compressed.nc", whole, { compress: true });
  expect(file).toMatchObject({ compress: true, diagnostics: true, dates: whole.dates, layout: whole.layout });
  expect(file.read(1)).toMatchObject({
    values: single(values),
    sourceValues: single(sourceValues),
    levels: single(levels),
    extrapolated,
    replicates: replicates.map(single),
  });
});

test.each(["lean.nc", "lean.csv"])("%s keeps the values, and stays lean when written again", async (name) => {
  const { values, replicates } = whole.read(1);
  const none = values.map(() => Number.NaN);
  const lean = await rewritten(name, whole, { diagnostics: false });
  for (const file of [lean, await rewritten("again.nc", lean)]) {
    expect(file).toMatchObject({ diagnostics: false, sourceDates: whole.sourceDates });
    expect(file.read(1)).toMatchObject({
      values,
      replicates,
      sourceValues: none,
      levels: none,
      extrapolated: none,
    });
  }
});

test("CSV without diagnostics has no columns for them, and cannot be compressed", async () => {
  const path = join(folder, "columns.csv");
  await writeProjection(path, whole, { diagnostics: false });
  expect(readFileSync(path, "utf8")).toMatch(/^location,date,value,source_date,replicate_1,replicate_2\n/);
  await expect(writeProjection(path, whole, { compress: true })).rejects.toThrow("only NetCDF is compressed");
});

test("cell methods and a grid mapping survive, the mapping even among stations", async () => {
  const attributes = { grid_mapping_name: "rotated_latitude_longitude", grid_north_pole_latitude: 39.25 };
  const described = { cellMethods: "time: maximum", gridMapping: { name: "rotated_pole", attributes } };
  expect(await rewritten("shard.nc", { ...whole, ...described })).toMatchObject(described);

  const axis = (name, values) => ({ name, values, units: "degrees" });
  const layout = { ...whole.layout, kind: "curvilinear", y: axis("rlat", [1]), x: axis("rlon", [2, 3]) };
  expect(await rewritten("rotated.nc", { ...whole, ...described, layout })).toMatchObject(described);
  const file = await openNetcdf(join(folder, "rotated.nc"));
  file.close();
  expect(file.variable("tas").attributes).toMatchObject({
    grid_mapping: "rotated_pole",
    cell_methods: "time: maximum",
  });
  expect(file.variable("rlon").attributes.standard_name).toBe("grid_longitude");
});
