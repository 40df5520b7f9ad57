import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { ArchiveError, explainFileError } from "../errors.js";

let started = 0;

/** Makes a folder and its parents. Node's own recursive form never returns where a file system refuses with ENOENT. */
export function makeFolder(path: string): void {
  const parent = dirname(path);
  if (parent !== path && !existsSync(parent)) makeFolder(parent);
  try {
    mkdirSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}

/** Refuses, before any work is done, an output that is a folder or is one of the inputs. */
export function checkOutput(path: string, inputs: readonly string[] = []): void {
  let target: ReturnType<typeof statSync>;
  try {
    target = statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw explainFileError(error, "write", path);
  }
  if (!target) return;
  if (target.isDirectory())
    throw new ArchiveError("bad-path", `Cannot write ${path}: it is a folder. Name a file.`);
  for (const input of inputs) {
    const source = statSync(input, { throwIfNoEntry: false });
    if (source?.ino === target.ino && source.dev === target.dev) {
      throw new ArchiveError(
        "output-is-input",
        `Cannot write ${path}: it is also an input. Choose another name.`,
      );
    }
  }
}

/** Removes the temporary files that killed runs on this machine left for one output. */
function removeLeftovers(folder: string, prefix: string): void {
  for (const name of readdirSync(folder)) {
    const owner = name.startsWith(prefix) && /^(\d+)-\d+\.tmp$/.exec(name.slice(prefix.length));
    if (!owner) continue;
    try {
      // Signal 0 only asks whether the process exists.
      process.kill(Number(owner[1]), 0);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ESRCH")
        rmSync(join(folder, name), { recursive: true, force: true });
    }
  }
}

/**
 * Calls `write` with a temporary path beside `path`, and renames the result into place once it is on disk.
 * `path` is therefore whole, or as it was. Missing folders are made, and a symbolic link is written through.
 */
export async function writeAtomically(
  path: string,
  write: (temporary: string) => void | Promise<void>,
): Promise<void> {
  checkOutput(path);
  let folder: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device such as /dev/stdout cannot be replaced.
    if (existing && !existing.isFile()) return await write(path);
    const target = existing ? realpathSync(path) : path;
    const prefix = `.${basename(target).slice(0, 60)}.${hostname()}.`;
    // A folder, so that whatever temporary files `write` makes of its own go with it.
    const own = join(dirname(target), `${prefix}${process.pid}-${started++}.tmp`);
    makeFolder(own);
    folder = own;
    removeLeftovers(dirname(target), prefix);
    const temporary = join(folder, basename(target));
    await write(temporary);
    const descriptor = openSync(temporary, "r+");
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    throw explainFileError(error, "write", path);
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

/** Writes a whole file atomically. */
export function writeFileAtomically(path: string, content: string | Uint8Array): Promise<void> {
  return writeAtomically(path, (temporary) => writeFileSync(temporary, content));
}
