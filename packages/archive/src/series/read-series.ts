import type { Calendar } from "@tauline/calendar";
import {
  type Dataset,
  discardPlan,
  type Location,
  locationAt,
  openCellReader,
  planReading,
} from "@tauline/netcdf";
import type { AdaptiveOptions } from "@tauline/projection";
import { asOption } from "../wording.js";
import { describeFiles } from "./describe-files.js";
import { findLocation } from "./find-location.js";
import type { SeriesOptions } from "./options.js";
import { usualKind } from "./variable-kind.js";

/** One location's values. It serves as the options of `fitAdaptive` or `getQuantiles`, and as the observations of `project`. */
export interface Series
  extends Location,
    Pick<AdaptiveOptions, "kind" | "wetThreshold" | "bounds">,
    Pick<Dataset, "variable" | "units" | "frequency" | "yearRange" | "stepsPerYear"> {
  /** The runs end to end, each from 1 January of `firstYear`. NaN is a missing value. */
  values: Float32Array | Float64Array;
  firstYear: number;
  /** The calendar of `values`. A model's daily values have no 29 February, whatever its files have. */
  calendar: Calendar;
}

/** One variable at some locations. `for await` visits each location in turn, and no file stays open afterwards. */
export interface SeriesSet extends Dataset, AsyncIterable<Series> {
  /** Reads one location, by its name or by its index from 0. To read many, iterate, which is far quicker. */
  at(location: number | string): Promise<Series>;
}

/** Reads NetCDF and CSV files, folders or globs as dated series. Values are read as they are asked for, a block at a time. */
export async function readSeries(
  files: string | readonly string[],
  options: SeriesOptions = {},
): Promise<SeriesSet> {
  const { role = "model", nameOption = asOption } = options;
  const dataset = await describeFiles([files].flat(), { ...options, role, nameOption });
  return {
    ...dataset,
    async at(location): Promise<Series> {
      const found: Series[] = [];
      for await (const series of readCells(dataset, [findLocation(dataset.layout, location)]))
        found.push(series);
      return found[0];
    },
    [Symbol.asyncIterator]: () =>
      readCells(
        dataset,
        Array.from({ length: dataset.cells }, (_, cell) => cell),
      ),
  };
}

/** The series of increasing `cells`. */
export async function* readCells(dataset: Dataset, cells: readonly number[]): AsyncGenerator<Series> {
  const { variable, units, frequency, yearRange, stepsPerYear } = dataset;
  const calendar = dataset.role === "model" && stepsPerYear === 365 ? "noleap" : dataset.calendar;
  const shared = {
    variable,
    units,
    frequency,
    yearRange,
    stepsPerYear,
    calendar,
    firstYear: yearRange[0],
    ...usualKind(dataset),
  };
  const plan = await planReading(dataset, { cells });
  const reader = openCellReader(plan);
  try {
    for (const cell of cells)
      yield { ...locationAt(dataset.layout, cell), ...shared, values: (await reader.read(cell)).slice() };
  } finally {
    reader.close();
    discardPlan(plan);
  }
}
