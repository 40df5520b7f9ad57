// The quantiles of a fit, and their changes.

import { type Failure, type FitFile, isFailure, type Part } from "@tauline/archive";
import {
  checkSomeSucceeded,
  checkYears,
  evaluateSurfaces,
  hasIntervals,
  isPlain,
  lazySurfaces,
  methodOf,
  type Planned,
  partFailure,
  planParts,
  plansOf,
  plural,
  type ResultFile,
  type ResultPart,
  readFit,
  type SurfaceCounts,
  type SurfaceHeader,
  splitVariables,
  stepsOf,
  surfaceHeader,
  surfaceSchema,
  withAdvice,
  writeResults,
} from "@tauline/archive/internal";
import { selectCells } from "@tauline/netcdf";
import { type Caller, type Checked, call, checkOut, provenanceOf } from "../call.js";
import { asFlags, namingFiles, orFailure, PipelineError } from "../errors.js";
import { selectParts, withFits } from "../inputs/fits.js";
import { checkFutures, openFutures } from "../inputs/futures.js";
import type { ChangesOptions, QuantilesOptions, Written } from "../options.js";
import type { Analysis, Encoded, Plan, Work } from "../runner/analysis.js";
import { warnOfFailedParts, writeAnalysis, writtenOf } from "../runner/runner.js";
import { fileStamp, workKey } from "../runner/shards.js";
import { speakingOf, surveyLocations, totalOf, type Voice, warnOfRange } from "../runner/survey.js";
import { type RecordRemarks, recordRemarks, tellDoubts } from "./doubts.js";

type Request = Checked<QuantilesOptions> & { fit: string; baseYears?: number[] };
type Remarks = SurfaceCounts & RecordRemarks & { optimal: boolean };

interface SurfacePlan extends Plan {
  header: SurfaceHeader;
  /** For each location, that of the fit. */
  cells: number[];
  part: Part;
}

function warnOfCounts(header: SurfaceHeader, { crossings, outside }: SurfaceCounts, voice: Voice): void {
  if (crossings > 0)
    voice.note(
      `Fitted levels crossed on ${plural(crossings, header.steps === 12 ? "month" : "day")}, and were sorted.`,
    );
  warnOfRange(header, outside, voice);
}

export const QUANTILES: Analysis<SurfacePlan, Remarks> = {
  kind: "quantiles",
  doing: "Evaluating",
  quick: true,
  async open({ header, cells, part }, { file }): Promise<Work<Encoded<Remarks>>> {
    const fit = readFit((await file(header.files[0])).open(part));
    return {
      async compute(location): Promise<Encoded<Remarks> | Failure> {
        const model = fit.read(cells[location]);
        if (isFailure(model)) return model;
        const found = orFailure(() => evaluateSurfaces(header, model));
        if (isFailure(found)) return found;
        const remarks = recordRemarks(model);
        if (found.arrays[0].every(Number.isNaN))
          return { status: "too-few-years", reason: `${remarks.absences?.join(" ")} Choose other years.` };
        return { ...found, ...remarks, optimal: methodOf(model).isOptimal(model) };
      },
    };
  },
  schema: surfaceSchema,
  conclude(header, finished, voice): string {
    const locations = plural(surveyLocations(header, finished, "fitted", voice), "location");
    tellDoubts(header.variable, header.layout, finished, voice);
    warnOfCounts(
      header,
      { crossings: totalOf(finished, "crossings"), outside: totalOf(finished, "outside") },
      voice,
    );
    return `${header.baseYears ? "changes" : "quantiles"} of ${header.variable} at ${locations}`;
  },
};

export const CHANGES: typeof QUANTILES = { ...QUANTILES, kind: "changes" };

/** One variable's numbers must mean the same for every group, since they share a column or a NetCDF variable. */
function checkComparable(parts: readonly Planned<FitFile>[]): void {
  const describe = (fit: FitFile): string =>
    `${stepsOf(fit) === 12 ? "monthly" : "daily"}, in ${fit.units ?? "no stated units"}`;
  for (const { name, variable, plan } of parts) {
    const first = parts.find((part) => part.plan && part.variable === variable);
    if (!plan || !first?.plan || describe(plan) === describe(first.plan)) continue;
    throw new PipelineError(
      "unlike-parts",
      `In ${plan.path}, ${first.name} is ${describe(first.plan)}, but ${name} is ${describe(plan)}. Write a file for each, with --select model=NAME.`,
    );
  }
}

function commonYears(fits: readonly FitFile[]): number[] {
  const years = fits[0].years.filter((year) => fits.every((fit) => fit.years.includes(year)));
  if (years.length > 0) return years;
  throw new PipelineError(
    "missing-option",
    `The parts of ${fits[0].path} have no year in common. Give --years.`,
  );
}

async function planSurfaces(
  file: ResultFile,
  request: Request,
  caller: Caller,
): Promise<Planned<SurfacePlan>[]> {
  const { path } = file;
  const { baseYears = null, confidence, compress, location: locations, lat, lon } = request;
  const variable = file.parts.some((part) => part.variable === request.var)
    ? [request.var as string]
    : splitVariables(request.var ?? "");
  const opened = await planParts(selectParts(file, { variable, ...request.select }, caller), async (part) =>
    readFit(file.open(part)),
  );
  checkComparable(opened);
  const futures = await openFutures(request, () => opened);
  const inputs = [path, ...futures.inputs];
  await checkOut(request, inputs);
  if (confidence !== undefined && !plansOf(opened).some(hasIntervals)) {
    throw new PipelineError(
      "no-replicates",
      `${path} has no bootstrap replicates, so --confidence has nothing to work on. Fit with --method adaptive, or with --bootstrap N.`,
    );
  }
  const common = request.years || request.warming ? undefined : { years: commonYears(plansOf(opened)) };
  return planParts(
    opened.map(({ plan: fit, ...part }) => ({ ...part, fit })),
    async ({ fit: own, ...part }) => {
      const fit = own as FitFile;
      const { cells, layout } = await withAdvice(
        () => selectCells(fit.layout, { locations, lat, lon }),
        asFlags(),
      );
      const { years, ...level } =
        common ?? futures.one({ part, runs: fit.identities, yearRange: fit.settings.yearRange });
      checkYears(fit, "--base-years", baseYears ?? []);
      checkYears(fit, "--years", years);
      const used = {
        part: isPlain(opened) ? undefined : part.name,
        ...(hasIntervals(fit) && { confidence: confidence ?? 0.9 }),
      };
      const provenance = provenanceOf(
        caller,
        { ...request, ...used },
        fit.provenance.notes,
        fit.provenance.history,
      );
      return {
        header: surfaceHeader(fit, { layout, provenance, compress, confidence, years, baseYears, ...level }),
        key: workKey(fileStamp(path), [cells, years, baseYears, confidence, compress]),
        ...{ inputs, cells, part },
      };
    },
  );
}

/** A pipe cannot be resumed, and may be closed after a few lines. So it is given each location as that is evaluated. */
async function streamSurfaces(
  file: ResultFile,
  parts: readonly Planned<SurfacePlan>[],
  caller: Caller,
): Promise<Written> {
  const afterwards: (() => void)[] = [];
  const results = parts.map(({ plan, ...part }): ResultPart => {
    if (!plan) return part;
    const { header, cells } = plan;
    const fit = readFit(file.open(part));
    const result = lazySurfaces(header, fit, cells, (progress) =>
      caller.progress({ stage: QUANTILES.doing, unit: "cell", ...progress }),
    );
    const voice = speakingOf(isPlain(parts) ? "" : part.name, caller);
    const remarks = (): [number, { optimal: boolean }][] =>
      cells.map((cell, location) => {
        const model = fit.read(cell, { replicates: false });
        return [location, { optimal: isFailure(model) || methodOf(model).isOptimal(model) }];
      });
    try {
      surveyLocations(header, { failure: result.failure, remarks }, "fitted", voice);
    } catch (error) {
      if (isPlain(parts)) throw error;
      return { ...part, failure: partFailure(error) };
    }
    afterwards.push(() => warnOfCounts(header, result.counts, voice));
    return { ...part, result };
  });
  checkSomeSucceeded(results);
  await writeResults("-", results).catch((error) => Promise.reject(namingFiles([file.path], error)));
  for (const warn of afterwards) warn();
  warnOfFailedParts(results, caller);
  return writtenOf("-", parts, results);
}

function runSurfaces(request: Request, caller: Caller): Promise<Written> {
  checkFutures(request, { required: request.baseYears !== undefined });
  return withFits(request.fit, async (file) => {
    const parts = await planSurfaces(file, request, caller);
    if (request.out === "-" && !request.shard && !request.dryRun) return streamSurfaces(file, parts, caller);
    return writeAnalysis(request.baseYears ? CHANGES : QUANTILES, parts, request, caller);
  });
}

/** Writes the fitted quantiles of every day, as `tauline quantiles` does. */
export function quantiles(fit: string, options: QuantilesOptions): Promise<Written> {
  return call("quantiles", { fit, ...options, baseYears: undefined }, ["fit", "out"], runSurfaces);
}

/** Writes how each quantile changes between two periods, by day of the year, as `tauline changes` does. */
export function changes(fit: string, options: ChangesOptions): Promise<Written> {
  return call("changes", { fit, ...options }, ["fit", "baseYears", "out"], runSurfaces);
}
