import {
  type BigIntStats,
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { ArchiveError, explainFileError } from "../errors.js";
import { makeOwnFolder } from "./own-folder.js";

/** Refuses, before any work is done, an output that is a folder or is one of the inputs. */
export function checkOutput(path: string, inputs: readonly string[] = []): void {
  // Cluster file systems have inode numbers beyond 2^53, which would round to each other.
  let target: BigIntStats | undefined;
  try {
    target = statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch (error) {
    throw explainFileError(error, "write", path);
  }
  if (!target) return;
  if (target.isDirectory())
    throw new ArchiveError("bad-path", `Cannot write ${path}: it is a folder. Name a file.`);
  for (const input of inputs) {
    const source = statSync(input, { bigint: true, throwIfNoEntry: false });
    if (source?.ino === target.ino && source.dev === target.dev) {
      throw new ArchiveError(
        "output-is-input",
        `Cannot write ${path}: it is also an input. Choose another name.`,
      );
    }
  }
}

/** What a system answers when it does not allow a step, or has no such step. */
const UNAVAILABLE = /^(EPERM|EACCES|EINVAL|EISDIR|ENOTSUP|ENOSYS|EBADF)$/;

function wherePossible(step: () => void): void {
  try {
    step();
  } catch (error) {
    if (!UNAVAILABLE.test(String((error as NodeJS.ErrnoException).code))) throw error;
  }
}

/** Waits until a file or folder is on disk, having given it the owner, group and permissions of `replaced`. */
function sync(path: string, flags: "r" | "r+", replaced?: Stats): void {
  const descriptor = openSync(path, flags);
  try {
    if (replaced) {
      wherePossible(() => fchownSync(descriptor, -1, replaced.gid));
      wherePossible(() => fchownSync(descriptor, replaced.uid, -1));
      wherePossible(() => fchmodSync(descriptor, replaced.mode & 0o777));
    }
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Calls `write` with a temporary path beside `path`, and renames the result into place once it is on disk.
 * `path` is therefore whole, or as it was. Missing folders are made, a symbolic link is written through, and a file
 * that is replaced keeps its permissions.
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
    // A folder, so that whatever temporary files `write` makes of its own go with it.
    folder = makeOwnFolder(dirname(target), `.${basename(target).slice(0, 60)}`);
    const temporary = join(folder, basename(target));
    await write(temporary);
    sync(temporary, "r+", existing);
    renameSync(temporary, target);
    // The new name must outlast a power cut, since the caller may now delete the work that led to the file.
    wherePossible(() => sync(dirname(target), "r"));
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
