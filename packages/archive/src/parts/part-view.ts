import { type NetcdfFile, openNetcdf, type Slice, type Variable } from "@tauline/netcdf";
import { readManifest, type StoredPart } from "./manifest.js";
import { choosePart, groupFields, type PartKey } from "./part.js";
import { renameWithin } from "./renaming.js";

/** One part of `file`, as the ordinary file that it was: under its own names, and without the groups' dimensions. */
function viewPart(file: NetcdfFile, part: StoredPart): NetcdfFile {
  const names = new Map(Object.entries(part.names ?? {}));
  const ordinary = new Map([...names].map(([own, stored]) => [stored, own]));
  const position = new Map<string, number>();
  for (const field of groupFields([part])) {
    if (field in file.dimensions) position.set(field, file.readStrings(field).indexOf(part[field] as string));
  }
  const stored = (name: string): Variable => file.variable(names.get(name) ?? name);
  const variable = (name: string): Variable => {
    const { dimensions, shape, chunks, ...rest } = stored(name);
    const kept = <T>(values: T[]): T[] => values.filter((_, axis) => !position.has(dimensions[axis]));
    return renameWithin(
      { ...rest, name, dimensions: kept(dimensions), shape: kept(shape), chunks: chunks && kept(chunks) },
      (other) => ordinary.get(other) ?? other,
    );
  };
  const widen = (name: string, slice: Slice = {}): [string, Slice] => {
    const whole = stored(name);
    const [start, count]: number[][] = [[], []];
    let own = 0;
    for (const [axis, dimension] of whole.dimensions.entries()) {
      const fixed = position.get(dimension);
      start.push(fixed ?? slice.start?.[own] ?? 0);
      count.push(fixed === undefined ? (slice.count?.[own] ?? whole.shape[axis] - start[axis]) : 1);
      if (fixed === undefined) own++;
    }
    return [whole.name, { start, count }];
  };
  const attributes = Object.entries({ ...file.attributes, tauline_parts: null, ...part.attributes });

  return {
    path: file.path,
    format: file.format,
    attributes: Object.fromEntries(
      attributes.flatMap(([key, value]) => (value === null ? [] : [[key, value]])),
    ),
    dimensions: Object.fromEntries(
      [...names]
        .filter(([, name]) => name in file.dimensions)
        .map(([own, name]) => [own, file.dimensions[name]]),
    ),
    variables: file.variables.flatMap(({ name }) => ordinary.get(name) ?? []).map(variable),
    variable,
    read: (name, slice) => file.read(...widen(name, slice)),
    readDecoded: (name, slice) => file.readDecoded(...widen(name, slice)),
    readStrings(name): string[] {
      const whole = stored(name);
      const shape = whole.type === "char" ? whole.shape.slice(0, -1) : whole.shape;
      return file.readStrings(whole.name).filter((_, index) => {
        for (let axis = shape.length - 1, rest = index; axis >= 0; rest = Math.floor(rest / shape[axis--])) {
          const fixed = position.get(whole.dimensions[axis]);
          if (fixed !== undefined && fixed !== rest % shape[axis]) return false;
        }
        return true;
      });
    },
    close: () => file.close(),
  };
}

/** Opens an ordinary NetCDF result, or one part of a result that has several. */
export async function openNetcdfPart(path: string, part?: Partial<PartKey>): Promise<NetcdfFile> {
  const file = await openNetcdf(path);
  try {
    const parts = readManifest(file);
    return parts ? viewPart(file, choosePart(path, parts, part)) : file;
  } catch (error) {
    file.close();
    throw error;
  }
}
