import type { CalendarDate } from "@tauline/calendar";
import { type Dataset, locationAt, matchLocations } from "@tauline/netcdf";
import { type Dates, type ProjectOptions, projectionDates } from "@tauline/projection";
import { ArchiveError } from "../errors.js";
import type { FitFile } from "../fit/read-fit.js";
import { cropLayout } from "../results/layout.js";
import { programProvenance } from "../results/provenance.js";
import { withAdvice } from "../series/advice.js";
import { type LateLimits, limitsAs } from "../series/impossible-values.js";
import { guessKind } from "../series/variable-kind.js";
import { asOption, listSome, type NameOption } from "../wording.js";
import { listYears } from "../years.js";
import { changeScale } from "./change-scale.js";
import { chooseChange } from "./choose-change.js";
import type { FittedLocation, ProjectionHeader } from "./projection-format.js";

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

function listDates({ year, month, day }: Dates): CalendarDate[] {
  return Array.from(year, (_, step) => ({ year: year[step], month: month[step], day: day[step] }));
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
  const { replicates, described, ...method } = chooseChange(fit, given, nameOption);
  const options = {
    baseYears: { list: baseYears },
    years: { list: years },
    sampling,
    seed,
    ...method,
    unitScale: scale.scale,
    replicates: replicates > 0 && replicates,
  };
  const { dates, sourceDates } = projectionDates({ calendar, frequency }, options, fit.settings.yearRange);

  const matched = await withAdvice(
    () => matchLocations(observations.layout, fit.layout, { maxDistance }),
    nameOption,
  );
  const matches = new Map<number, FittedLocation>();
  for (const { observed, fitted, distance } of matched.matches) {
    matches.set(observed, { index: fitted, label: locationAt(fit.layout, fitted).label, distance });
  }
  const { layout, cells } = cropLayout(
    observations.layout,
    [...matches.keys()].sort((a, b) => a - b),
  );

  const notes = [...observations.notes, ...scale.notes, ...matched.notes];
  if (variable !== fit.variable)
    notes.push(`The observed ${variable} is moved by the changes in the model's ${fit.variable}.`);
  const header = {
    ...{ variable, longName, standardName, units, calendar, frequency, baseYears, years },
    ...{ sampling, seed, change: described, obsDf: method.obsDf, replicates, files, layout },
    cellMethods: observations.cellMethods,
    gridMapping: observations.gridMapping,
    provenance: programProvenance(notes, fit.provenance.history),
    dates: listDates(dates),
    sourceDates: listDates(sourceDates),
  };
  const meant = guessKind(fit).kind === "zeros" ? { variable: "pr", standardName: null } : fit;
  return { options, limits: limitsAs(observations, meant), header, cells, matches };
}
