import type { Decoding } from "../file/decoding.js";

/** `length` consecutive time indices of a file, from `index` on, which hold the consecutive steps from `step` on. */
export interface Segment {
  index: number;
  step: number;
  length: number;
}

/** How a variable lies in its file. */
export interface Storage {
  path: string;
  /** The file's size and modification time when it was described. */
  stamp: string;
  /** Whether `path` is a Zarr store. */
  zarr?: boolean;
  /** The values themselves, where they did not come from a NetCDF file. */
  values: Float64Array | null;
  variable: string;
  shape: number[];
  chunks: number[] | null;
  compressed: boolean;
  elementBytes: number;
  decoding: Decoding;
  /** The index to read along dimensions that are none of those below. */
  start: number[];
  timeAxis: number;
  /** -1 where there is none. */
  runAxis: number;
  /** None, one or two. A position counts row-major through these. */
  spaceAxes: number[];
}

/**
 * The file's position of each of `length` cells of the dataset, from `first` on. The cells count row-major through
 * `rows` and `columns`, and a position is the sum of the two, so that a large grid takes little memory. A list of
 * places is one row, in which -1 marks those that the file lacks.
 */
export interface CellMap {
  first: number;
  length: number;
  rows: number[];
  columns: Int32Array;
}

/** One file's share of a dataset. */
export interface Source extends Storage {
  cells: CellMap;
  /** In increasing order of index. */
  segments: Segment[];
  /** Which run of the dataset each wanted index along the run axis belongs to. */
  runs: { index: number; run: number }[];
}

/** The storage of decoded values, indexed `[run][station][time]`. `single` says that each is exactly a float32. */
export function inMemory(
  path: string,
  variable: string,
  shape: number[],
  values: Float64Array,
  single = false,
): Storage {
  return {
    path,
    stamp: "",
    values,
    variable,
    shape,
    chunks: null,
    compressed: false,
    elementBytes: 8,
    decoding: {
      low: -Number.MAX_VALUE,
      high: Number.MAX_VALUE,
      fills: [],
      scale: 1,
      offset: 0,
      unsigned: false,
      single,
    },
    start: [0, 0, 0],
    runAxis: 0,
    spaceAxes: [1],
    timeAxis: 2,
  };
}

export function positionOf({ first, length, rows, columns }: CellMap, cell: number): number {
  const k = cell - first;
  return k >= 0 && k < length ? rows[Math.floor(k / columns.length)] + columns[k % columns.length] : -1;
}
