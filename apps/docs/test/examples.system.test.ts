import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { codeBlocks } from "./code-blocks.js";
import { PAGES, ROOT } from "./pages.js";

const TABLES = join(ROOT, "packages/quantreg/test/fixtures");
const CLIMATE_FILES = join(ROOT, "../shared/data");
const NAMES_A_CLIMATE_FILE =
  /CanESM2_|ahccd_|HadGEM2-|giss_model|cancities|ccsm4-volcanic|dordogne_|lez_|deathvalley_|brandenburg_|sydney_/;
/** These work on a clone or need the network. Installing has tests of its own, in apps/packaging. */
const LEAVES_THE_FOLDER = /(^|&& )\s*(npm|npx|pnpm|git|curl|wget|apt-get|sudo|sbatch|bash \.ci)\b/m;

/** Debian's Python, which sees the xarray that apt installs. */
const PYTHON = "/usr/bin/python3";

const scratch = mkdtempSync(join(tmpdir(), "tauline-examples-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const pages = PAGES.map((page) => ({
  page,
  folder: join(scratch, page),
  blocks: codeBlocks(join(ROOT, page)).filter(
    ({ language, runs, code }) =>
      runs &&
      (language === "ts" || language === "python" || (language === "sh" && !LEAVES_THE_FOLDER.test(code))),
  ),
})).filter(({ blocks }) => blocks.length > 0);

let typeErrors: string[];

beforeAll(() => {
  writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
  mkdirSync(join(scratch, "node_modules/.bin"), { recursive: true });
  symlinkSync(join(ROOT, "apps/docs/node_modules/@tauline"), join(scratch, "node_modules/@tauline"));
  symlinkSync(
    join(ROOT, "packages/quantreg/node_modules/ml-matrix"),
    join(scratch, "node_modules/ml-matrix"),
  );
  const launcher = `#!/bin/sh\nexec node "${join(ROOT, "apps/cli/bin/tauline.js")}" "$@"\n`;
  writeFileSync(join(scratch, "node_modules/.bin/tauline"), launcher, { mode: 0o755 });

  const sources = [];
  for (const { folder, blocks } of pages) {
    mkdirSync(folder, { recursive: true });
    for (const { code, line } of blocks.filter(({ language }) => language === "ts")) {
      sources.push(join(folder, `line-${line}.ts`));
      writeFileSync(sources.at(-1), code);
    }
  }
  const program = ts.createProgram(sources, {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    typeRoots: [join(ROOT, "node_modules/@types")],
  });
  typeErrors = sources
    .flatMap((source) => ts.getPreEmitDiagnostics(program, program.getSourceFile(source)))
    .map(
      ({ file, messageText }) =>
        `${file?.fileName.slice(scratch.length + 1)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  program.emit();
});

test("the TypeScript examples type-check", () => {
  expect(pages.flatMap(({ blocks }) => blocks).length).toBeGreaterThan(20);
  expect(typeErrors).toEqual([]);
});

test.for(pages)("$page runs from top to bottom", async ({ page, folder, blocks }, { skip }) => {
  for (const name of readdirSync(TABLES).filter((name) => name.endsWith(".csv"))) {
    cpSync(join(TABLES, name), join(folder, name));
  }
  // A later block may use what an earlier one made, so a page stops at the first that cannot run.
  let stop = -1;
  if (existsSync(CLIMATE_FILES)) {
    for (const name of readdirSync(CLIMATE_FILES)) cpSync(join(CLIMATE_FILES, name), join(folder, name));
  } else stop = blocks.findIndex(({ code }) => NAMES_A_CLIMATE_FILE.test(code));

  const script = blocks
    .slice(0, stop < 0 ? undefined : stop)
    .map(({ language, code, line }) => {
      let commands = code;
      if (language === "ts") commands = `node "${folder}/line-${line}.js"`;
      if (language === "python") commands = `${PYTHON} - <<'END_OF_EXAMPLE'\n${code}END_OF_EXAMPLE`;
      return `echo "-- ${page}:${line}" >&2\n${commands}\n`;
    })
    .join("");
  const env = { ...process.env, PATH: `${join(scratch, "node_modules/.bin")}:${process.env.PATH}` };
  const failure = await promisify(execFile)("bash", ["-e", "-c", script], {
    cwd: folder,
    env,
    maxBuffer: 2 ** 27,
  }).then(
    () => undefined,
    ({ code, stderr }) => `status ${code} at ${stderr.slice(stderr.lastIndexOf(`-- ${page}`))}`,
  );
  expect(failure).toBeUndefined();

  if (stop >= 0) {
    console.warn(`SKIPPED: ${page} from line ${blocks[stop].line} needs the climate files in ../shared/data`);
    skip();
  }
});
