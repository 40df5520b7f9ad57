import type { Source } from "../dataset/source.js";
import { NetcdfError } from "../errors.js";
import { ByteSource } from "../file/byte-source.js";
import type { Slabs } from "../file/slab-reader.js";
import { checkCell } from "../places/location.js";
import {
  allocateValues,
  cellsWithin,
  lowerBound,
  type Values,
  valuesPerCell,
  wholeRequest,
} from "./block.js";
import { gather } from "./gather.js";
import { readScratch } from "./read-scratch.js";
import { openSlabs } from "./slabs.js";
import type { CellReader, ReadingPlan } from "./types.js";

/** Opens a reader of the plan's cells. It holds one block of them, and one open file. */
export function openCellReader({ dataset, cells: planned, blockSize, scratch }: ReadingPlan): CellReader {
  const cells = planned ?? new Int32Array(dataset.cells).map((_, cell) => cell);
  const length = valuesPerCell(dataset);
  let values: Values | undefined;
  let loaded = -1;
  let busy = false;
  let scratchFile: ByteSource | undefined;
  let current: { source: Source; slabs: Slabs } | undefined;

  const release = (): void => {
    current?.slabs.close();
    scratchFile?.close();
    [current, scratchFile] = [undefined, undefined];
  };
  const load = async (block: Int32Array, out: Values): Promise<void> => {
    out.fill(Number.NaN);
    if (scratch) {
      scratchFile ??= new ByteSource(scratch.path);
      readScratch(scratchFile, scratch.tiles, block, length, out);
      return;
    }
    // Sources that take precedence are read last, over the others.
    for (const source of dataset.sources.toReversed()) {
      if (cellsWithin(source, block).length === 0) continue;
      if (current?.source !== source) {
        release();
        current = { source, slabs: await openSlabs(source) };
      }
      await gather(source, current.slabs, wholeRequest(dataset, source, block), out);
    }
  };

  return {
    async read(cell): Promise<Values> {
      checkCell(cell, dataset.cells);
      const index = lowerBound(cells, cell);
      if (cells[index] !== cell)
        throw new NetcdfError("invalid-option", `Cell ${cell} is not among the plan's cells.`, { cell });
      if (busy)
        throw new NetcdfError(
          "invalid-option",
          "A reader reads one cell at a time. Await each read before the next.",
        );
      const first = index - (index % blockSize);
      values ??= allocateValues(dataset, blockSize * length);
      if (first !== loaded) {
        [busy, loaded] = [true, -1];
        await load(cells.subarray(first, first + blockSize), values).finally(() => {
          busy = false;
        });
        loaded = first;
      }
      return values.subarray((index - first) * length, (index - first + 1) * length);
    },
    close(): void {
      release();
      [values, loaded] = [undefined, -1];
    },
  };
}
