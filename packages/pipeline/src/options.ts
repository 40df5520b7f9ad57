// The options of every step. Each is the command's flag of the same name: `--base-years` is `baseYears`.
import type { Part, ProjectionStorage, SeriesOptions } from "@tauline/archive";
import type { Candidate, Change, Df, Sampling, Years } from "@tauline/projection";

/** One name or path, or several. A path may be a file, a folder or a pattern. */
export type Names = string | readonly string[];

export interface Message {
  /** A note says what was assumed, a warning what is missing or doubtful, and `done` what was finished or written. */
  kind: "note" | "warning" | "done";
  text: string;
}

export interface Progress {
  /** What is being done, such as "Fitting". */
  stage: string;
  /** What is counted, such as "cell". */
  unit: string;
  /** At the start of a stage, this is what an earlier run had finished. */
  done: number;
  total: number;
  /** How much of the work in hand is finished, in the same unit, where that is known. */
  underWay?: number;
}

/** How a program follows a step, and stops it. */
export interface Hooks {
  /** Stops the step, which then rejects with the signal's reason. Finished locations are kept for the next call. */
  signal?: AbortSignal;
  onMessage?: (message: Message) => void;
  onProgress?: (progress: Progress) => void;
  /** The command line that files record in their history. With it, messages name flags. Default: this call. */
  commandLine?: string;
}

/** These never change a result. */
export interface WorkOptions extends Hooks {
  /** Worker threads. With 1, the work is done in the calling thread. Default: the cores available. */
  jobs?: number;
  /** Bytes for values that are being read or written. Default: 64 MiB for each job. */
  memory?: number;
  /** Where to rearrange input that is stored by time step. Default: beside the output. */
  scratch?: string;
}

export interface OutputOptions extends WorkOptions {
  /** The file to write: `.nc` or `.csv`, or `-` for CSV on standard output. A fit is `.nc`. */
  out: string;
  /** Do only part `index` of `count` of the locations, counted from 1, for `merge` to join. Default: all. */
  shard?: { index: number; count: number };
  /** Check the inputs and options, and neither compute nor write anything. Default: false. */
  dryRun?: boolean;
}

/** What a step wrote. */
export interface Written {
  out: string;
  /** Each model, scenario and variable, and why it has no result if it has none. */
  parts: Part[];
  /** The most locations that any of them has. */
  locations: number;
}

export interface PlaceOptions {
  /** Only the locations of these names. Default: all. */
  location?: Names;
  /** Only the latitudes between two numbers, or the nearest to one. Default: all. */
  lat?: readonly number[];
  /** Only the longitudes from west to east, or the nearest to one. Default: all. */
  lon?: readonly number[];
}

type SharedWithArchive =
  "units" | "calendar" | "select" | "columns" | "header" | "stations" | "keepFlagged" | "blank";
type OfCsvFiles = "encoding" | "separator" | "decimal" | "dateOrder" | "firstYear" | "missing";

/** How to read climate files. Each of these is detected unless it is given. */
export interface InputOptions extends PlaceOptions, Pick<SeriesOptions, SharedWithArchive | OfCsvFiles> {
  /** The variables or columns, where the files have several. `tasmax=T` also says what `T` is. */
  var?: Names;
  /** The model of all the files, or as `FILE=NAME` of those whose paths have `FILE` in them. */
  modelName?: Names;
  /** The dimension or column that holds runs, if it is unusually named. */
  runDim?: string;
  /** The lines of a CSV file above its column names. */
  skipLines?: number;
}

type GroupField = "model" | "scenario";

/** What is fitted to a model's runs. */
export interface ModelOptions extends InputOptions {
  /** Fit each model, or each model and scenario, on its own. Default: all runs are pooled. */
  by?: GroupField | readonly GroupField[];
  /** Default: `quantproj`, but `adaptive` for precipitation. */
  method?: "quantproj" | "adaptive";
  /** The values that the variable can take. Default: from its name and units. */
  kind?: "continuous" | "zeros" | "positive" | "bounded";
  /** The least amount of a wet day, in mm or with units, as in "0.01 in". Default: 1. */
  wetThreshold?: number | string;
  /** The range of a bounded variable. Default: 0 to 100%. */
  bounds?: readonly number[];
  /** The three levels that normalise the series. Default: 0.1, 0.5 and 0.9. */
  qNorm?: readonly [number, number, number];
  /** The levels of the bulk. Default: 11, from 0.1 to 0.9. */
  qBulk?: readonly number[];
  /** The levels among the exceedances of each tail. Default: 0.25, 0.5, 0.75, 0.9 and 0.99. */
  qTail?: readonly number[];
  /** The seasonal, trend and interaction degrees of freedom of the normalising fit. Default: 14, 6 and 3. */
  normDf?: Df;
  /** Those of the bulk. Default: 14, 6 and 3. */
  bulkDf?: Df;
  /** Those of the tails. Default: 3, 1 and 0. */
  tailDf?: Df;
  /** A NetCDF file of volcanic forcing, to add to the normalising fit. Default: none. */
  volcanic?: string;
  /** The forcing's variable, if that file has several. */
  volcanicVar?: string;
  /** Refit this many times on runs drawn with replacement, for intervals. Default: 0. */
  bootstrap?: number;
  /** The runs drawn for each replicate. Default: as many as there are. */
  blockSize?: number;
  /** The seed of the random draws, which all locations share. Default: 1. */
  seed?: number;
}

export interface FitOptions extends ModelOptions, OutputOptions {
  /** The years to fit. Default: all. */
  years?: Years;
}

export interface ValidateOptions extends ModelOptions, WorkOptions {
  /** The years to use. Default: all. */
  years?: Years;
  /** The degrees of freedom to compare. Default: seven, from simple to flexible. */
  candidate?: readonly Candidate[];
  /** How many parts to leave out in turn. Default: 5. */
  folds?: number;
  /** The years in each block that is left out of a single run. Default: 1 to 5, by its length. */
  blockYears?: number;
  /** The most locations to use, evenly spaced among those selected. Default: 8. */
  maxLocations?: number;
  /** A `.json` file to write, for the `validation` of a report. Work is resumed only with one. Default: none. */
  out?: string;
}

/** A future that is named by its global warming, in place of its years. */
export interface WarmingOptions {
  /** In °C above 1850-1900. Each model takes the first 20 years whose mean passes it. Only `summary` and `extremes` take several. */
  warming?: number | readonly number[];
  /** A CSV or NetCDF file of each model's global mean temperature, which `warming` needs. */
  globalTemperature?: string;
}

export interface Periods extends WarmingOptions {
  /** The years to start from, as `[first, last]` or `{ list }`. */
  baseYears: Years;
  /** The future years. Give these or `warming`. */
  years?: Years;
}

export interface SeveralPeriods extends Periods {
  /** Several futures, in place of `years`. */
  periods?: readonly Years[];
}

export interface SeasonOptions {
  /** A value for each of the four seasons, in place of each year. Default: false. */
  seasons?: boolean;
  /** Seasons of your own, each a list of months in order, such as `[[6, 7, 8, 9], [11, 12, 1, 2]]`. Default: none. */
  months?: readonly number[] | readonly (readonly number[])[];
  /** The days that a year or a season may lack, in all and in one month. Default: 15 and 3. */
  maxMissing?: readonly [number, number];
}

/** For a step that reads both a model and observations. Each is the option without `obs`, for the observations. */
export interface ObservedOptions {
  obsUnits?: string;
  obsCalendar?: string;
  obsSelect?: SeriesOptions["select"];
  obsColumns?: "locations";
  obsHeader?: readonly string[];
}

/** How observed days are moved. */
export interface MoveOptions extends Periods, ProjectionStorage {
  /** The observations. */
  obs: Names;
  /** What the observations call the model's variables, as in `tasmax=TMAX`. Default: the same. */
  obsVar?: Names;
  /** How the change in spread is applied. Default: `additive` for an adaptive fit, and otherwise `proportional`. */
  change?: Change;
  /** The degrees of freedom of the fit that normalises the observations. Default: 10, 1 and 0. */
  obsDf?: Df;
  /** How the observed source day is chosen for each future day. Default: `year`. */
  sampling?: Sampling;
  /** The seed of the random draws, which all locations share. Default: 1. */
  seed?: number;
  /** Also project with draws from an adaptive fit: 50, or the number given. Default: a bootstrap's replicates only. */
  replicates?: boolean | number;
  /** Leave out observations further than this from a fitted location, in km. Default: 200, or 1000 within a grid. */
  maxDistance?: number;
}

/** The options for reading apply to the observations. `select` also chooses the fit's models and scenarios. */
export interface ProjectOptions extends MoveOptions, InputOptions, OutputOptions {
  /** Write a CSV file with a row for each date and a column for each variable, and nothing else. Default: false. */
  wide?: boolean;
}

/** The options for reading apply to the observations. `select` also chooses the fit's models and scenarios. */
export interface SummaryOptions
  extends SeveralPeriods,
    SeasonOptions,
    InputOptions,
    OutputOptions,
    Pick<MoveOptions, "obs" | "obsVar" | "change" | "obsDf" | "maxDistance"> {
  /** The indices, such as `prcptot`, `days_above_35`, `mean` or `q95`. */
  index: Names;
  /** The draws from an adaptive fit that give the intervals. Default: 50. */
  replicates?: number;
  /** The seed of those draws. The estimates do not depend on it. Default: 1. */
  seed?: number;
}

/** The options for reading apply to the files, and those that start with `obs` to the observations. */
export interface ExtremesOptions
  extends SeveralPeriods,
    InputOptions,
    ObservedOptions,
    OutputOptions,
    Pick<ModelOptions, "kind">,
    Partial<Pick<MoveOptions, "obs" | "obsVar" | "maxDistance">> {
  /** In years. Default: 2, 10, 20, 50 and 100. */
  returnPeriods?: readonly number[];
  /** Which runs are fitted apart. Default: each model and scenario, where the files have several. */
  by?: ModelOptions["by"];
  /** Take each year's lowest value in place of its highest. Default: false. */
  minima?: boolean;
  /** Take this many days in a row together. Default: 1. */
  days?: number;
  /** How those days are taken together. Default: `sum` for precipitation, and otherwise `mean`. */
  aggregate?: "sum" | "mean";
  /** Only these months of each year, in order, such as `[11, 12, 1, 2]`. Default: all. */
  months?: readonly number[];
  /** Without priors, the fit is by maximum likelihood. Default: true. */
  priors?: boolean;
  /** Fit observations alone with no trend. Default: false. */
  stationary?: boolean;
  /** Add the median, `p10` and `p90` of the models, as `summary` does. Default: false. */
  acrossModels?: boolean;
}

/** The options for reading apply to the model, and those that start with `obs` to the observations. */
export interface AdjustOptions
  extends WarmingOptions,
    InputOptions,
    ObservedOptions,
    OutputOptions,
    Pick<ModelOptions, "kind" | "wetThreshold" | "bounds">,
    Pick<MoveOptions, "obs" | "obsVar" | "maxDistance" | "compress"> {
  /** The years over which the model is made to match the observations. */
  baseYears: Years;
  /** The years to write. Default: all. */
  years?: Years;
  /** The years of the model to fit. Default: all. */
  fitYears?: Years;
  /** Which runs are fitted apart. Default: each model and scenario, where the files have several. */
  by?: ModelOptions["by"];
}

export interface QuantilesOptions extends PlaceOptions, OutputOptions, WarmingOptions {
  /** The years to write. Default: all. */
  years?: Years;
  /** Only these variables, of a fit that has several. Default: all. */
  var?: Names;
  /** Only these models or scenarios, as in `{ model: ["CanESM5"] }`. Default: all. */
  select?: SeriesOptions["select"];
  /** The coverage of the intervals, if the fit is adaptive or has a bootstrap. Default: 0.9. */
  confidence?: number;
  /** Write compressed NetCDF-4. Default: false. */
  compress?: boolean;
}

export interface ChangesOptions extends Omit<QuantilesOptions, "years">, Periods {}

export interface IndicesOptions extends InputOptions, OutputOptions, SeasonOptions, WarmingOptions {
  /** The indices, such as `su`, `rx1day` or `days_above_35`. */
  index: Names;
  /** The means of the base and the future years, and the change. Default: false. */
  compare?: boolean;
  /** Only these years. Default: all. */
  years?: Years;
  /** For observations: the years that set percentiles. Default: 1961 to 1990. */
  baseYears?: Years;
  /** For a projection: its observations, if percentiles need them. Default: the files that it names. */
  obs?: Names;
}

export interface MergeOptions extends Hooks, Pick<WorkOptions, "memory">, Pick<OutputOptions, "out"> {}

export interface PageOptions {
  /** The file that `validate` wrote, to show as well. Default: none. */
  validation?: string;
  /** A name for the report, shown at its top. Default: none. */
  title?: string;
  /** Who made the data, shown at its foot. Default: none. */
  credit?: string;
}

/** The periods default to the projection's, or else to the fit's first and last 30 years. */
export interface ReportOptions extends PageOptions, PlaceOptions, Partial<Periods>, Hooks {
  /** The `.html` file to write, `.svg` for one figure, or `-` for standard output. */
  out: string;
  /** A projection from the fit. Default: none. */
  projection?: string;
  /** The indices to show. Default: the usual ones. */
  index?: Names;
  /** The width of an `.svg` figure in pixels. Default: 860. */
  width?: number;
}

/** The options for reading apply to the model, and those that start with `obs` to the observations. */
export interface RunOptions extends ModelOptions, MoveOptions, ObservedOptions, PageOptions, WorkOptions {
  /** The model's runs. */
  model: Names;
  /** The folder for `fit.nc`, `projection.nc` and `report.html`. */
  out: string;
  /** The years to fit. Default: all. */
  fitYears?: Years;
  /** The format of the projection. Default: `nc`. */
  format?: "nc" | "csv";
}

export interface InspectOptions extends InputOptions, Pick<ModelOptions, "by">, Hooks {
  /** Only these years. Default: all. */
  years?: Years;
  /** Read the files as observations, which keep 29 February. Default: false. */
  asObs?: boolean;
}
