import { existsSync } from "node:fs";
import { extname } from "node:path";
import { openNetcdf } from "@tauline/netcdf";
import { readSidecar, type Sidecar } from "../projection/projection-csv.js";
import type { PartsSidecar } from "./join-csv.js";
import { checkPartsVersion, readManifest } from "./manifest.js";
import type { Part } from "./part.js";

export function isCsv(path: string): boolean {
  return extname(path).toLowerCase() === ".csv";
}

/** The parts of a projection in CSV, or null if it is an ordinary one. */
export function csvParts(path: string): PartsSidecar<Sidecar>["parts"] | null {
  const sidecar: Partial<PartsSidecar<Sidecar>> = existsSync(path) ? readSidecar(path) : {};
  if (sidecar.parts) checkPartsVersion(path, sidecar.formatVersion, sidecar.version);
  return sidecar.parts ?? null;
}

/** The parts that a file lists, or null if it is an ordinary file. */
export async function storedParts(path: string): Promise<Part[] | null> {
  if (isCsv(path)) return csvParts(path);
  const file = await openNetcdf(path);
  file.close();
  return readManifest(file);
}
