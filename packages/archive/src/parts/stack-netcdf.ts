// Results for people to read: models and scenarios become dimensions, and variables lie side by side.
import { isDeepStrictEqual } from "node:util";
import type { FileDefinition, Layout, NetcdfFile, NetcdfWriter } from "@tauline/netcdf";
import { ArchiveError } from "../errors.js";
import { readGridMapping } from "../results/grid-mapping.js";
import { defineLayout, readLayout } from "../results/layout.js";
import { variableName } from "../results/output.js";
import { joinLayouts } from "./join-layouts.js";
import { type Joined, joinAttributes, type OpenPart } from "./manifest.js";
import { groupFields, matchesPart, type Part, type PartKey, variablesOf } from "./part.js";
import { renameWithin } from "./renaming.js";
import { type PlacedPart, type Stack, stackGroups } from "./stack-groups.js";

const GROUP_NAMES = { model: "climate model", scenario: "scenario" };

function layoutOf(file: NetcdfFile): Layout {
  const axes = ["Y", "X"].flatMap(
    (axis) => file.variables.find(({ attributes }) => attributes.axis === axis)?.name ?? [],
  );
  return readLayout(file, "location" in file.dimensions ? ["location"] : axes);
}

/**
 * The names that one variable's stack takes in the whole. Coordinates on which all the stacks agree keep theirs, and so
 * does whatever is named after the variable. The rest are prefixed with it: `level` becomes `tasmax_level`.
 */
function namesFor(stack: Stack, variable: string, stacks: readonly Stack[]): Record<string, string> {
  const agreed = (name: string): boolean =>
    stacks.every(
      ({ dimensions, variables }) =>
        !(name in dimensions || name in variables) ||
        isDeepStrictEqual(
          [dimensions[name], variables[name]],
          [stack.dimensions[name], stack.variables[name]],
        ),
    );
  const shared = (name: string): boolean =>
    agreed(name) &&
    !name.startsWith("reason") &&
    (stack.variables[name]?.dimensions ?? []).every(
      (own) => own === name || (own in stack.dimensions && shared(own)),
    );
  const kept = (name: string): boolean =>
    stacks.length === 1 || `${name}_`.startsWith(`${variable}_`) || shared(name);
  return Object.fromEntries(
    Object.keys({ ...stack.dimensions, ...stack.variables }).map((name) => [
      name,
      kept(name) ? name : `${variable}_${name}`,
    ]),
  );
}

/** The dimensions `model` and `scenario`, and what lies at each position along them, in the order of the file. */
function defineGroups(
  parts: readonly Part[],
  hasLevels: boolean,
): Omit<FileDefinition, "attributes"> & { positions: Partial<PartKey>[] } {
  const { dimensions, variables }: FileDefinition = { dimensions: {}, variables: {} };
  const fields = groupFields(parts);
  const order = new Intl.Collator("en", { numeric: true }).compare;
  let positions: Partial<PartKey>[] = [{}];
  for (const field of fields) {
    const values = [...new Set(parts.map((part) => part[field] as string))].sort(order);
    dimensions[field] = values.length;
    variables[field] = {
      type: "string",
      dimensions: [field],
      attributes: { long_name: GROUP_NAMES[field] },
      values,
    };
    positions = positions.flatMap((position) => values.map((value) => ({ ...position, [field]: value })));
    if (fields.length > 1 || hasLevels) continue;
    // cdo has room for one more dimension, if it is told that this is the vertical one.
    variables[`${field}_number`] = {
      type: "int32",
      dimensions: [field],
      attributes: { long_name: `number of the ${GROUP_NAMES[field]}`, axis: "Z" },
      values: values.map((_, index) => index + 1),
    };
  }
  return { dimensions, variables, positions };
}

export function stackNetcdf(parts: readonly Part[], opened: readonly OpenPart[], memory: number): Joined {
  const layouts = opened.map(({ file }) => layoutOf(file));
  const { layout, cells } = joinLayouts(layouts);
  const placed = opened.map(
    (part, index): PlacedPart => ({ ...part, layout: layouts[index], cells: cells[index] }),
  );
  const [mapping, ...others] = opened.map(({ file }) => readGridMapping(file));
  const mapped = layout.kind !== "stations" && others.every((other) => isDeepStrictEqual(other, mapping));
  const place = defineLayout(layout, mapped ? mapping : null);

  const { positions, ...groups } = defineGroups(parts, "quantile" in opened[0].file.dimensions);
  const definition: FileDefinition = {
    dimensions: { ...place.dimensions, ...groups.dimensions },
    variables: { ...place.variables, ...groups.variables },
  };

  const variables = variablesOf(opened);
  const stacks = variables.map((variable) => {
    const slots = positions.map((position) =>
      [...placed, ...parts].find((part) => matchesPart(part, { ...position, variable })),
    );
    return stackGroups(slots, { groups: groups.dimensions, layout, place });
  });
  const taken = new Set<string>(Object.keys(groups.variables));
  const names = stacks.map((stack, index) => {
    const own = opened.filter(({ variable }) => variable === variables[index]);
    const variable = variableName(String(own[0].file.attributes.variable ?? variables[index]));
    if (taken.has(variable))
      throw new ArchiveError(
        "unlike-parts",
        `One file would have two things named ${variable}. Rename the variable.`,
      );
    taken.add(variable);
    const given = namesFor(stack, variable, stacks);
    for (const [name, length] of Object.entries(stack.dimensions))
      definition.dimensions[given[name]] = length;
    for (const [name, described] of Object.entries(stack.variables))
      definition.variables[given[name]] = renameWithin(described, (other) => given[other] ?? other);
    const places = Object.keys({ ...place.dimensions, ...place.variables }).map((name) => [name, name]);
    for (const part of own) Object.assign(part.names, Object.fromEntries(places), given);
    return given;
  });
  definition.attributes = joinAttributes(parts, opened);

  const fill = (writer: NetcdfWriter): void => {
    for (const [index, stack] of stacks.entries()) stack.fill(writer, names[index], memory);
  };
  return { definition, fill };
}
