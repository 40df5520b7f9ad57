// One variable's files, one for each model and scenario, as the contents of a single file with those dimensions.
import { isDeepStrictEqual } from "node:util";
import {
  countCells,
  type FileDefinition,
  type Layout,
  type NetcdfFile,
  type NetcdfWriter,
  type Variable,
  type VariableDefinition,
} from "@tauline/netcdf";
import { ArchiveError } from "../errors.js";
import { readByLocation, writeByLocation } from "../results/blocks.js";
import { type Failure, LEFT_OUT, listFailures } from "../results/failures.js";
import { readGridMapping } from "../results/grid-mapping.js";
import { defineLayout, type LayoutDefinition, layoutShape } from "../results/layout.js";
import { defineStatus, readStatus } from "../results/status.js";
import { type OpenPart, sharedEntries } from "./manifest.js";
import type { Part } from "./part.js";
import { redefine } from "./renaming.js";

/** A part with a result, and how its locations lie among those of the whole. */
export interface PlacedPart extends OpenPart {
  layout: Layout;
  /** Its own cell at each location of the whole, or -1. */
  cells: Int32Array;
}

/** The dimensions that the whole adds to its parts, or shares among them. */
export interface Frame {
  groups: Record<string, number>;
  layout: Layout;
  place: LayoutDefinition;
}

/** What lies at one position along the groups' dimensions: a result, a part that failed, or no part. */
export type Slot = PlacedPart | Part | undefined;

export interface Stack extends Pick<FileDefinition, "dimensions" | "variables"> {
  /** Writes the variables that have no `values`, under the names that they were given. */
  fill(writer: NetcdfWriter, names: Record<string, string>, memory: number): void;
}

/** Short of this many locations in a write, it pays to copy fewer steps at a time. */
const EFFICIENT_WIDTH = 512;

function isPlaced(slot: Slot): slot is PlacedPart {
  return slot !== undefined && "file" in slot;
}

function product(lengths: readonly number[]): number {
  return lengths.reduce((total, length) => total * length, 1);
}

/** `file`, as if the variable `name` had only `count` steps of its first dimension, from `first` on. */
function slab(file: NetcdfFile, name: string, first: number, count: number): NetcdfFile {
  const variable = file.variable(name);
  return {
    ...file,
    variable: () => ({ ...variable, shape: [count, ...variable.shape.slice(1)] }),
    readDecoded: (_, { start = [], count: lengths } = {}) =>
      file.readDecoded(name, { start: [start[0] + first, ...start.slice(1)], count: lengths }),
  };
}

/** Copies one variable of every part. `leading` has the lengths of its dimensions before those of the locations. */
function copyStacked(
  writer: NetcdfWriter,
  [name, target]: [own: string, stored: string],
  leading: readonly number[],
  slots: readonly Slot[],
  { groups, layout }: Frame,
  memory: number,
): void {
  // Half of the memory reads, and half writes.
  const width = Math.min(countCells(layout), EFFICIENT_WIDTH);
  const stepBytes = Float64Array.BYTES_PER_ELEMENT * product(leading.slice(1)) * slots.length * width;
  const most = Math.max(1, Math.floor(memory / 2 / stepBytes));
  const steps = leading[0] ?? 1;
  for (let first = 0; first < steps; first += most) {
    const own = leading.map((length, axis) => (axis === 0 ? Math.min(most, steps - first) : length));
    const readers = slots.map((slot) => {
      if (!isPlaced(slot)) return null;
      const file = own.length > 0 ? slab(slot.file, name, first, own[0]) : slot.file;
      const read = readByLocation(file, layoutShape(slot.layout), [name], memory / 2 / slots.length);
      return (location: number): ArrayLike<number> =>
        slot.cells[location] < 0 ? [] : read(slot.cells[location])[0];
    });
    const count = [...own, ...Object.values(groups)];
    const box = { name: target, start: count.map((_, axis) => (axis === 0 ? first : 0)), count };
    const values = new Float64Array(product(count));
    writeByLocation(writer, layoutShape(layout), [box], memory / 2, (location) => {
      values.fill(Number.NaN);
      for (const [slot, read] of readers.entries()) {
        const series = read?.(location) ?? [];
        for (let step = 0; step < series.length; step++) values[step * slots.length + slot] = series[step];
      }
      return [values];
    });
  }
}

function stackStatus(slots: readonly Slot[], locations: number, dimensions: string[]): Omit<Stack, "fill"> {
  const failures = slots.map((slot): ((location: number) => Failure | null) => {
    if (!isPlaced(slot)) return () => (slot?.failure ? { status: "failed", reason: slot.failure } : LEFT_OUT);
    const failure = readStatus(slot.file);
    return (location) => (slot.cells[location] < 0 ? LEFT_OUT : failure(slot.cells[location]));
  });
  const total = slots.length * locations;
  const failure = (index: number): Failure | null =>
    failures[Math.floor(index / locations)](index % locations);
  return defineStatus(listFailures(total, failure), total, dimensions);
}

function stackText(name: string, slots: readonly Slot[], locations: number): string[] {
  return slots.flatMap((slot) => {
    if (!isPlaced(slot)) return new Array<string>(locations).fill("");
    const own = slot.file.readStrings(name);
    return Array.from(slot.cells, (cell) => own[cell] ?? "");
  });
}

/** The variables of a part, apart from those that say where its locations are. */
function contentsOf({ file, layout }: PlacedPart): Variable[] {
  const { variables } = defineLayout(layout, readGridMapping(file));
  return file.variables.filter(({ name }) => !(name in variables));
}

/** Refuses parts whose numbers would not mean the same side by side. `describe` gives what must agree. */
function checkAlike(
  parts: readonly PlacedPart[],
  what: string,
  describe: (part: PlacedPart) => unknown,
): void {
  const expected = describe(parts[0]);
  const odd = parts.find((part) => !isDeepStrictEqual(describe(part), expected));
  if (!odd) return;
  throw new ArchiveError(
    "unlike-parts",
    `${parts[0].name} and ${odd.name} differ in ${what}, so one file cannot hold both. Write a file for each.`,
  );
}

export function stackGroups(slots: readonly Slot[], frame: Frame): Stack {
  const parts = slots.filter(isPlaced);
  const [first] = parts;
  const { place } = frame;
  const locations = countCells(frame.layout);
  const added = [...Object.keys(frame.groups), ...Object.keys(place.dimensions)];
  const ownPlace = Object.keys(defineLayout(first.layout).dimensions);
  const contents = contentsOf(first);
  checkAlike(parts, "their variables", (part) => contentsOf(part).map(({ name }) => name));

  const { dimensions, variables } = contents.some(({ name }) => name === "reasons")
    ? stackStatus(slots, locations, added)
    : ({ dimensions: {}, variables: {} } as Omit<Stack, "fill">);
  const copied: [string, number[]][] = [];
  const ordered: Record<string, VariableDefinition> = {};
  for (const variable of contents) {
    const { name } = variable;
    if (name in variables) continue;
    const own = redefine(first.file, variable);
    const located = own.dimensions.includes(ownPlace[0]);
    const leading = located ? own.dimensions.slice(0, -ownPlace.length) : own.dimensions;
    const lengths = (file: NetcdfFile): number[] => file.variable(name).shape.slice(0, leading.length);
    for (const [axis, length] of lengths(first.file).entries()) dimensions[leading[axis]] = length;
    checkAlike(parts, `the units of ${name}`, ({ file }) => file.variable(name).attributes.units);
    checkAlike(parts, `the size of ${name}`, ({ file }) => lengths(file));

    const attributes = sharedEntries(parts.map(({ file }) => file.variable(name).attributes));
    if (located) {
      if (own.type !== "string") copied.push([name, lengths(first.file)]);
      ordered[name] = {
        type: own.type,
        dimensions: [...leading, ...added],
        attributes: { ...attributes, ...place.attributes },
        values: own.type === "string" ? stackText(name, slots, locations) : undefined,
      };
    } else {
      const values = (file: NetcdfFile): number[] | string[] =>
        own.type === "string" ? file.readStrings(name) : Array.from(file.read(name));
      checkAlike(parts, name, ({ file }) => values(file));
      ordered[name] = { ...own, attributes, values: values(first.file) };
    }
  }
  return {
    dimensions,
    variables: { ...ordered, ...variables },
    fill(writer, names, memory): void {
      for (const [name, leading] of copied)
        copyStacked(writer, [name, names[name]], leading, slots, frame, memory);
    },
  };
}
