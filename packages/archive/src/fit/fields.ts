import type { Attributes, VariableDefinition } from "@tauline/netcdf";

/** A variable with the layout's dimensions first and then its own, so that a location's numbers lie together. */
export interface Field<Fit> {
  name: string;
  type: "float64" | "float32" | "int32" | "int8";
  dimensions: string[];
  longName: string;
  values(fit: Fit): readonly number[];
}

/** The part of a fit file that depends on the method. */
export interface MethodPart<Fit> {
  fields: Field<Fit>[];
  /** The dimensions that have no coordinate variable. */
  dimensions: Record<string, number>;
  variables: Record<string, VariableDefinition>;
  attributes: Attributes;
  /** What follows the entries that both methods have. The order is that of version 1, whose files copy byte for byte. */
  closing?: Omit<MethodPart<Fit>, "attributes" | "closing">;
}

/** A coordinate variable. */
export function axis(
  name: string,
  values: ArrayLike<number>,
  attributes: VariableDefinition["attributes"],
): Record<string, VariableDefinition> {
  return { [name]: { type: "float64", dimensions: [name], attributes, values } };
}
