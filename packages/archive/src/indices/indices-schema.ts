// What a file of climate indices holds, as NetCDF and as CSV.

import { type Calendar, type CalendarDate, toDayNumber } from "@tauline/calendar";
import { seasonsOf } from "@tauline/projection/internal";
import { pick } from "../fields.js";
import { warmingColumns, warmingFields } from "../futures/futures.js";
import { variableName } from "../results/output.js";
import {
  type Column,
  type Field,
  type Header,
  numberColumn,
  type Schema,
  type Table,
} from "../results/schema.js";
import { TIME, timeVariable } from "../results/time-axis.js";
import { formatYears } from "../years.js";
import { CONFIDENCE, comparedFields, type Measurement } from "./measure.js";

export interface IndicesHeader extends Header, Omit<Measurement, "indices"> {
  indices: { name: string; longName: string; units: string; variable: string }[];
  calendar: Calendar;
  /** Whether some index has a percentile. */
  usesBase: boolean;
  /** The projection, or the observations. */
  files: string[];
  /** Whether all values are of years from July to June, or only those of gsl in the south. */
  southern?: "all" | "some";
  /** Doubts about the observations. */
  warnings?: string[];
}

/** Enough digits to tell apart any two numbers that a climate file does. */
const DIGITS = 7;

const FIELDS: Record<string, string> = {
  base: "mean of the base years",
  future: "mean of the future years",
  change: "change",
  change_lower: `lower end of the ${100 * CONFIDENCE}% interval of the change`,
  change_upper: `upper end of the ${100 * CONFIDENCE}% interval of the change`,
};

function fieldsOf(header: IndicesHeader): string[] {
  return header.compare ? comparedFields(header) : [""];
}

/** A location's arrays, in the order of the schema's fields, from what `measure` gave. */
export function encodeIndices(header: IndicesHeader, measured: readonly number[][]): Float32Array[] {
  return measured.flatMap((values) =>
    fieldsOf(header).map((_, field, { length }) =>
      Float32Array.from(
        values.slice((field * values.length) / length, ((field + 1) * values.length) / length),
      ),
    ),
  );
}

/** A year is stamped on 1 January, and a season on the first day of its middle month, or of its own year if that is later. */
function timeAxes({ years, seasons, calendar, southern }: IndicesHeader): Schema["axes"] {
  const dateOf = (month: number): CalendarDate => ({
    year: Math.floor(month / 12),
    month: month - 12 * Math.floor(month / 12) + 1,
    day: 1,
  });
  const spans = seasons ? seasonsOf(seasons) : [{ offset: southern === "all" ? 6 : 0, length: 12 }];
  const periods = years.flatMap((year) =>
    spans.map(({ offset, length }) => [12 * year + offset, 12 * year + offset + length]),
  );
  const stamps = periods.map(([from, to]) =>
    seasons ? Math.max(Math.floor((from + to - 1) / 2), 12 * Math.floor((to - 1) / 12)) : from,
  );
  const zero = toDayNumber(dateOf(12 * years[0]), calendar);
  const bounds = periods.flat();
  const time = timeVariable(stamps.map(dateOf), calendar, { ...TIME, bounds: "time_bnds" });
  const later = (months: number): Schema["axes"][string] => ({
    type: "float64",
    dimensions: ["time", "bnds"],
    values: bounds.map((month) => toDayNumber(dateOf(month + months), calendar) - zero),
  });
  const attributes = {
    long_name: "bounds of the years of gsl in the south",
    ...pick(time.attributes ?? {}, ["units", "calendar"]),
  };
  return {
    time,
    time_bnds: later(0),
    ...(southern === "some" && { gsl_south_bnds: { ...later(6), attributes } }),
  };
}

/** A row for each period and a column for each index; or, in a comparison, a row for each index. */
function indicesTable(header: IndicesHeader): Table {
  const { indices, years, seasons, compare } = header;
  const names = seasonsOf(seasons).map(({ name }) => name);
  const each = names.length || 1;
  const repeat = <T>(items: readonly T[]): T[] => items.flatMap((item) => new Array<T>(each).fill(item));
  const season = seasons ? [{ name: "season", text: (compare ? indices : years).flatMap(() => names) }] : [];
  const columns: Column[] = compare
    ? [
        { name: "index", text: repeat(indices.map(({ name }) => name)) },
        ...season,
        { name: "units", text: repeat(indices.map(({ units }) => units)) },
        ...fieldsOf(header).map((name, field, { length }) => ({
          name,
          array: (row: number): number => Math.floor(row / each) * length + field,
          index: (row: number): number => row % each,
        })),
        ...warmingColumns(header, indices.length * each),
      ]
    : [
        { name: "year", text: repeat(years) },
        ...season,
        ...indices.map(({ name }, array) => numberColumn(name, array)),
      ];
  return { rows: (compare ? indices : years).length * each, columns, digits: DIGITS, sidecar: { indices } };
}

export function seasonAxis(seasons: IndicesHeader["seasons"]): Schema["axes"] {
  const values = seasonsOf(seasons).map(({ name }) => name);
  return seasons
    ? { season: { type: "string", dimensions: ["season"], attributes: { long_name: "season" }, values } }
    : {};
}

/** xarray would turn a count whose units are "days" into a span of time. */
export function indexUnits(units: string): string | undefined {
  return units.replace(/^days$/, "d") || undefined;
}

export function indicesSchema(header: IndicesHeader): Schema {
  const { compare, seasons } = header;
  const axes = compare ? seasonAxis(seasons) : timeAxes(header);
  return {
    kind: "indices",
    title: "Climate indices",
    header,
    axes,
    dimensions: { bnds: 2 },
    fields: header.indices
      .flatMap(({ name, longName, units, variable }) =>
        fieldsOf(header).map(
          (field): Field => ({
            name: variableName([name, field].filter(Boolean).join("_")),
            type: "float32",
            dimensions: Object.keys(axes).slice(0, 1),
            attributes: {
              long_name: [longName, FIELDS[field]].filter(Boolean).join("; "),
              units: indexUnits(units),
              source_variable: variable,
              comment:
                name === "gsl" && header.southern
                  ? "South of the equator, a year runs from 1 July to 30 June of the next."
                  : undefined,
            },
          }),
        ),
      )
      .concat(compare ? warmingFields(header) : []),
    attributes: {
      years: formatYears(header.years),
      base_years: compare || header.usesBase ? formatYears(header.baseYears) : undefined,
    },
    table: () => indicesTable(header),
  };
}
