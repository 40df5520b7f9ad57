import type { CalendarDate } from "@tauline/calendar";
import { type Dataset, type Layout, locationAt, matchLocations } from "@tauline/netcdf";
import { identify } from "@tauline/netcdf/internal/quantities";
import {
  type Dates,
  type Observations,
  type Projection,
  type ProjectOptions,
  project,
  projectionDates,
} from "@tauline/projection";
import { ArchiveError } from "../errors.js";
import { methodOf, variableOf } from "../fit/methods.js";
import type { FitFile } from "../fit/read-fit.js";
import { type Failure, isFailure } from "../results/failures.js";
import { cropLayout } from "../results/layout.js";
import { programProvenance } from "../results/provenance.js";
import { roundAll, roundObserved } from "../results/rounding.js";
import { withAdvice } from "../series/advice.js";
import { impossibleValues, type LateLimits, limitsAs } from "../series/impossible-values.js";
import { asOption, listSome, type NameOption } from "../wording.js";
import { listYears } from "../years.js";
import { changeScale } from "./change-scale.js";
import type { FittedLocation, ProjectedSeries, ProjectionHeader } from "./projection-format.js";

export interface ProjectSeriesOptions extends Omit<ProjectOptions, "unitScale" | "replicates"> {
  /**
   * Also project with each bootstrap replicate, or with draws from an adaptive fit: 50, or the number given.
   * Default: a bootstrap's replicates, and no draws.
   */
  replicates?: boolean | number;
  /** Leave out observations that are further than this from a fitted location, in km. Default: that of `matchLocations`. */
  maxDistance?: number;
  /** @internal */
  nameOption?: NameOption;
}

export interface ProjectionPlan {
  /** For `project`, at every location. */
  options: ProjectOptions;
  limits: LateLimits;
  header: ProjectionHeader;
  /** For each location of the output, its cell of the observations. */
  cells: number[];
  /** By cell of the observations. */
  matches: Map<number, FittedLocation>;
}

export function listDates({ year, month, day }: Dates): CalendarDate[] {
  return Array.from(year, (_, step) => ({ year: year[step], month: month[step], day: day[step] }));
}

/** The least layout that holds the observed locations that have a match among the model's, and their matches. */
export async function matchObservations(
  observed: Layout,
  modelled: Layout,
  maxDistance: number | undefined,
  nameOption: NameOption,
): Promise<Pick<ProjectionPlan, "cells" | "matches"> & { layout: Layout; notes: string[] }> {
  const matched = await withAdvice(() => matchLocations(observed, modelled, { maxDistance }), nameOption);
  const matches = new Map<number, FittedLocation>();
  for (const { observed: cell, fitted, distance } of matched.matches)
    matches.set(cell, { index: fitted, label: locationAt(modelled, fitted).label, distance });
  return {
    ...cropLayout(
      observed,
      [...matches.keys()].sort((a, b) => a - b),
    ),
    matches,
    notes: matched.notes,
  };
}

/** Checks all that can be checked without reading the values, and matches the observed locations to the fit's. */
export async function planProjection(
  fit: FitFile,
  observations: Dataset,
  given: ProjectSeriesOptions,
): Promise<ProjectionPlan> {
  const { variable, longName, standardName, units, calendar, frequency, files } = observations;
  const { sampling = "year", seed = 1, maxDistance, nameOption = asOption } = given;
  if (observations.role !== "observations") {
    throw new ArchiveError(
      "invalid-option",
      `${listSome(files, 3)} was read as a model. Read it with ${nameOption("role", "observations")}.`,
      { option: "role" },
    );
  }
  const fitFrequency = fit.settings.stepsPerYear === 12 ? "monthly" : "daily";
  if (frequency !== fitFrequency) {
    throw new ArchiveError(
      "mismatched-frequency",
      `${fit.path} is a ${fitFrequency} fit, but ${listSome(files, 3)} is ${frequency}. Give ${fitFrequency} observations, or fit a ${frequency} model.`,
    );
  }

  const [baseYears, years] = [listYears("baseYears", given.baseYears), listYears("years", given.years)];
  const scale = changeScale(fit.units, units, nameOption, frequency);
  const { change, obsDf, replicates } = methodOf(fit.settings).chooseChange(fit.settings, fit, given);
  if (given.obsDf && !obsDf) {
    throw new ArchiveError(
      "invalid-option",
      `${nameOption("obsDf")} belongs to the proportional change of quantproj's method. Otherwise the observations choose their own smoothness, so leave it out.`,
    );
  }
  const options = {
    baseYears: { list: baseYears },
    years: { list: years },
    sampling,
    seed,
    change: given.change,
    obsDf,
    unitScale: scale.scale,
    replicates: replicates > 0 && replicates,
  };
  const { dates, sourceDates } = projectionDates({ calendar, frequency }, options, fit.settings.yearRange);

  const { layout, cells, matches, ...matched } = await matchObservations(
    observations.layout,
    fit.layout,
    maxDistance,
    nameOption,
  );
  const notes = [...observations.notes, ...scale.notes, ...matched.notes];
  const [observed, modelled] = [observations, fit].map((own) => identify(own));
  if (observed?.id && modelled?.id && observed.id !== modelled.id)
    notes.push(
      `The observed ${variable} is the ${observed.name}, but it is moved by the changes in the model's ${fit.variable}, the ${modelled.name}.`,
    );
  else if (variable !== fit.variable)
    notes.push(`The observed ${variable} is moved by the changes in the model's ${fit.variable}.`);
  if (units?.startsWith("0.1 "))
    notes.push(`The projection is in tenths (${units}), as the observations are.`);
  const header = {
    ...{ variable, longName, standardName, units, calendar, frequency, baseYears, years },
    ...{ sampling, seed, change, obsDf, replicates, files, layout },
    cellMethods: observations.cellMethods,
    ...(observations.unitsMetadata && { unitsMetadata: observations.unitsMetadata }),
    gridMapping: observations.gridMapping,
    provenance: programProvenance(notes, fit.provenance.history),
    dates: listDates(dates),
    sourceDates: listDates(sourceDates),
  };
  const meant = !modelled && variableOf(fit.settings).kind === "zeros" ? { variable: "pr" } : fit;
  return { options, limits: limitsAs(observations, meant), header, cells, matches };
}

/** Rounding here, and not when printing, gives NetCDF and CSV the very same values. */
function toSeries({
  values,
  sourceValues,
  levels,
  extrapolated,
  replicates,
  optimal,
}: Projection): ProjectedSeries {
  const flags = new Float64Array(extrapolated);
  for (let step = 0; step < values.length; step++) if (Number.isNaN(values[step])) flags[step] = Number.NaN;
  return {
    values: roundAll(values),
    sourceValues: roundObserved(sourceValues),
    levels: roundAll(levels, 6),
    extrapolated: flags,
    replicates: replicates.map((set) => roundAll(set)),
    optimal,
  };
}

/** Moves one observed series by the fit at `location`, and rounds the result as the files hold it. */
export function projectLocation(
  fit: FitFile,
  location: number,
  observations: Observations,
  { options, limits }: { options: ProjectOptions; limits: LateLimits },
): ProjectedSeries | Failure {
  const impossible = impossibleValues(observations.values, limits);
  if (impossible) return impossible;
  const model = fit.read(location, { replicates: Boolean(options.replicates) });
  if (!isFailure(model)) return toSeries(project(model, observations, options));
  return {
    status: "no-fit",
    reason: `The model has no fit at ${locationAt(fit.layout, location).label}. ${model.reason}`,
  };
}
