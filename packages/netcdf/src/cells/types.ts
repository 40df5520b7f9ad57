import type { Dataset } from "../dataset/types.js";
import type { Scratch, TileTask } from "./scratch.js";

export interface ReadingOptions {
  /** The cells that will be read. Default: all. */
  cells?: readonly number[];
  /** Bytes of values that each reader may hold; it holds one cell and one chunk at least. Default: 64 MiB. */
  memory?: number;
  /** How many readers will share the cells. Default: 1. */
  readers?: number;
  /** Where a scratch file may go; it is as large as the cells' values. Default: the system's temporary directory. */
  scratchDirectory?: string;
  /** Called with the share done, from 0 to 1, while a scratch file is written. */
  onProgress?: (share: number) => void;
  /**
   * Writes a scratch file on the caller's threads: it must see every part through `writeScratchPart` before it
   * resolves, and `onProgress` is not called. Default: the parts are written here, in turn.
   */
  writeParts?: (parts: ScratchPart[]) => Promise<void>;
}

/** A share of the writing of a scratch file, as plain data. Its form is not part of the interface. */
export interface ScratchPart {
  path: string;
  tasks: TileTask[];
  /** The bytes of the file's largest tile. */
  largest: number;
}

/** Plain data, to post to each worker. Pass it to `discardPlan` when all have finished. */
export interface ReadingPlan {
  dataset: Dataset;
  /** The cells to be read, increasing; null for all. */
  cells: Int32Array | null;
  /** How many cells a reader loads at a time. */
  blockSize: number;
  /** The scratch file, if one was written. Apart from `path`, its form is not part of the interface. */
  scratch: Scratch | null;
}

export interface CellReader {
  /**
   * One cell's values, laid out as `Dataset` describes. Any order of cells works, and increasing order is fastest.
   * The array is lent until the next call: copy it to keep or change it.
   */
  read(cell: number): Promise<Float32Array | Float64Array>;
  close(): void;
}
