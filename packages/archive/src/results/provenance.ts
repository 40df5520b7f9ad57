import type { Attributes } from "@tauline/netcdf";
import { writeFileAtomically } from "../disk/atomic-file.js";
import { ArchiveError } from "../errors.js";
import { VERSION } from "../version.js";
import type { ShardRecord } from "./shard-record.js";

export type FileKind = "fit" | "quantiles" | "changes" | "projection" | "indices";

/**
 * The newest version that can be read. A file is written in the oldest version that can hold it, and a new one is
 * needed only where older programs would misread it: adding a variable does not call for one.
 */
export const FORMAT_VERSION = 2;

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
}

/** The provenance of a result that a program made, after the commands of `history`. */
export function programProvenance(notes: string[], history: string[] = []): Provenance {
  return { version: VERSION, history, options: {}, notes, shard: null };
}

export function provenanceAttributes(kind: FileKind, title: string, provenance: Provenance): Attributes {
  const { version, history, options, notes, shard } = provenance;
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
  };
}

/** An attribute that holds one item a line. */
export function lines(attribute: unknown): string[] {
  return attribute ? String(attribute).split("\n") : [];
}

export function readProvenance(attributes: Attributes): Provenance {
  return {
    version: String(attributes.tauline_version),
    history: lines(attributes.history),
    options: JSON.parse(String(attributes.tauline_options)),
    notes: lines(attributes.comment),
    shard: JSON.parse(String(attributes.tauline_shard ?? null)),
  };
}

/** Refuses a file that `tauline <maker>` did not write, or that a later format describes. */
export function checkFormat(
  path: string,
  expected: FileKind,
  kind: unknown,
  formatVersion: unknown,
  version: unknown,
): void {
  if (kind !== expected) {
    const found = typeof kind === "string" ? ` It holds Tauline's ${kind}.` : "";
    const maker = expected === "projection" ? "project" : expected;
    throw new ArchiveError(
      "wrong-file",
      `${path} is not a ${expected} file.${found} Give a file that tauline ${maker} wrote.`,
    );
  }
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

export async function writeSidecar(csv: string, kind: FileKind, content: object): Promise<void> {
  if (csv === "-") return;
  const record = { format: kind, formatVersion: 1, ...content };
  await writeFileAtomically(sidecarPath(csv), `${JSON.stringify(record, null, 1)}\n`);
}
