import type { DatasetOptions } from "@tauline/netcdf";
import type { Years } from "@tauline/projection";
import type { ReadTableOptions } from "@tauline/table";
import { locateInput } from "../results/provenance.js";
import { asOption, type NameOption } from "../wording.js";
import type { TableCache } from "./table-cache.js";

/** How to read CSV files. Each of these is detected unless it is given. */
type CsvOptions = Pick<
  ReadTableOptions,
  "encoding" | "separator" | "decimal" | "dateOrder" | "firstYear" | "missing" | "skip"
>;

export interface SeriesOptions extends Omit<DatasetOptions, "years">, CsvOptions {
  /** The years to read, as `[first, last]` or `{ list }`. Default: all. */
  years?: Years;
  /** What the columns of a wide CSV file are. Default: runs, if a model's columns are numbered alike. */
  columns?: "runs" | "locations";
  /** The names of the columns of CSV files that have no header, in order. An empty name leaves a column out. */
  header?: readonly string[];
  /** The path of a list of stations, which gives the ids or names in CSV files their positions. Default: none. */
  stations?: string;
  /** Keep values that the agency flags as doubtful, or as gathered over several days. Default: they are missing. */
  keepFlagged?: boolean;
  /** What a day of precipitation is that a CSV file leaves blank, or out. Default: missing, but refused if no day is dry. */
  blank?: "dry" | "missing";
  /** @internal */
  nameOption?: NameOption;
}

/** The options with their defaults filled in. */
export type Reading = SeriesOptions &
  Required<Pick<SeriesOptions, "role" | "nameOption">> & {
    tables?: TableCache;
    /** A column that is found by its meaning keeps its own name, and one of unknown meaning is not found. */
    ownName?: boolean;
    /** The quantity that the user says the variable is. */
    declared?: string;
  };

/** The options by which the command that wrote a result read its inputs. */
export function readingAgain(result: Parameters<typeof locateInput>[0], role: Reading["role"]): Reading {
  const { options } = result.provenance;
  return {
    ...options,
    ...{ role, nameOption: asOption, years: undefined },
    stations: typeof options.stations === "string" ? locateInput(result, options.stations) : undefined,
    runDimension: options.runDim as string,
    skip: options.skipLines as number,
    locations: options.location as string[],
  };
}
