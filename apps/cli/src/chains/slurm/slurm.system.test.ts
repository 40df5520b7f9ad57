import { readdirSync, rmSync, statSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { inFolder, PERIODS, SMALL, writeGrid } from "../../../test/climate-files.js";
import { scratchFolder } from "../../../test/run-cli.js";

// Jobs go only to the private Slurm of .ci/checks/slurm.sh, never to a cluster that this machine belongs to.
describe.runIf(process.env.TAULINE_TEST_SLURM)("on the Slurm that .ci/checks/slurm.sh starts", () => {
  const { path, ok, text, content } = inFolder(scratchFolder());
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

  test("a projection in shards of two workers each equals that of one worker", () => {
    const command = `project one.nc --obs obs.nc ${PERIODS}`;
    ok(`${command} --jobs 1 --out one.csv`);
    ok(`slurm --shards 2 --cpus-per-task=2 --wait -- ${command} --out sharded.csv`);
    expect(text("sharded.csv") === text("one.csv")).toBe(true);
  });
});
