// The accuracy study. Usage: npm run bench -- study [PART...] [--data FOLDER] [--write]

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { adjustmentTables } from "./adjustment.js";
import { coverageTable, rainCoverageTable } from "./coverage.js";
import { monsoonTable } from "./monsoon.js";
import { carriedRainTable, downpourTable } from "./real-rain.js";
import { realScoreTables } from "./real-score.js";
import { returnLevelTables } from "./return-levels.js";
import { syntheticRainTables } from "./synthetic-rain.js";
import { syntheticStudy } from "./synthetic-study.js";
import { figureByLevel, figureByRuns, syntheticTable } from "./synthetic-tables.js";
import { warmingTable } from "./warming-levels.js";
import { changeTables } from "./which-change.js";

const ROOT = new URL("../../../../", import.meta.url);
const REPLICATES = { temperature: 10, rain: 10, coverage: 200 } as const;

/** Markdown tables by their names in docs/study.md, and figures by their file names. */
type Results = Record<string, string>;

const SYNTHETIC: Record<string, () => Results> = {
  synthetic(): Results {
    const trials = syntheticStudy(REPLICATES.temperature, (done) =>
      console.error(`Replicate ${done} of ${REPLICATES.temperature}`),
    );
    return {
      "same-weather": syntheticTable(trials, "sameWeather"),
      "true-climate": syntheticTable(trials, "trueClimate"),
      "study-runs.svg": figureByRuns(trials),
      "study-levels.svg": figureByLevel(trials, 5),
    };
  },
  coverage: () => ({
    coverage: coverageTable(REPLICATES.coverage),
    "rain-coverage": rainCoverageTable(REPLICATES.coverage),
  }),
  monsoon: () => ({ monsoon: monsoonTable(REPLICATES.rain) }),
  rain: () => syntheticRainTables(REPLICATES.rain),
};

const REAL: Record<string, (folder: string) => Promise<Results>> = {
  score: realScoreTables,
  change: changeTables,
  adjustment: adjustmentTables,
  extremes: returnLevelTables,
  warming: warmingTable,
  carried: async (folder) => ({
    "carried-rain": await carriedRainTable(folder),
    downpours: await downpourTable(folder),
  }),
};

/** Prints the tables of docs/study.md. With `--write`, it also puts them in that page and redraws its figures. */
export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseArgs({
    args,
    options: { data: { type: "string" }, write: { type: "boolean" } },
    allowPositionals: true,
  });
  const folder = flags.data ?? fileURLToPath(new URL("../shared/data", ROOT));
  const parts = [...Object.keys(REAL), ...Object.keys(SYNTHETIC)];
  for (const part of positionals.length > 0 ? positionals : parts) {
    if (!parts.includes(part))
      throw new Error(`The study has no part "${part}". Its parts are ${parts.join(", ")}.`);
    if (part in REAL && !existsSync(folder)) {
      console.log(
        `\nThe part "${part}" was not run: there is no ${folder}. Name the folder of real files with --data.`,
      );
      continue;
    }
    const results = part in REAL ? await REAL[part](folder) : SYNTHETIC[part]();
    for (const [name, text] of Object.entries(results)) {
      if (!name.endsWith(".svg")) console.log(`\n${name}\n\n${text}`);
      if (flags.write) write(name, text);
    }
  }
}

function write(name: string, text: string): void {
  if (name.endsWith(".svg")) {
    writeFileSync(new URL(`docs/images/${name}`, ROOT), text);
    return;
  }
  const page = new URL("docs/study.md", ROOT);
  const table = new RegExp(`(<!-- table: ${name} -->\\n\\n)(?:\\|.*\\n)+`);
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(table, (_, marker) => `${marker}${text}\n`),
  );
}
