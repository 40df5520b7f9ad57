import { lstatSync, readdirSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { isZarrStore } from "@tauline/netcdf/internal/zarr/store";
import { ArchiveError } from "../errors.js";

// Glob libraries pass over what they cannot read. Here that would drop a run without a word, so it is an error.

/** What a path leads to; undefined if there is nothing there, or only a broken link. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (/^(ENOENT|ENOTDIR|ELOOP)$/.test((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

/** For a path that leads nowhere: throws if it is a link. */
export function refuseBrokenLink(path: string): void {
  if (!statOf(join(path, ".."))?.isDirectory() || !lstatSync(path, { throwIfNoEntry: false })) return;
  throw new ArchiveError(
    "bad-path",
    `Cannot read ${path}: it is a link to ${readlinkSync(path)}, which does not exist. Mend the link, or remove it.`,
  );
}

/** A folder's entries, in order, without the one that file systems keep for themselves. */
export function namesIn(folder: string): string[] {
  return readdirSync(folder || ".")
    .filter((name) => name !== "lost+found")
    .sort();
}

/**
 * The files, Zarr stores and broken links in a folder and below it, apart from hidden ones. Links to folders are
 * followed, unless they lead back up.
 */
export function* walk(folder: string, above: readonly string[] = []): Generator<string> {
  const real = realpathSync.native(folder || ".");
  if (above.includes(real)) return;
  for (const name of namesIn(folder).filter((entry) => !entry.startsWith("."))) {
    const path = join(folder, name);
    const stats = statOf(path);
    if (stats?.isDirectory() && !isZarrStore(path)) yield* walk(path, [...above, real]);
    else if (!stats || stats.isFile() || stats.isDirectory()) yield path;
  }
}
