import { existsSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, extname, join } from "node:path";
import { openNetcdf } from "@tauline/netcdf";
import { makeOwnFolder, removeAbandoned } from "../disk/own-folder.js";
import { ArchiveError, explainFileError, isInputError } from "../errors.js";
import { DEFAULT_MEMORY, type MemoryOptions } from "../results/blocks.js";
import { outputFormat, writeNetcdf } from "../results/output.js";
import { bundleNetcdf } from "./bundle-netcdf.js";
import { joinCsv } from "./join-csv.js";
import { barePart, type OpenPart, type PartFile } from "./manifest.js";
import { isPlain, type Part, variablesOf } from "./part.js";
import { stackNetcdf } from "./stack-netcdf.js";

export interface WritePartsOptions extends MemoryOptions {
  /**
   * Where the parts wait to be joined. Those found there are not written again, and the folder is kept if the work is
   * interrupted, so its name must stand for all that they depend on. Default: a temporary folder.
   */
  folder?: string;
  /** Sees the parts' files before they are joined, and may put other files of the same folder in their place. */
  adjust?: (files: PartFile[]) => Promise<PartFile[]>;
}

/** These are about no one part, and would stop them all. */
const FAULTS_OF_THE_WHOLE = /^(bad-path|bad-output|output-is-input|bad-shards|not-a-shard)$/;

/** The reason that a part has no result. An error that is not about its input is thrown. */
export function partFailure(error: unknown): string {
  if (!isInputError(error) || FAULTS_OF_THE_WHOLE.test(error.code)) throw error;
  return error.message;
}

/** Refuses to go on if some variable has a result in no group. */
export function checkSomeSucceeded(parts: readonly Part[]): void {
  for (const variable of variablesOf(parts)) {
    const own = parts.filter((part) => part.variable === variable);
    if (own.some(({ failure }) => failure === null)) continue;
    const alike = own.every(({ failure }) => failure === own[0].failure);
    const causes = alike ? [own[0].failure] : own.map(({ name, failure }) => `\n${name}: ${failure}`);
    const lead = own.length > 1 ? `No group has a result for ${variable}.` : `${own[0].name} has no result.`;
    throw new ArchiveError("no-part", `${lead}${alike ? " " : ""}${causes.join("")}`);
  }
}

async function joinNetcdf(out: string, parts: readonly PartFile[], memory: number): Promise<void> {
  const opened: OpenPart[] = [];
  try {
    for (const part of parts) {
      if (part.failure === null) opened.push({ ...part, file: await openNetcdf(part.path), names: {} });
    }
    const { tauline_format, tauline_shard } = opened[0].file.attributes;
    const arrange = tauline_format === "fit" || tauline_shard ? bundleNetcdf : stackNetcdf;
    const { definition, fill } = arrange(parts, opened, memory);
    const compress = opened[0].file.variables.some(({ compressed }) => compressed);
    await writeNetcdf(out, definition, fill, { compress });
  } finally {
    for (const { file } of opened) file.close();
  }
}

/** The folder for the parts' files, and how to leave it. Two runs of one command may share a kept one. */
function enterFolder(
  out: string,
  kept: string | undefined,
): { folder: string; leave(finished: boolean): void } {
  const remove = (path: string): void => rmSync(path, { recursive: true, force: true });
  const prefix = kept ? "run" : `.${basename(out).slice(0, 60)}-parts`;
  try {
    const own = makeOwnFolder(kept ?? (out === "-" ? tmpdir() : dirname(out)), prefix);
    return {
      folder: kept ?? own,
      leave(finished): void {
        remove(own);
        if (kept && finished && removeAbandoned(kept, prefix) === 0) remove(kept);
      },
    };
  } catch (error) {
    throw explainFileError(error, "write", out);
  }
}

/**
 * Writes one file that holds a result for each part. `write` makes a part's ordinary file, at the path that it is given.
 * If it throws an error about its input, that part is recorded as failed, and the others go on.
 */
export async function writeParts<Own extends Part>(
  out: string,
  parts: readonly Own[],
  write: (part: Own, path: string) => Promise<unknown>,
  { memory = DEFAULT_MEMORY, folder: kept, adjust }: WritePartsOptions = {},
): Promise<Part[]> {
  checkSomeSucceeded(parts);
  if (isPlain(parts)) {
    await write(parts[0], out);
    return parts.map(barePart);
  }
  const format = outputFormat(out);
  const { folder, leave } = enterFolder(out, kept);
  let finished = false;
  try {
    const files = parts.map((part, index) => ({
      ...barePart(part),
      path: join(folder, `part${index + 1}${extname(out) || ".csv"}`),
    }));
    for (const [index, file] of files.entries()) {
      if (file.failure !== null || existsSync(file.path)) continue;
      try {
        await write(parts[index], file.path);
      } catch (error) {
        file.failure = partFailure(error);
        // With no result at all, there is nothing to go on from.
        finished = files.every(({ failure }) => failure !== null);
        checkSomeSucceeded(files);
      }
    }
    const ready = (await adjust?.(files)) ?? files;
    await (format === "csv" ? joinCsv(out, ready) : joinNetcdf(out, ready, memory));
    finished = true;
    return files.map(barePart);
  } finally {
    leave(finished);
  }
}
