import type { ByteSource } from "../file/byte-source.js";
import { bytesOf } from "../file/data-types.js";
import { lowerBound, type Values } from "./block.js";
import type { Tile } from "./scratch.js";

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
