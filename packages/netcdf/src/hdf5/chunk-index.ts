import { stridesOf } from "../file/box.js";
import type { ByteSource } from "../file/byte-source.js";
import { Cursor, expect, UNDEFINED_ADDRESS } from "./cursor.js";

export interface StoredChunk {
  address: number;
  bytes: number;
  /** A bit for each filter that was not applied. */
  skipped: number;
}

/** From a chunk's indices to where it is stored, or to null if it was never written. */
export type ChunkIndex = (indices: readonly number[]) => StoredChunk | null;

/** A node of a version 1 B-tree: for each child, its first chunk's row-major number, its address, size and mask. */
interface TreeNode {
  level: number;
  entries: Float64Array;
  /** The addresses of the nodes to its left and right. */
  siblings: number[];
}

const FIELDS = 4;
const MOST_CACHED_NODES = 256;

/** Opens the index that the NetCDF library writes. */
export function openChunkIndex(
  source: ByteSource,
  root: number,
  shape: readonly number[],
  chunks: readonly number[],
): ChunkIndex {
  const grid = shape.map((length, d) => Math.ceil(length / chunks[d]));
  const strides = stridesOf(grid);
  const cache = new Map<number, TreeNode>();

  const readNode = (address: number): TreeNode => {
    const head = Cursor.at(source, address, 24, "TREE");
    const [kind, level, count] = [head.uint(1), head.uint(1), head.uint(2)];
    const siblings = [head.uint(8), head.uint(8)];
    const sound = siblings.every(
      (other) => other === UNDEFINED_ADDRESS || (other > 0 && other < source.size),
    );
    expect(kind === 1 && sound, "a damaged index of chunks");
    const cursor = Cursor.at(source, address + 24, count * (24 + 8 * shape.length));
    const entries = new Float64Array(FIELDS * count);
    for (let k = 0; k < entries.length; k += FIELDS) {
      entries[k + 2] = cursor.uint(4);
      entries[k + 3] = cursor.uint(4);
      for (let d = 0; d < shape.length; d++) {
        const index = cursor.uint(8) / chunks[d];
        // These nodes have no checksum, so their keys are checked for sense.
        expect(Number.isInteger(index) && (level > 0 || index < grid[d]), "a damaged index of chunks");
        entries[k] += index * strides[d];
      }
      expect(level > 0 || k === 0 || entries[k] > entries[k - FIELDS], "a damaged index of chunks");
      entries[k + 1] = cursor.skip(8).uint(8);
      expect(entries[k + 1] > 0, "a damaged index of chunks");
    }
    if (cache.size >= MOST_CACHED_NODES) cache.clear();
    const node = { level, entries, siblings };
    cache.set(address, node);
    return node;
  };
  const nodeAt = (address: number): TreeNode => cache.get(address) ?? readNode(address);

  /** A damaged key leads to the wrong leaf, and must not pass for a chunk that was never written. */
  const confirmAbsent = (number: number, { siblings: [left, right] }: TreeNode): null => {
    const before = left === UNDEFINED_ADDRESS || (nodeAt(left).entries.at(-FIELDS) ?? -1) < number;
    expect(
      before && (right === UNDEFINED_ADDRESS || nodeAt(right).entries[0] > number),
      "a damaged index of chunks",
    );
    return null;
  };

  return (indices) => {
    if (root === UNDEFINED_ADDRESS) return null;
    let number = 0;
    for (let d = 0; d < indices.length; d++) number += indices[d] * strides[d];
    for (let address = root, above = 256; ;) {
      const node = nodeAt(address);
      const { level, entries } = node;
      expect(level < above, "a damaged index of chunks");
      let k = entries.length - FIELDS;
      while (k > 0 && entries[k] > number) k -= FIELDS;
      if (k < 0 || (level === 0 && entries[k] !== number)) return confirmAbsent(number, node);
      if (level === 0) return { address: entries[k + 1], bytes: entries[k + 2], skipped: entries[k + 3] };
      address = entries[k + 1];
      above = level;
    }
  };
}
