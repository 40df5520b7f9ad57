import type { FitFile } from "@tauline/archive";
import { hasIntervals, isOptimal } from "@tauline/archive/internal/fit/fit-format";
import { stepsOf } from "@tauline/archive/internal/fit/fit-years";
import { isPlain } from "@tauline/archive/internal/parts/part";
import type { SurfaceOptions, WrittenSurfaces } from "@tauline/archive/internal/surfaces/write-surfaces";
import { plural } from "@tauline/archive/internal/wording";
import { selectCells } from "@tauline/netcdf";
import { memoryShare } from "../jobs/memory.js";
import { UsageError } from "../shell/errors.js";
import { startProgress } from "../shell/progress.js";
import { checkOut } from "./check-out.js";
import { withChosenFits } from "./chosen-fits.js";
import { namingFiles } from "./failures.js";
import { withInputFlags } from "./load-dataset.js";
import type { EvaluationFlags } from "./options.js";
import { type Planned, plansOf, writeAndSay } from "./parts.js";
import { provenanceOf } from "./provenance.js";
import { surveyResults, warnOfRange } from "./survey.js";
import { voiceOf } from "./voice.js";

/** Writes one part's file. `all` has every part that is being written. */
type Write = (out: string, fit: FitFile, options: SurfaceOptions, all: FitFile[]) => Promise<WrittenSurfaces>;

async function evaluatePart(
  fit: FitFile,
  out: string,
  kind: "quantiles" | "changes",
  flags: EvaluationFlags & { part?: string },
  write: (options: SurfaceOptions) => Promise<WrittenSurfaces>,
): Promise<void> {
  const { confidence = 0.9, compress } = flags;
  const provenance = provenanceOf(
    { fit: fit.path, ...flags, ...(hasIntervals(fit) && { confidence }) },
    fit.provenance.notes,
    fit.provenance.history,
  );
  const voice = voiceOf(provenance);
  const places = { locations: flags.location, lat: flags.lat, lon: flags.lon };
  const { cells, layout } = await withInputFlags(() => selectCells(fit.layout, places));
  const { succeeded } = surveyResults(
    layout,
    (location) => fit.read(cells[location], { replicates: false }),
    {
      voice,
      verb: "fitted",
      files: [fit.path],
      mayBeEmpty: false,
      isOptimal,
    },
  );

  const progress = startProgress(voice.doing("Evaluating"), cells.length);
  const onProgress = ({ done }: { done: number }): void => progress.reach(done);
  const { crossings, outside } = await namingFiles([fit.path], () =>
    write({ ...places, confidence, compress, provenance, memory: memoryShare(flags), onProgress }),
  ).finally(() => progress.stop());

  if (crossings > 0)
    voice.note(
      `Fitted levels crossed on ${plural(crossings, stepsOf(fit) === 12 ? "month" : "day")}, and were sorted.`,
    );
  warnOfRange(fit, outside, voice);
  voice.wrote(out, `${kind} of ${fit.variable} at ${plural(succeeded, "location")}`);
}

/** What `quantiles` and `changes` share: the checks, warnings and progress around the writing of their file. */
export function runEvaluation(
  path: string,
  kind: "quantiles" | "changes",
  flags: EvaluationFlags,
  write: Write,
): Promise<void> {
  return withChosenFits(path, flags, (parts) => {
    checkOut(flags.out, [path]);
    const all = plansOf(parts);
    if (flags.confidence !== undefined && !all.some(hasIntervals)) {
      throw new UsageError(
        "no-replicates",
        `${path} has no bootstrap replicates, so --confidence has nothing to work on. Fit with --method adaptive, or with --bootstrap N.`,
      );
    }
    const writePart = ({ name, plan }: Planned<FitFile>, out: string): Promise<void> => {
      const [fit, part] = [plan as FitFile, isPlain(parts) ? undefined : name];
      return evaluatePart(fit, out, kind, { ...flags, part }, (options) => write(out, fit, options, all));
    };
    return writeAndSay(flags.out, parts, writePart, { memory: memoryShare(flags) });
  });
}
