import { product } from "../file/box.js";
import type { ByteSource } from "../file/byte-source.js";
import { bytesOf, isNumeric, toNumbers, toText, toTexts } from "../file/data-types.js";
import type { StoredAttribute } from "../file/stored-file.js";
import { Cursor, expect } from "./cursor.js";
import { type Datatype, parseDataspace, parseDatatype } from "./datatype.js";
import { readDenseMessages } from "./dense-storage.js";
import { parseFilters } from "./filters.js";
import { openGlobalHeap } from "./global-heap.js";
import { openLayout } from "./layout.js";
import { readLinks } from "./links.js";
import { firstMessage, MESSAGE, type Messages, readObjectHeader } from "./object-header.js";
import { readSuperblock } from "./superblock.js";
import type { Hdf5Dataset, Hdf5Root } from "./types.js";

interface RawAttribute {
  name: string;
  datatype: Datatype;
  count: number;
  bytes: Buffer;
}

function parseAttribute(body: Buffer): RawAttribute {
  const cursor = new Cursor(body);
  const version = cursor.uint(1);
  const shared = cursor.uint(1) !== 0 && version > 1;
  expect(version >= 1 && version <= 3 && !shared, "a newer or shared attribute");
  const sizes = [cursor.uint(2), cursor.uint(2), cursor.uint(2)];
  cursor.skip(version === 3 ? 1 : 0);
  const [name, type, space] = sizes.map((size) => cursor.take(size + (version === 1 ? -size & 7 : 0)));
  const datatype = parseDatatype(new Cursor(type));
  const count = product(parseDataspace(space).extent);
  expect(datatype.size > 0, "an empty type");
  return { name: toText(name), datatype, count, bytes: cursor.take(count * datatype.size) };
}

function readAttributes(source: ByteSource, object: Messages): RawAttribute[] {
  const dense = readDenseMessages(source, firstMessage(object, MESSAGE.attributeInfo), "attribute");
  return [...(object.get(MESSAGE.attribute) ?? []), ...dense].map(parseAttribute);
}

/**
 * Reads the root group without the HDF5 library. Throws `UnknownStructure` for a file that needs the library. Values
 * with one of the library's own filters are read from the dataset that `twinOf` gives.
 */
export function readDirectly(
  source: ByteSource,
  twinOf?: (name: string) => Hdf5Dataset | undefined,
): Hdf5Root {
  const heap = openGlobalHeap(source);
  const root = readObjectHeader(source, readSuperblock(source));
  const links = readLinks(source, root);

  const strings = (bytes: Buffer, { variableLength }: Datatype, count: number): string[] =>
    variableLength ? heap(bytes).map(toText) : toTexts(bytes, count);
  const convert = (attributes: RawAttribute[]): StoredAttribute[] =>
    attributes.flatMap(({ name, datatype, count, bytes }): StoredAttribute[] => {
      const { type, bigEndian } = datatype;
      if (isNumeric(type))
        return [{ name, type, values: [...toNumbers(new Uint8Array(bytes), type, bigEndian)] }];
      return type === "other"
        ? []
        : [{ name, type, values: count === 0 ? [""] : strings(bytes, datatype, count) }];
    });

  const datasets = links.flatMap(({ name, address }): Hdf5Dataset[] => {
    const object = readObjectHeader(source, address);
    const [layout, type, space] = [MESSAGE.layout, MESSAGE.datatype, MESSAGE.dataspace].map((kind) =>
      firstMessage(object, kind),
    );
    if (!layout) return [];
    expect(type !== undefined && space !== undefined, "a dataset without a type or shape");
    const filters = parseFilters(firstMessage(object, MESSAGE.filters));
    expect(!object.has(MESSAGE.externalFiles), "storage that needs the library");
    const datatype = parseDatatype(type);
    const dataspace = parseDataspace(space.bytes);
    const shape = dataspace.extent;
    const { chunks, readBox } = openLayout(source, layout, datatype, dataspace, filters, (box, fill) => {
      const twin = twinOf?.(name);
      expect(twin !== undefined, "a filter that needs the library");
      return twin.readBox(box, fill);
    });
    const attributes = readAttributes(source, object);
    const list = attributes.find(
      (attribute) => attribute.name === "DIMENSION_LIST" && attribute.datatype.variableLength,
    );
    const scales = (list ? heap(list.bytes) : []).map((references) => {
      const target = references.length >= 8 ? new Cursor(references).uint(8) : -1;
      return links.find((link) => link.address === target)?.name;
    });
    const readStrings = (): string[] => {
      const count = [...shape, datatype.size];
      return strings(bytesOf(readBox({ start: count.map(() => 0), count }, 0)), datatype, product(shape));
    };
    return [
      {
        name,
        type: datatype.type,
        shape,
        chunks,
        filters,
        attributes: convert(attributes),
        scales,
        readBox,
        readStrings,
      },
    ];
  });
  return { attributes: convert(readAttributes(source, root)), datasets, close: () => source.close() };
}
