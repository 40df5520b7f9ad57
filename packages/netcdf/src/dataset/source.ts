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

/** The file's position of each of the dataset's cells, from `first` on; -1 where the file lacks the cell. */
export interface CellMap {
  first: number;
  positions: Int32Array;
}

/** One file's share of a dataset. */
export interface Source extends Storage {
  cells: CellMap;
  /** In increasing order of index. */
  segments: Segment[];
  /** Which run of the dataset each wanted index along the run axis belongs to. */
  runs: { index: number; run: number }[];
}

export function positionOf({ first, positions }: CellMap, cell: number): number {
  return cell >= first && cell < first + positions.length ? positions[cell - first] : -1;
}
