import { type Box, copyIntersection, forEachIndex, product, stridesOf } from "../file/box.js";
import type { ByteSource } from "../file/byte-source.js";
import { readContiguous } from "../file/contiguous.js";
import { allocate, isNumeric, TYPES, toNumbers } from "../file/data-types.js";
import type { NumericArray } from "../file/types.js";
import { openChunkArray } from "./chunk-arrays.js";
import { type ChunkIndex, openChunkIndex } from "./chunk-index.js";
import { type Cursor, expect, UNDEFINED_ADDRESS } from "./cursor.js";
import type { Dataspace, Datatype } from "./datatype.js";
import { createUnfilter, type Filter, needsLibrary } from "./filters.js";
import type { Hdf5Dataset } from "./types.js";
import { createWorkspace } from "./workspace.js";

const storedSpace = createWorkspace();

const COMPACT = 0;
const CONTIGUOUS = 1;
const CHUNKED = 2;

/** Reads the shape of a chunk and the index of chunks, from the rest of a layout message. */
function openChunks(
  source: ByteSource,
  message: Cursor,
  version: number,
  size: number,
  { extent, limits }: Dataspace,
): { chunks: number[]; locate: ChunkIndex } {
  const flags = version === 3 ? 0 : message.uint(1);
  expect((flags & 1) === 0, "unfiltered chunks at the edges");
  expect(message.uint(1) === extent.length + 1, "chunks of the wrong rank");
  const [root, width] = version === 3 ? [message.uint(8), 4] : [0, message.uint(1)];
  const chunks = extent.map(() => message.uint(width));
  const chunkBytes = size * product(chunks);
  expect(chunkBytes > 0 && chunkBytes < 2 ** 32 - 64, "chunks of an impossible size");
  if (version === 3) return { chunks, locate: openChunkIndex(source, root, extent, chunks) };
  const grid = limits.map((length, d) => Math.ceil(length / chunks[d]));
  return {
    chunks,
    locate: openChunkArray(source, message.skip(width), grid, { chunkBytes, filtered: (flags & 2) !== 0 }),
  };
}

/**
 * Reads a data layout message, and gives the way to read boxes of the dataset. Elements that are not numbers are read
 * as bytes, along one more dimension. Chunks with filters that only the HDF5 library has are read by `throughLibrary`;
 * even then, it is the index here that tells which were never written, as the library gives stale memory for those.
 */
export function openLayout(
  source: ByteSource,
  message: Cursor,
  datatype: Datatype,
  dataspace: Dataspace,
  filters: readonly Filter[],
  throughLibrary: Hdf5Dataset["readBox"],
): Pick<Hdf5Dataset, "chunks" | "readBox"> {
  const [version, kind] = [message.uint(1), message.uint(1)];
  expect(version >= 3 && version <= 5 && kind <= CHUNKED, "a newer layout");
  const { extent } = dataspace;
  const { size, bigEndian } = datatype;
  const type = isNumeric(datatype.type) ? datatype.type : "uint8";
  const trailing = size === TYPES[type].size ? [] : [size];
  const shape = [...extent, ...trailing];
  const whole: Box = { start: shape.map(() => 0), count: shape };

  if (kind === COMPACT) {
    const values = toNumbers(new Uint8Array(message.take(message.uint(2))), type, bigEndian);
    expect(values.length === product(shape), "a compact dataset of the wrong size");
    return {
      chunks: null,
      readBox: (box): NumericArray => {
        const out = allocate(type, product(box.count));
        copyIntersection(values, whole, out, box);
        return out;
      },
    };
  }

  if (kind === CONTIGUOUS) {
    const begin = message.uint(8);
    if (begin === UNDEFINED_ADDRESS) {
      return {
        chunks: null,
        readBox: (box, fill, space) => allocate(type, product(box.count), space).fill(fill),
      };
    }
    expect(
      message.uint(8) === size * product(extent) && begin + size * product(extent) <= source.size,
      "data of the wrong size",
    );
    const storage = { type, bigEndian, begin, strides: stridesOf(shape, TYPES[type].size) };
    return { chunks: null, readBox: (box, _fill, space) => readContiguous(source, storage, box, space) };
  }

  const { chunks, locate } = openChunks(source, message, version, size, dataspace);
  const foreign = filters.some(needsLibrary);
  expect(!foreign || isNumeric(datatype.type), "text that needs the library");
  const unfilter = createUnfilter(filters, size, size * product(chunks));
  const chunkShape = [...chunks, ...trailing];
  return {
    chunks,
    readBox: (box, fill, space): NumericArray => {
      const out = allocate(type, product(box.count), space);
      if (out.length === 0) return out;
      const first = chunks.map((length, d) => Math.floor(box.start[d] / length));
      const end = chunks.map((length, d) => Math.ceil((box.start[d] + box.count[d]) / length));
      let unwritten = false;
      forEachIndex(first, end, (indices) => {
        unwritten ||= locate(indices) === null;
      });
      if (foreign && !unwritten) return throughLibrary(box, fill);
      if (unwritten) out.fill(fill);
      forEachIndex(first, end, (indices) => {
        const chunk = locate(indices);
        if (!chunk) return;
        const start = chunkShape.map((length, d) => length * (indices[d] ?? 0));
        if (foreign) {
          const within = { start, count: chunks.map((length, d) => Math.min(length, extent[d] - start[d])) };
          copyIntersection(throughLibrary(within, fill), within, out, box);
          return;
        }
        expect(chunk.address + chunk.bytes <= source.size, "a chunk beyond the end");
        const stored = storedSpace(chunk.bytes);
        source.readInto(stored, 0, chunk.bytes, chunk.address);
        const values = toNumbers(unfilter(stored, chunk.skipped), type, bigEndian);
        copyIntersection(values, { start, count: chunkShape }, out, box);
      });
      return out;
    },
  };
}
