// h5wasm gives a dataset one filter, but numbers compress far better if their bytes are shuffled before they are
// deflated. So a dataset is created empty, with a placeholder as long as those two filters, and the placeholder is
// then overwritten. From there on the library runs both. See "The Data Storage - Filter Pipeline Message" in the HDF5
// File Format Specification:
//   pipeline = version (2) | number of filters | filter*
//   filter   = id (u16) | flags (u16) | number of parameters (u16) | parameter (u32)*
import { readFileSync, writeFileSync } from "node:fs";
import { bytesOf } from "../file/data-types.js";
import { lookup3 } from "../hdf5/checksums.js";

const DEFLATE = 1;
const SHUFFLE = 2;
const OPTIONAL = 1;
/** Higher levels take much longer, and save about 1% of climate data. */
const LEVEL = 1;
const MARK = 0x7461756c;

/** The options of `create_dataset` that leave a placeholder, for values of `size` bytes. */
export function placeholder(size: number): { compression: number; compression_opts: number[] } {
  return { compression: DEFLATE, compression_opts: [MARK, MARK, MARK, size] };
}

function filter(id: number, parameter: number): Buffer {
  return bytesOf(Uint16Array.of(id, OPTIONAL, 1, parameter, 0));
}

/** Replaces every placeholder in a closed file, whose datasets have neither values nor attributes yet. */
export function installFilters(path: string): void {
  const file = readFileSync(path);
  const marks = bytesOf(Uint32Array.of(MARK, MARK, MARK));
  for (let at = file.indexOf(marks); at >= 0; at = file.indexOf(marks, at)) {
    const size = file.readUInt32LE(at + marks.length);
    const pipeline = at - 8;
    file.fill(0, pipeline, at + marks.length + 4);
    Buffer.concat([Buffer.of(2, 2), filter(SHUFFLE, size), filter(DEFLATE, LEVEL)]).copy(file, pipeline);

    // The object header around the pipeline ends with a checksum. Its flags tell where its length is stored.
    const header = file.lastIndexOf("OHDR", at);
    const flags = file[header + 5];
    const length = header + 6 + (flags & 32 ? 16 : 0) + (flags & 16 ? 4 : 0);
    const width = 1 << (flags & 3);
    const end = length + width + file.readUIntLE(length, width);
    file.writeUInt32LE(lookup3(file.subarray(header, end)), end);
  }
  writeFileSync(path, file);
}
