import { positionOf, type Source } from "../dataset/source.js";
import { clip, countSteps, type Span } from "../dataset/spans.js";
import { gather } from "./gather.js";
import { withSlabs } from "./slabs.js";
import type { Request } from "./tiling.js";

/** Up to `most` cells that both sources have, spread through them. */
export function sharedCells(a: Source, b: Source, most: number): Int32Array {
  const first = Math.max(a.cells.first, b.cells.first);
  const end = Math.min(a.cells.first + a.cells.length, b.cells.first + b.cells.length);
  const stride = Math.max(1, (end - first) / most);
  const cells: number[] = [];
  for (let from = first; from < end && cells.length < most; from += stride) {
    // Each stretch gives the first shared cell from its middle on, going round.
    const [start, length] = [Math.floor(from), Math.min(end, Math.floor(from + stride)) - Math.floor(from)];
    for (let i = 0; i < length; i++) {
      const cell = start + ((i + (length >> 1)) % length);
      if (positionOf(a.cells, cell) < 0 || positionOf(b.cells, cell) < 0) continue;
      cells.push(cell);
      break;
    }
  }
  return Int32Array.from(cells);
}

/** Asks for some spans of one of a source's runs, end to end for each cell. */
export function sampleRequest(
  source: Source,
  index: number,
  cells: Int32Array,
  spans: readonly Span[],
): Request {
  let done = 0;
  const segments = spans.flatMap((span) => {
    const own = clip(source.segments, span, span.from - done);
    done += span.to - span.from;
    return own;
  });
  segments.sort((a, b) => a.index - b.index);
  return { cells, runs: [{ index, offset: 0 }], segments, cellStride: countSteps(spans) };
}

/** Reads a request, over the values of `out` if that is given. */
export async function readSample(
  source: Source,
  request: Request,
  out: Float64Array = new Float64Array(request.cells.length * request.cellStride).fill(Number.NaN),
): Promise<Float64Array> {
  if (request.segments.length > 0) await withSlabs(source, (slabs) => gather(source, slabs, request, out));
  return out;
}
