/** Where the cells of a dataset lie. A cell is an index into its layout. */
export type Layout = GridLayout | CurvilinearLayout | StationLayout;

/** Cell `i * lon.length + j` lies at `lat[i]`, `lon[j]`. */
export interface GridLayout {
  kind: "grid";
  lat: number[];
  lon: number[];
}

/** A rotated or projected grid. Cell `i * x.values.length + j` lies at `lat[cell]`, `lon[cell]`. */
export interface CurvilinearLayout {
  kind: "curvilinear";
  y: GridAxis;
  x: GridAxis;
  lat: (number | null)[];
  lon: (number | null)[];
}

export interface GridAxis {
  name: string;
  values: number[];
  units: string | null;
}

/** A list of places, or a lone series. The three arrays have one entry a cell, null where it is unknown. */
export interface StationLayout {
  kind: "stations";
  names: (string | null)[];
  /** Other names by which each station may be selected or matched, such as its id. */
  aliases?: string[][];
  lat: (number | null)[];
  lon: (number | null)[];
}

export interface Location {
  /** The name, or else `lat_lon`, or else the cell's number from 1. */
  label: string;
  name: string | null;
  lat: number | null;
  lon: number | null;
}

export interface PlaceSelection {
  /** Names or labels of locations, whatever their case. Default: all. */
  locations?: readonly string[];
  /** Two latitudes that bound a box, or one, for the nearest. Default: all. */
  lat?: readonly number[];
  /** A box that runs east from the first longitude to the second, or one longitude, for the nearest. Default: all. */
  lon?: readonly number[];
}

export interface LocationMatch {
  /** The cell of the observations. */
  observed: number;
  /** The cell of the fit. */
  fitted: number;
  /** `only`: each side has one location, and nothing to compare them by. */
  by: "name" | "nearest" | "only";
  /** In km; null without coordinates on both sides. */
  distance: number | null;
}

export interface UnmatchedLocation {
  observed: number;
  reason: "off-grid" | "too-far" | "no-coordinates";
  /** The nearest fitted cell, and its distance in km. */
  nearest: number | null;
  distance: number | null;
}

export interface LocationMatches {
  matches: LocationMatch[];
  unmatched: UnmatchedLocation[];
  /** What was matched by distance and what was left out, as a few sentences. */
  notes: string[];
}
