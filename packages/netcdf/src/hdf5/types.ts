import type { Box } from "../file/box.js";
import type { StoredAttribute } from "../file/stored-file.js";
import type { DataType, NumericArray } from "../file/types.js";
import type { Filter } from "./filters.js";

/** The root group of an HDF5 file, as either reader gives it. */
export interface Hdf5Root {
  attributes: StoredAttribute[];
  datasets: Hdf5Dataset[];
  close(): void;
}

export interface Hdf5Dataset {
  name: string;
  type: DataType;
  shape: number[];
  chunks: number[] | null;
  filters: Filter[];
  attributes: StoredAttribute[];
  /** The name of the dimension scale attached to each dimension, where there is one. */
  scales: (string | undefined)[];
  /** `fill` stands for values that were never written. */
  readBox(box: Box, fill: number, space?: ArrayBuffer): NumericArray;
  readStrings(): string[];
}
