import { type Calendar, type CalendarDate, decodeTimes, fromDayNumber } from "@tauline/calendar";
import { countCells, type NetcdfFile } from "@tauline/netcdf";
import type { Df, Sampling } from "@tauline/projection";
import { readByLocation } from "../results/blocks.js";
import { readGridMapping } from "../results/grid-mapping.js";
import { layoutShape, readLayout } from "../results/layout.js";
import { variableName } from "../results/output.js";
import { checkFormat, lines, readProvenance } from "../results/provenance.js";
import { readStatus } from "../results/status.js";
import { expandYears } from "../years.js";
import type { ProjectedSeries, ProjectionFile, ProjectionHeader } from "./projection-format.js";

const DIAGNOSTICS = ["source_value", "level", "extrapolated"];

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
    ...(described("units_metadata") && { unitsMetadata: described("units_metadata") as string }),
    gridMapping: readGridMapping(file),
    compress: file.variable(name).type === "float32",
    diagnostics,
    calendar,
    frequency: attributes.frequency === "day" ? "daily" : "monthly",
    baseYears: expandYears(String(attributes.base_years)),
    years: expandYears(String(attributes.years)),
    sampling: attributes.sampling as Sampling,
    seed: Number(attributes.seed),
    ...(attributes.warming !== undefined && { warming: Number(attributes.warming) }),
    change: attributes.change as ProjectionHeader["change"],
    obsDf: attributes.obs_df as Df | undefined,
    replicates,
    files: lines(attributes.input_files),
    layout,
    provenance: readProvenance(attributes, path),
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
    close(): void {},
  };
}
