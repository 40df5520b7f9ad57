import type { ByteSource } from "../file/byte-source.js";
import { verifyChecksum } from "./checksums.js";
import { Cursor, expect } from "./cursor.js";

const SIGNATURE = "\x89HDF\r\n\x1a\n";

/** Where the HDF5 superblock starts (0, 512, 1024 and so on), or -1. */
export function findSuperblock(source: ByteSource): number {
  for (let position = 0; position + 8 <= source.size; position = Math.max(512, 2 * position)) {
    if (source.read(position, 8).toString("latin1") === SIGNATURE) return position;
  }
  return -1;
}

/** Checks that the file is whole, and gives the address of the root group. */
export function readSuperblock(source: ByteSource): number {
  source.require(100);
  const cursor = Cursor.at(source, 0, 100, SIGNATURE);
  const version = cursor.uint(1);
  expect(version <= 3, "a newer superblock");
  const old = version < 2;
  cursor.skip(old ? 4 : 0);
  expect(cursor.uint(1) === 8 && cursor.uint(1) === 8, "addresses not of 8 bytes");
  cursor.skip(old ? 9 + 4 * version : 1);
  expect(cursor.uint(8) === 0, "a base address");
  const end = cursor.skip(8).uint(8);
  const root = cursor.skip(old ? 16 : 0).uint(8);
  if (!old) verifyChecksum(cursor);
  source.require(end);
  return root;
}
