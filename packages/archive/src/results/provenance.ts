import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import type { Attributes } from "@tauline/netcdf";
import { ArchiveError } from "../errors.js";
import { VERSION } from "../version.js";
import type { ShardRecord } from "./shard-record.js";

export type FileKind =
  "fit" | "quantiles" | "changes" | "projection" | "adjusted" | "indices" | "extremes" | "summary";

/**
 * The newest version that can be read. A file is written in the oldest version that can hold it, and a new one is
 * needed only where older programs would misread it: adding a variable does not call for one.
 */
export const FORMAT_VERSION = 4;

/** How a file was made. It has no date, so that one command always writes the same bytes. */
export interface Provenance {
  version: string;
  /** The commands that led to the file, the earliest first. */
  history: string[];
  /** The arguments and options of the command, with what its configuration file supplied and the defaults of the method. */
  options: Record<string, unknown>;
  /** What was decided or dropped while reading. */
  notes: string[];
  shard: ShardRecord | null;
  /** The working directory, from which the paths of the inputs start. A file holds it relative to its own folder. */
  directory?: string;
  /** Of a fit: a digest of its inputs and options, by which the same fit is known again. */
  key?: string;
}

/** The provenance of a result that a program made, after the commands of `history`. */
export function programProvenance(notes: string[], history: string[] = []): Provenance {
  return { version: VERSION, history, options: {}, notes, shard: null, directory: process.cwd() };
}

/** A path without symbolic links, as far as it exists. */
function realPath(path: string): string {
  const whole = resolve(path);
  return existsSync(whole) ? realpathSync(whole) : join(realPath(dirname(whole)), basename(whole));
}

/** A provenance as the file at `path` holds it, so that a folder of inputs and results can be moved as a whole. */
export function storedProvenance(provenance: Provenance, path: string): Provenance {
  const { directory } = provenance;
  return {
    ...provenance,
    directory: directory && (relative(dirname(realPath(path)), realPath(directory)) || "."),
  };
}

/** The inverse of `storedProvenance`. */
export function resolveProvenance(stored: Provenance, path: string): Provenance {
  return stored?.directory
    ? { ...stored, directory: resolve(dirname(realPath(path)), stored.directory) }
    : stored;
}

/**
 * Where an input that a result names is now. If the result was moved, or does not record its working directory, the
 * input is looked for from the present working directory, from the result's folder, and from the one above that.
 */
export function locateInput(
  { path, provenance }: { path?: string; provenance: Provenance },
  input: string,
): string {
  const near = path === undefined ? [] : [dirname(path), join(dirname(path), "..")];
  const folders = [...(provenance.directory ? [provenance.directory] : []), ".", ...near];
  return folders.map((folder) => resolve(folder, input)).find(existsSync) ?? input;
}

export function provenanceAttributes(
  kind: FileKind,
  title: string,
  provenance: Provenance,
  path: string,
): Attributes {
  const { version, history, options, notes, shard, directory, key } = storedProvenance(provenance, path);
  return {
    Conventions: "CF-1.8",
    title,
    source: `Tauline ${version}`,
    history: history.join("\n"),
    comment: notes.length > 0 ? notes.join("\n") : undefined,
    tauline_format: kind,
    tauline_format_version: 1,
    tauline_version: version,
    tauline_options: JSON.stringify(options),
    tauline_shard: shard ? JSON.stringify(shard) : undefined,
    tauline_directory: directory,
    tauline_key: key,
  };
}

/** An attribute that holds one item a line. */
export function lines(attribute: unknown): string[] {
  return attribute ? String(attribute).split("\n") : [];
}

export function readProvenance(attributes: Attributes, path: string): Provenance {
  const { tauline_directory: directory, tauline_key: key } = attributes;
  const stored = {
    version: String(attributes.tauline_version),
    history: lines(attributes.history),
    options: JSON.parse(String(attributes.tauline_options ?? "{}")),
    notes: lines(attributes.comment),
    shard: JSON.parse(String(attributes.tauline_shard ?? null)),
    ...(directory && { directory: String(directory) }),
    ...(key && { key: String(key) }),
  };
  return resolveProvenance(stored, path);
}

export function wrongFile(path: string, expected: FileKind, kind: unknown): ArchiveError {
  const found = typeof kind === "string" ? ` It holds Tauline's ${kind}.` : "";
  const maker = expected === "projection" ? "project" : expected;
  return new ArchiveError(
    "wrong-file",
    `${path} is not a ${expected} file.${found} Give a file that tauline ${maker} wrote.`,
  );
}

/** Refuses a file that `tauline <maker>` did not write, or that a later format describes. */
export function checkFormat(
  path: string,
  expected: FileKind,
  kind: unknown,
  formatVersion: unknown,
  version: unknown,
): void {
  if (kind !== expected) throw wrongFile(path, expected, kind);
  if (!(Number(formatVersion) <= FORMAT_VERSION)) {
    throw new ArchiveError(
      "newer-format",
      `${path} is in version ${formatVersion} of the ${expected} format, from Tauline ${version}. Tauline ${VERSION} reads up to version ${FORMAT_VERSION}. Install a newer Tauline.`,
    );
  }
}

/** A CSV file has no place for attributes that every reader would skip, so they go beside it. */
export function sidecarPath(csv: string): string {
  return `${csv}.json`;
}
