// What `quantiles` and `changes` share: each evaluates chosen locations of a fit to a matrix with a column a level.

import type { FitFile } from "@tauline/archive";
import { writeText } from "@tauline/archive/internal/disk/csv-output";
import { isOptimal } from "@tauline/archive/internal/fit/fit-format";
import { stepsOf } from "@tauline/archive/internal/fit/fit-years";
import { isFailure } from "@tauline/archive/internal/results/failures";
import { outputFormat } from "@tauline/archive/internal/results/output";
import { withInputFlags } from "@tauline/archive/internal/series/load-dataset";
import type { Evaluation } from "@tauline/archive/internal/surfaces/surface-table";
import { csvPieces } from "@tauline/archive/internal/surfaces/surfaces-csv";
import { writeAsNetcdf } from "@tauline/archive/internal/surfaces/surfaces-netcdf";
import { plural } from "@tauline/archive/internal/wording";
import { selectCells } from "@tauline/netcdf";
import { memoryShare } from "../jobs/memory.js";
import { UsageError } from "../shell/errors.js";
import { note, say } from "../shell/notes.js";
import { startProgress } from "../shell/progress.js";
import { namingFiles } from "./failures.js";
import type { EvaluationFlags } from "./options.js";
import { provenanceOf } from "./provenance.js";
import { surveyResults } from "./survey.js";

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
