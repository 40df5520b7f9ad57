import type { ByteSource } from "../file/byte-source.js";
import { toText } from "../file/data-types.js";
import { Cursor, expect } from "./cursor.js";
import { readDenseMessages } from "./dense-storage.js";
import { firstMessage, MESSAGE, type Messages } from "./object-header.js";

export interface Link {
  name: string;
  address: number;
}

function parseLink(body: Buffer): Link {
  const cursor = new Cursor(body).skip(1);
  const flags = cursor.uint(1);
  expect((flags & 8) === 0 || cursor.uint(1) === 0, "a soft or external link");
  const length = cursor.skip((flags & 4 ? 8 : 0) + (flags & 16 ? 1 : 0)).uint(1 << (flags & 3));
  return { name: toText(cursor.take(length)), address: cursor.uint(8) };
}

/** The older form of a group: a B-tree of symbol nodes, whose names lie in a local heap. */
function readSymbolTable(source: ByteSource, table: Cursor): Link[] {
  const tree = table.uint(8);
  const heap = Cursor.at(source, table.uint(8), 32, "HEAP").skip(4);
  const size = heap.uint(8);
  const names = Cursor.at(source, heap.skip(8).uint(8), size).bytes;

  const links: Link[] = [];
  const visit = (address: number, parentLevel: number): void => {
    const head = Cursor.at(source, address, 8, parentLevel === 0 ? "SNOD" : "TREE").skip(1);
    const [level, count] = [head.uint(1), head.uint(2)];
    if (parentLevel === 0) {
      const entries = Cursor.at(source, address + 8, 40 * count);
      for (let i = 0; i < count; i++, entries.skip(24)) {
        links.push({ name: toText(names.subarray(entries.uint(8))), address: entries.uint(8) });
      }
      return;
    }
    expect(level < parentLevel, "a loop in a B-tree");
    const children = Cursor.at(source, address + 24, 16 * count);
    for (let i = 0; i < count; i++) visit(children.skip(8).uint(8), level);
  };
  visit(tree, Number.POSITIVE_INFINITY);
  return links;
}

/** The members of a group. */
export function readLinks(source: ByteSource, group: Messages): Link[] {
  const table = firstMessage(group, MESSAGE.symbolTable);
  if (table) return readSymbolTable(source, table);
  const info = firstMessage(group, MESSAGE.linkInfo);
  expect(info !== undefined, "a root that is not a group");
  return [...(group.get(MESSAGE.link) ?? []), ...readDenseMessages(source, info, "link")].map(parseLink);
}
