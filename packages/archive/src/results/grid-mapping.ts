import type { Dataset, NetcdfFile, VariableDefinition } from "@tauline/netcdf";

/** CF's description of the map projection of a grid: a variable that has only attributes. */
export type GridMapping = NonNullable<Dataset["gridMapping"]>;

/** These describe how the input stored the variable, and not the projection. */
const OF_STORAGE = /^(_.*|missing_value|coordinates)$/;

export function defineGridMapping({ name, attributes }: GridMapping): Record<string, VariableDefinition> {
  const kept = Object.fromEntries(Object.entries(attributes).filter(([key]) => !OF_STORAGE.test(key)));
  return { [name]: { type: "int32", dimensions: [], attributes: kept, values: [0] } };
}

/** The standard name of the "X" or "Y" axis of a mapped grid, by which programs tie the axis to the mapping. */
export function mappedAxisName({ attributes }: GridMapping, axis: "X" | "Y"): string | undefined {
  const kind = attributes.grid_mapping_name;
  if (kind === undefined || kind === "latitude_longitude") return undefined;
  if (kind === "rotated_latitude_longitude") return axis === "X" ? "grid_longitude" : "grid_latitude";
  return `projection_${axis.toLowerCase()}_coordinate`;
}

/** The grid mapping of a result file. A shard holds one too, for the grid that `merge` restores. */
export function readGridMapping(file: NetcdfFile): GridMapping | null {
  const found = file.variables.find(
    ({ dimensions, attributes }) =>
      dimensions.length === 0 &&
      (attributes.grid_mapping_name ?? attributes.crs_wkt ?? attributes.spatial_ref),
  );
  return found ? { name: found.name, attributes: found.attributes } : null;
}
