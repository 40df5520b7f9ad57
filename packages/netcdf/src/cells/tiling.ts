import { positionOf, type Segment, type Source } from "../dataset/source.js";
import { type Box, product } from "../file/box.js";

// A request is read as slabs: boxes whose edges follow the chunks, so that no chunk is decompressed twice.

/** Values to take from a source. Cell k's step s of a run goes to `k * cellStride + offset + s`. */
export interface Request {
  /** Cells of the dataset. Those that the source lacks are passed over. */
  cells: Int32Array;
  /** In increasing order of index, as segments are. */
  runs: readonly { index: number; offset: number }[];
  segments: readonly Segment[];
  cellStride: number;
}

/** The wanted cells that share a chunk. */
export interface Patch {
  /** Indices into the request's cells. */
  members: number[];
  /** The bounds of those cells along each space axis. */
  first: number[];
  last: number[];
}

/** Small enough to stay in the processor's cache while it is dealt out to cells. */
const SLAB_BYTES = 2 ** 18;
const LARGEST_SLAB_BYTES = 2 ** 23;
/** Steps that a slab should give each cell, to fill a cache line. */
const STEPS_PER_CELL = 16;
/** Neighbours within this many bytes are cheaper to read with the wanted cells than to cut away. */
const NARROW_BYTES = 512;

/** The variable's chunks; or, if it has none, a shape that is contiguous in the file and suits a slab. */
export function chunkShape({ chunks, shape, elementBytes }: Source): number[] {
  if (chunks) return chunks.map((length, d) => Math.min(length, Math.max(1, shape[d])));
  let room = SLAB_BYTES / elementBytes;
  return shape
    .toReversed()
    .map((length) => {
      const taken = Math.max(1, Math.min(length, Math.floor(room)));
      room = taken < length ? 1 : room / taken;
      return taken;
    })
    .reverse();
}

/** A position's index along each space axis. */
export function indexAlong({ spaceAxes, shape }: Source, position: number, axis: number): number {
  if (spaceAxes.length === 1) return position;
  const width = shape[spaceAxes[1]];
  return axis === 0 ? Math.floor(position / width) : position % width;
}

export function findPatches(source: Source, cells: Int32Array): Patch[] {
  const { spaceAxes, shape } = source;
  const chunk = chunkShape(source);
  const patches = new Map<number, Patch>();
  for (let k = 0; k < cells.length; k++) {
    const position = positionOf(source.cells, cells[k]);
    if (position < 0) continue;
    let key = 0;
    for (let a = 0; a < spaceAxes.length; a++)
      key = key * shape[spaceAxes[a]] + Math.floor(indexAlong(source, position, a) / chunk[spaceAxes[a]]);
    let patch = patches.get(key);
    if (!patch) {
      patch = { members: [], first: spaceAxes.map((d) => shape[d]), last: spaceAxes.map(() => 0) };
      patches.set(key, patch);
    }
    patch.members.push(k);
    for (let a = 0; a < spaceAxes.length; a++) {
      const index = indexAlong(source, position, a);
      patch.first[a] = Math.min(patch.first[a], index);
      patch.last[a] = Math.max(patch.last[a], index);
    }
  }
  for (const { first, last } of patches.values()) {
    for (const [a, d] of spaceAxes.entries()) {
      if (
        chunk[d] < shape[d] ||
        product(shape.slice(d)) * source.elementBytes > NARROW_BYTES ||
        d < source.timeAxis
      )
        continue;
      [first[a], last[a]] = [0, shape[d] - 1];
    }
  }
  return [...patches.values()];
}

/** Runs that share a chunk. */
export function groupByChunk<T extends { index: number }>(source: Source, runs: readonly T[]): T[][] {
  const length = source.runAxis < 0 ? 1 : chunkShape(source)[source.runAxis];
  const groups: T[][] = [];
  for (const [i, run] of runs.entries()) {
    if (i === 0 || Math.floor(run.index / length) !== Math.floor(runs[i - 1].index / length)) groups.push([]);
    groups[groups.length - 1].push(run);
  }
  return groups;
}

/** Cuts segments at every multiple of `length` indices, and groups the pieces between cuts. */
export function* windows(segments: readonly Segment[], length: number): Generator<Segment[]> {
  let pieces: Segment[] = [];
  let end = 0;
  for (const segment of segments) {
    for (let done = 0; done < segment.length;) {
      const index = segment.index + done;
      if (index >= end) {
        if (pieces.length > 0) yield pieces;
        pieces = [];
        end = (Math.floor(index / length) + 1) * length;
      }
      const taken = Math.min(segment.length - done, end - index);
      pieces.push({ index, step: segment.step + done, length: taken });
      done += taken;
    }
  }
  if (pieces.length > 0) yield pieces;
}

/** The box that holds a patch's cells for some runs and pieces of time. */
export function boxOf(
  source: Source,
  { first, last }: Patch,
  runs: Request["runs"],
  pieces: readonly Segment[],
): Box {
  const start = [...source.start];
  const count = start.map(() => 1);
  const span = (d: number, low: number, high: number): void => {
    start[d] = low;
    count[d] = high - low + 1;
  };
  for (const [a, d] of source.spaceAxes.entries()) span(d, first[a], last[a]);
  if (source.runAxis >= 0) span(source.runAxis, runs[0].index, runs[runs.length - 1].index);
  const final = pieces[pieces.length - 1];
  span(source.timeAxis, pieces[0].index, final.index + final.length - 1);
  return { start, count };
}

/** How many time indices one slab of a patch takes: a whole number of chunks. */
export function slabSteps(
  source: Source,
  patch: Patch,
  runs: Request["runs"],
  segments: readonly Segment[],
): number {
  const chunk = chunkShape(source)[source.timeAxis];
  // Scattered steps are not worth the chunks between them.
  if (segments.every(({ length }) => length === 1) && segments.length < 64) return chunk;
  const stepBytes =
    product(boxOf(source, patch, runs, [{ index: 0, step: 0, length: 1 }]).count) * source.elementBytes;
  const bytes = Math.min(LARGEST_SLAB_BYTES, Math.max(SLAB_BYTES, STEPS_PER_CELL * stepBytes));
  return chunk * Math.max(1, Math.floor(bytes / (chunk * stepBytes)));
}
