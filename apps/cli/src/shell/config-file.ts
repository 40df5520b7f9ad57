import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { explainFileError, UsageError } from "./errors.js";

export type Settings = Record<string, unknown>;

const MOST_BYTES: number = 4 * 1024 * 1024;

export function isSettings(value: unknown): value is Settings {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function decode(bytes: Uint8Array, path: string): string {
  let encoding = "utf-8";
  // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) encoding = "utf-16le";
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) encoding = "utf-16be";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    throw new UsageError("bad-config", `${path} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  }
}

/**
 * Reads a JSON or YAML file of settings. Every scalar stays the text that was written, as on a command line,
 * so that a station called 007 or NO keeps its name.
 */
export function readConfigFile(path: string): Settings {
  let bytes: Uint8Array;
  try {
    if (statSync(path).size > MOST_BYTES) {
      throw new UsageError(
        "bad-config",
        `${path} is over 4 MB, too large for settings. Give --config a JSON or YAML file.`,
      );
    }
    bytes = readFileSync(path);
  } catch (error) {
    throw explainFileError(error, "read", path);
  }
  const text = decode(bytes, path);
  const yaml: typeof import("yaml") = createRequire(import.meta.url)("yaml");
  let settings: unknown;
  try {
    // JSON is YAML too.
    settings =
      yaml.parse(text, { schema: "failsafe", customTags: ["null"], merge: true, logLevel: "error" }) ?? {};
  } catch (error) {
    const cause = (error as Error).message.split("\n")[0].replace(/:$/, "");
    throw new UsageError("bad-config", `${path} is not valid JSON or YAML: ${cause}.`);
  }
  if (!isSettings(settings)) {
    throw new UsageError("bad-config", `${path} must map option names to values, as in "years: 1981-2010".`);
  }
  return settings;
}
