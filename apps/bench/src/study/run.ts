import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { heldOutStudy } from "./held-out-study.js";
import { figureByLevel, figureByRuns, heldOutTable, syntheticTable } from "./presentation.js";
import { syntheticStudy } from "./synthetic-study.js";

const ROOT = new URL("../../../../", import.meta.url);
const REPLICATES = 10;

/** Prints the tables of docs/study.md. With `--write`, it also puts them in that page and redraws its figures. */
export async function run(args: string[]): Promise<void> {
  const { values: flags } = parseArgs({
    args,
    options: { data: { type: "string" }, write: { type: "boolean" } },
  });
  const data = flags.data ?? fileURLToPath(new URL("../shared/data/CanESM2_1950-2100.nc", ROOT));
  const tables = new Map<string, string>();
  const show = (name: string, title: string, table: string): void => {
    tables.set(name, table);
    console.log(`\n${title}, root mean square in K\n\n${table}`);
  };

  const trials = syntheticStudy(REPLICATES, (done) => console.error(`Replicate ${done} of ${REPLICATES}`));
  show(
    "same-weather",
    "Synthetic: error against the same weather in the true future",
    syntheticTable(trials, "sameWeather"),
  );
  show(
    "true-climate",
    "Synthetic: error against the true future quantiles",
    syntheticTable(trials, "trueClimate"),
  );
  if (existsSync(data))
    show("held-out", "CanESM2: error against withheld years", heldOutTable(await heldOutStudy(data)));
  else console.log(`\nThe CanESM2 check was not run: there is no ${data}. Name the file with --data.`);
  if (!flags.write) return;

  const page = new URL("docs/study.md", ROOT);
  const text = readFileSync(page, "utf8").replace(
    /(<!-- table: ([\w-]+) -->\n\n)(?:\|.*\n)+/g,
    (old, marker, name) => (tables.has(name) ? `${marker}${tables.get(name)}\n` : old),
  );
  writeFileSync(page, text);
  mkdirSync(new URL("docs/images", ROOT), { recursive: true });
  writeFileSync(new URL("docs/images/study-runs.svg", ROOT), figureByRuns(trials));
  writeFileSync(new URL("docs/images/study-levels.svg", ROOT), figureByLevel(trials, 5));
}
