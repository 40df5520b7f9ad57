import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import type { Dataset } from "../dataset/types.js";
import { NetcdfError } from "../errors.js";
import { checkCell, checkCellCount } from "../places/location.js";
import { cellsWithin, valueBytes, valuesPerCell, wholeRequest } from "./block.js";
import { estimateCost, OPEN, READ_PER_BYTE, SEEK, WRITE_PER_BYTE } from "./cost.js";
import { scratchBytes } from "./scratch.js";
import type { ReadingOptions, ReadingPlan } from "./types.js";
import { writeScratch } from "./write-scratch.js";

const DEFAULT_MEMORY = 2 ** 26;
/** Offsets within a block or a tile are 32-bit integers. */
const MOST_MEMORY = 2 ** 31;
/** Nanoseconds a value below which reading is too cheap to spend memory on. */
const NEGLIGIBLE = 3;
/** Reading that takes less than this many nanoseconds in all is not worth a scratch file. */
const BRIEF = 5e7;
/** Reads of a scratch file should be this long, for the sake of disks that seek. */
const SCRATCH_READ_BYTES = 2 ** 16;

/** The cost of reading some cells as one block, from a sample of the sources. */
function blockCost(dataset: Dataset, cells: Int32Array): number {
  const sources = dataset.sources.filter((source) => cellsWithin(source, cells).length > 0);
  const stride = Math.ceil(sources.length / 8);
  const sample = sources.filter((_, i) => i % stride === 0);
  const cost = sample.reduce(
    (sum, source) => sum + estimateCost(source, wholeRequest(dataset, source, cellsWithin(source, cells))),
    0,
  );
  const opening = dataset.sources.length > 1 ? OPEN * sources.filter(({ values }) => !values).length : 0;
  return (cost * sources.length) / Math.max(1, sample.length) + opening;
}

/** The smallest block that reads the sources nearly as cheaply as any, and the cost of reading all cells that way. */
function bestBlock(
  dataset: Dataset,
  cells: Int32Array,
  most: number,
  readers: number,
): { size: number; cost: number } {
  const options: { size: number; cost: number }[] = [];
  for (let size = 1; ; size = Math.min(most, 2 * size)) {
    const blocks = Math.ceil(cells.length / size);
    const middle = size * Math.floor((blocks - 1) / 2);
    // Readers take cells in turn, so as many of them may load each block as it has cells.
    options.push({
      size,
      cost: blocks * Math.min(size, readers) * blockCost(dataset, cells.subarray(middle, middle + size)),
    });
    if (size === most) break;
  }
  const enough =
    1.25 * Math.min(...options.map(({ cost }) => cost)) + NEGLIGIBLE * cells.length * valuesPerCell(dataset);
  return options.find(({ cost }) => cost <= enough) as { size: number; cost: number };
}

/**
 * Decides how cells will be read within a memory budget. Where reading them block by block would go over the files many
 * times, as it does for a large grid stored by time step, the files are read once now, into a scratch file.
 */
export async function planReading(dataset: Dataset, options: ReadingOptions = {}): Promise<ReadingPlan> {
  const { readers = 1, scratchDirectory = tmpdir(), memory: asked = DEFAULT_MEMORY } = options;
  if (!(asked > 0) || !(readers >= 1)) {
    throw new NetcdfError(
      "invalid-option",
      `memory and readers must be positive, but are ${asked} and ${readers}.`,
    );
  }
  checkCellCount(options.cells?.length ?? dataset.cells);
  for (const cell of options.cells ?? []) checkCell(cell, dataset.cells);
  const cells = options.cells
    ? Int32Array.from(new Set(options.cells)).sort()
    : new Int32Array(dataset.cells).map((_, cell) => cell);
  const plan: ReadingPlan = { dataset, cells: options.cells ? cells : null, blockSize: 1, scratch: null };
  if (cells.length === 0) return plan;

  const memory = Math.min(asked, MOST_MEMORY);
  const most = Math.max(
    1,
    Math.min(cells.length, Math.floor(memory / (valuesPerCell(dataset) * valueBytes(dataset)))),
  );
  const direct = bestBlock(dataset, cells, most, readers);
  const bytes = scratchBytes(dataset, cells);
  const transposing =
    blockCost(dataset, cells) +
    bytes * (WRITE_PER_BYTE + 2 * READ_PER_BYTE) +
    (SEEK * cells.length * dataset.sources.length) / most;
  // Cells that fit one block cost each reader one pass, and two passes are no worse than transposing.
  const once = most === cells.length && readers <= 2;
  if (once || direct.cost <= transposing + (asked < DEFAULT_MEMORY ? 0 : BRIEF))
    return { ...plan, blockSize: direct.size };

  const path = resolve(scratchDirectory, `tauline-${randomUUID()}.scratch`);
  // Threads that share the writing need a few tiles each.
  const tileBytes = Math.min(memory / 2, options.writeParts ? bytes / (4 * readers) : bytes);
  const scratch = await writeScratch(dataset, cells, path, tileBytes, options);
  const perRead = bytes / scratch.tiles.reduce((sum, tile) => sum + tile.cells.length, 0);
  return {
    ...plan,
    scratch,
    blockSize: Math.max(1, Math.min(Math.floor(most / 2), Math.floor(SCRATCH_READ_BYTES / perRead))),
  };
}

/** Removes the plan's scratch file, if it has one. */
export function discardPlan({ scratch }: ReadingPlan): void {
  if (scratch) rmSync(scratch.path, { force: true });
}
