// Writes any result as NetCDF. A file has one of three arrangements:
//
// - ordinary: one variable, from runs that were not grouped;
// - stacked, for people to read: models and scenarios become dimensions, and variables lie side by side. Models whose
//   times differ, as at a level of warming, lie side by side too, each under its name;
// - bundled, for fits and shards, whose parts may share no dimension: each lies under a prefix of its own.

import { isDeepStrictEqual } from "node:util";
import {
  type Attributes,
  countCells,
  createNetcdf,
  type FileDefinition,
  type Layout,
  type NetcdfWriter,
  type VariableDefinition,
} from "@tauline/netcdf";
import { writeAtomically } from "../disk/atomic-file.js";
import { ArchiveError } from "../errors.js";
import { joinLayouts } from "../parts/join-layouts.js";
import { type DescribedPart, joinAttributes, renameWithin, sharedEntries } from "../parts/manifest.js";
import {
  groupFields,
  groupName,
  groupsOf,
  isPlain,
  matchesPart,
  type PartKey,
  variablesOf,
} from "../parts/part.js";
import { ACROSS_MODELS } from "./across-models.js";
import { blockAt, writeByLocation } from "./blocks.js";
import { type Failure, LEFT_OUT, listFailures } from "./failures.js";
import { defineLayout, type LayoutDefinition, layoutShape, MISSING } from "./layout.js";
import { variableName } from "./output.js";
import { provenanceAttributes } from "./provenance.js";
import {
  type Arrays,
  type Field,
  LOCATIONS,
  lengthOf,
  product,
  type Result,
  type ResultPart,
  rangesOf,
  type Schema,
  STATUS,
  slotsOf,
} from "./schema.js";
import { defineStatus } from "./status.js";

const FILLS = { float64: MISSING, float32: MISSING, int32: -1, int16: -1, int8: -1, string: undefined };
const GROUP_NAMES = { model: "climate model", scenario: "scenario" };
/** Short of this many locations in a write, it pays to write fewer steps at a time. */
const EFFICIENT_WIDTH = 512;

/** A part that has a result, and its own location at each location of the file, or -1. */
type Placed = DescribedPart & { result: Result; cells?: Int32Array };

/** The variables of one schema: those of one part, or those that a variable has in every model and scenario. */
interface Sheet {
  layout: Layout;
  place: LayoutDefinition;
  groups: Record<string, number>;
  /** What lies at each position along the groups' dimensions: a result, a part that failed, or no part. */
  positions: (Placed | ResultPart | undefined)[];
}

/** A sheet, and the names that its variables and dimensions have in the file. */
interface NamedSheet extends Sheet {
  definition: FileDefinition;
  names: Record<string, string>;
}

function placedOf({ positions }: Pick<Sheet, "positions">): Placed[] {
  return positions.filter((part): part is Placed => Boolean(part?.result));
}

function ownLocation(part: Sheet["positions"][number], location: number): number {
  return part?.result ? ((part as Placed).cells?.[location] ?? location) : -1;
}

function failureAt(part: Sheet["positions"][number], location: number): Failure | null {
  const own = ownLocation(part, location);
  if (own >= 0) return (part as Placed).result.failure(own);
  return part?.failure ? { status: "failed", reason: part.failure } : LEFT_OUT;
}

/** Refuses parts whose numbers would not mean the same side by side. */
function checkAlike(parts: readonly Placed[]): void {
  const describe = ({ result: { schema } }: Placed): [string, unknown][] => [
    ["their variables", [Object.keys(schema.axes), schema.fields.map(({ name }) => name)]],
    ...Object.entries(schema.axes).map(([name, { attributes, values }]): [string, unknown] => [
      name,
      [attributes?.units, values],
    ]),
    ...schema.fields.map(({ name, attributes }): [string, unknown] => [
      `the units of ${name}`,
      attributes.units,
    ]),
  ];
  const expected = describe(parts[0]);
  for (const part of parts.slice(1)) {
    const odd = describe(part).find((entry, index) => !isDeepStrictEqual(entry, expected[index]));
    if (!odd) continue;
    throw new ArchiveError(
      "unlike-parts",
      `${parts[0].name} and ${part.name} differ in ${odd[0]}, so one file cannot hold both. Write a file for each.`,
    );
  }
}

function defineSheet(sheet: Sheet): FileDefinition {
  const { place, groups, positions } = sheet;
  const placed = placedOf(sheet);
  checkAlike(placed);
  const schemas = placed.map(({ result }) => result.schema);
  const [schema] = schemas;
  const locations = countCells(sheet.layout);
  const where = Object.keys({ ...groups, ...place.dimensions });
  const total = positions.length * locations;
  const partAt = (index: number): Sheet["positions"][number] => positions[Math.floor(index / locations)];

  const defineField = (
    { name, type, dimensions, known, uniform, attributes }: Field,
    field: number,
  ): FileDefinition["variables"] => {
    if (uniform) {
      const values = positions.flatMap(
        (part) => part?.result?.schema.fields[field].uniform ?? uniform.map(() => ""),
      );
      return { [name]: { type, dimensions: [...Object.keys(groups), ...dimensions], attributes, values } };
    }
    const knownAt = (index: number): number | string =>
      partAt(index)?.result?.schema.fields[field].known?.[ownLocation(partAt(index), index % locations)] ??
      (type === "string" ? "" : Number.NaN);
    const variable: VariableDefinition = {
      type,
      dimensions: schema.locationsFirst ? [...where, ...dimensions] : [...dimensions, ...where],
      attributes: {
        ...sharedEntries(schemas.map(({ fields }) => fields[field].attributes)),
        _FillValue: FILLS[type],
        ...((!known || placed[0].cells) && place.attributes),
      },
      values: known && (Array.from({ length: total }, (_, index) => knownAt(index)) as number[]),
    };
    return { [name]: variable };
  };
  const failures = listFailures(total, (index) => failureAt(partAt(index), index % locations));
  // A shard always has statuses, for `merge` to read.
  const stated = schema.status !== false || schema.header.provenance.shard !== null;
  const status = stated ? defineStatus(failures, total, where) : { dimensions: {}, variables: {} };
  const entries = new Map<string, FileDefinition["variables"]>([
    ...Object.entries(schema.axes).map(([name, axis]): [string, FileDefinition["variables"]] => [
      name,
      {
        [name]: {
          ...axis,
          attributes: sharedEntries(schemas.map(({ axes }) => axes[name].attributes ?? {})),
        },
      },
    ]),
    [LOCATIONS, place.variables],
    ...schema.fields.map((field, index) => [field.name, defineField(field, index)] as const),
    [STATUS, status.variables],
  ]);
  const order = schema.order ?? [...entries.keys()];
  // A stacked file has its statuses last.
  const last = placed[0].cells ? STATUS : undefined;
  const variables: FileDefinition["variables"] = Object.assign(
    {},
    ...order.toSorted((a, b) => +(a === last) - +(b === last)).map((name) => entries.get(name)),
  );

  const lengths: Record<string, number> = { ...place.dimensions, ...groups, ...status.dimensions };
  const leading = schema.locationsFirst ? Object.keys({ ...lengths, ...schema.dimensions }) : [];
  const names = [...leading, ...Object.values(variables).flatMap(({ dimensions }) => dimensions)];
  const dimensions = Object.fromEntries(names.map((name) => [name, lengths[name] ?? lengthOf(schema, name)]));
  return { dimensions, variables };
}

function fillSheet(writer: NetcdfWriter, sheet: NamedSheet, memory: number): void {
  const { layout, positions, names } = sheet;
  const results = placedOf(sheet).map(({ result }) => result);
  const { schema } = results[0];
  const [slots, shape, groups] = [slotsOf(schema), layoutShape(layout), Object.values(sheet.groups)];
  const readAt = (
    position: number,
    location: number,
    piece?: { first: number; count: number },
  ): Arrays | null => {
    const part = positions[position];
    return failureAt(part, location)
      ? null
      : (part as Placed).result.read(ownLocation(part, location), piece);
  };

  if (schema.locationsFirst) {
    for (let location = 0; location < countCells(layout); location++) {
      const { start, count } = blockAt(shape, location);
      for (const [index, values] of (readAt(0, location) ?? []).entries()) {
        const slot = slots[index];
        writer.write(names[slot.field.name], values, {
          start: [...start, ...slot.start],
          count: [...count, ...slot.count],
        });
      }
    }
    return;
  }

  const steps = schema.along ? lengthOf(schema, schema.along) : 1;
  const least = Math.max(...results.map(({ leastPiece }) => leastPiece ?? steps));
  const valuesEach =
    rangesOf(slots, 0, least).reduce((sum, [, length]) => sum + length, 0) * positions.length;
  const bytes = Float64Array.BYTES_PER_ELEMENT * valuesEach * Math.min(countCells(layout), EFFICIENT_WIDTH);
  const most = least * Math.max(1, Math.floor(memory / bytes));
  for (let first = 0; first < steps; first += most) {
    const count = Math.min(most, steps - first);
    const boxes = slots.map((slot) => ({
      name: names[slot.field.name],
      start: [
        ...slot.start.map((index, axis) => (axis === slot.axis ? first : index)),
        ...groups.map(() => 0),
      ],
      count: [...slot.count.map((length, axis) => (axis === slot.axis ? count : length)), ...groups],
    }));
    writeByLocation(writer, shape, boxes, memory, product(groups), (location, position) =>
      readAt(position, location, count < steps ? { first, count } : undefined),
    );
  }
}

/** A sheet for each part, under its own names or under a prefix. */
function bundle(parts: readonly ResultPart[], placed: readonly Placed[]): NamedSheet[] {
  return placed.map((part) => {
    const { layout, gridMapping } = part.result.schema.header;
    const sheet = { layout, place: defineLayout(layout, gridMapping), groups: {}, positions: [part] };
    const definition = defineSheet(sheet);
    const prefix = isPlain(parts) ? "" : `part${parts.findIndex(({ name }) => name === part.name) + 1}_`;
    for (const name of Object.keys({ ...definition.dimensions, ...definition.variables }))
      part.names[name] = prefix + name;
    return { ...sheet, definition, names: part.names };
  });
}

/** The dimensions `model` and `scenario`, and what lies at each position along them, in the order of the file. */
function defineGroups(
  parts: readonly PartKey[],
  hasLevels: boolean,
): FileDefinition & { keys: Partial<PartKey>[] } {
  const { dimensions, variables }: FileDefinition = { dimensions: {}, variables: {} };
  const fields = groupFields(parts);
  const { compare } = new Intl.Collator("en", { numeric: true });
  const order = (a: string, b: string): number =>
    ACROSS_MODELS.indexOf(a) - ACROSS_MODELS.indexOf(b) || compare(a, b);
  let keys: Partial<PartKey>[] = [{}];
  for (const field of fields) {
    const values = [...new Set(parts.map((part) => part[field] as string))].sort(order);
    dimensions[field] = values.length;
    variables[field] = {
      type: "string",
      dimensions: [field],
      attributes: { long_name: GROUP_NAMES[field] },
      values,
    };
    keys = keys.flatMap((key) => values.map((value) => ({ ...key, [field]: value })));
    if (fields.length > 1 || hasLevels) continue;
    // cdo has room for one more dimension, if it is told that this is the vertical one.
    variables[`${field}_number`] = {
      type: "int32",
      dimensions: [field],
      attributes: { long_name: `number of the ${GROUP_NAMES[field]}`, axis: "Z" },
      values: values.map((_, index) => index + 1),
    };
  }
  return { dimensions, variables, keys };
}

/**
 * The names that one variable's sheet takes among others. Axes on which all the sheets agree keep theirs, and so does
 * whatever is named after the variable. The rest are prefixed with it: `level` becomes `tasmax_level`.
 */
function namesFor(
  sheet: Omit<NamedSheet, "names">,
  variable: string,
  all: readonly FileDefinition[],
): NamedSheet["names"] {
  const { place, groups, definition } = sheet;
  const { axes, dimensions } = placedOf(sheet)[0].result.schema;
  const entry = (own: FileDefinition, name: string): unknown[] => [own.dimensions[name], own.variables[name]];
  const shared = (name: string): boolean =>
    name in { ...axes, ...dimensions } &&
    all.every(
      (own) =>
        !entry(own, name).some(Boolean) || isDeepStrictEqual(entry(own, name), entry(definition, name)),
    ) &&
    (axes[name]?.dimensions ?? []).every((own) => own === name || shared(own));
  const kept = (name: string): boolean =>
    all.length === 1 ||
    name in { ...place.dimensions, ...place.variables } ||
    `${name}_`.startsWith(`${variable}_`) ||
    shared(name);
  return Object.fromEntries(
    Object.keys({ ...definition.dimensions, ...definition.variables })
      .filter((name) => !(name in groups))
      .map((name) => [name, kept(name) ? name : `${variable}_${name}`]),
  );
}

/** A sheet for each variable, over the locations of all the parts. `whole` is given what they share. */
function stack(parts: readonly ResultPart[], placed: readonly Placed[], whole: FileDefinition): NamedSheet[] {
  const schemas = placed.map(({ result }) => result.schema);
  const { layout, cells } = joinLayouts(
    schemas.map(({ header }) => header.layout),
    schemas[0].header.atCells ? "cells" : "stations",
  );
  for (const [index, part] of placed.entries()) part.cells = cells[index];
  const [mapping, ...others] = schemas.map(({ header }) => header.gridMapping ?? null);
  const mapped = layout.kind !== "stations" && others.every((other) => isDeepStrictEqual(other, mapping));
  const place = defineLayout(layout, mapped ? mapping : null);
  const groups = defineGroups(parts, "quantile" in schemas[0].axes);
  Object.assign(whole.dimensions, place.dimensions, groups.dimensions);
  Object.assign(whole.variables, place.variables, groups.variables);

  const sheets = variablesOf(placed).map((variable) => {
    const positions = groups.keys.map((key) =>
      [...placed, ...parts].find((part) => matchesPart(part, { ...key, variable })),
    );
    const sheet = { layout, place, groups: groups.dimensions, positions };
    return { ...sheet, definition: defineSheet(sheet) };
  });
  const taken = new Set(Object.keys(groups.variables));
  return sheets.map((sheet) => {
    const own = placedOf(sheet);
    const variable = variableName(String(own[0].attributes.variable ?? own[0].variable));
    if (taken.has(variable))
      throw new ArchiveError(
        "unlike-parts",
        `One file would have two things named ${variable}. Rename the variable.`,
      );
    taken.add(variable);
    const names = namesFor(
      sheet,
      variable,
      sheets.map(({ definition }) => definition),
    );
    for (const part of own) part.names = names;
    return { ...sheet, names };
  });
}

/** Each model and scenario stacked alone, with its name before all that it does not share with the others. */
function sideBySide(placed: readonly Placed[], whole: FileDefinition): NamedSheet[] {
  const [{ header }] = placed.map(({ result }) => result.schema);
  const isOnePlace = placed.every(({ result }) =>
    isDeepStrictEqual(result.schema.header.layout, header.layout),
  );
  return groupsOf(placed).flatMap((own, group, groups) => {
    const keys = own.map((part) => ({ ...part, model: null, scenario: null }));
    const labels = groups.map(([part]) => variableName(groupName(part)));
    const prefix = new Set(labels).size < labels.length ? `part${group + 1}` : labels[group];
    const sheets = stack(keys, keys, isOnePlace ? whole : { dimensions: {}, variables: {} });
    for (const { names, place } of sheets)
      for (const name of Object.keys(names))
        if (!(isOnePlace && name in { ...place.dimensions, ...place.variables }))
          names[name] = `${prefix}_${names[name]}`;
    for (const [index, part] of own.entries()) part.names = keys[index].names;
    return sheets;
  });
}

function haveOwnTimes(placed: readonly Placed[]): boolean {
  const { kind, header, axes } = placed[0].result.schema;
  // Adjusted values are a model's own series, so each lies in its own years of one axis.
  return (
    header.warming !== undefined && "time" in axes && kind !== "adjusted" && groupFields(placed).length > 0
  );
}

/** The attributes of a part's ordinary file, as a reader would find them. */
function attributesOf({ kind, title, header, attributes }: Schema, path: string): Attributes {
  const entries = Object.entries({
    ...provenanceAttributes(kind, title, header.provenance, path),
    warming: header.warming,
    ...attributes,
  });
  return Object.fromEntries(
    entries.flatMap(([name, value]) => {
      const isText = Array.isArray(value) && value.every((item) => typeof item === "string");
      return value === undefined ? [] : [[name, isText ? value.join("\n") : value]];
    }),
  );
}

/** Writes the file, whole or not at all. */
export function writeNetcdf(path: string, parts: readonly ResultPart[], memory: number): Promise<void> {
  const placed = parts.flatMap(({ result, ...part }): Placed[] =>
    result ? [{ ...part, result, attributes: attributesOf(result.schema, path), names: {} }] : [],
  );
  const { locationsFirst, header } = placed[0].result.schema;
  const whole: FileDefinition = { dimensions: {}, variables: {} };
  const sheets =
    isPlain(parts) || locationsFirst || header.provenance.shard
      ? bundle(parts, placed)
      : haveOwnTimes(placed)
        ? sideBySide(placed, whole)
        : stack(parts, placed, whole);
  for (const { definition, names } of sheets) {
    const rename = (name: string): string => names[name] ?? name;
    for (const [name, length] of Object.entries(definition.dimensions))
      whole.dimensions[rename(name)] = length;
    for (const [name, variable] of Object.entries(definition.variables))
      whole.variables[rename(name)] = renameWithin(variable, rename);
  }
  whole.attributes = isPlain(parts) ? placed[0].attributes : joinAttributes(parts, placed);

  return writeAtomically(path, async (temporary) => {
    const writer = createNetcdf(temporary, whole);
    try {
      for (const sheet of sheets) fillSheet(writer, sheet, memory);
      await writer.save({ compress: header.compress });
    } finally {
      writer.abort();
    }
  });
}
