import type { FitFile } from "@tauline/archive";
import { hasIntervals, isOptimal } from "@tauline/archive/internal/fit/fit-format";
import { stepsOf } from "@tauline/archive/internal/fit/fit-years";
import type { SurfaceOptions, WrittenSurfaces } from "@tauline/archive/internal/surfaces/write-surfaces";
import { plural } from "@tauline/archive/internal/wording";
import { selectCells } from "@tauline/netcdf";
import { memoryShare } from "../jobs/memory.js";
import { UsageError } from "../shell/errors.js";
import { note, say } from "../shell/notes.js";
import { startProgress } from "../shell/progress.js";
import { checkOut } from "./check-out.js";
import { namingFiles } from "./failures.js";
import { withInputFlags } from "./load-dataset.js";
import type { EvaluationFlags } from "./options.js";
import { provenanceOf } from "./provenance.js";
import { surveyResults, warnOfRange } from "./survey.js";

/** What `quantiles` and `changes` share: the checks, warnings and progress around the writing of their file. */
export async function runEvaluation(
  fit: FitFile,
  kind: "quantiles" | "changes",
  flags: EvaluationFlags,
  write: (options: SurfaceOptions) => Promise<WrittenSurfaces>,
): Promise<void> {
  const { out, confidence = 0.9 } = flags;
  checkOut(out, [fit.path]);
  if (flags.confidence !== undefined && !hasIntervals(fit)) {
    throw new UsageError(
      "no-replicates",
      `${fit.path} has no bootstrap replicates, so --confidence has nothing to work on. Fit with --method adaptive, or with --bootstrap N.`,
    );
  }
  const places = { locations: flags.location, lat: flags.lat, lon: flags.lon };
  const { cells, layout } = await withInputFlags(() => selectCells(fit.layout, places));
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
    { fit: fit.path, ...flags, ...(hasIntervals(fit) && { confidence }) },
    fit.provenance.notes,
    fit.provenance.history,
  );
  const progress = startProgress("Evaluating", cells.length);
  const onProgress = ({ done }: { done: number }): void => progress.reach(done);
  const { crossings, outside } = await namingFiles([fit.path], () =>
    write({ ...places, confidence, provenance, memory: memoryShare(flags), onProgress }),
  ).finally(() => progress.stop());

  if (crossings > 0)
    note(
      `Fitted levels crossed on ${plural(crossings, stepsOf(fit) === 12 ? "month" : "day")}, and were sorted.`,
    );
  warnOfRange(fit, outside);
  if (out !== "-") say(`Wrote ${out}: ${kind} of ${fit.variable} at ${plural(succeeded, "location")}.`);
}
