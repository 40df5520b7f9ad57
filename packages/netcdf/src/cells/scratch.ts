import type { Segment, Source } from "../dataset/source.js";
import type { Dataset } from "../dataset/types.js";
import { bytesOf } from "../file/data-types.js";
import { cellsWithin, valueBytes, wholeRequest } from "./block.js";
import { chunkShape, findPatches, groupByChunk, type Request, windows } from "./tiling.js";

// The scratch file is a row of tiles, each as much of a source as fits in memory, turned so that a cell's values are
// together. The sources are read once and each tile is one write; a block of cells then takes one read a tile.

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

/** What to read for one tile, and where to write it. */
export interface TileTask {
  /** An index into the dataset's sources. */
  source: number;
  request: Request;
  position: number;
  bytes: number;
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

/** Lays out the file, which takes no reading. */
export function layOutScratch(
  dataset: Dataset,
  cells: Int32Array,
  tileBytes: number,
): { tiles: Tile[]; tasks: TileTask[] } {
  const size = valueBytes(dataset);
  const known = new Map<string, Int32Array>();
  const tiles: Tile[] = [];
  const tasks: TileTask[] = [];
  let position = 0;
  for (let source = dataset.sources.length - 1; source >= 0; source--) {
    const own = cellsWithin(dataset.sources[source], cells);
    if (own.length === 0) continue;
    for (const { request, tile } of cutTiles(
      dataset,
      dataset.sources[source],
      own,
      tileBytes / size,
      known,
    )) {
      const bytes = size * request.cells.length * request.cellStride;
      tiles.push({ position, ...tile });
      tasks.push({ source, request, position, bytes });
      position += bytes;
    }
  }
  return { tiles, tasks };
}
