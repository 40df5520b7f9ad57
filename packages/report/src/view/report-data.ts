// Everything that a report shows, as plain data. It is embedded in the page as JSON.
// The modules of this folder draw it, once in Node and again in the page, so they may import only each
// other and @tauline/plot.
import type { ChangeCheck, Validation, Variable } from "@tauline/projection";

/** Estimates, with their interval if the fit has any. */
export interface Banded<T> {
  value: T;
  lower?: T;
  upper?: T;
}

export interface PageData {
  title: string | null;
  /** Who made the data. */
  credit: string | null;
  /** One for each variable, model and scenario that has a result. */
  parts: ReportData[];
  /** Why the other parts have none. */
  failures: string[];
  version: string;
}

/** One variable of one model and scenario, or of runs that were pooled. */
export interface ReportData {
  /** What tells it from the other parts. */
  name: string;
  /** Those of its runs, as far as the files say. */
  source: { models: string[]; members: string[]; scenarios: string[] };
  /** False of a series that may as well be observed. */
  isModel: boolean;
  /** The level of global warming that chose the future years, if one did. */
  warming: number | null;
  /** Whether its return levels are of each year's lowest value. */
  minima: boolean;
  /** The locations that have a projection, shown or not. */
  projected: number;
  /** Changes are in per cent for `zeros` and `positive`. */
  kind: Variable["kind"];
  method: "adaptive" | "quantproj";
  variable: string;
  /** What the variable is, in plain words, such as "maximum temperature". */
  quantity: string;
  /** Of every value shown. */
  units: string | null;
  monthly: boolean;
  /** Whether the model covers only a part of the year. */
  seasonal?: boolean;
  runs: number;
  /** Years as they are written for a reader. */
  periods: { fit: string; base: string; future: string };
  axes: Axes;
  /** The coverage of the intervals, or null if the fit has none. */
  confidence: number | null;
  /** Absent for a single location. */
  overview: Overview | null;
  /** Its units are those above, unless they are unknown. */
  projection: { units: string | null; base: string; future: string } | null;
  /** What kept the model's files from being read again, if anything did. */
  unread: string | null;
  locations: LocationData[];
  validation: { result: Validation; fitted: number | null; locations: number } | null;
  /** Doubts about the inputs, shown at the top. */
  warnings: string[];
  /** What the page leaves out, to stay small. */
  omissions: string[];
  notes: { heading: string; items: string[] }[];
  settings: [name: string, value: string][];
  commands: string[];
}

/** Where the surfaces were sampled. */
export interface Axes {
  levels: number[];
  /** Indices into `levels`: a low level, the middle one and a high one. */
  featured: number[];
  /** Indices into `levels` of the surfaces that are drawn. */
  drawn: number[];
  /** Days of the year; for monthly data, the middle of each month. */
  days: number[];
  years: number[];
}

export interface Overview {
  kind: "cell" | "location";
  /** Locations in the fit, locations that were looked at, and those of them that have a fit. */
  counts: { all: number; sampled: number; fitted: number };
  /** The mean of each measure over the places, for the whole year. On a grid it is weighted by area. */
  mean: number[];
  map: MapData | null;
}

export interface MapData {
  layout: "grid" | "points";
  lat: number[];
  lon: number[];
  /** `[season][measure][place]`, with the whole year first. */
  changes: number[][][];
  /** Lines of `[lon, lat]`. */
  coasts: number[][][];
}

export interface LocationData extends ModelSummary {
  /** Empty for a lone series with no name or coordinates. */
  label: string;
  lat: number | null;
  lon: number | null;
  /** Says which fitted location a projected one uses, where they differ. */
  match: string | null;
  projection: ProjectionSummary | null;
  bias: BiasSummary | null;
  /** The model's raw changes beside the projected ones. */
  checks: (ChangeCheck & { name: string })[];
  /** Whether `measures` are changes in the observations, as in `tauline summary`. Otherwise they are the model's own. */
  observed?: boolean;
  indices: IndexSummary[];
  returnLevels: LevelSummary[];
  /** The share of the model's values below each level, in the base years and in the future years. */
  periodShares: number[][] | null;
}

/** The model against the observations in the base years. */
export interface BiasSummary {
  large: boolean;
  text: string;
  /** By month: the mean, and the low and high featured levels unless the variable has zeros. */
  model: Banded<number[]>;
  observed: Banded<number[]>;
}

/** The level that is passed once in `period` years. `returnPeriod` is how often today's then comes. */
export interface LevelSummary {
  period: number;
  base: Banded<number>;
  future: Banded<number>;
  change: Banded<number>;
  returnPeriod: number;
}

/** The mean of an index over the observed base years, and its change. */
export interface IndexSummary {
  name: string;
  longName: string;
  units: string | null;
  base: number;
  change: Banded<number>;
}

export interface ModelSummary {
  /**
   * The three changes that the page leads with, `[season][measure]`, with the whole year first. They are those of the
   * featured levels; or with zeros, of the share of wet days, the total, and the high level. The middle one is the main one.
   */
  measures: Banded<number[][]>;
  /** Whether the year, and each season, has too little for a percentage. Its measures are then missing. */
  slight: boolean[];
  /** The running mean of the model's own values against the base years, as `[season][year]`. Null if the fit has no record. */
  course: number[][] | null;
  /** With zeros, the percentage of wet days in the base years and in the future, `[period][day]`. */
  wetShare: number[][] | null;
  /** `[level][day]`. */
  change: number[][];
  /** `[featured level][day]`. */
  featuredChange: Banded<number[][]>;
  /** `[season][level]`, with the whole year first. */
  seasonalChange: Banded<number[][]>;
  /** The mean surfaces of the two periods, `[drawn level][day]`. */
  base: number[][];
  future: number[][];
  /** For each of the four seasons, `[drawn level][year]`. */
  surfaces: Banded<number[][]>[];
  /** The share of the model's values below each level. */
  shareBelow: number[];
  values: number;
  missing: number;
  /** The share of days on which fitted levels crossed, and were sorted. */
  crossings: number;
  optimal: boolean;
}

export interface Pair<T> {
  observed: T;
  projected: T;
}

export interface ProjectionSummary {
  counts: {
    steps: number;
    missing: number /** NaN if the projection does not say. */;
    extrapolated: number;
  };
  /** For each of the four seasons, the density at evenly spaced values from `from` to `to`. */
  densities: (({ from: number; to: number } & Pair<number[]>) | null)[];
}

// JSON has no NaN. It is written as an empty object, which nothing else in the data is.

/** JSON that is safe inside a script element. */
export function stringifyData(data: PageData): string {
  const json = JSON.stringify(data, (_key, value) =>
    typeof value === "number" && !Number.isFinite(value) ? {} : value,
  );
  return json.replaceAll("<", "\\u003c");
}

export function parseData(json: string): PageData {
  return JSON.parse(json, (_key, value) =>
    value?.constructor === Object && Object.keys(value).length === 0 ? Number.NaN : value,
  );
}
