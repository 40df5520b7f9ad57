import { NetcdfError } from "../errors.js";
import { product } from "../file/box.js";
import { TYPES } from "../file/data-types.js";
import type { FileDefinition } from "../file/types.js";
import { padded, storedType } from "./format.js";
import { encodeHeader, type PlacedVariable, type Schema } from "./write-header.js";

const WRITABLE = ["int8", "int16", "int32", "float32", "float64", "string"];
const NAME = /^[\w\P{ASCII}][^/\p{Cc}]*(?<! )$/u;

function check(condition: boolean, message: string): void {
  if (!condition) throw new NetcdfError("invalid-option", message);
}

function checkNames(record: object = {}): void {
  for (const name of Object.keys(record)) {
    const rule =
      "It must start with a letter, digit or underscore, have no slash, and take at most 256 bytes.";
    check(
      NAME.test(name) && Buffer.byteLength(name) <= 256,
      `"${name}" cannot be a name in a NetCDF file. ${rule}`,
    );
  }
}

/** Checks a definition, and gives each variable its place in the file. */
export function planSchema(definition: FileDefinition): Schema {
  for (const record of [definition.dimensions, definition.variables, definition.attributes])
    checkNames(record);
  const dimensions = new Map(Object.entries(definition.dimensions));
  for (const [name, length] of dimensions) {
    check(
      Number.isSafeInteger(length) && length > 0,
      `The dimension "${name}" needs a length of 1 or more, not ${length}.`,
    );
  }

  const variables = Object.entries(definition.variables).map(([name, variable]): PlacedVariable => {
    const { type, values, attributes = {} } = variable;
    checkNames(attributes);
    check(WRITABLE.includes(type), `"${name}" has the type ${type}. Use one of: ${WRITABLE.join(", ")}.`);
    const shape = variable.dimensions.map((dimension) => {
      check(dimensions.has(dimension), `"${name}" uses the dimension "${dimension}", which is not defined.`);
      return dimensions.get(dimension) as number;
    });
    const size = product(shape);
    const given = values?.length ?? (type === "string" ? 0 : size);
    check(given === size, `"${name}" needs ${size} values, but got ${given}.`);
    if (type !== "string") {
      return {
        name,
        type,
        dimensions: variable.dimensions,
        shape,
        attributes,
        bytes: size * TYPES[storedType(type)].size,
        begin: 0,
      };
    }
    const width = (values as readonly string[]).reduce(
      (most, text) => Math.max(most, Buffer.byteLength(text)),
      1,
    );
    const characters = `${name}_strlen`;
    check(
      !dimensions.has(characters),
      `The dimension "${characters}" is reserved for the text of "${name}".`,
    );
    dimensions.set(characters, width);
    return {
      name,
      type: "char",
      dimensions: [...variable.dimensions, characters],
      shape: [...shape, width],
      attributes: { ...attributes, _Encoding: "utf-8" },
      bytes: size * width,
      begin: 0,
    };
  });

  // More programs read the 64-bit offset format, but it cannot describe a variable of 4 GiB.
  const large =
    variables.some(({ bytes }) => bytes > 2 ** 32 - 4) ||
    [...dimensions.values()].some((length) => length > 2 ** 31 - 4);
  const schema: Schema = {
    version: large ? 5 : 2,
    dimensions,
    attributes: definition.attributes ?? {},
    variables,
  };
  let position = encodeHeader(schema).length;
  for (const variable of variables) {
    variable.begin = position;
    position += padded(variable.bytes);
  }
  return schema;
}
