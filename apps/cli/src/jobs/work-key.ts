import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import type { WorkKey } from "@tauline/archive/internal/results/shard-record";
import { VERSION } from "../shell/version.js";

export function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 20);
}

export function workKey(inputs: unknown, options: unknown): WorkKey {
  return { version: VERSION, inputs: digest(inputs), options: digest(options) };
}

/** Changes whenever one of the files is written to, even by a program that then restores its modification time. */
export function changeStamp(files: readonly string[]): number[] {
  return files.map((file) => statSync(file).ctimeMs);
}
