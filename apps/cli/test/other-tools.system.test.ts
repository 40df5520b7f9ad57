import { copyFileSync } from "node:fs";
import { openNetcdf } from "@tauline/netcdf";
import { beforeAll, describe, expect, test } from "vitest";
import { cellValues, inFolder, PERIODS, SMALL, writeGrid } from "./climate-files.js";
import { writeRotatedGrid } from "./described-files.js";
import { okIn } from "./ok-in.js";
import { cdo, READERS } from "./other-readers.js";
import { scratchFolder } from "./run-cli.js";

const { path, rows } = inFolder(scratchFolder());
const ok = okIn(path);
const LEAN = "--compress --no-diagnostics";
const MONTHLY = new URL("../../../packages/archive/test/fixtures/v1/fit.nc", import.meta.url);

/** Each kind of NetCDF output, and the command that writes it from those before. */
const OUTPUTS = {
  fit: `fit model.nc ${SMALL} --bootstrap 2`,
  quantiles: "quantiles fit.nc --years 2010",
  changes: `changes fit.nc ${PERIODS}`,
  projection: `project fit.nc --obs obs.nc ${PERIODS}`,
  "compressed-quantiles": "quantiles fit.nc --years 2010 --compress",
  "compressed-projection": `project fit.nc --obs obs.nc ${PERIODS} --compress`,
  "lean-projection": `project fit.nc --obs obs.nc ${PERIODS} ${LEAN}`,
  "station-fit": `fit model.nc ${SMALL} --shard 1/2`,
  "station-quantiles": "quantiles station-fit.nc --years 2010",
  "station-changes": `changes station-fit.nc ${PERIODS}`,
  "compressed-station-changes": `changes station-fit.nc ${PERIODS} --compress`,
  "lean-station-projection": `project fit.nc --obs obs.nc ${PERIODS} --shard 1/2 ${LEAN}`,
  "monthly-changes": `changes monthly-fit.nc ${PERIODS}`,
  "adaptive-fit": "fit rotated.nc --var tasmax --method adaptive",
  "adaptive-changes": `changes adaptive-fit.nc ${PERIODS}`,
  "adaptive-projection": `project adaptive-fit.nc --obs rotated.nc ${PERIODS} --compress`,
  "rain-fit": "fit rotated.nc --var pr",
  "rain-quantiles": "quantiles rain-fit.nc --years 2010",
  "rain-changes": `changes rain-fit.nc ${PERIODS}`,
  "rain-projection": `project rain-fit.nc --obs rotated.nc ${PERIODS} --replicates 2`,
  indices: "indices adaptive-projection.nc --index txx,days_above_290K",
  "station-indices": "indices lean-station-projection.nc --index gdd",
  "seasonal-comparison": "indices adaptive-projection.nc --index txx --compare --seasons",
  "models-fit": "fit rotated.nc other-model.nc --by model --var tasmax,pr --method adaptive",
  "models-quantiles": "quantiles models-fit.nc --years 2010",
  "models-changes": `changes models-fit.nc ${PERIODS} --compress`,
  "models-projection": `project models-fit.nc --obs rotated.nc ${PERIODS}`,
  "lean-models-projection": `project models-fit.nc --obs rotated.nc ${PERIODS} ${LEAN}`,
};

beforeAll(() => {
  writeGrid(path("model.nc"), {
    values: (cell) => (cell === 1 ? cellValues(cell).fill(Number.NaN) : cellValues(cell)),
  });
  writeGrid(path("obs.nc"), { runs: 1 });
  writeRotatedGrid(path("rotated.nc"));
  writeRotatedGrid(path("other-model.nc"), 2);
  copyFileSync(MONTHLY, path("monthly-fit.nc"));
});

/** cdo holds a variable as an optional time, then an optional level, then a place. */
function suitsCdo({ name, dimensions }) {
  const shape = dimensions.join(" ").replaceAll(/part\d+_/g, "");
  return (
    !/^(part\d+_)?(lat|lon|location)$/.test(name) &&
    /^((time|day|month) (\w+ )?|model |season )?(r?lat r?lon|location)$/.test(shape)
  );
}

describe.each(Object.keys(OUTPUTS))("%s", (name) => {
  beforeAll(() => ok(`${OUTPUTS[name]} --out ${name}.nc`));

  test.each(Object.keys(READERS))("has the same values in %s", async (reader) => {
    const file = await openNetcdf(path(`${name}.nc`));
    const names = file.variables
      .filter((variable) => variable.type !== "char" && (reader !== "cdo" || suitsCdo(variable)))
      .map((variable) => variable.name);
    const expected = names.map((variable) => Array.from(file.readDecoded(variable)));
    file.close();
    expect(expected.flat().filter(Number.isFinite).length).toBeGreaterThan(3);
    const found = READERS[reader](file.path, names);
    for (const [index, variable] of names.entries()) expect(found[index], variable).toEqual(expected[index]);
  });
});

test("cdo selects changes by date, level and place as the CSV file has them", async () => {
  await ok(`changes fit.nc ${PERIODS} --out changes.csv`);
  const row = rows("changes.csv").find(({ location, day }) => location === "40_14" && day === "185");
  const select = ["-remapnn,lon=14_lat=40", "-sellevel,0.95", "-selmon,7", "-selday,4", "-selname,tas"];
  for (const name of ["changes.nc", "station-changes.nc"]) {
    expect(Number(cdo("outputf,%.9g", ...select, path(name)))).toBeCloseTo(Number(row["q0.95"]), 6);
  }
  expect(cdo("showmon", path("monthly-changes.nc")).replaceAll(/ +/g, " ")).toBe(
    "1 2 3 4 5 6 7 8 9 10 11 12",
  );
});

test.each(["adaptive-changes", "adaptive-projection"])("cdo finds the rotated pole of %s", (name) => {
  expect(cdo("griddes", "-selname,tasmax", path(`${name}.nc`))).toMatch(
    /grid_mapping_name = rotated_latitude_longitude.*grid_north_pole_latitude = 39.25/s,
  );
});
