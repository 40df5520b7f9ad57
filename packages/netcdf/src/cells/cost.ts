import type { Source } from "../dataset/source.js";
import { product, stridesOf } from "../file/box.js";
import { SEEK_BYTES } from "../file/contiguous.js";
import { boxOf, chunkShape, findPatches, groupByChunk, type Request } from "./tiling.js";

// Rough costs in nanoseconds. They only choose between ways of reading, and never change a value.

export const READ_PER_BYTE = 0.25;
export const WRITE_PER_BYTE = 1.5;
export const SEEK: number = SEEK_BYTES * READ_PER_BYTE;
const INFLATE_PER_BYTE = 6;
const CHUNK = 15_000;
export const OPEN = 1e6;

/** The cost of getting a request's stored values into memory. Decoding them costs the same however that is done. */
export function estimateCost(
  source: Source,
  { cells, runs, segments }: Pick<Request, "cells" | "runs" | "segments">,
): number {
  if (source.values || segments.length === 0) return 0;
  const patches = findPatches(source, cells);
  const chunk = chunkShape(source);
  const groups = groupByChunk(source, runs);
  const length = chunk[source.timeAxis];
  let chunksInTime = 0;
  for (let i = 0, last = -1; i < segments.length; i++) {
    const { index, length: steps } = segments[i];
    const end = Math.floor((index + steps - 1) / length);
    chunksInTime += end - Math.max(last, Math.floor(index / length) - 1);
    last = end;
  }
  const reads = groups.length * chunksInTime;
  if (source.chunks) {
    const bytes = product(source.chunks) * source.elementBytes;
    return (
      patches.length * reads * (CHUNK + bytes * (source.compressed ? INFLATE_PER_BYTE : 2 * READ_PER_BYTE))
    );
  }

  // Along each dimension, rows are either read one by one, or together with what lies between them.
  const strides = stridesOf(source.shape, source.elementBytes);
  const pieces = [{ index: 0, step: 0, length }];
  let total = 0;
  for (const patch of patches) {
    const { count } = boxOf(source, patch, groups[0], pieces);
    let span = source.elementBytes;
    let cost = SEEK;
    for (let d = count.length - 1; d >= 0; d--) {
      span += (count[d] - 1) * strides[d];
      cost = Math.min(count[d] * cost, SEEK + span * READ_PER_BYTE);
    }
    total += reads * cost;
  }
  return total;
}
