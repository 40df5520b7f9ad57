// What a projection file holds, as NetCDF and as CSV.
import { formatDate } from "@tauline/calendar";
import type { Attributes } from "@tauline/netcdf";
import { isFailure } from "../results/failures.js";
import { variableName } from "../results/output.js";
import {
  type Column,
  type Field,
  LOCATIONS,
  numberColumn,
  type Schema,
  STATUS,
  type Table,
} from "../results/schema.js";
import { TIME, timeVariable } from "../results/time-axis.js";
import { formatYears } from "../years.js";
import {
  type FittedLocation,
  formatVersionOf,
  type ProjectedSeries,
  type ProjectionHeader,
} from "./projection-format.js";

/** A location's arrays, in the order of the schema's fields. */
export function encodeProjection(
  { diagnostics = true }: ProjectionHeader,
  series: ProjectedSeries,
): Float64Array[] {
  const { values, sourceValues, levels, extrapolated, optimal, replicates } = series;
  const moved = diagnostics ? [values, sourceValues, levels, extrapolated] : [values];
  return [...moved, Float64Array.of(Number(optimal)), ...replicates];
}

function projectionTable(header: ProjectionHeader, fitted: readonly (FittedLocation | null)[]): Table {
  const [dates, sourceDates] = [header.dates.map(formatDate), header.sourceDates.map(formatDate)];
  const diagnostics: Column[] =
    header.diagnostics === false
      ? []
      : [numberColumn("level", 2), numberColumn("extrapolated", 3), numberColumn("source_value", 1)];
  const optimal = 1 + diagnostics.length;
  return {
    rows: dates.length,
    columns: [
      { name: "date", text: dates },
      numberColumn("value", 0),
      { name: "source_date", text: sourceDates },
      ...diagnostics,
      ...Array.from({ length: header.replicates }, (_, set) =>
        numberColumn(`replicate_${set + 1}`, optimal + 1 + set),
      ),
    ],
    omitsLeftOut: true,
    sidecar: {
      ...header,
      formatVersion: formatVersionOf(header),
      compress: undefined,
      dates: dates.join(" "),
      sourceDates: sourceDates.join(" "),
    },
    describe: (location, result) => ({
      fitted: fitted[location],
      optimal: !isFailure(result) && result[optimal][0] === 1,
    }),
  };
}

/** A projection's dates and values alone, for other programs. */
export function bareTable({ dates, variable, units }: ProjectionHeader): Table {
  return {
    rows: dates.length,
    columns: [
      { name: "date", text: dates.map(formatDate) },
      numberColumn(units ? `${variable} (${units})` : variable, 0),
    ],
    omitsLeftOut: true,
    sidecar: null,
  };
}

/** `fitted` has the location of the fit that each location was matched to. */
export function projectionSchema(
  header: ProjectionHeader,
  fitted: readonly (FittedLocation | null)[],
): Schema {
  const { calendar, replicates, diagnostics = true } = header;
  const name = variableName(header.variable);
  const measure = {
    units: header.units ?? undefined,
    units_metadata: header.unitsMetadata,
    cell_methods: header.cellMethods ?? undefined,
  };
  const series = (own: string, attributes: Attributes, dimensions = ["time"]): Field => ({
    name: own,
    type: header.compress ? "float32" : "float64",
    dimensions,
    attributes,
  });
  const flag = (own: string, longName: string, meanings: string, dimensions: string[]): Field => ({
    name: own,
    type: "int8",
    dimensions,
    attributes: { long_name: longName, flag_values: [0, 1], flag_meanings: meanings },
  });
  const match = (own: string, type: Field["type"], attributes: Attributes, known: Field["known"]): Field => ({
    name: own,
    type,
    dimensions: [],
    attributes,
    known,
  });

  const level = header.change ? "in the observed climate" : "among the model's quantiles";
  const details = [
    ...(diagnostics
      ? [
          series("source_value", { long_name: "observation that was moved", ...measure }),
          series("level", { long_name: `level of the observation ${level}`, units: "1" }),
          flag(
            "extrapolated",
            "whether the observation lies beyond the outermost quantile",
            "inside beyond",
            ["time"],
          ),
        ]
      : []),
    flag("optimal", "whether the fit to the observations is certified optimal", "uncertain optimal", []),
    match(
      "fitted_location",
      "string",
      { long_name: "location of the fit that was used", _Encoding: "utf-8" },
      fitted.map((own) => own?.label ?? ""),
    ),
    match(
      "fitted_index",
      "int32",
      { long_name: "index of that location in the fit, from 0" },
      fitted.map((own) => own?.index ?? -1),
    ),
    match(
      "distance",
      "float64",
      { long_name: "distance to that location", units: "km" },
      fitted.map((own) => own?.distance ?? Number.NaN),
    ),
  ];
  const fields = [
    series(name, {
      long_name: header.longName ?? undefined,
      standard_name: header.standardName ?? undefined,
      ...measure,
      ancillary_variables: diagnostics ? "level extrapolated" : undefined,
    }),
    ...details,
  ];
  const axes: Schema["axes"] = {
    time: timeVariable(header.dates, calendar, TIME),
    source_time: timeVariable(header.sourceDates, calendar, {
      long_name: "date of the observation that was moved",
    }),
  };
  if (replicates > 0) {
    const replicate = header.change ? "replicate" : "bootstrap replicate";
    const values = Array.from({ length: replicates }, (_, index) => index + 1);
    axes.replicate = {
      type: "int32",
      dimensions: ["replicate"],
      attributes: { long_name: replicate },
      values,
    };
    fields.push(
      series(`${name}_replicates`, { long_name: `projection by each ${replicate}`, ...measure }, [
        "replicate",
        "time",
      ]),
    );
  }
  return {
    kind: "projection",
    title: `Projected ${header.variable}`,
    header,
    axes,
    fields,
    along: "time",
    order: [
      "time",
      LOCATIONS,
      name,
      "source_time",
      ...details.map((field) => field.name),
      STATUS,
      "replicate",
      `${name}_replicates`,
    ],
    attributes: {
      tauline_format_version: formatVersionOf(header),
      featureType: header.layout.kind === "stations" ? "timeSeries" : undefined,
      variable: header.variable,
      frequency: header.frequency === "daily" ? "day" : "mon",
      base_years: formatYears(header.baseYears),
      years: formatYears(header.years),
      sampling: header.sampling,
      seed: header.seed,
      change: header.change,
      obs_df: header.obsDf && [...header.obsDf],
      input_files: header.files,
    },
    table: () => projectionTable(header, fitted),
  };
}
