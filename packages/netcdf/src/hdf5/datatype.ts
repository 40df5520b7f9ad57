import { isNumeric } from "../file/data-types.js";
import type { DataType } from "../file/types.js";
import { Cursor, expect, UNDEFINED_ADDRESS } from "./cursor.js";

export interface Datatype {
  type: DataType;
  /** Bytes an element. */
  size: number;
  bigEndian: boolean;
  /** Whether an element is a reference into the global heap. */
  variableLength: boolean;
}

export const TYPE_CLASS = { integer: 0, float: 1, string: 3, enumeration: 8, variableLength: 9 } as const;

/** The NetCDF type of an HDF5 integer, float or fixed-length string. */
export function nameType(typeClass: number, size: number, signed: boolean): DataType {
  if (typeClass === TYPE_CLASS.string) return size === 1 ? "char" : "string";
  const family = typeClass === TYPE_CLASS.float ? "float" : signed ? "int" : "uint";
  const name = `${family}${8 * size}`;
  return typeClass <= TYPE_CLASS.float && isNumeric(name) ? name : "other";
}

export function parseDatatype(cursor: Cursor): Datatype {
  const typeClass = cursor.uint(1) & 15;
  const [bits, size] = [cursor.uint(3), cursor.uint(4)];
  if (typeClass === TYPE_CLASS.enumeration) return parseDatatype(cursor);
  if (typeClass === TYPE_CLASS.variableLength) {
    return { type: (bits & 15) === 1 ? "string" : "other", size, bigEndian: false, variableLength: true };
  }
  if (typeClass <= TYPE_CLASS.float) {
    expect(
      cursor.uint(2) === 0 && cursor.uint(2) === 8 * size && (bits & 64) === 0,
      "an unusual number format",
    );
  }
  return {
    type: nameType(typeClass, size, (bits & 8) !== 0),
    size,
    bigEndian: (bits & 1) !== 0,
    variableLength: false,
  };
}

export interface Dataspace {
  /** `[]` for a scalar, and `[0]` for nothing at all. */
  extent: number[];
  /** The most that each dimension may grow to, which is infinite if it is unlimited. */
  limits: number[];
}

export function parseDataspace(body: Buffer): Dataspace {
  const cursor = new Cursor(body);
  const [version, rank, flags] = [cursor.uint(1), cursor.uint(1), cursor.uint(1)];
  expect(version === 1 || version === 2, "a newer dataspace");
  if (version === 1) cursor.skip(5);
  else if (cursor.uint(1) === 2) return { extent: [0], limits: [0] };
  const extent = Array.from({ length: rank }, () => cursor.uint(8));
  const limits = extent.map((length) => (flags & 1 ? cursor.uint(8) : length));
  return {
    extent,
    limits: limits.map((most) => (most === UNDEFINED_ADDRESS ? Number.POSITIVE_INFINITY : most)),
  };
}
