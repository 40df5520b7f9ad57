import { dot, product, stridesOf } from "../file/box.js";
import type { ByteSource } from "../file/byte-source.js";
import { verifyChecksum } from "./checksums.js";
import type { ChunkIndex, StoredChunk } from "./chunk-index.js";
import { Cursor, expect, UNDEFINED_ADDRESS } from "./cursor.js";
import { readRecords } from "./dense-storage.js";

// The indexes of chunks that HDF5 1.10 added, which h5py writes with `libver="latest"`. Which one a dataset has depends
// on how many of its dimensions are unlimited: none (a fixed array), one (an extensible array), or more (a B-tree).

const [SINGLE, IMPLICIT, FIXED_ARRAY, EXTENSIBLE_ARRAY, B_TREE] = [1, 2, 3, 4, 5];
/** The bytes of each kind's parameters in the layout message, which the index's own header repeats. */
const PARAMETERS = [0, 0, 0, 1, 5, 6];
const MOST_CACHED_BLOCKS = 256;

/** Gives the entry of a chunk's number, or null if the block that would hold it was never written. */
type Entries = (number: number) => Cursor | null;

/** Reads blocks that end with a checksum, each once. */
function createBlocks(source: ByteSource): (address: number, length: number, signature?: string) => Cursor {
  const cache = new Map<number, Buffer>();
  return (address, length, signature) => {
    if (!cache.has(address)) {
      const block = Cursor.at(source, address, length + 4, signature);
      verifyChecksum(block.skip(length - block.position));
      if (cache.size >= MOST_CACHED_BLOCKS) cache.clear();
      cache.set(address, block.bytes);
    }
    return new Cursor(cache.get(address) as Buffer);
  };
}

function hasBit(cursor: Cursor, bit: number): boolean {
  return (cursor.skip(bit >> 3).uint(1) & (0x80 >> (bit & 7))) !== 0;
}

function openFixedArray(source: ByteSource, address: number): Entries {
  const block = createBlocks(source);
  const header = block(address, 24, "FAHD").skip(6);
  const [size, page, count, data] = [header.uint(1), 2 ** header.uint(1), header.uint(8), header.uint(8)];
  const prefix = 14 + Math.ceil(count / page / 8);
  return (number) => {
    if (data === UNDEFINED_ADDRESS) return null;
    if (count <= page)
      return new Cursor(
        block(data, 14 + count * size, "FADB")
          .skip(14 + number * size)
          .take(size),
      );
    // A long array is cut into pages, and a bit for each says whether it was written.
    const p = Math.floor(number / page);
    if (!hasBit(block(data, prefix, "FADB").skip(14), p)) return null;
    const entries = block(data + prefix + 4 + p * (page * size + 4), Math.min(page, count - p * page) * size);
    return new Cursor(entries.skip((number % page) * size).take(size));
  };
}

/**
 * The first few entries are in an index block. The rest are in data blocks, in rows: row s has 2^floor(s/2) blocks of
 * 2^ceil(s/2) times the least number of entries. The index block lists the blocks of the first rows itself, and points
 * to a secondary block for each later row.
 */
function openExtensibleArray(source: ByteSource, address: number): Entries {
  const block = createBlocks(source);
  const header = block(address, 68, "EAHD").skip(6);
  const [size, bits, inline, least, pointers, pageBits] = [1, 1, 1, 1, 1, 1].map((n) => header.uint(n));
  const root = header.skip(48).uint(8);
  const [page, prefix] = [2 ** pageBits, 14 + Math.ceil(bits / 8)];
  const [ownRows, ownBlocks] = [2 * Math.log2(pointers), 2 * (pointers - 1)];
  const rows = 1 + bits - Math.log2(least);
  const blocksIn = (row: number): number => 2 ** Math.floor(row / 2);
  return (number) => {
    if (root === UNDEFINED_ADDRESS) return null;
    const index = block(root, 14 + inline * size + 8 * (ownBlocks + rows - ownRows), "EAIB").skip(14);
    if (number < inline) return new Cursor(index.skip(number * size).take(size));
    index.skip(inline * size);
    const row = Math.floor(Math.log2(Math.floor((number - inline) / least) + 1));
    const length = least * 2 ** Math.ceil(row / 2);
    const within = number - inline - least * (2 ** row - 1);
    const [b, entry] = [Math.floor(within / length), within % length];
    const pages = length > page ? length / page : 0;
    let data: number;
    if (row < ownRows) {
      for (let earlier = 0; earlier < row; earlier++) index.skip(8 * blocksIn(earlier));
      data = index.skip(8 * b).uint(8);
    } else {
      const secondary = index.skip(8 * (ownBlocks + row - ownRows)).uint(8);
      if (secondary === UNDEFINED_ADDRESS) return null;
      const bitmap = blocksIn(row) * Math.ceil(pages / 8);
      const open = (): Cursor => block(secondary, prefix + bitmap + 8 * blocksIn(row), "EASB").skip(prefix);
      if (pages > 0 && !hasBit(open(), b * pages + Math.floor(entry / page))) return null;
      data = open()
        .skip(bitmap + 8 * b)
        .uint(8);
    }
    if (data === UNDEFINED_ADDRESS) return null;
    const entries =
      pages > 0
        ? block(data + prefix + 4 + Math.floor(entry / page) * (page * size + 4), page * size)
        : block(data, prefix + length * size, "EADB").skip(prefix);
    return new Cursor(entries.skip((entry % page) * size).take(size));
  };
}

/** An entry is an address; and then, if the chunks are filtered, a size and a mask. */
function parseEntry(entry: Cursor | null | undefined, chunkBytes: number): StoredChunk | null {
  const address = entry?.uint(8) ?? UNDEFINED_ADDRESS;
  if (!entry || address === UNDEFINED_ADDRESS) return null;
  if (entry.remaining === 0) return { address, bytes: chunkBytes, skipped: 0 };
  return { address, bytes: entry.uint(entry.remaining - 4), skipped: entry.uint(4) };
}

/**
 * Reads the rest of a layout message of version 4, from the kind of its index on. `grid` is the most chunks that the
 * dataset may have along each dimension, and infinite along an unlimited one.
 */
export function openChunkArray(
  source: ByteSource,
  message: Cursor,
  grid: readonly number[],
  { chunkBytes, filtered }: { chunkBytes: number; filtered: boolean },
): ChunkIndex {
  const kind = message.uint(1);
  expect(kind >= SINGLE && kind <= B_TREE, "a newer index of chunks");
  const [bytes, skipped] = kind === SINGLE && filtered ? [message.uint(8), message.uint(4)] : [chunkBytes, 0];
  const address = message.skip(PARAMETERS[kind]).uint(8);
  if (address === UNDEFINED_ADDRESS) return () => null;
  if (kind === SINGLE) return () => ({ address, bytes, skipped });

  if (kind === B_TREE) {
    let records: Map<string, Buffer> | undefined;
    return (indices) => {
      records ??= new Map(
        readRecords(source, address).map((record) => {
          const entry = record.take(record.remaining - 8 * grid.length);
          return [grid.map(() => record.uint(8)).join(), entry];
        }),
      );
      const entry = records.get(indices.join());
      return parseEntry(entry && new Cursor(entry), chunkBytes);
    };
  }
  // Chunks are numbered row-major, but with the unlimited dimension first.
  const unlimited = kind === EXTENSIBLE_ARRAY ? grid.indexOf(Number.POSITIVE_INFINITY) : -1;
  const bounded = grid.map((length, d) => (d === unlimited ? 1 : length));
  const strides = stridesOf(bounded).map((stride, d) => (d === unlimited ? product(bounded) : stride));
  if (kind === IMPLICIT)
    return (indices) => ({ address: address + dot(indices, strides) * bytes, bytes, skipped });
  const entries = (kind === FIXED_ARRAY ? openFixedArray : openExtensibleArray)(source, address);
  return (indices) => parseEntry(entries(dot(indices, strides)), chunkBytes);
}
