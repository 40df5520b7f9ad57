// Finished locations wait in OUT.work/<key>/ until the output is written. The key is a digest of the inputs
// and options, so different work never shares a folder. Each process appends to a file of its own, and so
// needs no lock and never repairs anything. A record is
//
//   checksum (u32) | location (u32) | length (u32) | length of the head (u32) | the head, serialised | the arrays
//
// and a file counts up to its first record that is cut short or fails its checksum. Each process also keeps an empty
// folder there while it runs, so that of two runs of one command only the last to end removes the journal.
import { randomUUID } from "node:crypto";
import {
  closeSync,
  existsSync,
  fdatasyncSync,
  fstatSync,
  openSync,
  readdirSync,
  readSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";
import { explainFileError } from "../errors.js";
import type { Range } from "../results/schema.js";
import { keepOwnFolder, makeOwnFolder, removeAbandoned } from "./own-folder.js";

const HEADER_BYTES = 16;
/** A kill loses nothing that was written. Syncing only bounds what a power cut can take. */
const SYNC_INTERVAL_MS = 10_000;
const PRESENCE = "run";

export function workFolder(out: string): string {
  return `${out}.work`;
}

function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  readSync(descriptor, bytes, 0, length, position);
  return bytes;
}

export type Numbers = Float32Array | Float64Array;

/** All of a result but its arrays, and then the bytes in one number and the length of each array. */
type Head<Result> = [rest: Result, shapes: [size: number, length: number][]];

/** A result's `arrays`, if it has any, are kept apart from the rest, so that they can be read a piece at a time. */
export class Journal<Result extends object> {
  readonly folder: string;
  /** How many locations have a result. */
  size = 0;
  /** For each location, the open file that holds its record (or -1), and where. */
  private readonly descriptors: Int32Array;
  private readonly positions: Float64Array;
  private readonly opened: number[] = [];
  private readonly presence: string;
  private own: number | undefined;
  private written = 0;
  private synced: number = performance.now();

  /** Opens the journal of `locations` results for the output `out`, finding what earlier runs finished. */
  constructor(out: string, key: string, locations: number) {
    this.folder = join(workFolder(out), key);
    this.descriptors = new Int32Array(locations).fill(-1);
    this.positions = new Float64Array(locations);
    try {
      this.presence = makeOwnFolder(this.folder, PRESENCE);
      for (const name of readdirSync(this.folder)) {
        if (name.endsWith(".journal")) this.scan(join(this.folder, name));
      }
    } catch (error) {
      throw explainFileError(error, "write", out);
    }
  }

  has(location: number): boolean {
    return this.descriptors[location] >= 0;
  }

  /** A result, without its arrays. */
  get(location: number): Result {
    return this.head(location).head[0];
  }

  /** A result's arrays, or a range of each. */
  arrays(location: number, ranges?: readonly Range[]): Numbers[] {
    let { head, end } = this.head(location);
    return head[1].map(([size, length], index) => {
      const [from, to] = ranges?.[index] ?? [0, length];
      const values = new (size === 4 ? Float32Array : Float64Array)(to - from);
      readSync(this.descriptors[location], values, 0, values.byteLength, end + from * size);
      end += length * size;
      return values;
    });
  }

  add(location: number, { arrays = [], ...rest }: Result & { arrays?: Numbers[] }): void {
    const head = serialize([rest, arrays.map((values) => [values.BYTES_PER_ELEMENT, values.length])]);
    const bytes = arrays.map(
      ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength),
    );
    const record = Buffer.concat([Buffer.alloc(HEADER_BYTES), head, ...bytes]);
    record.writeUInt32LE(head.length, 12);
    record.writeUInt32LE(location, 4);
    record.writeUInt32LE(record.length - HEADER_BYTES, 8);
    record.writeUInt32LE(crc32(record.subarray(4)), 0);
    try {
      this.own ??= this.open(join(this.folder, `${randomUUID()}.journal`), "ax+");
      writeFileSync(this.own, record);
      if (performance.now() - this.synced > SYNC_INTERVAL_MS) {
        fdatasyncSync(this.own);
        keepOwnFolder(this.presence);
        this.synced = performance.now();
      }
    } catch (error) {
      // Nothing may follow a torn record.
      this.own = undefined;
      this.written = 0;
      throw explainFileError(error, "save finished work in", dirname(this.folder));
    }
    this.remember(location, this.own, this.written);
    this.written += record.length;
  }

  /** Counts a location as not done, until it is added again. */
  forget(location: number): void {
    if (this.has(location)) this.size--;
    this.descriptors[location] = -1;
  }

  /** Folders of unfinished work for the same output from other inputs or options. */
  others(): string[] {
    const parent = dirname(this.folder);
    return readdirSync(parent)
      .map((name) => join(parent, name))
      .filter((folder) => folder !== this.folder);
  }

  /** Keeps the results for the next run, if there are any. */
  close(): void {
    if (this.size === 0) this.discard();
    else this.leave();
  }

  /** Removes the results, unless another run is still using them. */
  discard(): void {
    this.leave();
    if (existsSync(this.folder) && removeAbandoned(this.folder, PRESENCE) > 0) return;
    rmSync(this.folder, { recursive: true, force: true });
    try {
      rmdirSync(dirname(this.folder));
    } catch {
      // It still holds other work.
    }
  }

  private head(location: number): { head: Head<Result>; end: number } {
    const [descriptor, position] = [this.descriptors[location], this.positions[location]];
    const length = readAt(descriptor, position, HEADER_BYTES).readUInt32LE(12);
    const start = position + HEADER_BYTES;
    return { head: deserialize(readAt(descriptor, start, length)), end: start + length };
  }

  private leave(): void {
    for (const descriptor of this.opened.splice(0)) closeSync(descriptor);
    rmSync(this.presence, { recursive: true, force: true });
  }

  private open(path: string, flags: string): number {
    const descriptor = openSync(path, flags);
    this.opened.push(descriptor);
    return descriptor;
  }

  private remember(location: number, descriptor: number, position: number): void {
    if (!this.has(location)) this.size++;
    this.descriptors[location] = descriptor;
    this.positions[location] = position;
  }

  private scan(path: string): void {
    const descriptor = this.open(path, "r");
    const end = fstatSync(descriptor).size;
    for (let position = 0; position + HEADER_BYTES <= end;) {
      const length = HEADER_BYTES + readAt(descriptor, position, HEADER_BYTES).readUInt32LE(8);
      if (position + length > end) return;
      const record = readAt(descriptor, position, length);
      if (record.readUInt32LE(0) !== crc32(record.subarray(4))) return;
      this.remember(record.readUInt32LE(4), descriptor, position);
      position += length;
    }
  }
}
