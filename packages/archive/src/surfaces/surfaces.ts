// Quantiles and their changes. Both evaluate a fit to matrices with a row for each day and a column for each level.

import type { Attributes } from "@tauline/netcdf";
import { type Estimate, quantileChanges, quantileSurfaces, type Variable } from "@tauline/projection";
import { stepsOf } from "../fit/fit-format.js";
import { hasIntervals, methodOf, variableOf } from "../fit/methods.js";
import type { FitFile, StoredFit } from "../fit/read-fit.js";
import { warmingColumns, warmingFields } from "../futures/futures.js";
import { variableName } from "../results/output.js";
import type { Quantity } from "../results/quantity.js";
import { DIGITS, roundTo } from "../results/rounding.js";
import { type Field, type Header, numberColumn, type Schema, type Table } from "../results/schema.js";
import { datesIn, stepOfYearVariable, TIME, timeVariable } from "../results/time-axis.js";
import { physicalRange } from "../series/variable-kind.js";
import { formatYears } from "../years.js";

export interface SurfaceHeader extends Header, Quantity {
  /** The fit. */
  files: string[];
  levels: readonly number[];
  steps: 365 | 12;
  /** The values that the variable can take. */
  range: Variable;
  years: number[];
  /** Null for the quantiles themselves. */
  baseYears: number[] | null;
  confidence: number;
  /** What the intervals are called, or null if the fit has none. */
  interval: string | null;
}

export interface SurfaceCounts {
  /** The number of days or months on which fitted levels crossed, and were sorted. */
  crossings: number;
  /** The number of quantiles outside the physical range of the variable, which quantproj's method does not know of. */
  outside: number;
}

/** One of the things that a file holds: the quantiles or their changes, their ratios, or the share of wet days. */
interface Measure {
  /** The name of its CSV column, or the start of it if there is one for each level. */
  column: string;
  /** What follows the variable's name in NetCDF. */
  suffix: string;
  byLevel: boolean;
  attributes: Attributes;
}

export function surfaceHeader(
  fit: FitFile,
  chosen: Header & Pick<SurfaceHeader, "years" | "baseYears"> & { confidence?: number },
): SurfaceHeader {
  const { variable, longName, standardName, units, cellMethods, settings } = fit;
  return {
    ...{ variable, longName, standardName, units, cellMethods, ...chosen },
    gridMapping: chosen.layout.kind === "stations" ? null : fit.gridMapping,
    files: [fit.path],
    atCells: true,
    levels: settings.qAll,
    steps: stepsOf(fit),
    range: variableOf(settings),
    confidence: chosen.confidence ?? 0.9,
    interval: hasIntervals(fit) ? `${fit.bootstrap ? "bootstrap " : ""}interval` : null,
  };
}

/** The first measure's long name is the title of the file. */
function measuresOf(header: SurfaceHeader): Measure[] {
  const { range, years, baseYears } = header;
  const [step, units] = [header.steps === 12 ? "month" : "day", header.units ?? undefined];
  const name = header.longName ?? header.variable;
  const wet = range.kind === "zeros" ? range : null;
  const byLevel = (column: string, suffix: string, attributes: Attributes): Measure[] => [
    { column, suffix, byLevel: true, attributes },
  ];
  const wetShare = (attributes: Attributes): Measure[] => {
    const all = { ...attributes, wet_threshold: wet?.wetThreshold, units: "1" };
    return wet ? [{ column: "wet_share", suffix: "_wet_share", byLevel: false, attributes: all }] : [];
  };
  if (!baseYears) {
    const title = `Quantiles of ${name}${wet ? ` on wet ${step}s` : ""}`;
    return [
      ...byLevel("q", "", { long_name: title, standard_name: header.standardName ?? undefined, units }),
      ...wetShare({ long_name: `Share of wet ${step}s` }),
    ];
  }
  const quantiles = `the ${wet ? `wet-${step} ` : ""}quantiles of ${name}`;
  const periods = { base_years: formatYears(baseYears), years: formatYears(years) };
  const ratio = { long_name: `Ratio of future to base in ${quantiles}`, ...periods, units: "1" };
  return [
    ...byLevel("q", "", {
      long_name: `Change in ${quantiles} from ${periods.base_years} to ${periods.years}`,
      ...periods,
      units,
    }),
    ...(range.kind === "continuous" ? [] : byLevel("ratio_q", "_ratio", ratio)),
    ...wetShare({ long_name: `Change in the share of wet ${step}s`, ...periods }),
  ];
}

/** A measure, and the two ends of its interval. */
function withEnds(measure: Measure, { interval, confidence }: SurfaceHeader): Measure[] {
  const ends = (interval ? ["lower", "upper"] : []).map((end) => ({
    column: `${end}_${measure.column}`,
    suffix: `${measure.suffix}_${end}`,
    byLevel: measure.byLevel,
    attributes: { long_name: `${end} end of the ${interval}`, confidence, units: measure.attributes.units },
  }));
  return [measure, ...ends];
}

function surfaceTable(header: SurfaceHeader, measures: readonly Measure[]): Table {
  const { variable, units, levels, steps, years, baseYears } = header;
  const rows = Array.from({ length: steps * (baseYears ? 1 : years.length) }, (_, row) => row);
  return {
    rows: rows.length,
    columns: [
      ...(baseYears ? [] : [{ name: "year", text: rows.map((row) => years[Math.floor(row / steps)]) }]),
      { name: "day", text: rows.map((row) => (row % steps) + 1) },
      ...measures.flatMap(({ column, byLevel }, array) =>
        byLevel
          ? levels.map((level, k) => numberColumn(`${column}${roundTo(level)}`, array, levels.length, k))
          : numberColumn(column, array),
      ),
      ...warmingColumns(header, rows.length),
    ],
    digits: DIGITS,
    sidecar: { variable, units },
  };
}

export function surfaceSchema(header: SurfaceHeader): Schema {
  const { levels, steps, years, baseYears } = header;
  const measures = measuresOf(header).flatMap((measure) => withEnds(measure, header));
  const axis = baseYears
    ? stepOfYearVariable(steps === 12 ? "month" : "day")
    : timeVariable(datesIn(years, "noleap", steps === 12), "noleap", TIME);
  const [along] = axis.dimensions;
  // cdo needs to be told that this is its vertical axis, or takes it for a second axis of a list of stations.
  const attributes = { long_name: "quantile level", units: "1", axis: "Z" };
  return {
    kind: baseYears ? "changes" : "quantiles",
    title: String(measures[0].attributes.long_name),
    header,
    axes: {
      [along]: axis,
      quantile: { type: "float64", dimensions: ["quantile"], attributes, values: levels },
    },
    fields: measures
      .map(
        (measure): Field => ({
          name: variableName(header.variable) + measure.suffix,
          // A shard keeps every digit, since `merge` may write CSV from it.
          type: header.provenance.shard && !header.compress ? "float64" : "float32",
          dimensions: measure.byLevel ? [along, "quantile"] : [along],
          attributes: { ...measure.attributes, cell_methods: header.cellMethods ?? undefined },
        }),
      )
      .concat(warmingFields(header)),
    along,
    status: false,
    table: () => surfaceTable(header, measures),
  };
}

/** One location's arrays, in the order of the schema's fields. Of quantiles, they may be for some of the years. */
export function evaluateSurfaces(
  header: SurfaceHeader,
  fit: StoredFit,
  list: number[] = header.years,
): SurfaceCounts & { arrays: Float64Array[] } {
  const { baseYears, confidence } = header;
  const flatten = (estimates: (Estimate | undefined)[]): Float64Array[] =>
    estimates.flatMap((own) =>
      [own?.values, own?.interval?.lower, own?.interval?.upper].flatMap((matrix) =>
        matrix ? [matrix.data] : [],
      ),
    );
  if (baseYears) {
    const found = quantileChanges(fit, { baseYears: { list: baseYears }, years: { list }, confidence });
    const { changes, interval, ratios, wetShare, crossings } = found;
    return { arrays: flatten([{ values: changes, interval }, ratios, wetShare]), crossings, outside: 0 };
  }
  const { quantiles, interval, wetShare, crossings } = quantileSurfaces(fit, { years: { list }, confidence });
  const [lower, upper] = physicalRange(header);
  let outside = 0;
  if (!methodOf(fit).keepsRange && lower > -Infinity)
    for (const value of quantiles.data) outside += +(value < lower || value > upper);
  return { arrays: flatten([{ values: quantiles, interval }, wetShare]), crossings, outside };
}
