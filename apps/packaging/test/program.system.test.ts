import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listParts } from "../../../packages/archive/dist/index.js";
import { contentOf, writeVariables } from "../../../packages/pipeline/test/model-folder.js";
import { codeBlocks } from "../../docs/test/code-blocks.js";
import { ROOT } from "../src/workspace.js";
import { emptyProject, pack, run, tool } from "./project.js";

async function projectWith(folders) {
  const project = emptyProject("program");
  const tarballs = [];
  for (const folder of folders) tarballs.push((await pack(join(ROOT, folder), "npm")).tarball);
  await run(project, ["npm", "install", ...tarballs]);
  return project;
}

async function compile(project, code) {
  writeFileSync(join(project, "program.ts"), code);
  const typeRoots = [join(ROOT, "node_modules/@types")];
  const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: ["node"], typeRoots };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  await run(project, [tool("tsc")]);
}

const shellIn = (project) => (script) =>
  run(project, ["bash", "-ec", `PATH="$PWD/node_modules/.bin:$PATH"\n${script}`]);

/** Gives the docs' examples the real files where they are at hand, and otherwise nine synthetic models. */
function chooseData(project) {
  const data = join(ROOT, "../shared/data");
  if (existsSync(data)) return (code) => code.replaceAll("dordogne_", `${data}/dordogne_`);
  mkdirSync(join(project, "models"));
  const write = (name, seed) =>
    writeVariables(join(project, name), ["tas", "pr"], { lon: [10], years: [1985, 2099], seed });
  for (let model = 1; model <= 9; model++) write(`models/tas_day_M${model}_ssp585_r1i1p1f1_gn.nc`, model);
  write("dordogne_obs.nc", 10);
  return (code) => code.replace("dordogne_cmip6_ssp585.nc", "models");
}

test("the pipeline's program of the docs writes the command's files, in an empty project with only tarballs", async () => {
  const project = await projectWith(["packages/pipeline", "apps/cli"]);
  const [program, command] = codeBlocks(join(ROOT, "docs/packages/pipeline.md")).map(({ code }) => code);
  expect(program.trimEnd().split("\n").length).toBeLessThan(15);
  const withData = chooseData(project);
  await compile(project, withData(program));
  expect(await run(project, ["node", "program.js"])).toEqual({ stdout: "", stderr: "" });

  expect(
    (await listParts(join(project, "dordogne/projection.nc"))).filter(({ failure }) => !failure),
  ).toHaveLength(18);

  await shellIn(project)(`mv dordogne ours\n${withData(command)}`);
  const both = (name, read) =>
    Promise.all(["ours", "dordogne"].map((folder) => read(join(project, folder, name))));
  for (const name of ["fit.nc", "projection.nc"]) {
    const [ours, theirs] = await both(name, contentOf);
    expect(ours).toEqual(theirs);
  }
  // A page differs only in the call or the command that it quotes.
  const figures = (path) =>
    readFileSync(path, "utf8").match(/<h1>.*?<\/h1>|<svg .*?<\/svg>|<table.*?<\/table>/gs);
  const [ours, theirs] = await both("report.html", figures);
  expect(ours.length).toBeGreaterThan(10);
  expect(ours.join() === theirs.join()).toBe(true);
});

test("the archive's program of the docs goes from files to a report, in an empty project with only tarballs", async () => {
  const project = await projectWith([
    "packages/archive",
    "packages/projection",
    "packages/plot",
    "packages/report",
    "apps/cli",
  ]);
  const [before, program, after] = codeBlocks(join(ROOT, "docs/packages/archive.md")).filter(
    ({ runs }) => runs,
  );
  expect([before, program, after].map(({ language }) => language)).toEqual(["sh", "ts", "sh"]);
  expect(program.code.trimEnd().split("\n").length).toBeLessThan(25);
  await compile(project, program.code);

  const shell = shellIn(project);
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
  expect(text("report.html")).toContain('id="projection"');
});
