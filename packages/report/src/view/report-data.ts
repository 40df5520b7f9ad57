// Everything that a report shows, as plain data. It is embedded in the page as JSON.
// The modules of this folder draw it, once in Node and again in the page, so they may import only each
// other and @tauline/plot.
import type { Validation } from "@tauline/projection";

/** Estimates, with their bootstrap interval if the fit has replicates. */
export interface Banded<T> {
  value: T;
  lower?: T;
  upper?: T;
}

export interface ReportData {
  title: string | null;
  /** Who made the data. */
  credit: string | null;
  variable: string;
  longName: string | null;
  units: string | null;
  monthly: boolean;
  runs: number;
  /** Years as they are written for a reader. */
  periods: { fit: string; base: string; future: string };
  axes: Axes;
  bootstrap: { replicates: number; confidence: number } | null;
  /** Absent for a single location. */
  overview: Overview | null;
  projection: { units: string | null; base: string; future: string } | null;
  locations: LocationData[];
  validation: { result: Validation; fitted: number | null; locations: number } | null;
  /** Doubts about the inputs, shown at the top. */
  warnings: string[];
  /** What the page leaves out, to stay small. */
  omissions: string[];
  notes: { heading: string; items: string[] }[];
  settings: [name: string, value: string][];
  commands: string[];
  version: string;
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
  /** The change in each featured level over the whole year; on a grid the mean is weighted by area. */
  change: { mean: number; least: number; most: number }[];
  map: MapData | null;
}

export interface MapData {
  layout: "grid" | "points";
  lat: number[];
  lon: number[];
  /** `[season][featured level][place]`, with the whole year first. */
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
}

export interface ModelSummary {
  /** `[level][day]`. */
  change: number[][];
  /** `[featured level][day]`. */
  featuredChange: Banded<number[][]>;
  /** `[season][level]`, with the whole year first. */
  seasonalChange: Banded<number[][]>;
  /** The mean surface of the base years, `[drawn level][day]`. */
  base: number[][];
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
  counts: { steps: number; missing: number; extrapolated: number; years: number };
  /** For each of the four seasons, the density at evenly spaced values from `from` to `to`. */
  densities: (({ from: number; to: number } & Pair<number[]>) | null)[];
  /** The quantiles 0.01, 0.5 and 0.99. */
  quantiles: Pair<number[]>;
  /** Yearly highs and lows, from the mildest to the most extreme, at these return periods in years. */
  extremes: { periods: number[]; highs: Pair<Banded<number[]>>; lows: Pair<Banded<number[]>> };
  meanHigh: Pair<number>;
  meanLow: Pair<number>;
  /** Steps a year above the observed 0.99 quantile, and below the observed 0.01 quantile. */
  beyond: { above: Pair<number>; below: Pair<number> };
}

// JSON has no NaN. It is written as an empty object, which nothing else in the data is.

/** JSON that is safe inside a script element. */
export function stringifyData(data: ReportData): string {
  const json = JSON.stringify(data, (_key, value) =>
    typeof value === "number" && !Number.isFinite(value) ? {} : value,
  );
  return json.replaceAll("<", "\\u003c");
}

export function parseData(json: string): ReportData {
  return JSON.parse(json, (_key, value) =>
    value?.constructor === Object && Object.keys(value).length === 0 ? Number.NaN : value,
  );
}
