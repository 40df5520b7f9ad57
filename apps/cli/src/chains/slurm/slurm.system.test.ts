import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { inFolder, PERIODS, SMALL, writeGrid } from "../../../test/climate-files.js";
import { scratchFolder } from "../../../test/run-cli.js";

// Jobs go only to the private Slurm of .ci/checks/slurm.sh, never to a cluster that this machine belongs to.
describe.runIf(process.env.TAULINE_TEST_SLURM)("on the Slurm that .ci/checks/slurm.sh starts", () => {
  const { path, run, ok, text, content } = inFolder(scratchFolder());
  const FIT = `fit model.nc ${SMALL} --bootstrap 2`;
  const ODD = "it's 100%a $HOME.nc";

  beforeAll(() => {
    writeGrid(path("model.nc"));
    writeGrid(path("obs.nc"), { runs: 1 });
    ok(`${FIT} --jobs 1 --out one.nc`);
  });

  test("a fit in shards equals the fit of one worker, and submitting again redoes only what is missing", async () => {
    ok(`slurm --shards 3 --wait --time=5 -- ${FIT} --out`, ODD);
    expect(await content(ODD)).toEqual(await content("one.nc"));
    expect(readdirSync(path(`${ODD}.shards`))).toEqual(
      expect.arrayContaining(["shard-1.log", "shard-3.log", "merge.log"]),
    );

    const kept = statSync(path(`${ODD}.shards/shard-1-of-3.nc`)).mtimeMs;
    for (const name of [ODD, `${ODD}.shards/shard-2-of-3.nc`]) rmSync(path(name));
    ok(`slurm --shards 3 --wait -- ${FIT} --out`, ODD);
    expect(await content(ODD)).toEqual(await content("one.nc"));
    expect(statSync(path(`${ODD}.shards/shard-1-of-3.nc`)).mtimeMs).toBe(kept);
  });

  test("when every shard fails, an old output and old shards do not pass for a result", () => {
    const command = `-- ${FIT} --out stale.nc`;
    ok(`slurm --shards 2 --wait ${command}`);
    const before = statSync(path("stale.nc")).mtimeMs;
    // With this in its environment, Node refuses to start.
    const { status, stdout, stderr } = run(
      `slurm --shards 2 --wait --export=ALL,NODE_OPTIONS=--no-such ${command}`,
    );
    expect([status, stdout.includes("merged")]).toEqual([1, false]);
    expect(stderr).toMatch(/Shards 1-2 of 2 did not finish.*stale.nc is from an earlier run.*--no-such/s);
    expect(statSync(path("stale.nc")).mtimeMs).toBe(before);
  });

  test("the one shard that failed is named, and so is a merge that failed", () => {
    const command = `slurm --shards 2 --wait -- ${FIT} --out partly.nc`;
    mkdirSync(path("partly.nc.shards/shard-2-of-2.nc"), { recursive: true });
    expect(run(command)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Shard 2 of 2 did not finish.*shard-2.log.*it is a folder/s),
    });
    rmSync(path("partly.nc.shards/shard-2-of-2.nc"), { recursive: true });
    writeFileSync(path("partly.nc.shards/shard-stray-of-2.nc"), "not NetCDF");
    expect(run(command)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/The merge \(job \d+\) did not finish.*shard-stray/s),
    });
  });

  test("an array beyond MaxArraySize is explained", () => {
    expect(run(`slurm --shards 10 -- ${FIT} --out many.nc`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/MaxArraySize is 10.*--shards 9 or fewer/),
    });
  });

  test("a projection in shards of two workers each equals that of one worker", () => {
    const command = `project one.nc --obs obs.nc ${PERIODS}`;
    ok(`${command} --jobs 1 --out one.csv`);
    ok(`slurm --shards 2 --cpus-per-task=2 --wait -- ${command} --out sharded.csv`);
    expect(text("sharded.csv") === text("one.csv")).toBe(true);
  });
});
