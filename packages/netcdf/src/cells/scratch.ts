import { closeSync, mkdirSync, openSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { writeFully } from "../classic/create-netcdf.js";
import type { Segment, Source } from "../dataset/source.js";
import type { Dataset } from "../dataset/types.js";
import type { ByteSource } from "../file/byte-source.js";
import { bytesOf } from "../file/data-types.js";
import { allocateValues, cellsWithin, lowerBound, type Values, valueBytes, wholeRequest } from "./block.js";
import { gather } from "./gather.js";
import { withSlabs } from "./slabs.js";
import { chunkShape, findPatches, groupByChunk, type Request, windows } from "./tiling.js";

// The scratch file is a row of tiles, each as much of a source as fits in memory, turned so that a cell's values are
// together. The sources are read once and the file is written in order; a block of cells then takes one read a tile.

/** Decoded values, indexed [cell][run][step]. */
export interface Tile {
  /** Of its first byte. */
  position: number;
  /** Increasing. */
  cells: Int32Array;
  /** Where each run starts among a cell's values. */
  offsets: number[];
  /** `index` counts the tile's steps, and `step` the run's. */
  segments: Segment[];
  steps: number;
}

export interface Scratch {
  path: string;
  /** Later tiles take precedence. */
  tiles: Tile[];
}

/** Groups of increasing cells, each of at most `most` unless one chunk has more. */
function batches(source: Source, cells: Int32Array, most: number): Int32Array[] {
  if (cells.length <= most) return [cells];
  const groups: number[][] = [];
  for (const { members } of findPatches(source, cells)) {
    if (groups.length === 0 || groups[groups.length - 1].length + members.length > most) groups.push([]);
    for (const k of members) groups[groups.length - 1].push(cells[k]);
  }
  return groups.map((group) => Int32Array.from(group).sort());
}

/** Cuts a source's share of the cells into requests of about `room` values, along the edges of its chunks. */
function* cutTiles(
  dataset: Dataset,
  source: Source,
  cells: Int32Array,
  room: number,
  known: Map<string, Int32Array>,
): Generator<{ request: Request; tile: Omit<Tile, "position"> }> {
  const chunk = chunkShape(source)[source.timeAxis];
  for (const runs of groupByChunk(source, wholeRequest(dataset, source, cells).runs)) {
    for (const found of batches(source, cells, room / (chunk * runs.length))) {
      // Files alike give batches alike, and one copy of each is enough to post to workers.
      const key = `${found[0]} ${found.length}`;
      const same = known.get(key);
      const batch = same && bytesOf(same).equals(bytesOf(found)) ? same : found.slice();
      known.set(key, batch);
      const length = chunk * Math.max(1, Math.floor(room / (chunk * runs.length * batch.length)));
      for (const pieces of windows(source.segments, length)) {
        let steps = 0;
        const starts = pieces.map((piece) => {
          steps += piece.length;
          return steps - piece.length;
        });
        yield {
          request: {
            cells: batch,
            runs: runs.map(({ index }, r) => ({ index, offset: r * steps })),
            segments: pieces.map((piece, i) => ({ ...piece, step: starts[i] })),
            cellStride: runs.length * steps,
          },
          tile: {
            cells: batch,
            offsets: runs.map(({ offset }) => offset),
            segments: pieces.map((piece, i) => ({ ...piece, index: starts[i] })),
            steps,
          },
        };
      }
    }
  }
}

/** The bytes that a scratch file of these cells takes. */
export function scratchBytes(dataset: Dataset, cells: Int32Array): number {
  const values = (source: Source): number =>
    cellsWithin(source, cells).length *
    source.runs.length *
    source.segments.reduce((sum, { length }) => sum + length, 0);
  return valueBytes(dataset) * dataset.sources.reduce((sum, source) => sum + values(source), 0);
}

export async function writeScratch(
  dataset: Dataset,
  cells: Int32Array,
  path: string,
  tileBytes: number,
  onProgress?: (share: number) => void,
): Promise<Scratch> {
  const total = scratchBytes(dataset, cells);
  const room = tileBytes / valueBytes(dataset);
  const known = new Map<string, Int32Array>();
  const tiles: Tile[] = [];
  let buffer = allocateValues(dataset, Math.floor(Math.min(room, total / valueBytes(dataset))));
  let position = 0;
  mkdirSync(dirname(path), { recursive: true });
  const descriptor = openSync(path, "wx", 0o600);
  try {
    for (const source of dataset.sources.toReversed()) {
      const own = cellsWithin(source, cells);
      if (own.length === 0) continue;
      await withSlabs(source, async (slabs) => {
        for (const { request, tile } of cutTiles(dataset, source, own, room, known)) {
          const length = request.cells.length * request.cellStride;
          if (length > buffer.length) buffer = allocateValues(dataset, length);
          const values = buffer.subarray(0, length).fill(Number.NaN);
          gather(source, slabs, request, values);
          writeFully(descriptor, bytesOf(values), position);
          tiles.push({ position, ...tile });
          position += values.byteLength;
          onProgress?.(Math.min(1, position / total));
          // Lets signals and timers through.
          await setImmediate();
        }
      });
    }
  } catch (error) {
    rmSync(path, { force: true });
    // A failed write does not say which file it was for.
    if (error instanceof Error && "syscall" in error && error.syscall === "write")
      Object.assign(error, { path });
    throw error;
  } finally {
    closeSync(descriptor);
  }
  return { path, tiles };
}

const READ_BYTES = 2 ** 20;

/** Reads a block of cells, which must be consecutive among those in the file, over what `out` holds. */
export function readScratch(
  file: ByteSource,
  tiles: readonly Tile[],
  block: Int32Array,
  cellStride: number,
  out: Values,
): void {
  const size = out.BYTES_PER_ELEMENT;
  let buffer = out.slice(0, 0);
  for (const { position, cells, offsets, segments, steps } of tiles) {
    const width = offsets.length * steps;
    const end = lowerBound(cells, block[block.length - 1] + 1);
    const most = Math.max(1, Math.floor(READ_BYTES / (size * width)));
    for (let first = lowerBound(cells, block[0]), k = 0; first < end; first += most) {
      const count = Math.min(most, end - first);
      if (buffer.length < count * width)
        buffer =
          out instanceof Float32Array ? new Float32Array(count * width) : new Float64Array(count * width);
      file.readInto(bytesOf(buffer), 0, count * width * size, position + first * width * size);
      for (let i = 0; i < count; i++) {
        while (block[k] < cells[first + i]) k++;
        for (let r = 0; r < offsets.length; r++) {
          for (const { index, step, length } of segments) {
            overlay(buffer, i * width + r * steps + index, out, k * cellStride + offsets[r] + step, length);
          }
        }
      }
    }
  }
}

function overlay(values: Values, from: number, out: Values, to: number, length: number): void {
  for (let i = 0; i < length; i++) {
    const value = values[from + i];
    if (!Number.isNaN(value)) out[to + i] = value;
  }
}
