import { type Cursor, expect } from "./cursor.js";

function rotate(value: number, bits: number): number {
  return (value << bits) | (value >>> (32 - bits));
}

/** Bob Jenkins's lookup3 hash, with which HDF5 guards its metadata. */
export function lookup3(bytes: Uint8Array): number {
  const words = new Int32Array(3 * Math.ceil(bytes.length / 12));
  new Uint8Array(words.buffer).set(bytes);
  let a = (0xdeadbeef + bytes.length) | 0;
  let b = a;
  let c = a;
  for (let i = 0; i < words.length; i += 3) {
    a = (a + words[i]) | 0;
    b = (b + words[i + 1]) | 0;
    c = (c + words[i + 2]) | 0;
    // Each round treats the three words alike, and then passes their roles on.
    if (i + 3 < words.length) {
      for (let round = 0; round < MIX.length; round++) {
        const mixed = (a - c) ^ rotate(c, MIX[round]);
        a = b;
        b = (c + b) | 0;
        c = mixed;
      }
    } else {
      for (let round = 0; round < FINAL.length; round++) {
        const mixed = ((c ^ b) - rotate(b, FINAL[round])) | 0;
        c = a;
        a = b;
        b = mixed;
      }
      c = b;
    }
  }
  return c >>> 0;
}

const MIX = [4, 6, 8, 16, 19, 4];
const FINAL = [14, 11, 25, 16, 4, 14, 24];

/** Checks the hash at the cursor against all the bytes before it. */
export function verifyChecksum(cursor: Cursor): void {
  expect(lookup3(cursor.bytes.subarray(0, cursor.position)) === cursor.uint(4), "a wrong checksum");
}

/** Whether the bytes end with the Fletcher-32 sum of the others. */
export function hasFletcher32(bytes: Buffer): boolean {
  const length = bytes.length - 4;
  if (length < 0) return false;
  let first = 0;
  let second = 0;
  for (let i = 0; i < length; i += 2) {
    first += (bytes[i] << 8) | (i + 1 < length ? bytes[i + 1] : 0);
    if (first >= 65_535) first -= 65_535;
    second += first;
    if (second >= 65_535) second -= 65_535;
  }
  return bytes.readUInt16LE(length) % 65_535 === first && bytes.readUInt16LE(length + 2) % 65_535 === second;
}
