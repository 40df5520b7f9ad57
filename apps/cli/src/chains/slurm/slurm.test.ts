import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { inFolder, SMALL, writeGrid } from "../../../test/climate-files.js";
import { runCli, scratchFolder } from "../../../test/run-cli.js";

const { path, run, ok, text, content } = inFolder(scratchFolder());
const ODD = `it's $(echo a) "100%" *.nc`;

beforeAll(() => writeGrid(path("model.nc")));

test("the job scripts give the whole fit, whatever the names hold", async () => {
  ok(`slurm --shards 2 --dry-run -- fit model.nc ${SMALL} --jobs 1 --out`, ODD);
  for (const task of ["1", "2"]) {
    execFileSync("sh", [path(`${ODD}.shards/shards.sh`)], {
      env: { ...process.env, SLURM_ARRAY_TASK_ID: task },
      stdio: "pipe",
    });
  }
  execFileSync("sh", [path(`${ODD}.shards/merge.sh`)], { stdio: "pipe" });
  ok(`fit model.nc ${SMALL} --jobs 1 --out whole.nc`);
  expect(await content(ODD)).toEqual(await content("whole.nc"));
});

test("both jobs get the sbatch options but --quiet, and the merge waits for the array", () => {
  mkdirSync(path("bin"));
  writeFileSync(path("bin/sbatch"), '#!/bin/sh\necho "$*" >> calls\necho "41;cluster"\n', { mode: 0o755 });
  const words =
    "slurm -p short --quiet --shards 3 -Q --time=5 --max-running 2 -- fit model.nc --out fit.nc".split(" ");
  const { status, stdout } = runCli(words, { cwd: path("."), env: { PATH: path("bin") } });
  expect([status, stdout]).toEqual([0, expect.stringContaining("Submitted job 41")]);
  expect(text("calls")).toMatch(
    /-p short --time=5 \S+shards.sh\n.*-p short --time=5 .*--dependency=afterok:41 \S+merge.sh\n$/,
  );
  expect(text("fit.nc.shards/shards.sh")).toContain("#SBATCH --array=1-3%2\n");
  expect(runCli(words, { cwd: path("."), env: { PATH: path(".") } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("sbatch is not on the PATH"),
  });
});

test("a merge that Slurm cancelled is a failure, though sbatch exits with 0 and the output exists", () => {
  mkdirSync(path("cancelling"));
  writeFileSync(path("cancelling/sbatch"), "#!/bin/sh\necho 7\n", { mode: 0o755 });
  writeFileSync(path("old.nc"), "old");
  const words = "slurm --shards 3 --wait -- fit model.nc --out old.nc".split(" ");
  expect(runCli(words, { cwd: path("."), env: { PATH: path("cancelling") } })).toMatchObject({
    status: 1,
    stdout: expect.not.stringContaining("merged"),
    stderr: expect.stringMatching(/Shards 1-3 of 3 did not finish.*old.nc is from an earlier run/),
  });
});

test.each([
  ["-- report fit.nc", /one of the commands fit, project, adjust, quantiles/],
  ["--array=1-9 -- fit model.nc --out no.nc", /makes the array itself/],
  ["-- fit model.nc", /required option '--out/],
  ["-- fit model.nc --var pr --out no.nc", /"pr"/],
])("%s is refused before anything is written", (words, message) => {
  const { status, stderr } = run(`slurm --shards 2 --dry-run ${words}`);
  expect(stderr).toMatch(message);
  expect([status, existsSync(path("no.nc.shards"))]).toEqual([2, false]);
});
