import { type Failure, type FitFile, isFailure, type Part, type ProjectedSeries } from "@tauline/archive";
import {
  bareTable,
  describeTwins,
  encodeProjection,
  type FittedLocation,
  formatYears,
  hasIntervals,
  isPlain,
  methodOf,
  nameParts,
  omit,
  outputFormat,
  type Planned,
  type ProjectionHeader,
  type ProjectionPlan,
  physicalRange,
  pick,
  planParts,
  planProjection,
  plural,
  projectionSchema,
  projectLocation,
  type ResultFile,
  readFit,
  readProjection,
  type Schema,
  seriesDigest,
  sideBySideVariables,
  variablesOf,
} from "@tauline/archive/internal";
import { type Dataset, locationAt } from "@tauline/netcdf";
import { type Caller, type Checked, call, checkOut, provenanceOf } from "../call.js";
import { asFlags, namingFiles, orFailure, PipelineError } from "../errors.js";
import { selectParts, withFits } from "../inputs/fits.js";
import { checkFutures, type Futures, openFutures } from "../inputs/futures.js";
import { loadObservations, type Observed } from "../inputs/observations.js";
import type { ProjectOptions, Written } from "../options.js";
import type { Analysis, Encoded, Finished, OpenShard, Plan, Work } from "../runner/analysis.js";
import { writeAnalysis } from "../runner/runner.js";
import { fileStamp, workKey } from "../runner/shards.js";
import { announceNotes, surveyLocations, totalOf, type Voice, warnOfRange } from "../runner/survey.js";
import { isChecked, labelOf, movedRemarks, type RecordRemarks, tellDoubts } from "./doubts.js";
import { orderTemperatures } from "./order-temperatures.js";

export type ProjectRequest = Checked<ProjectOptions> & { fit: string; flagPrefix?: "obs-" };

interface ProjectPlan extends Plan, Pick<ProjectionPlan, "options" | "limits"> {
  /** `fitted` has each location's match in the fit, and `modelVariable` is the fit's name for the variable. */
  header: ProjectionHeader & { fitted: (FittedLocation | null)[]; modelVariable?: string; wide?: boolean };
  datasets: [Dataset];
  cells: number[];
  fit: string;
  part: Part;
}

/** `drawn` is the mean of the observed days that were drawn, less that of all the base years, where that matters. */
type Checks = RecordRemarks & { observedDigest?: number; drawn?: number };
type Moved = ProjectedSeries & Checks;
type Counts = { optimal: boolean; missing: number; extrapolated: number; outside: number };

/** A draw matters if it moves the mean by this share of the observations' standard deviation. */
const MATERIAL_LUCK = 0.01;

/** `observed` has values in the base years alone. */
function luckOfDraw(
  { sampling }: ProjectionHeader,
  drawn: ArrayLike<number>,
  observed: ArrayLike<number>,
): number | undefined {
  if (sampling !== "year" && sampling !== "day") return undefined;
  const [own, all] = [drawn, observed].map((values) => {
    let count = 0;
    let sum = 0;
    let squares = 0;
    for (let step = 0; step < values.length; step++) {
      if (Number.isNaN(values[step])) continue;
      count++;
      sum += values[step];
      squares += values[step] * values[step];
    }
    return { mean: sum / count, variance: squares / count - (sum / count) ** 2 };
  });
  return Math.abs(own.mean - all.mean) > MATERIAL_LUCK * Math.sqrt(all.variance)
    ? own.mean - all.mean
    : undefined;
}

function noteLuckOfDraw(
  { layout, units, variable }: ProjectionHeader,
  finished: Finished<Checks>,
  voice: Voice,
): void {
  const moved = [...finished.remarks()].flatMap(([location, { drawn }]) =>
    drawn ? [{ location, drawn }] : [],
  );
  if (moved.length === 0) return;
  const { location, drawn } = moved.reduce((a, b) => (Math.abs(b.drawn) > Math.abs(a.drawn) ? b : a));
  const label = labelOf(locationAt(layout, location), layout);
  const size = `${Number(Math.abs(drawn).toPrecision(2))} ${units ?? ""}`.trim();
  voice.note(
    `The random draw of observed years has ${drawn > 0 ? "raised" : "lowered"} the mean of ${variable} by ${size}${label && ` at ${label}`}${moved.length > 1 ? `, the most of ${plural(moved.length, "location")}` : ""}. For every base year to count equally, project as many years with --sampling shuffle, or use tauline summary.`,
  );
}

export const PROJECTION: Analysis<ProjectPlan, Counts & Checks, Moved> = {
  kind: "projection",
  doing: "Projecting",
  async open(plan, { readers: [reader], file }): Promise<Work<Moved>> {
    const { fitted } = plan.header;
    const { calendar, frequency, yearRange } = plan.datasets[0];
    const fit = readFit((await file(plan.fit)).open(plan.part));
    return {
      async compute(location): Promise<Moved | Failure> {
        const { index } = fitted[location] as FittedLocation;
        const observations = {
          values: await reader.read(plan.cells[location]),
          firstYear: yearRange[0],
          calendar,
          frequency,
        };
        const series = orFailure(() => projectLocation(fit, index, observations, plan));
        if (isFailure(series) || !isChecked(location, plan.header.layout)) return series;
        return {
          ...series,
          ...movedRemarks(fit, index, { ...plan.header, ...series }, plan.options.unitScale),
          observedDigest: seriesDigest(series.sourceValues),
          drawn: luckOfDraw(plan.header, series.sourceValues, observations.values),
        };
      },
    };
  },
  together: orderTemperatures(({ compress, diagnostics }, { values, replicates, sourceValues }) => {
    // The order must hold for the values as they are stored, and be the same if it is made from shards.
    if (compress) for (const own of [values, ...replicates, sourceValues]) own.set(Float32Array.from(own));
    return { sets: [values, ...replicates], observed: diagnostics === false ? undefined : sourceValues };
  }),
  encode(header, series): Encoded<Counts & Checks> {
    const [lower, upper] = header.change === "ratio" ? [-Infinity, Infinity] : physicalRange(header);
    const { values, sourceValues } = series;
    const counts = { missing: 0, extrapolated: 0, outside: 0 };
    for (let step = 0; step < values.length; step++) {
      if (values[step] < lower || values[step] > upper) counts.outside++;
      if (Number.isNaN(values[step])) counts.missing += +Number.isNaN(sourceValues[step]);
      else if (series.extrapolated[step] === 1) counts.extrapolated++;
    }
    return {
      arrays: encodeProjection(header, series),
      ...pick(series, [
        "optimal",
        "doubts",
        "absences",
        "digest",
        "place",
        "modelLabel",
        "observedDigest",
        "drawn",
      ]),
      ...counts,
    };
  },
  schema(header, locations): Schema {
    const { fitted, modelVariable: _, ...stored } = header;
    // The header itself is kept, since a note may yet be added to its provenance.
    return {
      ...projectionSchema(
        stored,
        locations.map((location) => fitted[location] ?? null),
      ),
      header,
    };
  },
  conclude(header, finished, voice): string {
    tellDoubts(header.modelVariable ?? header.variable, header.layout, finished, voice);
    const digests = Array.from(
      finished.remarks(),
      ([location, own]) => [own.observedDigest ?? 0, locationAt(header.layout, location)] as const,
    );
    for (const text of describeTwins(`The observed ${header.variable}`, digests)) voice.warn(text);

    const projected = surveyLocations(header, finished, "projected", voice);
    const [missing, extrapolated] = [totalOf(finished, "missing"), totalOf(finished, "extrapolated")];
    const share = (count: number): string =>
      `${plural(count, "value")} (${Number(((100 * count) / (projected * header.dates.length)).toPrecision(2))}%)`;
    if (missing > 0) voice.note(`Missing, because the source day has no observation: ${share(missing)}.`);
    if (extrapolated > 0)
      voice.note(`Beyond the outermost quantile, and flagged as extrapolated: ${share(extrapolated)}.`);
    noteLuckOfDraw(header, finished, voice);
    warnOfRange(header, totalOf(finished, "outside"), voice);
    const units = header.units ? ` in ${header.units}` : "";
    return `${header.variable}${units} at ${plural(projected, "location")} for ${formatYears(header.years)}`;
  },
  finish: ({ wide }, parts) =>
    wide ? sideBySideVariables(parts, ({ header }) => bareTable(header as ProjectionHeader)) : parts,
  readShard(stored, memory): OpenShard<ProjectPlan["header"], Moved> {
    const file = readProjection(stored, memory);
    const fitted = Array.from({ length: file.locations }, (_, location) => file.fitted(location));
    return {
      header: { ...omit(file, ["path", "failure", "close", "locations", "read"]), fitted },
      read: file.read,
    };
  },
  joinHeaders: (earlier, next, first) => ({
    ...earlier,
    fitted: earlier.fitted.slice(0, first).concat(next.fitted),
  }),
};

async function planPart(
  fit: FitFile,
  { dataset, options, inputs }: Observed<ProjectRequest>,
  [part, name]: [Part, string | undefined],
  futures: Futures,
  caller: Caller,
): Promise<ProjectPlan> {
  const { years, ...level } = futures.one({ part, runs: fit.identities, yearRange: fit.settings.yearRange });
  const periods = { baseYears: { list: options.baseYears }, years: { list: years } };
  const { header, cells, matches, ...plan } = await planProjection(fit, dataset, {
    ...options,
    ...periods,
    nameOption: asFlags(options.flagPrefix),
  }).catch((error) => Promise.reject(namingFiles([fit.path], error)));
  const { variable, units, calendar, sampling, seed, obsDf, provenance } = header;
  const used = { var: variable, sampling, seed, obsDf, part: name };
  const storage = {
    ...(options.compress && { compress: true }),
    ...(options.diagnostics === false && { diagnostics: false }),
  };
  return {
    ...plan,
    header: {
      ...header,
      ...storage,
      ...level,
      ...(options.wide && { wide: true }),
      provenance: provenanceOf(caller, { ...options, ...used }, provenance.notes, provenance.history),
      fitted: cells.map((cell) => matches.get(cell) ?? null),
      modelVariable: fit.variable,
    },
    key: workKey(
      [dataset.fingerprint, ...fileStamp(fit.path)],
      [plan.options, options.maxDistance, units, calendar, storage],
    ),
    inputs: [fit.path, ...inputs, ...futures.inputs],
    datasets: [dataset],
    cells: cells.map((cell) => (matches.has(cell) ? cell : -1)),
    fit: fit.path,
    part,
  };
}

/** Plans each part of a fit: checks all that can be checked without reading the values, and matches the locations. */
async function planProjections(
  file: ResultFile,
  request: ProjectRequest,
  caller: Caller,
): Promise<Planned<ProjectPlan>[]> {
  const { observed, unused } = await loadObservations(variablesOf(file.parts), request, file.parts);
  const chosen = selectParts(file, unused, caller);
  const futures = await openFutures(request, () => chosen);
  await checkOut(
    request,
    [file.path, ...[...observed.values()].flatMap(({ inputs }) => inputs), ...futures.inputs],
    request.obs,
  );
  const parts = nameParts(
    [...observed.keys()].flatMap((own) => chosen.filter(({ variable }) => variable === own)),
  );
  const sound = file.parts.filter(({ failure }) => failure === null);
  const isMixed = new Set(sound.map((part) => methodOf(readFit(file.open(part)).settings))).size > 1;
  return planParts(parts, (part) => {
    const fit = readFit(file.open(part));
    const own = observed.get(part.variable) as Observed<ProjectRequest>;
    const { obsDf, replicates } = own.options;
    // Where the variables were fitted by different methods, each gets the options that its own method takes.
    const suited = isMixed && {
      obsDf: methodOf(fit.settings).ownOptions.includes("obsDf") ? obsDf : undefined,
      replicates: hasIntervals(fit) || !replicates ? replicates : undefined,
    };
    return planPart(
      fit,
      { ...own, options: { ...own.options, ...suited } },
      [part, isPlain(parts) ? undefined : part.name],
      futures,
      caller,
    );
  });
}

export async function runProjection(request: ProjectRequest, caller: Caller): Promise<Written> {
  checkFutures(request);
  if (request.wide && (request.shard || outputFormat(request.out) !== "csv"))
    throw new PipelineError(
      "bad-option",
      "--wide writes one CSV file. End --out in .csv, and give no --shard.",
    );
  const parts = await withFits(request.fit, (file) => planProjections(file, request, caller));
  announceNotes(parts, caller);
  return writeAnalysis(PROJECTION, parts, request, caller);
}

/** Moves each observed day by the model's change at its own quantile, as `tauline project` does. */
export function project(fit: string, options: ProjectOptions): Promise<Written> {
  return call("project", { fit, ...options }, ["fit", "obs", "baseYears", "out"], runProjection);
}
