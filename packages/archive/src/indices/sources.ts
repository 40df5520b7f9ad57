// Where the days come from: one variable of a projection, or of observations.
import { isDeepStrictEqual } from "node:util";
import type { Calendar } from "@tauline/calendar";
import {
  type CellReader,
  type Dataset,
  discardPlan,
  type Layout,
  openCellReader,
  planReading,
} from "@tauline/netcdf";
import type { DailySeries } from "@tauline/projection";
import { ArchiveError } from "../errors.js";
import { type Failure, isFailure } from "../results/failures.js";
import type { Quantity } from "../results/quantity.js";
import { impossibleValues, limitsAs } from "../series/impossible-values.js";
import { expandYears } from "../years.js";
import { dailyConversion, type Role } from "./roles.js";

/** One location's days, over the years of its source. */
export interface Days {
  values: ArrayLike<number>;
  /** Of a projection, if they were asked for: the observations of the base years. */
  base?: DailySeries;
  /** Of a projection, if they were asked for: the observed days that were moved, and each replicate. */
  sourceValues?: ArrayLike<number>;
  replicates?: ArrayLike<number>[];
}

export interface Needs {
  base: boolean;
  sourceValues: boolean;
}

export interface ObservedVariable {
  dataset: Dataset;
  role: Role | null;
}

export interface Source extends Quantity {
  /** The observed variables that it reads. */
  observed: ObservedVariable[];
  role: Role | null;
  calendar: Calendar;
  frequency: "daily" | "monthly";
  years: number[];
  layout: Layout;
  notes: string[];
  read(location: number, needs: Needs): Promise<Days | Failure>;
  /** Frees what `read` has opened. */
  close(): void;
}

const NO_VALUES: Failure = { status: "no-values", reason: "It has no values." };

/** Reads cells of a dataset, which is opened at the first. The values are lent until the next read. */
export function lazyCells(dataset: Dataset, cells: number[] | undefined, memory: number): CellReader {
  let plan: Awaited<ReturnType<typeof planReading>> | undefined;
  let reader: ReturnType<typeof openCellReader> | undefined;
  return {
    async read(cell): Promise<Float32Array | Float64Array> {
      plan ??= await planReading(dataset, { cells, memory });
      reader ??= openCellReader(plan);
      return reader.read(cell);
    },
    close(): void {
      reader?.close();
      if (plan) discardPlan(plan);
      [plan, reader] = [undefined, undefined];
    },
  };
}

export function observedSource(variable: ObservedVariable, cells: CellReader): Source {
  const { dataset, role } = variable;
  const limits = role && limitsAs(dataset, { variable: role });
  return {
    ...dataset,
    role,
    observed: [variable],
    years: expandYears(dataset.yearRange.join("-")),
    async read(location): Promise<Days | Failure> {
      const values = await cells.read(location);
      return values.every(Number.isNaN) ? NO_VALUES : (impossibleValues(values, limits) ?? { values });
    },
    close: () => cells.close(),
  };
}

/** Refuses variables that cannot share a file. */
export function checkAlike(sources: readonly Pick<Source, "variable" | "calendar" | "layout">[]): void {
  const [first] = sources;
  const odd = sources.find(
    (source) => source.calendar !== first.calendar || !isDeepStrictEqual(source.layout, first.layout),
  );
  if (!odd) return;
  throw new ArchiveError(
    "unlike-variables",
    `${first.variable} and ${odd.variable} differ in their locations or calendar. Write a file of indices for each.`,
  );
}

/** The mean of the daily maximum and minimum, which stands in for the daily mean. Null if there is no such pair. */
export function midrangeSource(sources: readonly Source[]): Source | null {
  const [high, low] = ["tasmax", "tasmin"].map((role) => sources.find((source) => source.role === role));
  if (!high || !low || !isDeepStrictEqual([high.years, high.layout], [low.years, low.layout])) return null;
  const conversion = dailyConversion(low.units, high.units ?? "");
  if (!conversion) return null;
  const mean = (highs: ArrayLike<number> = [], lows: ArrayLike<number> = []): Float64Array =>
    Float64Array.from(highs, (value, day) => (value + lows[day] * conversion.scale + conversion.offset) / 2);
  return {
    ...high,
    variable: `(${high.variable} + ${low.variable}) / 2`,
    role: "tas",
    observed: [...high.observed, ...low.observed],
    notes: [
      ...high.notes,
      ...low.notes,
      `The daily mean is taken to be that of ${high.variable} and ${low.variable}.`,
    ],
    async read(location, needs): Promise<Days | Failure> {
      const [highs, lows] = [await high.read(location, needs), await low.read(location, needs)];
      if (isFailure(highs)) return highs;
      if (isFailure(lows)) return lows;
      return {
        values: mean(highs.values, lows.values),
        sourceValues: highs.sourceValues && mean(highs.sourceValues, lows.sourceValues),
        replicates: highs.replicates?.map((values, set) => mean(values, lows.replicates?.[set])),
      };
    },
  };
}
