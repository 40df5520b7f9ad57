// A result declares what it holds. The NetCDF writer and the CSV writer both work from that declaration alone.
import type { Attributes, Layout, VariableDefinition } from "@tauline/netcdf";
import type { CsvValue } from "../disk/csv-output.js";
import type { Part } from "../parts/part.js";
import type { Failure } from "./failures.js";
import type { GridMapping } from "./grid-mapping.js";
import type { FileKind, Provenance } from "./provenance.js";

/** What the header of every kind of result has. */
export interface Header {
  layout: Layout;
  provenance: Provenance;
  gridMapping?: GridMapping | null;
  /** Write compressed NetCDF-4. */
  compress?: boolean;
  /** Whether its locations are a model's cells. Default: they are observed places. */
  atCells?: boolean;
  /** The global warming that chose its future years, if that did. */
  warming?: number;
}

/** A variable that has values at each location. */
export interface Field {
  name: string;
  type: VariableDefinition["type"];
  /** Its dimensions, apart from those of the locations. */
  dimensions: readonly string[];
  attributes: Attributes;
  /** One value for each location, if it is known whatever becomes of the location. Such a field has no array. */
  known?: readonly number[] | readonly string[];
  /** Its values, if it is the same at every location but not in every model. It has no array, and no dimension of locations. */
  uniform?: readonly string[];
}

/** A column of a table: the same text at every location, or numbers that are found in the location's arrays. */
export type Column =
  | { name: string; text: readonly CsvValue[] }
  | { name: string; array(row: number): number; index(row: number): number };

/** A result as CSV. Each location has `rows` rows, which start with its label. */
export interface Table {
  rows: number;
  columns: Column[];
  /** Significant digits. Default: all. */
  digits?: number;
  /** Whether a location that only fills the grid has no rows. Default: it has empty ones. */
  omitsLeftOut?: boolean;
  /** What the sidecar records. Null for a table that has none, since it is only for other programs. */
  sidecar: null | { variable?: string; [name: string]: unknown };
  /** What the sidecar records of each location. Default: it lists none. */
  describe?(location: number, result: Arrays | Failure): object;
}

/** In `Schema.order`, these stand for the variables that describe the locations, and their statuses. */
export const LOCATIONS = "the locations";
export const STATUS = "their statuses";

export interface Schema {
  kind: FileKind;
  title: string;
  header: Header;
  /** The variables that all locations share, with their values. */
  axes: Record<string, VariableDefinition>;
  /** The dimensions that have no axis. */
  dimensions?: Record<string, number>;
  fields: Field[];
  attributes?: Attributes;
  /** The long dimension, such as time, along which a location's arrays may be read a piece at a time. */
  along?: string;
  /** Whether a NetCDF file says why a location has no result. Default: true. */
  status?: boolean;
  /** Whether a location's numbers lie together, for reading one at a time. Default: locations vary fastest. */
  locationsFirst?: boolean;
  /** The order of the variables. Default: axes, locations, fields, statuses. */
  order?: readonly string[];
  /** Default: the result cannot be written as CSV. */
  table?(): Table;
}

/**
 * A location's numbers: an array for each field, in order. A field with a dimension before `along`, such as that of
 * replicates, has an array for each index of it.
 */
export type Arrays = ArrayLike<number>[];

/** Where some of an array starts and ends. */
export type Range = readonly [from: number, to: number];

export interface Result {
  schema: Schema;
  /** Why a location has no result, or null if it has one. */
  failure(location: number): Failure | null;
  /** The arrays of a location that has not failed: whole, or `count` steps of `schema.along` from `first` on. */
  read(location: number, piece?: { first: number; count: number }): Arrays;
  /** Pieces are multiples of this many steps. Default: `read` gives whole arrays only. */
  leastPiece?: number;
}

/** One model, scenario and variable of a file. It has a result unless it failed. */
export type ResultPart = Part & { result?: Result };

/** Where one of a location's arrays lies in its field. */
export interface Slot {
  field: Field;
  start: number[];
  count: number[];
  /** Which of the field's dimensions is `along`, or -1. */
  axis: number;
}

export function product(lengths: readonly number[]): number {
  return lengths.reduce((total, length) => total * length, 1);
}

export function lengthOf({ axes, dimensions }: Schema, dimension: string): number {
  return dimensions?.[dimension] ?? axes[dimension].values?.length ?? 0;
}

export function slotsOf(schema: Schema): Slot[] {
  return schema.fields.flatMap((field) => {
    if (field.known || field.uniform) return [];
    const count = field.dimensions.map((dimension) => lengthOf(schema, dimension));
    const slot = {
      field,
      start: count.map(() => 0),
      count,
      axis: field.dimensions.indexOf(schema.along ?? ""),
    };
    if (slot.axis < 1) return [slot];
    return Array.from({ length: count[0] }, (_, set) => ({
      ...slot,
      start: slot.start.with(0, set),
      count: count.with(0, 1),
    }));
  });
}

/** The part of each array that holds `count` steps of the long dimension, from `first` on. */
export function rangesOf(slots: readonly Slot[], first: number, count: number): Range[] {
  return slots.map((slot) => {
    const width = product(slot.count.slice(slot.axis + 1));
    return slot.axis < 0 ? [0, width] : [first * width, (first + count) * width];
  });
}

/** A column that takes every `width`th number of one array, from `offset` on. */
export function numberColumn(name: string, array: number, width = 1, offset = 0): Column {
  return { name, array: () => array, index: (row) => row * width + offset };
}
