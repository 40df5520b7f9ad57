import type { Box } from "./box.js";
import type { Attributes, AttributeValue, DataType, NetcdfFormat, NumericArray, Variable } from "./types.js";

/** What the reader of each format provides. */
export interface StoredFile {
  format: NetcdfFormat;
  dimensions: Record<string, number>;
  attributes: Attributes;
  variables: StoredVariable[];
  close(): void;
}

export interface StoredVariable extends VariableStorage {
  variable: Variable;
}

export interface VariableStorage {
  /** Reads numbers, or the bytes of a char variable. The result may use `space`, if that is large enough. */
  readBox(box: Box, space?: ArrayBuffer): NumericArray;
  /** Present for variables of the `string` type. */
  readStrings?(): string[];
}

export interface StoredAttribute {
  name: string;
  type: DataType;
  values: number[] | string[];
}

export function collectAttributes(
  stored: readonly StoredAttribute[],
): Pick<Variable, "attributes" | "attributeTypes"> {
  const unwrap = (values: number[] | string[]): AttributeValue => (values.length === 1 ? values[0] : values);
  return {
    attributes: Object.fromEntries(stored.map(({ name, values }) => [name, unwrap(values)])),
    attributeTypes: Object.fromEntries(stored.map(({ name, type }) => [name, type])),
  };
}

/** An attribute as trimmed text, or undefined if it is absent or empty. */
export function textAttribute(attributes: Attributes, name: string): string | undefined {
  return String(attributes[name] ?? "").trim() || undefined;
}
