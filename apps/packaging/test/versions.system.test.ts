import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { publicPackages, ROOT, readPackage } from "../src/workspace.js";
import { run, snapshotRepository, tool } from "./project.js";

test("a changeset raises its package and every tarball that carries it", async () => {
  const repository = await snapshotRepository();
  const versions = () =>
    new Map(publicPackages(repository).map(({ manifest }) => [manifest.name, manifest.version]));
  await run(repository, ["find", ".changeset", "-name", "*.md", "-delete"]);
  const before = versions();
  writeFileSync(
    join(repository, ".changeset/fix.md"),
    '---\n"@tauline/splines": patch\n---\n\nMend a knot.\n',
  );
  await run(repository, [tool("changeset"), "version"]);

  const after = versions();
  const raised = [...after.keys()].filter((name) => after.get(name) !== before.get(name));
  expect(raised).toEqual(expect.arrayContaining(["@tauline/splines", "@tauline/projection", "tauline"]));
  expect(raised).not.toContain("@tauline/calendar");
  expect(readFileSync(join(repository, "packages/splines/CHANGELOG.md"), "utf8")).toContain("Mend a knot.");
  for (const user of ["packages/projection", "apps/bench"]) {
    const { dependencies } = readPackage(join(repository, user)).manifest;
    expect(dependencies["@tauline/splines"]).toBe(`^${after.get("@tauline/splines")}`);
  }
});

test("pnpm links each of our packages, whatever version is asked for", () => {
  const workspace = readFileSync(join(ROOT, "pnpm-workspace.yaml"), "utf8").replaceAll('"', "");
  for (const { manifest } of publicPackages())
    expect(workspace).toContain(` ${manifest.name}: workspace:*\n`);
});
