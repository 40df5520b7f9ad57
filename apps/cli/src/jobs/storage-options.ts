import type { ProjectionStorage } from "@tauline/archive/internal/projection/projection-format";
import type { Command } from "commander";
import { UsageError } from "../shell/errors.js";

export type StorageFlags = ProjectionStorage;

/** Refuses before any work is done, since `run` writes its projection only after the fit. */
function refuseCompressedCsv(command: Command): void {
  const { compress, format, out } = command.opts();
  if (!compress || !(format ? format === "csv" : /^-$|\.csv$/i.test(out))) return;
  throw new UsageError("bad-option", "--compress is for NetCDF. Write a .nc file, or leave --compress out.");
}

export function addCompressOption(command: Command): Command {
  return command
    .option("--compress", "write compressed NetCDF-4, in single precision")
    .hook("preAction", refuseCompressedCsv);
}

/** How a projection is stored. */
export function addStorageOptions(command: Command): Command {
  return addCompressOption(command).option(
    "--no-diagnostics",
    "leave out source_value, level and extrapolated, which are two thirds of a projection",
  );
}

/** What the flags change in the header of a projection. */
export function storageOf({ compress, diagnostics }: StorageFlags): ProjectionStorage {
  return { ...(compress && { compress }), ...(diagnostics === false && { diagnostics }) };
}
