import { corruptFile } from "../errors.js";
import { product, stridesOf } from "../file/box.js";
import type { ByteSource } from "../file/byte-source.js";
import { readContiguous } from "../file/contiguous.js";
import { TYPES } from "../file/data-types.js";
import { collectAttributes, type StoredFile, type StoredVariable } from "../file/stored-file.js";
import { padded, storedType } from "./format.js";
import { readHeader } from "./read-header.js";

const FORMATS = { 1: "classic", 2: "64-bit offset", 5: "CDF-5" } as const;

/** Reads the header, and checks that the file holds all the data that the header promises. */
export function openClassic(source: ByteSource): StoredFile {
  const header = readHeader(source);
  const { dimensions } = header;
  const entries = header.variables.map((entry) => {
    if (entry.ids.some((id) => id >= dimensions.length)) {
      throw corruptFile(source.path, `"${entry.name}" has a dimension that does not exist`);
    }
    const lengths = entry.ids.map((id) => dimensions[id].length);
    const inRecords = lengths[0] === 0;
    const { size } = TYPES[storedType(entry.type)];
    return { ...entry, inRecords, size, bytes: size * product(lengths.slice(inRecords ? 1 : 0)) };
  });

  // A record holds one step of every record variable. Each is padded, unless there is only one.
  const recorded = entries.filter(({ inRecords }) => inRecords);
  const recordBytes =
    recorded.length === 1 ? recorded[0].bytes : recorded.reduce((sum, { bytes }) => sum + padded(bytes), 0);
  const records =
    header.records ??
    (recordBytes > 0 ? Math.max(0, Math.floor((source.size - recorded[0].begin) / recordBytes)) : 0);

  const variables = entries.map(
    ({ name, type, ids, attributes, begin, inRecords, size, bytes }): StoredVariable => {
      const shape = ids.map((id) => dimensions[id].length || records);
      const strides = stridesOf(shape, size);
      if (inRecords) strides[0] = recordBytes;
      if (product(shape) > 0) source.require(begin + bytes + (inRecords ? (records - 1) * recordBytes : 0));
      const storage = { type: storedType(type), bigEndian: true, begin, strides };
      return {
        variable: {
          name,
          type,
          dimensions: ids.map((id) => dimensions[id].name),
          shape,
          ...collectAttributes(attributes),
          chunks: null,
          compressed: false,
        },
        readBox: (box, space) => readContiguous(source, storage, box, space),
      };
    },
  );
  return {
    format: FORMATS[header.version],
    dimensions: Object.fromEntries(dimensions.map(({ name, length }) => [name, length || records])),
    attributes: collectAttributes(header.attributes).attributes,
    variables,
    close: () => source.close(),
  };
}
