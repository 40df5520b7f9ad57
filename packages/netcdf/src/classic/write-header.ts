import { bytesOf, swapBytes, TYPES } from "../file/data-types.js";
import type { Attributes, AttributeValue, NumericType } from "../file/types.js";
import { ATTRIBUTE_TAG, DIMENSION_TAG, padded, storedType, TYPE_CODES, VARIABLE_TAG } from "./format.js";

export interface PlacedVariable {
  name: string;
  type: NumericType | "char";
  dimensions: readonly string[];
  shape: number[];
  attributes: Attributes;
  /** The size of its values, without padding. */
  bytes: number;
  begin: number;
}

export interface Schema {
  version: 2 | 5;
  dimensions: Map<string, number>;
  attributes: Attributes;
  variables: PlacedVariable[];
}

/** CF wants these in the type of their variable. */
const TYPED_AS_VARIABLE =
  /^(_FillValue|missing_value|valid_(min|max|range)|actual_range|flag_(values|masks))$/;

export function encodeHeader({ version, dimensions, attributes, variables }: Schema): Buffer {
  const parts: Buffer[] = [Buffer.from([67, 68, 70, version])];
  const word = (value: number): void => {
    parts.push(bytesOf(Uint32Array.of(value)).swap32());
  };
  const long = (value: number): void => {
    word(Math.floor(value / 2 ** 32));
    word(value % 2 ** 32);
  };
  const count = version === 5 ? long : word;
  const counted = (bytes: Buffer, size = 1): void => {
    count(bytes.length / size);
    parts.push(bytes, Buffer.alloc(padded(bytes.length) - bytes.length));
  };
  const name = (text: string): void => counted(Buffer.from(text.normalize()));
  const typeCode = (type: NumericType | "char"): void => word(TYPE_CODES.indexOf(type) + 1);
  const list = <T>(tag: number, elements: readonly T[], write: (element: T) => void): void => {
    word(elements.length > 0 ? tag : 0);
    count(elements.length);
    for (const element of elements) write(element);
  };
  const attribute = (key: string, value: AttributeValue, owner?: NumericType): void => {
    name(key);
    const values = [value].flat();
    if (values.length === 0 || !values.every((element) => typeof element === "number")) {
      typeCode("char");
      counted(Buffer.from(values.join("\n")));
      return;
    }
    const packing = key === "scale_factor" || key === "add_offset";
    const whole = !packing && values.every((element) => (element | 0) === element);
    const type = owner && TYPED_AS_VARIABLE.test(key) ? owner : whole ? "int32" : "float64";
    const stored = new TYPES[type].array(values.length);
    stored.set(values);
    swapBytes(bytesOf(stored), TYPES[type].size);
    typeCode(type);
    counted(bytesOf(stored), TYPES[type].size);
  };
  const attributeList = (all: Attributes, owner?: NumericType): void => {
    const present = Object.entries(all).filter(
      (entry): entry is [string, AttributeValue] => entry[1] !== undefined,
    );
    list(ATTRIBUTE_TAG, present, ([key, value]) => attribute(key, value, owner));
  };

  const names = [...dimensions.keys()];
  count(0);
  list(DIMENSION_TAG, [...dimensions], ([key, length]) => {
    name(key);
    count(length);
  });
  attributeList(attributes);
  list(VARIABLE_TAG, variables, (variable) => {
    name(variable.name);
    count(variable.dimensions.length);
    for (const dimension of variable.dimensions) count(names.indexOf(dimension));
    attributeList(variable.attributes, variable.type === "char" ? undefined : storedType(variable.type));
    typeCode(variable.type);
    count(padded(variable.bytes));
    long(variable.begin);
  });
  return Buffer.concat(parts);
}
