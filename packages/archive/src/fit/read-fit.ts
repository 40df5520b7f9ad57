import type { Calendar } from "@tauline/calendar";
import { countCells, locationAt, type NetcdfFile } from "@tauline/netcdf";
import { ArchiveError } from "../errors.js";
import type { PartOptions } from "../parts/part.js";
import { openResultFile, type StoredPart } from "../parts/stored-parts.js";
import { blockAt } from "../results/blocks.js";
import type { Failure } from "../results/failures.js";
import { readGridMapping } from "../results/grid-mapping.js";
import { layoutShape, readLayout } from "../results/layout.js";
import { checkFormat, lines, readProvenance, wrongFile } from "../results/provenance.js";
import { readStatus } from "../results/status.js";
import { findLocation } from "../series/find-location.js";
import { expandYears } from "../years.js";
import type { FitHeader, StoredFit } from "./fit-format.js";
import { methodOf } from "./methods.js";
import { readStoredForcing } from "./read-quantproj.js";
import { readRecord } from "./record-part.js";

export type { StoredFit };

/** An open fit file. Locations are read one at a time, so a grid of any size costs little memory. */
export interface FitFile extends FitHeader {
  path: string;
  /** The number of locations. `locationAt(layout, location)` describes one. */
  locations: number;
  /** Why a location has no fit, or null if it has one. */
  failure(location: number): Failure | null;
  /** `replicates: false` skips the bootstrap's coefficients. */
  read(location: number, options?: { replicates?: boolean }): StoredFit | Failure;
  /** One location's fit, by its name or by its index from 0. Unlike `read`, it throws if there is none. */
  at(location: number | string): StoredFit;
  close(): void;
}

function readHeader(file: NetcdfFile): FitHeader {
  const { attributes } = file;
  const text = (name: string): string | null => (attributes[name] as string | undefined) ?? null;
  const replicates = file.dimensions.replicate;
  return {
    variable: String(attributes.variable),
    longName: text("variable_long_name"),
    standardName: text("variable_standard_name"),
    units: text("variable_units"),
    cellMethods: text("variable_cell_methods"),
    ...(text("variable_units_metadata") && { unitsMetadata: text("variable_units_metadata") as string }),
    gridMapping: readGridMapping(file),
    calendar: attributes.model_calendar as Calendar,
    years: expandYears(String(attributes.years)),
    runs: String(attributes.runs).split("\n"),
    identities: JSON.parse(text("run_identities") ?? "null") ?? undefined,
    files: lines(attributes.input_files),
    layout: readLayout(file, file.variable("status").dimensions),
    settings: methodOf(attributes).readSettings(file),
    forcing: readStoredForcing(file),
    bootstrap: replicates
      ? {
          replicates,
          blockSize: Number(attributes.bootstrap_block_size),
          seed: Number(attributes.bootstrap_seed),
        }
      : null,
    ...(file.dimensions.record_year && { recorded: true }),
    provenance: readProvenance(attributes, file.path),
  };
}

function readLocation(file: NetcdfFile, header: FitHeader, location: number, replicated: boolean): StoredFit {
  const { settings, layout } = header;
  const box = blockAt(layoutShape(layout), location);
  const values = (name: string): number[] => {
    const own = file.variable(name).shape.slice(box.start.length);
    const stored = file.readDecoded(name, {
      start: [...box.start, ...own.map(() => 0)],
      count: [...box.count, ...own],
    });
    // This is several times quicker than Array.from.
    const list = new Array<number>(stored.length);
    for (let i = 0; i < stored.length; i++) list[i] = stored[i];
    return list;
  };
  const fit = methodOf(settings).readLocation(
    settings,
    header,
    location,
    replicated && header.bootstrap !== null,
    values,
  );
  return header.recorded ? { ...fit, record: readRecord(values) } : fit;
}

/** Reads one part of a result file that is open. Closing that file is left to whoever opened it. */
export function readFit(stored: StoredPart): FitFile {
  if (!("file" in stored)) throw wrongFile(stored.path, "fit", stored.sidecar.format);
  const { file } = stored;
  const { path, attributes } = file;
  checkFormat(
    path,
    "fit",
    attributes.tauline_format,
    attributes.tauline_format_version,
    attributes.tauline_version,
  );
  const header = readHeader(file);
  const failure = readStatus(file);
  return {
    ...header,
    path,
    locations: countCells(header.layout),
    failure,
    read: (location, { replicates = true } = {}) =>
      failure(location) ?? readLocation(file, header, location, replicates),
    at(name): StoredFit {
      const location = findLocation(header.layout, name);
      const failed = failure(location);
      if (!failed) return readLocation(file, header, location, true);
      throw new ArchiveError(
        "no-fit",
        `${path} has no fit at ${locationAt(header.layout, location).label}. ${failed.reason}`,
        { ...failed },
      );
    },
    close(): void {},
  };
}

/** Opens a file that `tauline fit` or `writeFit` wrote. Close it when you are done. */
export async function openFit(path: string, { part }: PartOptions = {}): Promise<FitFile> {
  const file = await openResultFile(path, "netcdf");
  try {
    return { ...readFit(file.open(part)), close: file.close };
  } catch (error) {
    file.close();
    throw error;
  }
}
