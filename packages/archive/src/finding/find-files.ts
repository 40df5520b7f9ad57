import { closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { ArchiveError, explainFileError } from "../errors.js";
import { listSome, plural } from "../wording.js";

const NETCDF = /\.(nc[34]?|netcdf|cdf|h5|hdf5?|grib2?|grb2?|gz|zip)$/i;
const IN_FOLDERS = /\.(nc[34]?|netcdf|cdf)$/i;
const TABLES = /\.(csv|tsv)$/i;

/** Whether a file is for the CSV reader: by its name if that tells, and else by its first bytes. */
export function isTable(path: string): boolean {
  if (TABLES.test(path)) return true;
  if (NETCDF.test(path)) return false;
  const descriptor = openSync(path, "r");
  const start = Buffer.alloc(4);
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return !["CDF\x01", "CDF\x02", "CDF\x05", "\x89HDF", "GRIB"].includes(start.toString("latin1"));
}

async function inFolder(folder: string, notes: string[]): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const all = (await glob("**", { cwd: folder })).sort().map((path) => join(folder, path));
  const [netcdf, tables] = [IN_FOLDERS, TABLES].map((pattern) => all.filter((path) => pattern.test(path)));
  if (netcdf.length + tables.length === 0) {
    const zarr = /\.zarr\/?$/.test(folder) ? " Zarr is not read: convert it with xarray's to_netcdf." : "";
    throw new ArchiveError("no-files", `The folder ${folder} has no .nc or .csv files.${zarr}`);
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
  const stats = statSync(pattern, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return inFolder(pattern, notes);
  if (stats?.isFile()) return [pattern];
  if (stats)
    throw new ArchiveError(
      "bad-path",
      `Cannot read ${pattern}: it is not a regular file. Save the data to a file first.`,
    );
  if (pattern.startsWith("~/")) return expand(join(homedir(), pattern.slice(2)), notes);
  if (!/[*?[{]/.test(pattern)) {
    throw new ArchiveError(
      "bad-path",
      `Cannot read ${pattern}: there is no such file or folder. Check the path.`,
    );
  }
  const { glob } = await import("tinyglobby");
  const matches = await glob(pattern, {
    absolute: isAbsolute(pattern),
    onlyFiles: false,
    expandDirectories: false,
  });
  if (matches.length === 0)
    throw new ArchiveError("no-files", `No file matches ${pattern}. Check the pattern.`);
  const files: string[][] = [];
  for (const match of matches.sort()) {
    if (!statSync(match).isDirectory()) files.push([match]);
    else if (!pattern.includes("**")) files.push(await inFolder(match, notes));
  }
  return files.flat();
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
        if (other === undefined || path < other) byRealPath.set(real, path);
      }
    } catch (error) {
      throw explainFileError(error, "read");
    }
  }
  if (repeats > 0)
    notes.push(`${plural(repeats, "file was", "files were")} named more than once, and read once.`);
  return [...byRealPath.values()].sort();
}
