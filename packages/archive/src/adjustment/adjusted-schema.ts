// What a file of adjusted values holds. It is laid out as a model's own file is, so that any reader of those takes it.
import { type Calendar, type CalendarDate, formatDate } from "@tauline/calendar";
import type { Dataset, RunIdentity } from "@tauline/netcdf";
import { warmingFields } from "../futures/futures.js";
import { variableName } from "../results/output.js";
import type { Field, Header, Schema, Table } from "../results/schema.js";
import { datesIn, TIME, timeVariable } from "../results/time-axis.js";
import { formatYears } from "../years.js";

type Described =
  "variable" | "longName" | "standardName" | "cellMethods" | "units" | "unitsMetadata" | "frequency";

export interface AdjustedHeader extends Header, Pick<Dataset, Described>, Omit<RunIdentity, "version"> {
  baseYears: number[];
  /** The years and the runs of this model. */
  years: number[];
  runs: string[];
  /** The axes that all the models of the file share. A model's runs come first, and the rest are missing. */
  axes: { calendar: Calendar; years: number[]; runs: string[] };
  files: string[];
}

/** Single precision has about this many digits. */
const DIGITS = 7;

/** The file's axis of time. */
export function adjustedDates({ axes, frequency }: AdjustedHeader): CalendarDate[] {
  return datesIn(axes.years, axes.calendar, frequency === "monthly");
}

function adjustedTable(header: AdjustedHeader, dates: readonly CalendarDate[]): Table {
  const { variable, units, runs, axes, baseYears } = header;
  const years = new Set(header.years);
  const steps = [...dates.keys()].filter((step) => years.has(dates[step].year));
  const text = steps.map((step) => formatDate(dates[step]));
  return {
    rows: runs.length * steps.length,
    columns: [
      { name: "date", text: runs.flatMap(() => text) },
      ...(axes.runs.length > 1 ? [{ name: "run", text: runs.flatMap((run) => steps.map(() => run)) }] : []),
      {
        name: units ? `${variable} (${units})` : variable,
        array: () => 0,
        index: (row) => steps[row % steps.length] * axes.runs.length + Math.floor(row / steps.length),
      },
    ],
    digits: DIGITS,
    omitsLeftOut: true,
    sidecar: { calendar: axes.calendar, baseYears: formatYears(baseYears), years: formatYears(header.years) },
  };
}

/** A location has one array, by step and then run. */
export function adjustedSchema(header: AdjustedHeader): Schema {
  const { axes, runs } = header;
  const dates = adjustedDates(header);
  const hasRuns = axes.runs.length > 1;
  const values: Field = {
    name: variableName(header.variable),
    type: "float32",
    dimensions: hasRuns ? ["time", "run"] : ["time"],
    attributes: {
      long_name: header.longName ?? undefined,
      standard_name: header.standardName ?? undefined,
      units: header.units ?? undefined,
      units_metadata: header.unitsMetadata,
      cell_methods: header.cellMethods ?? undefined,
    },
  };
  const names: Field = {
    name: "run_name",
    type: "string",
    dimensions: ["run"],
    attributes: { long_name: "name of the run in its own model" },
    uniform: axes.runs.map((_, run) => runs[run] ?? ""),
  };
  return {
    kind: "adjusted",
    title: `Bias-adjusted ${header.variable}`,
    header,
    axes: {
      time: timeVariable(dates, axes.calendar, TIME),
      ...(hasRuns && {
        run: { type: "string", dimensions: ["run"], attributes: { long_name: "run" }, values: axes.runs },
      }),
    },
    fields: [
      values,
      ...(hasRuns && String(runs) !== String(axes.runs) ? [names] : []),
      ...warmingFields(header),
    ],
    along: "time",
    attributes: {
      featureType: header.layout.kind === "stations" && !hasRuns ? "timeSeries" : undefined,
      variable: header.variable,
      frequency: header.frequency === "daily" ? "day" : "mon",
      source_id: header.model ?? undefined,
      experiment_id: header.scenario ?? undefined,
      variant_label: header.member ?? undefined,
      base_years: formatYears(header.baseYears),
      years: formatYears(header.years),
      input_files: header.files,
    },
    table: () => adjustedTable(header, dates),
  };
}
