import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { NetcdfError, truncatedFile } from "../errors.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file. Check the path",
  ENOTDIR: "there is no such file. Check the path",
  EACCES: "permission is denied",
};

/** The largest single read that Node allows is just under 2 GiB. */
const LARGEST_READ = 2 ** 30;

/** Positioned reads of a file, which give every byte asked for or throw. */
export class ByteSource {
  readonly path: string;
  readonly size: number;
  /** The modification time, in milliseconds. */
  readonly modified: number;
  #descriptor: number;

  constructor(path: string) {
    this.path = path;
    try {
      this.#descriptor = openSync(path, "r");
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      throw new NetcdfError("unreadable-file", `Cannot read ${path}: ${REASONS[code] ?? message}.`, {
        file: path,
      });
    }
    const stats = fstatSync(this.#descriptor);
    this.size = stats.size;
    this.modified = stats.mtimeMs;
    if (!stats.isFile()) {
      this.close();
      throw new NetcdfError("unreadable-file", `Cannot read ${path}: it is not a regular file.`, {
        file: path,
      });
    }
  }

  /** Throws unless the file has at least `end` bytes. */
  require(end: number): void {
    if (!(end <= this.size)) throw truncatedFile(this.path, this.size, end);
  }

  read(position: number, length: number): Buffer {
    this.require(position + length);
    const bytes = Buffer.allocUnsafe(length);
    this.readInto(bytes, 0, length, position);
    return bytes;
  }

  readInto(target: Uint8Array, offset: number, length: number, position: number): void {
    if (this.#descriptor < 0) {
      throw new NetcdfError("unreadable-file", `Cannot read ${this.path}: it was closed.`, {
        file: this.path,
      });
    }
    for (let done = 0; done < length;) {
      const wanted = Math.min(length - done, LARGEST_READ);
      const got = readSync(this.#descriptor, target, offset + done, wanted, position + done);
      if (got === 0) throw truncatedFile(this.path, fstatSync(this.#descriptor).size, position + length);
      done += got;
    }
  }

  close(): void {
    if (this.#descriptor >= 0) closeSync(this.#descriptor);
    this.#descriptor = -1;
  }
}
