import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { explainFileError, UsageError } from "./errors.js";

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
    throw new UsageError("bad-path", `Cannot write ${path}: it is a folder. Name a file.`);
  for (const input of inputs) {
    const source = statSync(input, { throwIfNoEntry: false });
    if (source?.ino === target.ino && source.dev === target.dev) {
      throw new UsageError(
        "output-is-input",
        `Cannot write ${path}: it is also an input. Choose another name.`,
      );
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
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device such as /dev/stdout cannot be replaced.
    if (existing && !existing.isFile()) return await write(path);
    const target = existing ? realpathSync(path) : path;
    mkdirSync(dirname(target), { recursive: true });
    const name = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    closeSync(openSync(name, "w"));
    temporary = name;
    await write(temporary);
    const descriptor = openSync(temporary, "r+");
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw explainFileError(error, "write", path);
  }
}

/** Writes a whole file atomically. */
export function writeFileAtomically(path: string, content: string | Uint8Array): Promise<void> {
  return writeAtomically(path, (temporary) => writeFileSync(temporary, content));
}
