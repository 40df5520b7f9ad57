import type { ByteSource } from "../file/byte-source.js";
import { Cursor, expect } from "./cursor.js";

/** Turns references of 16 bytes each into the variable-length values that they point to. */
export type GlobalHeap = (references: Buffer) => Buffer[];

export function openGlobalHeap(source: ByteSource): GlobalHeap {
  const collections = new Map<number, Map<number, Buffer>>();
  const collection = (address: number): Map<number, Buffer> => {
    const known = collections.get(address);
    if (known) return known;
    const size = Cursor.at(source, address, 16, "GCOL").skip(4).uint(8);
    const cursor = Cursor.at(source, address, size).skip(16);
    const objects = new Map<number, Buffer>();
    while (cursor.remaining >= 16) {
      const index = cursor.uint(2);
      if (index === 0) break;
      const length = cursor.skip(6).uint(8);
      objects.set(index, cursor.take(length));
      cursor.skip(-length & 7);
    }
    collections.set(address, objects);
    return objects;
  };

  return (references) => {
    const cursor = new Cursor(references);
    return Array.from({ length: references.length / 16 }, () => {
      const [length, address, index] = [cursor.uint(4), cursor.uint(8), cursor.uint(4)];
      const object = length === 0 ? Buffer.alloc(0) : collection(address).get(index);
      expect(object !== undefined, "a lost heap object");
      return object;
    });
  };
}
