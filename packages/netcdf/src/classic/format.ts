import type { NumericType } from "../file/types.js";

// The classic formats, from "File Format Specifications" in the NetCDF User's Guide. All numbers are big-endian.
//   header    = "CDF" version records dimensions attributes variables
//   list      = tag count element*
//   dimension = name length                      (0 marks the record dimension)
//   attribute = name type count values           (padded to 4 bytes, as names are)
//   variable  = name rank dimension-id* attributes type size begin
// Version 2 widens `begin` to 8 bytes, and version 5 widens counts, lengths and ids too.

export const DIMENSION_TAG = 10;
export const VARIABLE_TAG = 11;
export const ATTRIBUTE_TAG = 12;

/** Types in the order of their codes, which count from 1. */
export const TYPE_CODES: readonly (NumericType | "char")[] = [
  "int8",
  "char",
  "int16",
  "int32",
  "float32",
  "float64",
  "uint8",
  "uint16",
  "uint32",
  "int64",
  "uint64",
];

export function padded(bytes: number): number {
  return Math.ceil(bytes / 4) * 4;
}

/** Characters are stored as bytes. */
export function storedType(type: NumericType | "char"): NumericType {
  return type === "char" ? "uint8" : type;
}
