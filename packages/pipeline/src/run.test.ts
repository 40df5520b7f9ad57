import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { openProjection } from "@tauline/archive";
import { createNetcdf } from "@tauline/netcdf";
import { syntheticEnsemble } from "@tauline/projection";
import { beforeAll, expect, test, vi } from "vitest";
import { scratchFolder } from "../../archive/test/scratch-folder.js";
import { contentOf, writeVariables, YEARS } from "../test/model-folder.js";
import { run } from "./index.js";

const folder = scratchFolder();
const path = (...names) => join(folder, ...names);
const FILES = ["fit.nc", "projection.nc", "report.html"];
const PERIODS = { baseYears: [2001, 2004], years: [2009, 2012] } as const;
const SMALL = {
  normDf: [4, 1, 0],
  bulkDf: [3, 1, 1],
  tailDf: [0, 1, 0],
  qBulk: [0.1, 0.5, 0.9],
  qTail: [0.5],
};
const OPTIONS = {
  ...{ model: path("models"), obs: path("obs.nc"), var: ["tasmin", "tasmax"], obsVar: ["TMIN", "TMAX"] },
  ...{ ...PERIODS, ...SMALL, by: "model", obsDf: [4, 0, 0], jobs: 1 },
};
const lon = [10, 12, 14, 16];

async function messagesOf(options) {
  const said = [];
  await run({ ...OPTIONS, ...options, onMessage: ({ text }) => said.push(text) });
  return said.join("\n");
}

async function expectWhole(out) {
  expect(readdirSync(out).sort()).toEqual(FILES);
  for (const name of FILES.slice(0, 2))
    expect(await contentOf(join(out, name))).toEqual(await contentOf(path("whole", name)));
}

beforeAll(async () => {
  mkdirSync(path("models"));
  for (const [seed, model] of ["Alpha", "Beta"].entries())
    for (const variable of OPTIONS.var)
      writeVariables(path("models", `${variable}_day_${model}_ssp585_r1i1p1f1_gn.nc`), [variable], {
        seed,
        lon,
      });
  writeVariables(path("obs.nc"), OPTIONS.obsVar, { seed: 9, warming: 0, lon });
  await run({ ...OPTIONS, out: path("whole") });
});

test.each([
  ["Rearranging the input", /Wrote .*projection.nc/],
  ["Fitting", /Resuming: \d of 16 cells/],
  ["before fit.nc", /Resuming: 16 of 16 cells/],
  ["after fit.nc", /fit.nc is already done/],
  ["Projecting", /fit.nc is already done.*Resuming: \d of 16 cells/s],
  ["before projection.nc", /fit.nc is already done.*Resuming: 16 of 16 cells/s],
  ["after projection.nc", /fit.nc is already done.*Resuming: 16 of 16 cells/s],
  ["Summarising", /fit.nc is already done/],
  ["before report.html", /fit.nc is already done/],
])(
  "a run killed at the point '%s' goes on to the same values, and leaves nothing behind",
  async (point, resumed) => {
    // So little memory that the input is rearranged in a scratch file.
    const options = {
      ...OPTIONS,
      out: path(point),
      memory: point.startsWith("Rearranging") ? 2000 : undefined,
    };
    const script = fileURLToPath(new URL("../test/killed-run.js", import.meta.url));
    const killed = spawnSync(process.execPath, [script, JSON.stringify(options), point], {
      encoding: "utf8",
    });
    expect(killed).toMatchObject({ signal: "SIGKILL", stdout: "", stderr: "" });
    expect(await messagesOf({ ...options, jobs: point === "Fitting" ? 2 : 1 })).toMatch(resumed);
    await expectWhole(options.out);
  },
);

test.each([1, 2])("on %i threads, a signal stops the run, and the next goes on", async (jobs) => {
  const [out, stop, reason] = [path(`stopped-${jobs}`), new AbortController(), new Error("Enough.")];
  const onProgress = ({ done }) => done === 3 && stop.abort(reason);
  await expect(run({ ...OPTIONS, out, jobs, signal: stop.signal, onProgress })).rejects.toBe(reason);
  expect(await messagesOf({ out })).toMatch(/Resuming: [34] of 16/);
  await expectWhole(out);
});

test("it prints nothing, and its events tell of each stage and each file", async () => {
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, "write"));
  const [stages, done] = [{}, []];
  const result = await run({
    ...OPTIONS,
    out: path("heard"),
    onProgress: ({ stage, done, total }) => Object.assign(stages, { [stage]: [done, total] }),
    onMessage: ({ kind, text }) => kind === "done" && done.push(text),
  });
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0]);
  vi.restoreAllMocks();
  expect(stages).toMatchObject({ Fitting: [16, 16], Projecting: [16, 16] });
  expect([result.fit, result.projection, result.report]).toEqual(FILES.map((name) => path("heard", name)));
  expect(done.filter((text) => text.startsWith("Wrote"))).toHaveLength(3);
  expect(result.parts.map(({ model, variable, failure }) => [model, variable, failure])).toEqual(
    OPTIONS.var.flatMap((variable) => ["Alpha", "Beta"].map((model) => [model, variable, null])),
  );
});

test("other years or another seed use the fit again, but other settings or a changed input do not", async () => {
  const out = path("tried");
  await run({ ...OPTIONS, out, years: [2007, 2010], seed: 5 });
  const fitted = statSync(join(out, "fit.nc")).mtimeMs;
  expect(await contentOf(join(out, "projection.nc"))).not.toEqual(
    await contentOf(path("whole/projection.nc")),
  );
  await run({ ...OPTIONS, out });
  expect(statSync(join(out, "fit.nc")).mtimeMs).toBe(fitted);
  await expectWhole(out);

  expect(await messagesOf({ out, qTail: [0.6] })).not.toMatch(/already done/);
  const input = path("models", readdirSync(path("models"))[0]);
  utimesSync(input, statSync(input).atime, statSync(input).mtime);
  expect(await messagesOf({ out, qTail: [0.6] })).not.toMatch(/already done/);
});

test.each([
  [{ years: undefined }, "`years` is required, or else `warming`"],
  [{ jobs: 0 }, "`jobs` must be a whole number from 1 to 1024, but is 0."],
  [{ method: "best" }, '`method` must be one of quantproj, adaptive, but is "best".'],
  [{ years: [2071, 2100] }, "`years` asks for 2071-2100"],
])("%o is refused in a program's words", async (options, message) => {
  const error = await run({ ...OPTIONS, out: path("refused"), ...options }).catch((thrown) => thrown);
  expect(error.message).toContain(message);
  expect(error.code).toMatch(/^[a-z-]+$/);
  expect(readdirSync(folder)).not.toContain("refused");
});

test("an input in the folder of results is not replaced", async () => {
  mkdirSync(path("mine"));
  const obs = path("mine/projection.nc");
  writeVariables(obs, OPTIONS.obsVar, { lon });
  const before = readFileSync(obs);
  await expect(run({ ...OPTIONS, obs, out: path("mine") })).rejects.toThrow(/input/);
  expect(readFileSync(obs).equals(before)).toBe(true);
});

test("two stations of one name keep their own temperatures when these are put in order", async () => {
  const means = [2, 26];
  const write = (name, names, seed) => {
    const series = means.map((mean, site) => {
      const values = syntheticEnsemble({ yearRange: YEARS, runs: 1, seed, site });
      const shift = mean - values.reduce((sum, value) => sum + value) / values.length;
      return [...values].map((value) => value + shift);
    });
    const along = (dimension, units, values, calendar?) =>
      ({ type: "float64", dimensions: [dimension].flat(), attributes: { units, calendar }, values }) as const;
    createNetcdf(path(name), {
      dimensions: { station: 2, time: series[0].length },
      variables: {
        time: along("time", "days since 2001-01-01", [...series[0].keys()], "noleap"),
        lat: along("station", "degrees_north", [40, 45]),
        lon: along("station", "degrees_east", [0, 0]),
        station_name: { type: "string", dimensions: ["station"], values: names },
        tasmax: along(["station", "time"], "degC", series.flat()),
        tasmin: along(
          ["station", "time"],
          "degC",
          series.flat().map((value) => value - 6),
        ),
      },
    }).close();
    return path(name);
  };
  const [model, obs] = [
    write("cells.nc", ["cell 0", "cell 1"], 1),
    write("twins.nc", ["Springfield", "Springfield"], 2),
  ];
  const { projection } = await run({
    model,
    obs,
    var: OPTIONS.var,
    method: "adaptive",
    ...PERIODS,
    out: path("twins"),
  });
  for (const [variable, below] of [
    ["tasmax", 0],
    ["tasmin", 6],
  ]) {
    const file = await openProjection(projection, { part: { variable } });
    for (const [location, mean] of means.entries()) {
      const { values } = file.read(location);
      expect(
        Math.abs(values.reduce((sum, value) => sum + value) / values.length + below - mean),
      ).toBeLessThan(2);
    }
    file.close();
  }
});
