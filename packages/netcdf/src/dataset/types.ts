import type { Calendar } from "@tauline/calendar";
import type { Attributes } from "../file/types.js";
import type { Layout, PlaceSelection, StationLayout } from "../places/types.js";
import type { Source } from "./source.js";

export interface DatasetOptions extends PlaceSelection {
  /**
   * `model` leaves out 29 February, so that every year has the same length. `observations` keeps every day of the
   * calendar, and must be one run. Default: `model`.
   */
  role?: "model" | "observations";
  /**
   * Default: the only variable that is a series in time. A name such as `tasmax` or `pr` also finds that quantity under
   * another name, and `tasmax=T` says what the variable `T` is.
   */
  variable?: string;
  /** The model of some files, by a part of their paths, overriding what they say. The key "" stands for all. */
  modelNames?: Readonly<Record<string, string>>;
  /** The units that the values are in, overriding what the files say. Nothing is converted. */
  units?: string;
  /** The calendar that the times are in, overriding what the files say. */
  calendar?: string;
  /** The years to read; any between them are left missing. Default: all. */
  years?: readonly number[];
  /**
   * Coordinate values to keep along other dimensions, such as `{ plev: ["85000"] }`; `#1` is the first by position.
   * Only runs may keep several. `run`, `model`, `member` and `scenario` also choose among files.
   */
  select?: Readonly<Record<string, readonly string[]>>;
  /** The dimension that holds runs, if it has none of the usual names. */
  runDimension?: string;
  /** Also read files that have one value a year, such as annual maxima. Default: false. */
  annual?: boolean;
  /** Keep a model's 29 February too. Default: false. */
  leapDays?: boolean;
  /** One of the groups that `listGroups` gives, to describe alone. Default: all runs, pooled. */
  group?: Pick<RunGroup, "model" | "scenario">;
}

export interface GroupOptions extends DatasetOptions {
  by: readonly ("model" | "scenario")[];
}

/** The runs of one model, of one scenario, or of both. */
export interface RunGroup {
  /** Such as `CanESM5 ssp585`. */
  name: string;
  /** Each is null if the runs are not grouped by it, or if the files do not state it. */
  model: string | null;
  scenario: string | null;
  /** Historical files are in each of their model's scenarios. */
  files: string[];
}

/** Series that the caller has read from some other kind of file. */
export interface SeriesInput {
  /** Where they came from: for messages, and for the run and scenario that a file's name tells. */
  path: string;
  variable: string;
  /** CF's name for the quantity, if it is known. */
  standardName?: string;
  /** CF's `cell_methods`, such as `time: maximum`. */
  cellMethods?: string;
  units: string | null;
  calendar: Calendar;
  /** Day numbers, in any order; a fraction is the time of day. */
  days: Float64Array;
  /** Names of the runs, or null for one run without a name. */
  runs: string[] | null;
  /** What the runs are called in the file. If it is `model`, their names are those of models. Default: `run`. */
  runDimension?: string;
  /** The model of each run, where it is known. */
  models?: (string | null)[];
  /** The scenario of all the runs. A file of several scenarios gives an input for each. */
  scenario?: string;
  stations: StationLayout;
  /** Indexed `[run][station][day]`; NaN is missing. */
  values: Float64Array;
}

/** Consecutive days or months, with ISO dates (`1990-01` for a month). */
export interface Period {
  from: string;
  to: string;
  steps: number;
}

/** Which simulation a run is. Each field is null where the files do not say. */
export interface RunIdentity {
  /** Such as `CanESM5`. A regional model follows its driving model and a slash. */
  model: string | null;
  /** Such as `r1i1p1f1`. */
  member: string | null;
  /** The experiment that goes on from the historical years, such as `ssp585`; or `historical`, if none does. */
  scenario: string | null;
  /** Such as `v20190101`. The versions of files that differ are joined by `+`. */
  version: string | null;
}

export interface Run extends RunIdentity {
  name: string;
  scenarios: string[];
  files: string[];
  /** The first and last dates that its files have within the selected years, and how many they have. */
  from: string;
  to: string;
  steps: number;
  /** Dates between those two that no file has. Fill values are not counted here. */
  gaps: Period[];
}

/** Dates that a run has twice. Those of `used` are read, and `ignored` supplies only values that `used` lacks. */
export interface Overlap extends Period {
  run: string;
  used: string;
  ignored: string;
}

/**
 * How a set of files will be read, as plain data that can be posted to a worker.
 *
 * A cell's values are `runs.length * stepsPerRun` numbers: runs end to end, each from 1 January of the first year to
 * the end of the last, with NaN where there is no value.
 */
export interface Dataset {
  role: "model" | "observations";
  variable: string;
  longName: string | null;
  standardName: string | null;
  /** CF's `cell_methods`, such as `time: maximum`. */
  cellMethods: string | null;
  /** CF's `units_metadata`, such as `temperature: difference`, if the files have it. */
  unitsMetadata?: string;
  /** True of an unknown quantity whose units and many zeros are like those of precipitation. */
  hasDryDays?: boolean;
  /** The variable that describes the grid's projection. Null if the selected cells are not a grid. */
  gridMapping: { name: string; attributes: Attributes } | null;
  units: string | null;
  calendar: Calendar;
  frequency: "daily" | "monthly";
  /** True if there is one value a year. `frequency` and `stepsPerYear` are then those of the days that it stands for. */
  isAnnual?: boolean;
  /** Steps in a year without a leap day. Daily observations have one more in leap years. */
  stepsPerYear: 365 | 360 | 12;
  stepsPerRun: number;
  /** The first and last years, inclusive. */
  yearRange: [number, number];
  /** The selected years in which some file has a date. */
  years: number[];
  /** Sorted by name, so that the order of the files changes nothing. */
  runs: Run[];
  overlaps: Overlap[];
  /** The selected cells only. */
  layout: Layout;
  cells: number;
  /** `float32` where that holds the files' values exactly. */
  precision: "float32" | "float64";
  files: string[];
  /** What was decided or dropped while reading, and any doubts, as sentences for the user. */
  notes: string[];
  /** Changes with the files' names, sizes and modification times, and with the selection. */
  fingerprint: string;
  /** For the cell reader. Its form is not part of the interface. */
  sources: Source[];
}
