import type { Calendar } from "@tauline/calendar";
import { countCells, locationAt, type NetcdfFile, openNetcdf } from "@tauline/netcdf";
import {
  type ByStage,
  type Coefficients,
  type Df,
  type FitSettings,
  type Forcing,
  type SplineBases,
  type StepsPerYear,
  type SurfaceModel,
  volcanicSeries,
} from "@tauline/projection";
import { ArchiveError } from "../errors.js";
import { blockAt } from "../results/blocks.js";
import type { Failure } from "../results/failures.js";
import { layoutShape, readLayout } from "../results/layout.js";
import { checkFormat, lines, readProvenance } from "../results/provenance.js";
import { readStatus } from "../results/status.js";
import { findLocation } from "../series/find-location.js";
import { expandYears } from "../years.js";
import { type FitHeader, type LocationFit, type Stage, stageShapes } from "./fit-format.js";

/** One location's fit, ready for `quantileSurfaces`, `quantileChanges` and `project`. */
export type StoredFit = SurfaceModel & LocationFit;

/** An open fit file. Locations are read one at a time, so a grid of any size costs little memory. */
export interface FitFile extends FitHeader {
  path: string;
  /** The number of locations. `locationAt(layout, location)` describes one. */
  locations: number;
  /** Why a location has no fit, or null if it has one. */
  failure(location: number): Failure | null;
  /** `replicates: false` skips the bootstrap's coefficients. */
  read(location: number, options?: { replicates?: boolean }): StoredFit | Failure;
  /** One location's fit, by its name or by its index from 0. Unlike `read`, it throws if there is none. */
  at(location: number | string): StoredFit;
  close(): void;
}

function numbers(file: NetcdfFile, name: string): number[] {
  return name in file.dimensions ? Array.from(file.read(name)) : [];
}

function split<T>(values: T[], length: number): T[][] {
  return Array.from({ length: values.length / length }, (_, row) =>
    values.slice(row * length, (row + 1) * length),
  );
}

function readBases(file: NetcdfFile, design: string): SplineBases {
  const basis = (block: string): SplineBases["seasonal"] => {
    const name = `knots_${design}_${block}`;
    const knots = numbers(file, name);
    if (knots.length === 0) return null;
    const { kind, degree, intercept, df } = file.variable(name).attributes;
    return {
      kind: kind as NonNullable<SplineBases["seasonal"]>["kind"],
      degree: Number(degree),
      knots: knots.slice(1, -1),
      boundaryKnots: [knots[0], knots[knots.length - 1]],
      intercept: intercept === 1,
      df: Number(df),
    };
  };
  return { seasonal: basis("seasonal"), trend: basis("trend"), interaction: basis("interaction") };
}

function readSettings(file: NetcdfFile): FitSettings {
  const { attributes } = file;
  const df = (design: string): Df | null => (attributes[`${design}_df`] as Df | undefined) ?? null;
  return {
    version: 1,
    yearRange: attributes.year_range as [number, number],
    stepsPerYear: attributes.steps_per_year as StepsPerYear,
    qNorm: numbers(file, "level_norm"),
    qBulk: numbers(file, "level_bulk"),
    qTail: numbers(file, "level_high"),
    qAll: numbers(file, "quantile"),
    normDf: df("norm"),
    bulkDf: df("bulk"),
    tailDf: df("tail"),
    bases: { norm: readBases(file, "norm"), bulk: readBases(file, "bulk"), tail: readBases(file, "tail") },
  };
}

function readStoredForcing(file: NetcdfFile): Forcing | null {
  const times = numbers(file, "forcing_year");
  if (times.length === 0) return null;
  const lat = numbers(file, "forcing_lat");
  const values = Array.from(file.read("forcing"));
  return lat.length > 0 ? { times, lat, values: split(values, times.length) } : { times, values };
}

function readHeader(file: NetcdfFile): FitHeader {
  const { attributes } = file;
  const text = (name: string): string | null => (attributes[name] as string | undefined) ?? null;
  const replicates = file.dimensions.replicate;
  return {
    variable: String(attributes.variable),
    longName: text("variable_long_name"),
    standardName: text("variable_standard_name"),
    units: text("variable_units"),
    calendar: attributes.model_calendar as Calendar,
    years: expandYears(String(attributes.years)),
    runs: String(attributes.runs).split("\n"),
    files: lines(attributes.input_files),
    layout: readLayout(file, file.variable("status").dimensions),
    settings: readSettings(file),
    forcing: readStoredForcing(file),
    bootstrap: replicates
      ? {
          replicates,
          blockSize: Number(attributes.bootstrap_block_size),
          seed: Number(attributes.bootstrap_seed),
        }
      : null,
    provenance: readProvenance(attributes),
  };
}

function readLocation(file: NetcdfFile, header: FitHeader, location: number, replicated: boolean): StoredFit {
  const { settings, forcing, layout } = header;
  const box = blockAt(layoutShape(layout), location);
  const values = (name: string): number[] => {
    const own = file.variable(name).shape.slice(box.start.length);
    return Array.from(
      file.readDecoded(name, { start: [...box.start, ...own.map(() => 0)], count: [...box.count, ...own] }),
    );
  };
  const shapes = stageShapes(settings, forcing !== null);
  const byStage = <T>(read: (stage: Stage, levels: number, columns: number) => T, absent: T): ByStage<T> => ({
    ...{ norm: absent, bulk: absent, low: absent, high: absent },
    ...Object.fromEntries(
      shapes.map(({ stage, levels, columns }) => [stage, read(stage, levels.length, columns)]),
    ),
  });
  const coefficients = (prefix: string): Coefficients[] => {
    const sets = byStage<number[][][]>((stage, levels, columns) => {
      const rows = split(values(`${prefix}_${stage}`), columns);
      // The forcing's column is missing where the forcing is zero throughout.
      return split(
        rows.map((row) => (Number.isNaN(row[columns - 1]) ? row.slice(0, -1) : row)),
        levels,
      );
    }, []);
    return sets.norm.map((coefNorm, set) => ({
      coefNorm,
      coefBulk: sets.bulk[set],
      coefTail: { low: sets.low[set] ?? [], high: sets.high[set] ?? [] },
    }));
  };
  const count = (name: string): number => values(`count_${name}`)[0];
  const { yearRange, stepsPerYear } = settings;
  return {
    ...settings,
    ...coefficients("coef")[0],
    volcanic:
      forcing && volcanicSeries(forcing, { lat: locationAt(layout, location).lat, yearRange, stepsPerYear }),
    replicates: replicated && header.bootstrap ? coefficients("replicate_coef") : [],
    loss: byStage((stage) => values(`loss_${stage}`), []),
    optimal: byStage((stage) => values(`optimal_${stage}`)[0] === 1, true),
    counts: { values: count("values"), missing: count("missing"), low: count("low"), high: count("high") },
    shareBelow: values("share_below"),
  };
}

/** Opens a file that `tauline fit` or `writeFit` wrote. Close it when you are done. */
export async function openFit(path: string): Promise<FitFile> {
  const file = await openNetcdf(path);
  try {
    const { tauline_format, tauline_format_version, tauline_version } = file.attributes;
    checkFormat(path, "fit", tauline_format, tauline_format_version, tauline_version);
    const header = readHeader(file);
    const failure = readStatus(file);
    return {
      ...header,
      path,
      locations: countCells(header.layout),
      failure,
      read: (location, { replicates = true } = {}) =>
        failure(location) ?? readLocation(file, header, location, replicates),
      at(name): StoredFit {
        const location = findLocation(header.layout, name);
        const failed = failure(location);
        if (!failed) return readLocation(file, header, location, true);
        throw new ArchiveError(
          "no-fit",
          `${path} has no fit at ${locationAt(header.layout, location).label}. ${failed.reason}`,
          { ...failed },
        );
      },
      close: () => file.close(),
    };
  } catch (error) {
    file.close();
    throw error;
  }
}

/** Opens a fit file for the length of `use`. */
export async function withFit<T>(path: string, use: (fit: FitFile) => Promise<T>): Promise<T> {
  const fit = await openFit(path);
  try {
    return await use(fit);
  } finally {
    fit.close();
  }
}
