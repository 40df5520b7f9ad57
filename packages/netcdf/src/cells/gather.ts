import { positionOf, type Source } from "../dataset/source.js";
import { stridesOf } from "../file/box.js";
import { type Decoding, simplifyStored } from "../file/decoding.js";
import type { Slabs } from "../file/slab-reader.js";
import type { NumericArray } from "../file/types.js";
import { boxOf, findPatches, groupByChunk, indexAlong, type Request, slabSteps, windows } from "./tiling.js";

/** Decodes `length` steps of each of some cells. A missing value leaves what `out` held. */
function deal(
  slab: NumericArray,
  sources: Int32Array,
  from: number,
  stride: number,
  out: Float32Array | Float64Array,
  targets: Int32Array,
  to: number,
  length: number,
  { low, high, fills, scale, offset }: Decoding,
): void {
  const first = fills.length > 0 ? fills[0] : Number.NaN;
  const second = fills.length > 1 ? fills[1] : Number.NaN;
  const plain = fills.length === 0 && scale === 1 && offset === 0;
  for (let cell = 0; cell < sources.length; cell++) {
    let i = (from + sources[cell]) | 0;
    let k = (to + targets[cell]) | 0;
    const end = (k + length) | 0;
    if (plain) {
      for (; k < end; k++, i = (i + stride) | 0) {
        const value = slab[i];
        if (value >= low && value <= high) out[k] = value;
      }
    } else {
      for (; k < end; k++, i = (i + stride) | 0) {
        const value = slab[i];
        if (value >= low && value <= high && value !== first && value !== second)
          out[k] = value * scale + offset;
      }
    }
  }
}

/** Reads a request into `out`, slab by slab. Where a value is missing, `out` is left as it was. */
export async function gather(
  source: Source,
  slabs: Slabs,
  request: Request,
  out: Float32Array | Float64Array,
): Promise<void> {
  const { cells, segments, cellStride } = request;
  const { spaceAxes, timeAxis, runAxis, decoding } = source;
  for (const patch of findPatches(source, cells)) {
    const targets = Int32Array.from(patch.members, (k) => k * cellStride);
    const sources = new Int32Array(targets.length);
    let placedFor = "";
    for (const runs of groupByChunk(source, request.runs)) {
      for (const pieces of windows(segments, slabSteps(source, patch, runs, segments))) {
        const box = boxOf(source, patch, runs, pieces);
        const strides = stridesOf(box.count);
        const spaceStrides = spaceAxes.map((d) => strides[d]);
        if (`:${spaceStrides}` !== placedFor) {
          placedFor = `:${spaceStrides}`;
          for (const [m, k] of patch.members.entries()) {
            const position = positionOf(source.cells, cells[k]);
            sources[m] = 0;
            for (let a = 0; a < spaceAxes.length; a++)
              sources[m] += (indexAlong(source, position, a) - patch.first[a]) * spaceStrides[a];
          }
        }
        // A slab may lie in a buffer that all readers share, so nothing else may run before it is dealt out.
        const stored = slabs.read(box);
        const slab = simplifyStored(stored instanceof Promise ? await stored : stored, decoding);
        for (const { index, offset } of runs) {
          const base = runAxis < 0 ? 0 : (index - box.start[runAxis]) * strides[runAxis];
          for (const piece of pieces) {
            const from = base + (piece.index - box.start[timeAxis]) * strides[timeAxis];
            deal(
              slab,
              sources,
              from,
              strides[timeAxis],
              out,
              targets,
              offset + piece.step,
              piece.length,
              decoding,
            );
          }
        }
      }
    }
  }
}
