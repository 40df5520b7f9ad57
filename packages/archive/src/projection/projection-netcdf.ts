import { type Calendar, type CalendarDate, decodeTimes, fromDayNumber } from "@tauline/calendar";
import {
  type Attributes,
  countCells,
  type NetcdfFile,
  type NetcdfWriter,
  type VariableDefinition,
} from "@tauline/netcdf";
import type { Df, Sampling } from "@tauline/projection";
import { readByLocation, writeByLocation } from "../results/blocks.js";
import { type Failure, isFailure } from "../results/failures.js";
import { readGridMapping } from "../results/grid-mapping.js";
import { defineLayout, layoutShape, MISSING, readLayout } from "../results/layout.js";
import { variableName, writeNetcdf } from "../results/output.js";
import { checkFormat, lines, provenanceAttributes, readProvenance } from "../results/provenance.js";
import { defineStatus, readStatus } from "../results/status.js";
import { TIME, timeVariable } from "../results/time-axis.js";
import { expandYears, formatYears } from "../years.js";
import {
  formatVersionOf,
  type ProjectedSeries,
  type ProjectionFile,
  type ProjectionHeader,
  type ProjectionSource,
} from "./projection-format.js";

const DIAGNOSTICS = ["source_value", "level", "extrapolated"];

export function writeProjectionNetcdf(
  path: string,
  header: ProjectionHeader,
  source: ProjectionSource,
  failures: ReadonlyMap<number, Failure>,
  memory: number,
): Promise<void> {
  const { layout, dates, calendar, replicates, compress, diagnostics = true } = header;
  const name = variableName(header.variable);
  const place = defineLayout(layout, header.gridMapping);
  const where = Object.keys(place.dimensions);
  const status = defineStatus(failures, countCells(layout), where);
  const fitted = Array.from({ length: countCells(layout) }, (_, location) => source.fitted(location));
  const measure = { units: header.units ?? undefined, cell_methods: header.cellMethods ?? undefined };
  const series = (attributes: Attributes, before: string[] = []): VariableDefinition => ({
    type: compress ? "float32" : "float64",
    dimensions: [...before, "time", ...where],
    attributes: { ...attributes, _FillValue: MISSING, ...place.attributes },
  });
  const flag = (longName: string, meanings: string, dimensions: string[]): VariableDefinition => ({
    type: "int8",
    dimensions,
    attributes: {
      long_name: longName,
      flag_values: [0, 1],
      flag_meanings: meanings,
      _FillValue: -1,
      ...place.attributes,
    },
  });

  const dimensions: Record<string, number> = {
    time: dates.length,
    ...place.dimensions,
    ...status.dimensions,
  };
  const variables: Record<string, VariableDefinition> = {
    time: timeVariable(dates, calendar, TIME),
    ...place.variables,
    [name]: series({
      long_name: header.longName ?? undefined,
      standard_name: header.standardName ?? undefined,
      ...measure,
      ancillary_variables: diagnostics ? "level extrapolated" : undefined,
    }),
    source_time: timeVariable(header.sourceDates, calendar, {
      long_name: "date of the observation that was moved",
    }),
    source_value: series({ long_name: "observation that was moved", ...measure }),
    level: series({
      long_name: header.change
        ? "level of the observation in the observed climate"
        : "level of the observation among the model's quantiles",
      units: "1",
    }),
    extrapolated: flag("whether the observation lies beyond the outermost quantile", "inside beyond", [
      "time",
      ...where,
    ]),
    optimal: flag("whether the fit to the observations is certified optimal", "uncertain optimal", where),
    fitted_location: {
      type: "string",
      dimensions: where,
      attributes: { long_name: "location of the fit that was used", _Encoding: "utf-8" },
      values: fitted.map((match) => match?.label ?? ""),
    },
    fitted_index: {
      type: "int32",
      dimensions: where,
      attributes: { long_name: "index of that location in the fit, from 0", _FillValue: -1 },
      values: fitted.map((match) => match?.index ?? -1),
    },
    distance: {
      type: "float64",
      dimensions: where,
      attributes: { long_name: "distance to that location", units: "km", _FillValue: MISSING },
      values: fitted.map((match) => match?.distance ?? Number.NaN),
    },
    ...status.variables,
  };
  if (!diagnostics) for (const variable of DIAGNOSTICS) delete variables[variable];
  const written = [name, ...(diagnostics ? DIAGNOSTICS : [])].map((variable) => ({
    name: variable,
    count: [dates.length],
    start: [0],
  }));
  written.push({ name: "optimal", count: [], start: [] });
  if (replicates > 0) {
    const numbers = Array.from({ length: replicates }, (_, index) => index + 1);
    const replicate = header.change ? "replicate" : "bootstrap replicate";
    dimensions.replicate = replicates;
    variables.replicate = {
      type: "int32",
      dimensions: ["replicate"],
      attributes: { long_name: replicate },
      values: numbers,
    };
    variables[`${name}_replicates`] = series({ long_name: `projection by each ${replicate}`, ...measure }, [
      "replicate",
    ]);
    written.push(
      ...numbers.map((number) => ({
        name: `${name}_replicates`,
        count: [1, dates.length],
        start: [number - 1, 0],
      })),
    );
  }

  const attributes = {
    ...provenanceAttributes("projection", `Projected ${header.variable}`, header.provenance),
    tauline_format_version: formatVersionOf(header),
    featureType: layout.kind === "stations" ? "timeSeries" : undefined,
    variable: header.variable,
    frequency: header.frequency === "daily" ? "day" : "mon",
    base_years: formatYears(header.baseYears),
    years: formatYears(header.years),
    sampling: header.sampling,
    seed: header.seed,
    change: header.change,
    obs_df: header.obsDf && [...header.obsDf],
    input_files: header.files,
  };
  const fill = (writer: NetcdfWriter): void =>
    writeByLocation(writer, layoutShape(layout), written, memory, (location) => {
      const result = source.read(location);
      if (isFailure(result)) return null;
      return [
        result.values,
        ...(diagnostics ? [result.sourceValues, result.levels, result.extrapolated] : []),
        [Number(result.optimal)],
        ...result.replicates,
      ];
    });
  return writeNetcdf(path, { dimensions, variables, attributes }, fill, { compress });
}

function readDates(file: NetcdfFile, name: string, calendar: Calendar): CalendarDate[] {
  const days = decodeTimes(file.read(name), String(file.variable(name).attributes.units), calendar);
  return Array.from(days, (day) => fromDayNumber(Math.floor(day), calendar));
}

export function readProjectionNetcdf(file: NetcdfFile, memory: number): ProjectionFile {
  const { attributes, path } = file;
  checkFormat(
    path,
    "projection",
    attributes.tauline_format,
    attributes.tauline_format_version,
    attributes.tauline_version,
  );
  const name = variableName(String(attributes.variable));
  const described = (attribute: string): string | null =>
    (file.variable(name).attributes[attribute] as string | undefined) ?? null;
  const calendar = file.variable("time").attributes.calendar as Calendar;
  const layout = readLayout(file, file.variable("status").dimensions);
  const [steps] = file.variable("time").shape;
  const replicates = file.dimensions.replicate ?? 0;
  const failure = readStatus(file);
  const labels = file.readStrings("fitted_location");
  const indexes = file.read("fitted_index");
  const distances = file.readDecoded("distance");
  const optimal = file.read("optimal");
  const diagnostics = file.variables.some((variable) => variable.name === DIAGNOSTICS[0]);
  const names = [
    name,
    ...(diagnostics ? DIAGNOSTICS : []),
    ...(replicates > 0 ? [`${name}_replicates`] : []),
  ];
  const readLocation = readByLocation(file, layoutShape(layout), names, memory);

  const read = (location: number): ProjectedSeries => {
    const stored = readLocation(location);
    if (!diagnostics) stored.splice(1, 0, ...DIAGNOSTICS.map(() => new Float64Array(steps).fill(Number.NaN)));
    const [values, sourceValues, levels, extrapolated, all] = stored;
    const sets = Array.from({ length: replicates }, (_, set) => all.subarray(set * steps, (set + 1) * steps));
    return { values, sourceValues, levels, extrapolated, replicates: sets, optimal: optimal[location] === 1 };
  };
  return {
    path,
    variable: String(attributes.variable),
    longName: described("long_name"),
    standardName: described("standard_name"),
    units: described("units"),
    cellMethods: described("cell_methods"),
    gridMapping: readGridMapping(file),
    compress: file.variable(name).type === "float32",
    diagnostics,
    calendar,
    frequency: attributes.frequency === "day" ? "daily" : "monthly",
    baseYears: expandYears(String(attributes.base_years)),
    years: expandYears(String(attributes.years)),
    sampling: attributes.sampling as Sampling,
    seed: Number(attributes.seed),
    change: attributes.change as ProjectionHeader["change"],
    obsDf: attributes.obs_df as Df | undefined,
    replicates,
    files: lines(attributes.input_files),
    layout,
    provenance: readProvenance(attributes),
    dates: readDates(file, "time", calendar),
    sourceDates: readDates(file, "source_time", calendar),
    locations: countCells(layout),
    failure,
    fitted: (location) =>
      indexes[location] < 0
        ? null
        : {
            index: indexes[location],
            label: labels[location],
            distance: Number.isNaN(distances[location]) ? null : distances[location],
          },
    read: (location) => failure(location) ?? read(location),
    close: () => file.close(),
  };
}
