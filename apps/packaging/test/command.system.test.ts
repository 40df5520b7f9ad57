import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { isOurs, ROOT, readPackage } from "../src/workspace.js";
import { emptyProject, newFolder, pack, run, snapshotRepository } from "./project.js";

const cli = readPackage(join(ROOT, "apps/cli"));
const ENGEL = join(ROOT, "packages/quantreg/test/fixtures/engel.csv");

/** A PATH with Node, npm and the system's own programs, and so no pnpm. */
async function onlyNodeAndNpm() {
  const bin = newFolder("bin");
  symlinkSync(process.execPath, join(bin, "node"));
  for (const name of ["npm", "npx"]) {
    symlinkSync((await run(bin, ["which", name])).stdout.trim(), join(bin, name));
  }
  return { PATH: `${bin}:/usr/bin:/bin` };
}

describe("with only Node and npm", () => {
  let env: { PATH: string };
  beforeAll(async () => {
    env = await onlyNodeAndNpm();
  });

  test.each([
    ["npm's tarball", async () => (await pack(cli.folder, "npm")).tarball],
    ["pnpm's tarball", async () => (await pack(cli.folder, "pnpm")).tarball],
    ["git", async () => `git+file://${await snapshotRepository()}`],
  ])("the command works when installed from %s", async (_, source) => {
    const project = emptyProject("command");
    await run(project, ["npm", "install", await source()], env);
    const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
    for (const [path, { resolved }] of Object.entries<{ resolved: string }>(packages)) {
      if (isOurs(path.split("node_modules/").at(-1))) expect(resolved).toMatch(/^file:/);
    }
    // Without this link, npx would look for the name on the registry.
    expect(existsSync(join(project, "node_modules/.bin/tauline"))).toBe(true);
    const tauline = async (...words) => (await run(project, ["npx", "tauline", ...words], env)).stdout;

    expect(await tauline("--version")).toBe(`${cli.manifest.version}\n`);
    await tauline("demo", "--out", "demo");
    expect(readFileSync(join(project, "demo/report.html"), "utf8")).toContain("<svg");

    const changes = [];
    for (const jobs of ["1", "2"]) {
      await tauline("fit", "demo/model.nc", "--jobs", jobs, "--out", `fit${jobs}.nc`);
      await tauline(
        "changes",
        `fit${jobs}.nc`,
        "--base-years",
        "1981-2010",
        "--years",
        "2071-2100",
        "--out",
        `${jobs}.csv`,
      );
      changes.push(readFileSync(join(project, `${jobs}.csv`), "utf8"));
    }
    expect(changes[0].split("\n").length).toBeGreaterThan(2 * 365);
    expect(changes[1]).toBe(changes[0]);

    // These load the remaining packages, and HiGHS. Engel's median slope is 0.56.
    const regression = [ENGEL, "--formula", "foodexp ~ income", "--tau", "0.25,0.5", "--json"];
    const classical = JSON.parse(await tauline("rq", ...regression, "--noncrossing"));
    expect(classical.coefficients[1][1]).toBeCloseTo(0.56, 2);
    const bayesian = JSON.parse(
      await tauline("bayes", ...regression, "--burn", "500", "--iters", "500", "--chains", "2"),
    );
    expect(bayesian.mean[bayesian.tau.indexOf(0.5)][1]).toBeCloseTo(0.56, 1);
  });
});
