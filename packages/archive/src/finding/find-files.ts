import { closeSync, openSync, readSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { extname, join } from "node:path";
import { isZarrStore } from "@tauline/netcdf/internal/zarr/store";
import { ArchiveError, explainFileError } from "../errors.js";
import { chooseTables, TABLES } from "../stations/file-names.js";
import { listSome, plural } from "../wording.js";
import { refuseBrokenLink, statOf, walk } from "./walk.js";

const NETCDF = /\.(nc[34]?|netcdf|cdf|h5|hdf5?|grib2?|grb2?|gz|zip)$/i;
const IN_FOLDERS = /\.(nc[34]?|netcdf|cdf)$/i;
/** What a download leaves while it is under way, or before it is unpacked. */
const NOT_READY = /\.nc[34]?\.(part|partial|crdownload|download|aria2|gz|bz2|zip)$/i;

/** Whether a file is for the CSV reader: by its name if that tells, and else by its first bytes. */
export function isTable(path: string): boolean {
  if (TABLES.test(path)) return true;
  if (NETCDF.test(path) || isZarrStore(path)) return false;
  const descriptor = openSync(path, "r");
  const start = Buffer.alloc(4);
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return !["CDF\x01", "CDF\x02", "CDF\x05", "\x89HDF", "GRIB"].includes(start.toString("latin1"));
}

function inFolder(folder: string, notes: string[]): string[] {
  if (isZarrStore(folder)) return [folder];
  const netcdf: string[] = [];
  const texts: string[] = [];
  const unready: string[] = [];
  for (const path of walk(folder)) {
    const stats = statOf(path);
    const kind = stats?.isDirectory() || IN_FOLDERS.test(path) ? netcdf : TABLES.test(path) ? texts : null;
    // A broken link with no extension may have been a folder.
    if (!stats && (kind || /^(\.zarr)?$/.test(extname(path)))) refuseBrokenLink(path);
    (kind ?? (NOT_READY.test(path) ? unready : [])).push(path);
  }
  const tables = chooseTables(texts, netcdf.length > 0);
  if (netcdf.length + tables.length === 0) {
    const array = [".zarray", "zarr.json"].some((name) => statOf(join(folder, name)));
    const advice = array ? " It is one array of a Zarr store, or an empty store: name the whole store." : "";
    throw new ArchiveError(
      "no-files",
      `The folder ${folder} has no .nc, .csv or .txt files, and no Zarr store.${advice}`,
    );
  }
  if (unready.length > 0) {
    notes.push(
      `Passed over ${plural(unready.length, "download that is", "downloads that are")} unfinished or still packed: ${listSome(unready, 3)}.`,
    );
  }
  if (netcdf.length > 0 && tables.length > 0) {
    notes.push(
      `Passed over ${plural(tables.length, "CSV file")} beside the NetCDF files: ${listSome(tables, 3)}.`,
    );
  }
  return netcdf.length > 0 ? netcdf : tables;
}

async function expand(pattern: string, notes: string[]): Promise<string[]> {
  // A name that exists is taken as it stands, even if it has brackets or stars.
  const stats = statOf(pattern);
  if (stats?.isDirectory()) return inFolder(pattern, notes);
  if (stats?.isFile()) return [pattern];
  if (stats)
    throw new ArchiveError(
      "bad-path",
      `Cannot read ${pattern}: it is not a regular file. Save the data to a file first.`,
    );
  if (pattern.startsWith("~/")) return expand(join(homedir(), pattern.slice(2)), notes);
  refuseBrokenLink(pattern);
  if (!/[*?[{]/.test(pattern)) {
    throw new ArchiveError(
      "bad-path",
      `Cannot read ${pattern}: there is no such file or folder. Check the path.`,
    );
  }
  const matches = (await import("./match-pattern.js")).matchPattern(pattern);
  if (matches.length === 0)
    throw new ArchiveError("no-files", `No file matches ${pattern}. Check the pattern.`);
  return matches.flatMap((match) => (statOf(match)?.isDirectory() ? inFolder(match, notes) : [match]));
}

/** Of two paths to one file, that through a version's own folder says more than that through `latest`. */
function precedes(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => `${Number(/(^|[/\\])latest[/\\]/.test(path))}${path}`);
  return first < second;
}

/** The files that paths, folders and globs stand for; each once, however many ways it is named. */
export async function findFiles(patterns: readonly string[], notes: string[]): Promise<string[]> {
  const byRealPath = new Map<string, string>();
  let repeats = 0;
  for (const pattern of patterns) {
    try {
      for (const path of await expand(pattern, notes)) {
        const real = realpathSync.native(path);
        const other = byRealPath.get(real);
        if (other !== undefined) repeats++;
        if (other === undefined || precedes(path, other)) byRealPath.set(real, path);
      }
    } catch (error) {
      throw explainFileError(error, "read");
    }
  }
  if (repeats > 0)
    notes.push(`${plural(repeats, "file was", "files were")} named more than once, and read once.`);
  return [...byRealPath.values()].sort();
}
