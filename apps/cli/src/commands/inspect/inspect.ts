import { statSync } from "node:fs";
import { isInputError } from "@tauline/archive/internal/errors";
import { listSome, plural } from "@tauline/archive/internal/wording";
import { formatYears } from "@tauline/archive/internal/years";
import {
  countCells,
  type Dataset,
  discardPlan,
  type Layout,
  locationAt,
  openCellReader,
  planReading,
  type Run,
} from "@tauline/netcdf";
import type { InputFlags } from "../../climate/input-options.js";
import { loadDataset } from "../../climate/load-dataset.js";
import { printable } from "../../shell/notes.js";

export interface InspectFlags extends InputFlags {
  years?: number[];
  asObs?: boolean;
  json?: boolean;
}

/** Longer lists are cut short in text, and whole in JSON. */
const MOST_LINES = 12;
/** Values are read only from datasets small enough to take about a second. */
const MOST_VALUES = 2 ** 24;
const MOST_BYTES = 2 ** 28;

function lines<T>(items: readonly T[], word: (item: T) => string): string[] {
  const rest = items.length - MOST_LINES;
  return [
    ...items.slice(0, MOST_LINES).map(word),
    ...(rest > 0 ? [`and ${rest} more (--json lists all)`] : []),
  ];
}

function describePlaces(layout: Layout): string[] {
  const span = (values: readonly (number | null)[]): string => {
    const known = values.filter((value) => value !== null);
    if (known.length === 0) return "unknown";
    const ends = [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))];
    return [...new Set(ends.map((value) => Number(value.toFixed(3))))].join(" to ");
  };
  const cells = countCells(layout);
  if (layout.kind !== "stations") {
    const [rows, columns] =
      layout.kind === "grid" ? [layout.lat, layout.lon] : [layout.y.values, layout.x.values];
    const kind = layout.kind === "grid" ? "grid" : "curvilinear grid";
    return [
      `${kind} of ${rows.length} x ${columns.length} (${plural(cells, "cell")}), latitude ${span(layout.lat)}, longitude ${span(layout.lon)}`,
    ];
  }
  const station = (cell: number): string => {
    const { label, lat, lon } = locationAt(layout, cell);
    return `${label} (${lat === null && lon === null ? "no coordinates" : `latitude ${span([lat])}, longitude ${span([lon])}`})`;
  };
  return [plural(cells, "location"), ...lines([...layout.names.keys()], station)];
}

/** For each cell, how many of the dates that the files have hold no value. Null if that would take long. */
async function countMissing(dataset: Dataset): Promise<number[] | null> {
  const { cells, runs, stepsPerRun, files } = dataset;
  const bytes = files.reduce((sum, path) => sum + statSync(path).size, 0);
  if (cells * runs.length * stepsPerRun > MOST_VALUES || bytes > MOST_BYTES) return null;
  const dated = runs.reduce((sum, { steps }) => sum + steps, 0);
  const plan = await planReading(dataset);
  const reader = openCellReader(plan);
  try {
    const missing: number[] = [];
    for (let cell = 0; cell < cells; cell++) {
      const values = await reader.read(cell);
      let present = 0;
      for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) present++;
      missing.push(dated - present);
    }
    return missing;
  } finally {
    reader.close();
    discardPlan(plan);
  }
}

function describeMissing({ layout, runs }: Dataset, missing: number[] | null): string[] {
  if (!missing) return ["not counted in files this large"];
  const dated = runs.reduce((sum, { steps }) => sum + steps, 0);
  const cells = [...missing.keys()].filter((cell) => missing[cell] > 0);
  return lines(
    cells,
    (cell) =>
      `${locationAt(layout, cell).label}: ${missing[cell] === dated ? "all values" : `${plural(missing[cell], "value")} (${((100 * missing[cell]) / dated).toFixed(1)}%)`}`,
  );
}

function toText(dataset: Dataset, missing: number[] | null): string {
  const { runs, overlaps, longName, frequency } = dataset;
  const unit = frequency === "daily" ? "day" : "month";
  const run = ({ name, from, to, steps, files, scenarios }: Run): string =>
    `${name}: ${from} to ${to}, ${plural(steps, unit)}, ${plural(files.length, "file")}${scenarios.length > 0 ? ` (${scenarios.join(" + ")})` : ""}`;
  const gaps = runs.flatMap(({ name, gaps: own }) => own.map((gap) => ({ name, ...gap })));
  const rows: [string, string[]][] = [
    ["Variable", [`${dataset.variable}${longName ? ` (${longName})` : ""}`]],
    ["Units", [dataset.units ?? "not stated"]],
    ["Calendar", [`${dataset.calendar}, ${frequency}`]],
    ["Years", [formatYears(dataset.years)]],
    [
      "Files",
      [
        dataset.files.length === 1
          ? dataset.files[0]
          : `${dataset.files.length}: ${listSome(dataset.files, 2)}`,
      ],
    ],
    ["Runs", [plural(runs.length, "run"), ...lines(runs, run)]],
    [
      "Gaps",
      lines(
        gaps,
        ({ name, from, to, steps }) =>
          `${from}${steps > 1 ? ` to ${to}` : ""} (${plural(steps, unit)}), run ${name}`,
      ),
    ],
    [
      "Overlaps",
      lines(
        overlaps,
        ({ run: name, from, to, used, ignored }) =>
          `${from} to ${to}, run ${name}: ${used} is used over ${ignored}`,
      ),
    ],
    ["Missing", describeMissing(dataset, missing)],
    ["Locations", describePlaces(dataset.layout)],
    ["Notes", dataset.notes],
  ];
  return rows
    .map(([title, body]) => `${title.padEnd(11)}${body.join(`\n${" ".repeat(11)}`) || "none"}\n`)
    .join("");
}

function toJson({ sources: _sources, ...dataset }: Dataset): object {
  const { layout } = dataset;
  const locations =
    layout.kind === "stations" ? layout.names.map((_, cell) => locationAt(layout, cell)) : undefined;
  return { ...dataset, locations };
}

/** Several variables are no error here: one is described, and the others are named. */
async function load(
  files: string[],
  flags: InspectFlags,
): Promise<{ dataset: Dataset; variables: string[] }> {
  const options = { role: flags.asObs ? ("observations" as const) : ("model" as const), years: flags.years };
  try {
    const dataset = await loadDataset(files, flags, options);
    return { dataset, variables: [dataset.variable] };
  } catch (error) {
    if (!isInputError(error) || error.code !== "ambiguous-variable" || flags.var !== undefined) throw error;
    const variables = error.details.variables as string[];
    const shown = variables.find((name) => /^(tas|t2m|tmax|temp)/i.test(name)) ?? variables[0];
    const dataset = await loadDataset(files, { ...flags, var: shown }, options);
    dataset.notes.unshift(
      `There are several variables, so other commands need --var: ${listSome(variables, 40)}. This describes ${shown}.`,
    );
    return { dataset, variables };
  }
}

export async function inspect(files: string[], flags: InspectFlags): Promise<void> {
  const { dataset, variables } = await load(files, flags);
  const missing = await countMissing(dataset);
  const json = { format: "tauline-inspection", version: 1, variables, ...toJson(dataset), missing };
  process.stdout.write(
    flags.json ? `${JSON.stringify(json, null, 2)}\n` : printable(toText(dataset, missing)),
  );
}
