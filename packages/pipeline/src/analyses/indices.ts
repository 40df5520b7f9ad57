import { type Failure, isFailure, type Part, type WriteIndicesOptions } from "@tauline/archive";
import {
  encodeIndices,
  type IndicesPlan,
  indicesSchema,
  judgeIndices,
  measure,
  openIndices,
  planIndices,
  planParts,
  splitVariables,
} from "@tauline/archive/internal";
import { type Checked, call, checkOut, provenanceOf } from "../call.js";
import { asFlags, PipelineError } from "../errors.js";
import { readingOf } from "../inputs/datasets.js";
import { checkFutures, type Futures, openFutures } from "../inputs/futures.js";
import type { IndicesOptions, Names, Written } from "../options.js";
import type { Analysis, Encoded, Plan, Work } from "../runner/analysis.js";
import { writeAnalysis } from "../runner/runner.js";
import { fileStamp, inputsOf, workKey } from "../runner/shards.js";
import { announceNotes } from "../runner/survey.js";

type Request = Checked<IndicesOptions>;

/** The options as the archive names them. */
function archiveOptions(request: Request): WriteIndicesOptions {
  const { years, baseYears } = request;
  return {
    ...request,
    ...readingOf(request),
    indices: request.index,
    seasons: request.months ?? request.seasons,
    variables: request.var === undefined ? undefined : splitVariables(request.var),
    years: years && { list: years },
    baseYears: baseYears && { list: baseYears },
    observations: request.obs,
  };
}

export const INDICES: Analysis<Plan & IndicesPlan & { request: Request }> = {
  kind: "indices",
  doing: "Counting",
  quick: true,
  async open(plan, { readers, file, memory }): Promise<Work<Encoded<object>>> {
    const projection = plan.projected.length > 0 ? await file(plan.header.files[0]) : undefined;
    const { measurement, close } = await openIndices(
      plan,
      { ...archiveOptions(plan.request), memory },
      projection,
      readers,
    );
    return {
      async compute(location): Promise<Encoded<object> | Failure> {
        const found = await measure(measurement, location);
        return isFailure(found) ? found : { arrays: encodeIndices(plan.header, found) };
      },
      close,
    };
  },
  schema: indicesSchema,
  conclude(header, finished, voice): string {
    for (const text of judgeIndices(header, finished, asFlags())) voice.warn(text);
    return header.indices.map(({ name }) => name).join(", ");
  },
};

/** A plan of a model's own files, and its options, with the years in which that model reaches the level of warming. */
function atWarming(
  plan: IndicesPlan,
  part: Part,
  request: Request,
  futures: Futures,
): { plan: IndicesPlan; request: Request } {
  if (!request.warming) return { plan, request };
  if (plan.projected.length > 0)
    throw new PipelineError(
      "bad-option",
      "A projection has its own years. Give --warming to tauline project, or use tauline summary.",
    );
  const future = futures.one({ part, ...plan.observed[0].dataset });
  return {
    plan: { ...plan, header: { ...plan.header, ...future }, inputs: [...plan.inputs, ...futures.inputs] },
    request: { ...request, years: future.years },
  };
}

/** Writes climate indices of a projection or of daily observations, as `tauline indices` does. */
export function indices(files: Names, options: IndicesOptions): Promise<Written> {
  return call("indices", { files, ...options }, ["files", "index", "out"], async (given, caller) => {
    await checkOut(given, given.files);
    checkFutures(given, { required: false });
    // A level of warming gives each model its years only once the models are known.
    const planned = await planIndices(
      given.files,
      archiveOptions(given.warming && given.compare ? { ...given, years: given.baseYears } : given),
    );
    const futures = await openFutures(given, () => planned);
    const parts = await planParts(planned, async ({ plan: found, ...part }) => {
      const { plan, request } = atWarming(found as IndicesPlan, part, given, futures);
      const { provenance, ...header } = plan.header;
      const datasets = plan.observed.map(({ dataset }) => dataset);
      const read =
        datasets.length > 0 ? datasets.map(({ fingerprint }) => fingerprint) : fileStamp(header.files[0]);
      return {
        ...{ ...plan, datasets, request },
        key: workKey(read, [
          { ...header, files: [] },
          plan.observed.map(({ role }) => role),
          request.units,
          request.obs,
        ]),
        header: {
          ...header,
          provenance: provenanceOf(caller, request, provenance.notes, provenance.history),
        },
      };
    });
    await checkOut(given, inputsOf(parts), given.files);
    announceNotes(parts, caller);
    return writeAnalysis(INDICES, parts, given, caller);
  });
}
