import { type CalendarDate, toDayNumber } from "@tauline/calendar";
import { countCells, type FileDefinition } from "@tauline/netcdf";
import { writeByLocation } from "../results/blocks.js";
import { defineLayout, layoutShape, MISSING } from "../results/layout.js";
import { variableName, writeNetcdf } from "../results/output.js";
import { type Provenance, provenanceAttributes } from "../results/provenance.js";
import { defineStatus } from "../results/status.js";
import { TIME, timeVariable } from "../results/time-axis.js";
import { formatYears } from "../years.js";
import { type IndexTable, SEASONS } from "./index-table.js";
import { CONFIDENCE, comparedFields } from "./measure.js";

type Axis = Pick<FileDefinition, "dimensions" | "variables">;

const FIELDS: Record<string, string> = {
  base: "mean of the base years",
  future: "mean of the future years",
  change: "change",
  change_lower: `lower end of the ${100 * CONFIDENCE}% interval of the change`,
  change_upper: `upper end of the ${100 * CONFIDENCE}% interval of the change`,
};

/** A year is stamped on 1 January, and a season on the first day of its middle month, so that DJF lies in its year. */
function timeAxis({ years, seasons, indices }: IndexTable): Axis {
  const { calendar } = indices[0].source;
  const dateOf = (month: number): CalendarDate => ({
    year: Math.floor(month / 12),
    month: month - 12 * Math.floor(month / 12) + 1,
    day: 1,
  });
  const stamps = years.flatMap((year) => (seasons ? [0, 3, 6, 9] : [0]).map((month) => 12 * year + month));
  const zero = toDayNumber(dateOf(stamps[0]), calendar);
  const bounds = stamps.flatMap((month) => (seasons ? [month - 1, month + 2] : [month, month + 12]));
  return {
    dimensions: { time: stamps.length, bnds: 2 },
    variables: {
      time: timeVariable(stamps.map(dateOf), calendar, { ...TIME, bounds: "time_bnds" }),
      time_bnds: {
        type: "float64",
        dimensions: ["time", "bnds"],
        values: bounds.map((month) => toDayNumber(dateOf(month), calendar) - zero),
      },
    },
  };
}

function seasonAxis({ seasons }: IndexTable): Axis {
  if (!seasons) return { dimensions: {}, variables: {} };
  return {
    dimensions: { season: SEASONS.length },
    variables: {
      season: {
        type: "string",
        dimensions: ["season"],
        attributes: { long_name: "season" },
        values: [...SEASONS],
      },
    },
  };
}

export function writeIndicesNetcdf(
  path: string,
  table: IndexTable,
  provenance: Provenance,
  memory: number,
): Promise<void> {
  const { layout, compare } = table;
  const place = defineLayout(layout, table.indices[0].source.gridMapping);
  const where = Object.keys(place.dimensions);
  const status = defineStatus(table.failures, countCells(layout), where);
  const axis = compare ? seasonAxis(table) : timeAxis(table);
  const leading = Object.keys(axis.dimensions).slice(0, 1);
  const count = leading.map((name) => axis.dimensions[name]);
  const fields = compare ? comparedFields(table) : [""];
  const definition: FileDefinition = {
    dimensions: { ...axis.dimensions, ...place.dimensions, ...status.dimensions },
    variables: { ...axis.variables, ...place.variables },
    attributes: {
      ...provenanceAttributes("indices", "Climate indices", provenance),
      years: formatYears(table.years),
      base_years:
        compare || table.indices.some(({ usesBase }) => usesBase) ? formatYears(table.baseYears) : undefined,
    },
  };
  const written = table.indices.flatMap((index) =>
    fields.map((field) => {
      const name = variableName([index.name, field].filter(Boolean).join("_"));
      definition.variables[name] = {
        type: "float32",
        dimensions: [...leading, ...where],
        attributes: {
          long_name: [index.longName, FIELDS[field]].filter(Boolean).join("; "),
          // xarray would turn a count whose units are "days" into a span of time.
          units: index.units.replace(/^days$/, "d"),
          source_variable: index.source.variable,
          _FillValue: MISSING,
          ...place.attributes,
        },
      };
      return { name, count };
    }),
  );
  Object.assign(definition.variables, status.variables);
  const each = count[0] ?? 1;
  return writeNetcdf(path, definition, (writer) =>
    writeByLocation(writer, layoutShape(layout), written, memory, (location) =>
      table
        .read(location)
        .flatMap((values) => fields.map((_, field) => values.subarray(field * each, (field + 1) * each))),
    ),
  );
}
