import { product } from "../file/box.js";

/** Values in a chunk: enough to compress well, and few enough to decompress for the sake of one of them. */
const CHUNK_VALUES = 2 ** 14;
/** Values in the chunks that one time step touches, which the NetCDF library's 16 MiB cache should hold. */
const CACHED_VALUES = 2 ** 21;
const FEWEST_STEPS = 16;
/** Values that are copied at a time. */
const BOX_VALUES = 2 ** 21;

/** Repeats a box along the dimensions from the last back to `first`, while it holds at most `most` values. */
function grow(box: readonly number[], shape: readonly number[], first: number, most: number): number[] {
  const grown = [...box];
  for (let d = shape.length - 1; d >= first; d--) {
    const needed = Math.ceil(shape[d] / box[d]);
    const pieces = Math.ceil(needed / Math.max(1, Math.floor(most / product(grown))));
    // Equal pieces waste the least at the edge.
    grown[d] = Math.min(shape[d], box[d] * Math.ceil(needed / pieces));
    if (pieces > 1) break;
  }
  return grown;
}

/**
 * Chunks that suit both a reader of maps, such as cdo, and a reader of series. The smaller a map is, the longer a
 * chunk is in time.
 */
export function chunkShape(dimensions: readonly string[], shape: readonly number[]): number[] {
  const chunk = shape.map(() => 1);
  const time = dimensions.indexOf("time");
  if (time >= 0) {
    const cached = Math.floor(CACHED_VALUES / product(shape.slice(time + 1)));
    const steps = Math.min(CHUNK_VALUES, Math.max(FEWEST_STEPS, cached));
    chunk[time] = Math.ceil(shape[time] / Math.ceil(shape[time] / steps));
  }
  return grow(chunk, shape, time + 1, CHUNK_VALUES);
}

/** A box of whole chunks to copy at a time, so that none is compressed twice. */
export function copyShape(chunk: readonly number[], shape: readonly number[]): number[] {
  return grow(chunk, shape, 0, BOX_VALUES);
}
