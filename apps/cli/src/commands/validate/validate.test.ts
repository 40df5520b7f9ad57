import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createNetcdf } from "@tauline/netcdf";
import { crossValidate, syntheticEnsemble } from "@tauline/projection";
import { expect, test } from "vitest";
import { runCli, scratchFolder } from "../../../test/run-cli.js";

const cwd = scratchFolder();
const yearRange = [2040, 2049];
const DAYS = 3650;
const sites = [0, 1].map((site) => syntheticEnsemble({ yearRange, runs: 3, site }));
createNetcdf(join(cwd, "model.nc"), {
  dimensions: { location: 3, run: 3, time: DAYS },
  variables: {
    location: { type: "string", dimensions: ["location"], values: ["Coast", "Inland", "Ice"] },
    time: {
      type: "float64",
      dimensions: ["time"],
      attributes: { units: "days since 2040-01-01", calendar: "noleap" },
      values: Array.from({ length: DAYS }, (_, day) => day),
    },
    tas: {
      type: "float32",
      dimensions: ["location", "run", "time"],
      attributes: { units: "K" },
      values: [...sites[0], ...sites[1], ...Array(3 * DAYS).fill(271)],
    },
  },
}).close();

const levels = ["--q-bulk", "0.1,0.5,0.9", "--q-tail", "0.5"];
const candidates = ["0,0,0", "5,0,0", "30,6,8/4,1,0/2,0,0", "5,12,0"].flatMap((df) => ["--candidate", df]);
const validate = (...args) => runCli(["validate", "model.nc", ...levels, ...args], { cwd });

test("the JSON holds the library's results, whatever the number of jobs", () => {
  const { status, stdout, stderr } = validate(...candidates, "--json", "--jobs", "1", "--out", "v.json");
  expect(status, stderr).toBe(0);
  expect(stderr).toMatch(/Not validated: Ice: .*constant/);
  expect(readFileSync(join(cwd, "v.json"), "utf8")).toBe(stdout);
  expect(validate(...candidates, "--json", "--jobs", "2").stdout).toBe(stdout);

  const file = JSON.parse(stdout);
  expect(file).toMatchObject({ format: "tauline-validation", version: 1, variable: "tas", units: "K" });
  expect(file.pooled).toMatchObject({ scheme: "runs", folds: 3, recommended: 1 });
  expect(file.pooled.counts.reduce((a, b) => a + b)).toBe(2 * 3 * DAYS);
  expect(file.pooled.candidates[2]).toMatchObject({
    normDf: [30, 6, 8],
    bulkDf: [4, 1, 0],
    tailDf: [2, 0, 0],
  });
  expect(file.pooled.candidates[3].failure).toMatch(/--norm-df 5,9,0/);
  const direct = crossValidate(sites[1], {
    yearRange,
    qBulk: [0.1, 0.5, 0.9],
    qTail: [0.5],
    candidates: [[5, 0, 0]],
  });
  expect(file.locations[1].validation.candidates[1].score.lossBySeason).toEqual(
    direct.candidates[0].score.lossBySeason,
  );
});

test("the summary leads with flags that fit accepts, and the options can come from a file", () => {
  writeFileSync(
    join(cwd, "options.yaml"),
    'location: Coast\nbootstrap: 50\nvalidate:\n  candidate: ["0,0,0", "5,0,0"]\n',
  );
  const { stdout } = validate("--config", "options.yaml");
  expect(stdout.split("\n")[0]).toBe("Recommended: --norm-df 5,0,0 --bulk-df 5,0,0 --tail-df 3,1,0");
  expect(stdout).toMatch(/tas \(K\) at Coast, leaving out whole runs in 3 folds/);
  expect(stdout).toMatch(/level +all +DJF +MAM +JJA +SON\n0\.05 +0\.0[456]/);
  const flags = stdout.split("\n")[0].split(" ").slice(1);
  expect(
    runCli(["fit", "model.nc", "--location", "Coast", "--out", "fit.nc", ...flags], { cwd }).status,
  ).toBe(0);
});

test("a large selection is sampled, with a note", () => {
  const { stdout, stderr } = validate("--candidate", "5,0,0", "--max-locations", "1", "--json");
  expect(stderr).toMatch(/Validated at 1 of 3 locations/);
  expect(JSON.parse(stdout).locations.map(({ location }) => location)).toEqual(["Inland"]);
});

test.each([
  [["--location", "Ice", "--out", "none.json"], /No location of model.nc could be validated/],
  [["--candidate", "5,1"], /three degrees of freedom/],
  [["--out", "none.nc"], /ends in \.json/],
  [["--q-norm", "0.1,0.9", "--out", "none.json"], /model.nc: --q-norm must be/],
])("%j is refused, and writes nothing", (args, message) => {
  const { status, stdout, stderr } = validate(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(["none.json", "none.nc"].some((name) => existsSync(join(cwd, name)))).toBe(false);
});
