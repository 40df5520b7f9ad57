import type { Attributes, NetcdfFile, Variable, VariableDefinition } from "@tauline/netcdf";

/** The CF attributes that name other variables. */
const REFERENCES = ["ancillary_variables", "bounds", "climatology", "coordinates", "grid_mapping"];

/** A variable, with new names for its dimensions and for the variables that it refers to. */
export function renameWithin<Described extends { dimensions: readonly string[]; attributes?: Attributes }>(
  variable: Described,
  rename: (name: string) => string,
): Described {
  const attributes = { ...variable.attributes };
  for (const key of REFERENCES) {
    const value = attributes[key];
    if (typeof value === "string") attributes[key] = value.split(" ").map(rename).join(" ");
  }
  return { ...variable, dimensions: variable.dimensions.map(rename), attributes };
}

/** How to write a variable again. Text comes with its values, since the writer must know their length. */
export function redefine(
  file: NetcdfFile,
  { name, type, dimensions, attributes }: Variable,
): VariableDefinition {
  if (type !== "char" && type !== "string")
    return { type: type as VariableDefinition["type"], dimensions, attributes };
  const own = type === "char" ? dimensions.slice(0, -1) : dimensions;
  return { type: "string", dimensions: own, attributes, values: file.readStrings(name) };
}
