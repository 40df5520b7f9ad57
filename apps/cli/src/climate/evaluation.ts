// What `quantiles` and `changes` share: each evaluates chosen locations of a fit to a matrix with a column a level.
import {
  type Attributes,
  type FileDefinition,
  type Layout,
  locationAt,
  selectCells,
  type VariableDefinition,
} from "@tauline/netcdf";
import type { Interval } from "@tauline/projection";
import type { FlatMatrix } from "@tauline/quantreg";
import { withInputFlags } from "../inputs/load-dataset.js";
import { csvField, csvLine, writeText } from "../shell/csv-output.js";
import { UsageError } from "../shell/errors.js";
import { note, plural, say } from "../shell/notes.js";
import { formatYears } from "../shell/parsers.js";
import { startProgress } from "../shell/progress.js";
import { isFailure, namingFiles } from "./failures.js";
import { writeByLocation } from "./files/blocks.js";
import { isOptimal } from "./files/fit-format.js";
import { defineLayout, layoutShape, MISSING } from "./files/layout.js";
import { outputFormat, variableName, writeNetcdf } from "./files/output.js";
import { type Provenance, provenanceAttributes, provenanceOf, writeSidecar } from "./files/provenance.js";
import type { FitFile, StoredFit } from "./files/read-fit.js";
import { roundTo } from "./files/rounding.js";
import type { EvaluationFlags } from "./options.js";
import { surveyResults } from "./survey.js";
import { memoryShare } from "./work/memory.js";

export interface Evaluated {
  estimate: FlatMatrix;
  interval: Interval | null;
  crossings: number;
}

/** The rows come in `periods` of one year's steps each, which can be evaluated apart. */
export interface Evaluation {
  kind: "quantiles" | "changes";
  title: string;
  periods: number;
  evaluate(model: StoredFit, first: number, count: number, confidence: number): Evaluated;
  /** The CSV columns after `location`, and the start of each row of a period, up to its day. */
  columns: string[];
  prefix(period: number): string;
  /** The NetCDF coordinate of the rows, and what the data variable says of itself. */
  axis: VariableDefinition;
  attributes: Attributes;
}

interface Table {
  fit: FitFile;
  evaluation: Evaluation;
  layout: Layout;
  locations: number;
  provenance: Provenance;
  confidence: number;
  /** The estimate, and then the ends of its interval if there is one. Null where the location has no fit. */
  read(location: number, first: number, count: number): Float64Array[] | null;
}

/** Short of this many locations in a write, it pays to evaluate fewer years at a time. */
const EFFICIENT_WIDTH = 512;

export function stepsOf(fit: FitFile): 365 | 12 {
  return fit.settings.stepsPerYear === 12 ? 12 : 365;
}

export function checkYears(fit: FitFile, flag: string, years: readonly number[]): void {
  const [first, last] = fit.settings.yearRange;
  const outside = years.filter((year) => year < first || year > last);
  if (outside.length === 0) return;
  throw new UsageError(
    "years-outside-fit",
    `${flag} asks for ${formatYears(outside)}, outside the years of ${fit.path}, ${first}-${last}. Choose years within them.`,
  );
}

function periodsAtATime({ fit, evaluation }: Table, locations: number, memory: number): number {
  const bytes = Float64Array.BYTES_PER_ELEMENT * stepsOf(fit) * fit.settings.qAll.length;
  const matrices = locations * (fit.bootstrap ? 3 : 1) + (fit.bootstrap?.replicates ?? 0);
  return Math.max(1, Math.min(evaluation.periods, Math.floor(memory / (bytes * matrices))));
}

async function* csvPieces(out: string, table: Table, memory: number): AsyncGenerator<string> {
  const { fit, evaluation, layout, provenance } = table;
  const steps = stepsOf(fit);
  const levels = fit.settings.qAll.length;
  const prefixes = fit.bootstrap ? ["q", "lower_q", "upper_q"] : ["q"];
  const names = prefixes.flatMap((prefix) => fit.settings.qAll.map((level) => `${prefix}${roundTo(level)}`));
  yield csvLine(["location", ...evaluation.columns, ...names]);
  const most = periodsAtATime(table, 1, memory);
  for (let location = 0; location < table.locations; location++) {
    const label = csvField(locationAt(layout, location).label);
    for (let first = 0; first < evaluation.periods; first += most) {
      const count = Math.min(most, evaluation.periods - first);
      const matrices = table.read(location, first, count);
      for (let period = 0; period < count; period++) {
        let text = "";
        for (let step = 0; step < steps; step++) {
          text += `${label},${evaluation.prefix(first + period)}${step + 1}`;
          const row = (period * steps + step) * levels;
          for (const matrix of matrices ?? []) {
            for (let level = 0; level < levels; level++) text += `,${roundTo(matrix[row + level])}`;
          }
          text += matrices ? "\n" : `${",".repeat(names.length)}\n`;
        }
        yield text;
      }
    }
  }
  await writeSidecar(out, evaluation.kind, { variable: fit.variable, units: fit.units, provenance });
}

function writeAsNetcdf(out: string, table: Table, memory: number): Promise<void> {
  const { fit, evaluation, layout, confidence } = table;
  const steps = stepsOf(fit);
  const { qAll } = fit.settings;
  const place = defineLayout(layout);
  const [axis] = evaluation.axis.dimensions;
  const definition: FileDefinition = {
    dimensions: { [axis]: evaluation.periods * steps, quantile: qAll.length, ...place.dimensions },
    variables: {
      [axis]: evaluation.axis,
      quantile: {
        type: "float64",
        dimensions: ["quantile"],
        attributes: { long_name: "quantile level", units: "1" },
        values: qAll,
      },
      ...place.variables,
    },
    attributes: provenanceAttributes(evaluation.kind, evaluation.title, table.provenance),
  };
  const name = variableName(fit.variable);
  const ends = fit.bootstrap ? ["lower", "upper"] : [];
  const names = [name, ...ends.map((end) => `${name}_${end}`)];
  const described = [
    evaluation.attributes,
    ...ends.map((end) => ({ long_name: `${end} end of the bootstrap interval`, confidence })),
  ];
  for (const [index, variable] of names.entries()) {
    definition.variables[variable] = {
      type: "float32",
      dimensions: Object.keys(definition.dimensions),
      attributes: {
        ...described[index],
        units: fit.units ?? undefined,
        _FillValue: MISSING,
        coordinates: place.coordinates.join(" ") || undefined,
      },
    };
  }

  const most = periodsAtATime(table, Math.min(table.locations, EFFICIENT_WIDTH), memory);
  return writeNetcdf(out, definition, (writer) => {
    for (let first = 0; first < evaluation.periods; first += most) {
      const count = Math.min(most, evaluation.periods - first);
      const boxes = names.map((variable) => ({
        name: variable,
        start: [first * steps, 0],
        count: [count * steps, qAll.length],
      }));
      writeByLocation(writer, layoutShape(layout), boxes, memory, (location) =>
        table.read(location, first, count),
      );
    }
  });
}

export async function writeEvaluation(
  fit: FitFile,
  evaluation: Evaluation,
  flags: EvaluationFlags,
): Promise<void> {
  const { out, confidence = 0.9 } = flags;
  const format = outputFormat(out, [fit.path]);
  if (flags.confidence !== undefined && !fit.bootstrap) {
    throw new UsageError(
      "no-replicates",
      `${fit.path} has no bootstrap replicates, so --confidence has nothing to work on. Fit with --bootstrap N.`,
    );
  }
  const { cells, layout } = await withInputFlags(async () =>
    selectCells(fit.layout, { locations: flags.location, lat: flags.lat, lon: flags.lon }),
  );
  const { succeeded } = surveyResults(
    layout,
    (location) => fit.read(cells[location], { replicates: false }),
    {
      verb: "fitted",
      files: [fit.path],
      mayBeEmpty: false,
      isOptimal,
    },
  );

  const provenance = provenanceOf(
    { fit: fit.path, ...flags, ...(fit.bootstrap && { confidence }) },
    fit.provenance.notes,
    fit.provenance.history,
  );
  const progress = startProgress("Evaluating", cells.length);
  let crossings = 0;
  let periodsDone = 0;
  const read = (location: number, first: number, count: number): Float64Array[] | null => {
    const model = fit.read(cells[location]);
    const result = isFailure(model) ? null : evaluation.evaluate(model, first, count, confidence);
    crossings += result?.crossings ?? 0;
    const before = Math.floor(periodsDone / evaluation.periods);
    periodsDone += count;
    progress.advance(Math.floor(periodsDone / evaluation.periods) - before);
    return (
      result && [
        result.estimate.data,
        ...(result.interval ? [result.interval.lower.data, result.interval.upper.data] : []),
      ]
    );
  };
  const table = { fit, evaluation, layout, locations: cells.length, provenance, confidence, read };
  const memory = memoryShare(flags);
  await namingFiles([fit.path], () =>
    format === "csv" ? writeText(out, csvPieces(out, table, memory)) : writeAsNetcdf(out, table, memory),
  ).finally(() => progress.stop());

  if (crossings > 0)
    note(
      `Fitted levels crossed on ${plural(crossings, stepsOf(fit) === 12 ? "month" : "day")}, and were sorted.`,
    );
  if (out !== "-")
    say(`Wrote ${out}: ${evaluation.kind} of ${fit.variable} at ${plural(succeeded, "location")}.`);
}
