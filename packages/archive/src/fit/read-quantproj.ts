import { locationAt, type NetcdfFile } from "@tauline/netcdf";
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
import { type FitHeader, type QuantprojLocation, type Stage, stageShapes } from "./fit-format.js";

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

export function readQuantprojSettings(file: NetcdfFile): FitSettings {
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

export function readStoredForcing(file: NetcdfFile): Forcing | null {
  const times = numbers(file, "forcing_year");
  if (times.length === 0) return null;
  const lat = numbers(file, "forcing_lat");
  const values = Array.from(file.read("forcing"));
  return lat.length > 0 ? { times, lat, values: split(values, times.length) } : { times, values };
}

/** `values` reads the location's part of a variable. */
export function readQuantprojLocation(
  settings: FitSettings,
  { forcing, layout }: FitHeader,
  location: number,
  replicated: boolean,
  values: (name: string) => number[],
): SurfaceModel & QuantprojLocation {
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
    replicates: replicated ? coefficients("replicate_coef") : [],
    loss: byStage((stage) => values(`loss_${stage}`), []),
    optimal: byStage((stage) => values(`optimal_${stage}`)[0] === 1, true),
    counts: { values: count("values"), missing: count("missing"), low: count("low"), high: count("high") },
    shareBelow: values("share_below"),
  };
}
