import { corruptFile, NetcdfError } from "../errors.js";
import type { ByteSource } from "../file/byte-source.js";
import { TYPES, toNumbers, toText } from "../file/data-types.js";
import type { StoredAttribute } from "../file/stored-file.js";
import type { NumericType } from "../file/types.js";
import { ATTRIBUTE_TAG, DIMENSION_TAG, padded, storedType, TYPE_CODES, VARIABLE_TAG } from "./format.js";

export interface ClassicHeader {
  version: 1 | 2 | 5;
  /** Null in a file that was written as a stream. */
  records: number | null;
  dimensions: { name: string; length: number }[];
  attributes: StoredAttribute[];
  variables: {
    name: string;
    ids: number[];
    attributes: StoredAttribute[];
    type: NumericType | "char";
    begin: number;
  }[];
}

export function readHeader(source: ByteSource): ClassicHeader {
  let bytes: Buffer = Buffer.alloc(0);
  let position = 0;
  const take = (length: number): Buffer => {
    const end = position + padded(length);
    source.require(end);
    if (end > 2 ** 30) throw corruptFile(source.path, "its header is impossibly large");
    if (end > bytes.length) bytes = source.read(0, Math.min(source.size, Math.max(2 * end, 16_384)));
    const taken = bytes.subarray(position, position + length);
    position = end;
    return taken;
  };

  const version = take(4)[3];
  if (version !== 1 && version !== 2 && version !== 5) {
    throw new NetcdfError("not-netcdf", `${source.path} is not a NetCDF file.`, { file: source.path });
  }
  const word = (): number => take(4).readUInt32BE();
  const long = (): number => word() * 2 ** 32 + word();
  const count = version === 5 ? long : word;
  const name = (): string => toText(take(count()));
  const type = (): NumericType | "char" => {
    const found = TYPE_CODES[word() - 1];
    if (!found) throw corruptFile(source.path, "its header names an unknown type");
    return found;
  };
  const repeat = <T>(length: number, element: () => T): T[] => {
    source.require(position + 4 * length);
    const elements: T[] = [];
    while (elements.length < length) elements.push(element());
    return elements;
  };
  const list = <T>(tag: number, element: () => T): T[] => {
    const [found, length] = [word(), count()];
    if (found !== tag && (found !== 0 || length !== 0))
      throw corruptFile(source.path, "its header is malformed");
    return repeat(length, element);
  };
  const attribute = (): StoredAttribute => {
    const head = { name: name(), type: type() };
    const stored = take(count() * TYPES[storedType(head.type)].size);
    return {
      ...head,
      values: head.type === "char" ? [toText(stored)] : [...toNumbers(stored, head.type, true)],
    };
  };

  const records = count();
  return {
    version,
    records: records === (version === 5 ? 2 ** 64 : 2 ** 32 - 1) ? null : records,
    dimensions: list(DIMENSION_TAG, () => ({ name: name(), length: count() })),
    attributes: list(ATTRIBUTE_TAG, attribute),
    variables: list(VARIABLE_TAG, () => {
      const head = {
        name: name(),
        ids: repeat(count(), count),
        attributes: list(ATTRIBUTE_TAG, attribute),
        type: type(),
      };
      // The stored size overflows for large variables, and follows from the shape anyway.
      count();
      return { ...head, begin: version === 1 ? word() : long() };
    }),
  };
}
