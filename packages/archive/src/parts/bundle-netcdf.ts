// Fits and shards, whose parts may share no dimension, are stored side by side under prefixed names.
import type { FileDefinition, NetcdfWriter, Slice } from "@tauline/netcdf";
import { type Joined, joinAttributes, type OpenPart } from "./manifest.js";
import type { Part } from "./part.js";
import { redefine, renameWithin } from "./renaming.js";

/** Covers a variable, in order, with boxes of at most `most` values. */
function* boxesOf(shape: readonly number[], most: number): Generator<Required<Slice>> {
  const inner = shape.slice(1).reduce((product, length) => product * length, 1);
  if (shape.length === 0) yield { start: [], count: [] };
  else if (inner > most) {
    for (let index = 0; index < shape[0]; index++) {
      for (const { start, count } of boxesOf(shape.slice(1), most))
        yield { start: [index, ...start], count: [1, ...count] };
    }
  } else {
    for (let first = 0, step = Math.floor(most / inner); first < shape[0]; first += step) {
      yield {
        start: shape.map((_, axis) => (axis === 0 ? first : 0)),
        count: [Math.min(step, shape[0] - first), ...shape.slice(1)],
      };
    }
  }
}

export function bundleNetcdf(parts: readonly Part[], opened: readonly OpenPart[], memory: number): Joined {
  const definition: FileDefinition = { dimensions: {}, variables: {} };
  for (const { name: part, file, names } of opened) {
    const prefix = `part${parts.findIndex(({ name }) => name === part) + 1}_`;
    const rename = (name: string): string => (names[name] = prefix + name);
    for (const variable of file.variables) {
      const own = redefine(file, variable);
      for (const [axis, dimension] of own.dimensions.entries())
        definition.dimensions[rename(dimension)] = variable.shape[axis];
      definition.variables[rename(variable.name)] = renameWithin(own, rename);
    }
  }
  definition.attributes = joinAttributes(parts, opened);

  const most = Math.max(1, Math.floor(memory / Float64Array.BYTES_PER_ELEMENT));
  const fill = (writer: NetcdfWriter): void => {
    for (const { file, names } of opened) {
      for (const { name, shape } of file.variables) {
        if (definition.variables[names[name]].values) continue;
        for (const box of boxesOf(shape, most)) writer.write(names[name], file.read(name, box), box);
      }
    }
  };
  return { definition, fill };
}
