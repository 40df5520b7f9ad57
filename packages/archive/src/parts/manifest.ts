// What a file of several parts records of each, so that it can be read back as the ordinary file that it was.
import { isDeepStrictEqual } from "node:util";
import type { Attributes, FileDefinition, NetcdfFile, NetcdfWriter } from "@tauline/netcdf";
import { ArchiveError } from "../errors.js";
import { VERSION } from "../version.js";
import type { Part } from "./part.js";

/** The format version of a file of several parts. Each part also keeps the version of its ordinary file. */
export const PARTS_VERSION = 3;

/** A part, and its ordinary file. A part that failed has none. */
export interface PartFile extends Part {
  path: string;
}

/** An entry of the attribute `tauline_parts`. */
export interface StoredPart extends Part {
  /** Its global attributes, where they are not those of the whole file. Null stands for one that it lacks. */
  attributes?: Record<string, Attributes[string] | null>;
  /** The names that its variables and dimensions have in the whole file, by their ordinary names. */
  names?: Record<string, string>;
}

/** A part without whatever else its caller keeps with it. */
export function barePart({ name, model, scenario, variable, failure }: Part): Part {
  return { name, model, scenario, variable, failure };
}

export function checkPartsVersion(path: string, formatVersion: unknown, version: unknown): void {
  if (Number(formatVersion) <= PARTS_VERSION) return;
  throw new ArchiveError(
    "newer-format",
    `${path} is in version ${formatVersion} of its format, from Tauline ${version}. Tauline ${VERSION} reads up to version ${PARTS_VERSION}. Install a newer Tauline.`,
  );
}

/** The entries on which all the records agree. */
export function sharedEntries<Entries extends object>(records: readonly Entries[]): Partial<Entries> {
  return Object.fromEntries(
    Object.entries(records[0]).filter(([key, value]) =>
      records.every((record) => isDeepStrictEqual(record[key as keyof Entries], value)),
    ),
  ) as Partial<Entries>;
}

/** A part that has a result, with its file open and the names that it is given in the whole. */
export interface OpenPart extends Part {
  file: NetcdfFile;
  names: Record<string, string>;
}

/** A NetCDF file that is ready to be written. */
export interface Joined {
  definition: FileDefinition;
  fill(writer: NetcdfWriter): void;
}

/** The global attributes of the whole: those that the parts share, and the list of parts. */
export function joinAttributes(parts: readonly Part[], opened: readonly OpenPart[]): Attributes {
  const all = opened.map(({ file }) => file.attributes);
  const distinct = (name: string): string[] => [
    ...new Set(all.flatMap((own) => (own[name] ? String(own[name]).split("\n") : []))),
  ];
  const options = all.map((own): object => JSON.parse(String(own.tauline_options ?? "{}")));
  const whole: Attributes = {
    ...sharedEntries(all),
    title: distinct("title").join("; ") || undefined,
    tauline_format_version: PARTS_VERSION,
    tauline_options: JSON.stringify(sharedEntries(options)),
  };
  const stored = parts.map((part): StoredPart => {
    const own = opened.find(({ name }) => name === part.name);
    if (!own) return barePart(part);
    const { attributes } = own.file;
    const differing = Object.keys({ ...whole, ...attributes })
      .filter((name) => !isDeepStrictEqual(whole[name], attributes[name]))
      .map((name) => [name, attributes[name] ?? null]);
    return { ...barePart(part), attributes: Object.fromEntries(differing), names: own.names };
  });
  return { ...whole, tauline_parts: JSON.stringify(stored) };
}

/** The parts of a NetCDF file, or null if it is an ordinary one. */
export function readManifest({ path, attributes }: NetcdfFile): StoredPart[] | null {
  if (attributes.tauline_parts === undefined) return null;
  checkPartsVersion(path, attributes.tauline_format_version, attributes.tauline_version);
  return JSON.parse(String(attributes.tauline_parts));
}
