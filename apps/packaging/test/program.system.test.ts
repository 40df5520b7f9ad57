import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeBlocks } from "../../docs/test/code-blocks.js";
import { ROOT } from "../src/workspace.js";
import { emptyProject, pack, run, tool } from "./project.js";

test("the program of the docs goes from files to a report, in an empty project with only tarballs", async () => {
  const project = emptyProject("program");
  const tarballs = [];
  for (const folder of [
    "packages/archive",
    "packages/projection",
    "packages/plot",
    "packages/report",
    "apps/cli",
  ]) {
    tarballs.push((await pack(join(ROOT, folder), "npm")).tarball);
  }
  await run(project, ["npm", "install", ...tarballs]);

  const [before, program, after] = codeBlocks(join(ROOT, "docs/packages/archive.md")).filter(
    ({ runs }) => runs,
  );
  expect([before, program, after].map(({ language }) => language)).toEqual(["sh", "ts", "sh"]);
  expect(program.code.trimEnd().split("\n").length).toBeLessThan(25);
  writeFileSync(join(project, "program.ts"), program.code);
  const typeRoots = [join(ROOT, "node_modules/@types")];
  const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: ["node"], typeRoots };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  await run(project, [tool("tsc")]);

  const shell = (script) => run(project, ["bash", "-ec", `PATH="$PWD/node_modules/.bin:$PATH"\n${script}`]);
  await shell(before.code);
  expect((await run(project, ["node", "program.js"])).stderr).toBe("");
  await shell(after.code);

  // The program's results are the command's own.
  const text = (name) => readFileSync(join(project, name), "utf8");
  const periods = "--base-years 1981-2010 --years 2071-2100";
  await shell(`tauline changes demo/fit.nc ${periods} --out theirs.csv`);
  expect(text("changes.csv") === text("theirs.csv")).toBe(true);
  await shell(`tauline project my-fit.nc --obs demo/observations.nc ${periods} --out theirs.csv`);
  expect(text("future.csv") === text("theirs.csv")).toBe(true);
  expect(text("change.svg")).toMatch(/^<svg .*"contour"/s);
  expect(text("report.html")).toContain('<section id="projection"');
});
