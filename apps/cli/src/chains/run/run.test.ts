import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { inFolder, PERIODS, SMALL, writeGrid } from "../../../test/climate-files.js";
import { readPage, refusal, writeStations } from "../../../test/report-files.js";
import { scratchFolder } from "../../../test/run-cli.js";

const cli = inFolder(scratchFolder());
const RUN = `run --model model.nc --obs obs.csv ${SMALL} --jobs 1`;

beforeAll(() => {
  writeGrid(cli.path("model.nc"), { lat: [40], lon: [10, 12] });
  writeStations(cli.path("obs.csv"), [{ name: "Ponza", lat: 40.1, lon: 12 }]);
});

test("gives what fit, project and report give one after another", async () => {
  const [fitting, projecting] = [
    "--bootstrap 2 --seed 7",
    `${PERIODS} --sampling day --obs-df 4,0,0 --seed 7`,
  ];
  cli.ok(`${RUN} --obs-units degC --fit-years 2001-2012 ${fitting} ${projecting} --out all/new`);
  cli.ok(`fit model.nc ${SMALL} ${fitting} --jobs 1 --out fit.nc`);
  cli.ok(`project fit.nc --obs obs.csv --units degC ${projecting} --jobs 1 --out projection.nc`);
  cli.ok("report fit.nc --projection projection.nc --out report.html");

  expect(readdirSync(cli.path("all/new")).sort()).toEqual(["fit.nc", "projection.nc", "report.html"]);
  for (const name of ["fit.nc", "projection.nc"]) {
    expect(await cli.content(`all/new/${name}`)).toEqual(await cli.content(name));
  }
  const [together, apart] = ["all/new/report.html", "report.html"].map(
    (name) => readPage(cli.path(name)).data,
  );
  expect({ ...together, commands: [] }).toEqual({ ...apart, commands: [] });
});

test("after a failure past the fit, the same command keeps the fit", () => {
  const line = `${RUN} --obs-units degC ${PERIODS} --format csv --out again`;
  mkdirSync(cli.path("again/projection.csv.json"), { recursive: true });
  expect(cli.run(line).status).toBe(2);
  const fitted = statSync(cli.path("again/fit.nc")).mtimeMs;
  rmSync(cli.path("again/projection.csv.json"), { recursive: true });
  expect(cli.ok(line).stderr).toContain("fit.nc is already done");
  expect(statSync(cli.path("again/fit.nc")).mtimeMs).toBe(fitted);
  expect(readPage(cli.path("again/report.html")).sections).toContain("projection");
});

test.each([
  [PERIODS, "--obs-units"],
  ["--obs-units degC --base-years 2001-2004 --years 2071-2100", "--years asks for 2071-2100"],
  [`--obs-units degC ${PERIODS} --obs absent.nc`, "absent.nc"],
  [`--obs-units degC ${PERIODS} --max-distance 1`, "--max-distance"],
])("%s is refused before any fitting", async (flags, message) => {
  const { status, message: said } = await refusal(cli.path(""), `${RUN} ${flags} --out refused`);
  expect([status, existsSync(cli.path("refused"))]).toEqual([2, false]);
  expect(said).toContain(message);
});

test("--out must be a folder", async () => {
  writeFileSync(cli.path("taken"), "mine");
  expect((await refusal(cli.path(""), `${RUN} ${PERIODS} --out taken`)).message).toContain(
    "--out names a folder",
  );
  expect(cli.text("taken")).toBe("mine");
});
