import type { ByteSource } from "../file/byte-source.js";
import { verifyChecksum } from "./checksums.js";
import { Cursor, expect } from "./cursor.js";

export const MESSAGE = {
  dataspace: 1,
  linkInfo: 2,
  datatype: 3,
  link: 6,
  externalFiles: 7,
  layout: 8,
  filters: 11,
  attribute: 12,
  continuation: 16,
  symbolTable: 17,
  attributeInfo: 21,
} as const;

/** The bodies of an object's messages, by type. */
export type Messages = Map<number, Buffer[]>;

export function readObjectHeader(source: ByteSource, address: number): Messages {
  const prefix = Cursor.at(source, address, 40);
  const modern = prefix.bytes.toString("latin1", 0, 4) === "OHDR";
  let flags = 0;
  let length: number;
  if (modern) {
    flags = prefix.skip(5).uint(1);
    length = prefix.skip((flags & 32 ? 16 : 0) + (flags & 16 ? 4 : 0)).uint(1 << (flags & 3)) + 4;
  } else {
    expect(prefix.uint(1) === 1, "an unknown object header");
    length = prefix.skip(7).uint(4);
    prefix.skip(4);
  }

  const messages: Messages = new Map();
  const blocks = [Cursor.at(source, address, prefix.position + length).skip(prefix.position)];
  const headBytes = modern ? (flags & 4 ? 6 : 4) : 8;
  const checksumBytes = modern ? 4 : 0;
  for (const block of blocks) {
    expect(blocks.length < 10_000, "a loop of header blocks");
    if (modern) verifyChecksum(new Cursor(block.bytes).skip(block.bytes.length - 4));
    while (block.remaining >= headBytes + checksumBytes) {
      const type = block.uint(modern ? 1 : 2);
      const size = block.uint(2);
      expect((block.uint(1) & 2) === 0, "a shared message");
      const body = block.skip(headBytes - (modern ? 4 : 5)).take(size);
      if (type === MESSAGE.continuation) {
        const next = new Cursor(body);
        blocks.push(Cursor.at(source, next.uint(8), next.uint(8), modern ? "OCHK" : ""));
      } else messages.set(type, [...(messages.get(type) ?? []), body]);
    }
  }
  return messages;
}

/** A cursor on the object's first message of a type. */
export function firstMessage(messages: Messages, type: number): Cursor | undefined {
  const body = messages.get(type)?.[0];
  return body && new Cursor(body);
}
