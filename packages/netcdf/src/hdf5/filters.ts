import { inflateSync } from "node:zlib";
import { decompress } from "fzstd";
import { bytesOf, toText } from "../file/data-types.js";
import { hasFletcher32 } from "./checksums.js";
import { type Cursor, expect } from "./cursor.js";
import { createWorkspace } from "./workspace.js";

export interface Filter {
  id: number;
  name: string;
}

const DEFLATE = 1;
const SHUFFLE = 2;
const FLETCHER32 = 3;
const ZSTANDARD = 32_015;
/** Szip, N-bit and scale-offset, which the HDF5 library has built in. */
const LAST_BUILT_IN = 6;

const unshuffledSpace = createWorkspace();

const PLUGINS: Record<number, string> = {
  307: "bzip2",
  32000: "LZF",
  32001: "Blosc",
  32004: "LZ4",
  32013: "ZFP",
};

export function needsLibrary({ id }: Filter): boolean {
  return id > FLETCHER32 && id <= LAST_BUILT_IN;
}

/** The name of a filter that neither reader has, if there is one. */
export function unknownFilter(filters: readonly Filter[]): string | undefined {
  const filter = filters.find(({ id }) => id > LAST_BUILT_IN && id !== ZSTANDARD);
  return filter && `${PLUGINS[filter.id] ?? (filter.name || "unknown")} filter (number ${filter.id})`;
}

export function parseFilters(cursor: Cursor | undefined): Filter[] {
  if (!cursor) return [];
  const old = cursor.uint(1) === 1;
  const count = cursor.uint(1);
  cursor.skip(old ? 6 : 0);
  return Array.from({ length: count }, () => {
    const id = cursor.uint(2);
    const nameBytes = old || id >= 256 ? cursor.uint(2) : 0;
    const parameters = cursor.skip(2).uint(2);
    const name = toText(cursor.take(nameBytes));
    cursor.skip(4 * (parameters + (old ? parameters % 2 : 0)));
    return { id, name };
  });
}

/** Shuffling stores the first byte of every element, then the second of every element, and so on. */
function unshuffle(bytes: Buffer, size: number, out: Buffer): Buffer {
  const n = Math.floor(bytes.length / size);
  if (size % 4 === 0) {
    const step = size / 4;
    const words = new Int32Array(out.buffer, out.byteOffset, n * step);
    for (let word = 0; word < step; word++) {
      for (let i = 4 * word * n, k = word; k < words.length; i++, k += step) {
        words[k] = bytes[i] | (bytes[i + n] << 8) | (bytes[i + 2 * n] << 16) | (bytes[i + 3 * n] << 24);
      }
    }
  } else {
    for (let byte = 0; byte < size; byte++)
      for (let i = 0; i < n; i++) out[i * size + byte] = bytes[byte * n + i];
  }
  bytes.copy(out, n * size, n * size);
  return out;
}

/**
 * Gives a function that undoes a chunk's filters, apart from those whose bit is set in `skipped`.
 * Its result is lent until the next call.
 */
export function createUnfilter(
  filters: readonly Filter[],
  elementBytes: number,
  chunkBytes: number,
): (stored: Buffer, skipped: number) => Buffer {
  // Room for a checksum, and for zlib to see the end of its stream without asking for another buffer.
  const room = chunkBytes + 64;
  return (stored, skipped) => {
    let bytes = stored;
    for (let i = filters.length - 1; i >= 0; i--) {
      if ((skipped >>> i) & 1) continue;
      const { id } = filters[i];
      if (id === DEFLATE) {
        try {
          bytes = inflateSync(bytes, { chunkSize: room, maxOutputLength: room });
        } catch (error) {
          // Running out of memory says nothing about the file.
          if (!/^(Z_(?!MEM)|ERR_BUFFER_TOO_LARGE)/.test((error as NodeJS.ErrnoException).code ?? ""))
            throw error;
          expect(false, "a chunk that does not decompress");
        }
      } else if (id === ZSTANDARD) {
        try {
          bytes = bytesOf(decompress(bytes));
        } catch {
          expect(false, "a chunk that does not decompress");
        }
      } else if (id === SHUFFLE) {
        const out = unshuffledSpace(bytes.length);
        bytes = unshuffle(out.buffer === bytes.buffer ? Buffer.from(bytes) : bytes, elementBytes, out);
      } else {
        expect(id === FLETCHER32 && hasFletcher32(bytes), "a chunk that fails its checksum");
        bytes = bytes.subarray(0, -4);
      }
    }
    expect(bytes.length === chunkBytes, "a chunk of the wrong size");
    return bytes;
  };
}
