export type NumericType =
  "int8" | "uint8" | "int16" | "uint16" | "int32" | "uint32" | "int64" | "uint64" | "float32" | "float64";

/** `other` stands for the compound, opaque and variable-length types of NetCDF-4, which are not read. */
export type DataType = NumericType | "char" | "string" | "other";

/** 64-bit integers are read into a Float64Array, and are exact up to 2^53. */
export type NumericArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

/** An attribute of one element is a scalar, and one of several is an array. */
export type AttributeValue = string | number | string[] | number[];
export type Attributes = Record<string, AttributeValue | undefined>;

export interface Variable {
  name: string;
  type: DataType;
  /** Names of the dimensions, the slowest varying first. */
  dimensions: string[];
  shape: number[];
  attributes: Attributes;
  attributeTypes: Record<string, DataType | undefined>;
  /** The shape of a chunk, or null where values are not stored in chunks. */
  chunks: number[] | null;
  compressed: boolean;
}

/** A box within a variable. */
export interface Slice {
  /** The first index along each dimension. Default: zeros. */
  start?: readonly number[];
  /** The length along each dimension. Default: to the end. */
  count?: readonly number[];
}

export type NetcdfFormat = "classic" | "64-bit offset" | "CDF-5" | "NetCDF-4";

/** An open file. Only the root group of a NetCDF-4 file is read. */
export interface NetcdfFile {
  readonly path: string;
  readonly format: NetcdfFormat;
  readonly dimensions: Readonly<Record<string, number | undefined>>;
  readonly attributes: Attributes;
  readonly variables: readonly Variable[];
  /** The variable of that name; an error that lists the others if there is none. */
  variable(name: string): Variable;
  /** Values as they are stored, row-major. */
  read(name: string, slice?: Slice): NumericArray;
  /** Values as CF defines them: unpacked, with NaN for fills and for values outside the valid range. */
  readDecoded(name: string, slice?: Slice): Float32Array | Float64Array;
  /** A string variable, or a char variable with one string for each run of its last dimension. */
  readStrings(name: string): string[];
  close(): void;
}

export interface VariableDefinition {
  /** A `string` variable is stored as UTF-8 characters, with one more dimension, and needs `values`. */
  type: "int8" | "int16" | "int32" | "float32" | "float64" | "string";
  dimensions: readonly string[];
  /**
   * `_FillValue`, `missing_value`, `valid_*` and `flag_values` take the variable's type. Other numbers are stored
   * as int32 if they all are such, else as float64. A list of strings is joined by line breaks.
   */
  attributes?: Attributes;
  /** The whole variable, for those small enough to give at once. */
  values?: ArrayLike<number> | readonly string[];
}

export interface FileDefinition {
  dimensions: Record<string, number>;
  variables: Record<string, VariableDefinition>;
  attributes?: Attributes;
}

/** A file being written. Nothing appears at its path until `close`. */
export interface NetcdfWriter {
  /**
   * Writes a box of values, row-major, in any order of boxes. NaN is stored as the variable's fill value, and so is
   * whatever is never written. Boxes that span whole trailing dimensions are the fastest.
   */
  write(name: string, values: ArrayLike<number>, slice?: Slice): void;
  /** Completes the file, and moves it into place. */
  close(): void;
  /** Discards the file. Does nothing after `close`, so it suits a `finally` block. */
  abort(): void;
}
