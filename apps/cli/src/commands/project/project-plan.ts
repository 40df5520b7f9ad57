import { statSync } from "node:fs";
import type { FitFile } from "@tauline/archive";
import { isInputError } from "@tauline/archive/internal/errors";
import { withFit } from "@tauline/archive/internal/fit/read-fit";
import { changeScale } from "@tauline/archive/internal/projection/change-scale";
import type {
  FittedLocation,
  ProjectionHeader,
} from "@tauline/archive/internal/projection/projection-format";
import { cropLayout } from "@tauline/archive/internal/results/layout";
import { outputFormat } from "@tauline/archive/internal/results/output";
import type { WorkKey } from "@tauline/archive/internal/results/shard-record";
import { loadDataset, withInputFlags } from "@tauline/archive/internal/series/load-dataset";
import { listSome } from "@tauline/archive/internal/wording";
import type { CalendarDate } from "@tauline/calendar";
import { type Dataset, locationAt, matchLocations } from "@tauline/netcdf";
import { type Dates, type Df, type ProjectOptions, projectionDates } from "@tauline/projection";
import { namingFiles } from "../../climate/failures.js";
import type { ProjectFlags } from "../../climate/options.js";
import { provenanceOf } from "../../climate/provenance.js";
import { workKey } from "../../jobs/work-key.js";
import { UsageError } from "../../shell/errors.js";

export interface ProjectPlan {
  dataset: Dataset;
  options: ProjectOptions;
  header: ProjectionHeader;
  /** For each location of the output, its cell of the observations. */
  cells: number[];
  /** By cell of the observations. */
  matches: Map<number, FittedLocation>;
  key: WorkKey;
}

const OBS_DF: Df = [10, 1, 0];

/** Where the observations hold several variables, the one named like the fit's is meant. */
async function loadObservations(fit: FitFile, flags: ProjectFlags): Promise<Dataset> {
  const load = (variable: string | undefined): Promise<Dataset> =>
    loadDataset(flags.obs, { ...flags, var: variable }, { role: "observations", years: flags.baseYears });
  try {
    return await load(flags.var);
  } catch (error) {
    if (!isInputError(error) || error.code !== "ambiguous-variable") throw error;
    return load(fit.variable).catch((second) =>
      Promise.reject(second.code === "missing-variable" ? error : second),
    );
  }
}

function listDates({ year, month, day }: Dates): CalendarDate[] {
  return Array.from(year, (_, step) => ({ year: year[step], month: month[step], day: day[step] }));
}

async function planWithFit(fit: FitFile, flags: ProjectFlags): Promise<ProjectPlan> {
  const dataset = await loadObservations(fit, flags);
  const { variable, longName, standardName, units, calendar, frequency, files } = dataset;
  outputFormat(flags.out, [fit.path, ...files]);
  const fitFrequency = fit.settings.stepsPerYear === 12 ? "monthly" : "daily";
  if (frequency !== fitFrequency) {
    throw new UsageError(
      "mismatched-frequency",
      `${fit.path} is a ${fitFrequency} fit, but ${listSome(files, 3)} is ${frequency}. Give ${fitFrequency} observations, or fit a ${frequency} model.`,
    );
  }

  const { baseYears, years, sampling = "year", seed = 1, obsDf = OBS_DF, maxDistance } = flags;
  const scale = changeScale(fit.units, units, flags.flagPrefix);
  const replicates = flags.replicates === false ? 0 : (fit.bootstrap?.replicates ?? 0);
  const options = {
    baseYears: { list: baseYears },
    years: { list: years },
    sampling,
    seed,
    obsDf,
    unitScale: scale.scale,
    replicates: replicates > 0,
  };
  const { dates, sourceDates } = await namingFiles([fit.path], () =>
    projectionDates({ calendar, frequency }, options, fit.settings.yearRange),
  );

  const matched = await withInputFlags(
    async () => matchLocations(dataset.layout, fit.layout, { maxDistance }),
    flags.flagPrefix,
  );
  const matches = new Map<number, FittedLocation>();
  for (const { observed, fitted, distance } of matched.matches) {
    matches.set(observed, { index: fitted, label: locationAt(fit.layout, fitted).label, distance });
  }
  const { layout, cells } = cropLayout(
    dataset.layout,
    [...matches.keys()].sort((a, b) => a - b),
  );

  const notes = [...dataset.notes, ...scale.notes, ...matched.notes];
  if (variable !== fit.variable)
    notes.push(`The observed ${variable} is moved by the changes in the model's ${fit.variable}.`);
  const provenance = provenanceOf(
    { fit: fit.path, ...flags, var: variable, sampling, seed, obsDf },
    notes,
    fit.provenance.history,
  );
  const { size, mtimeMs } = statSync(fit.path);
  const header = {
    variable,
    longName,
    standardName,
    units,
    calendar,
    frequency,
    baseYears,
    years,
    sampling,
    seed,
    obsDf,
    replicates,
    files,
    layout,
    provenance,
  };
  return {
    dataset,
    options,
    header: { ...header, dates: listDates(dates), sourceDates: listDates(sourceDates) },
    cells,
    matches,
    key: workKey([dataset.fingerprint, size, mtimeMs], [options, maxDistance, units, calendar]),
  };
}

/** Checks all that can be checked without reading the values, and matches the locations. */
export function planProject(fitPath: string, flags: ProjectFlags): Promise<ProjectPlan> {
  return withFit(fitPath, (fit) => planWithFit(fit, flags));
}
