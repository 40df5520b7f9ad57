import { basename, dirname } from "node:path";
import { textAttribute } from "../file/stored-file.js";
import type { Attributes } from "../file/types.js";

/** What a file's attributes and path say of the simulation that it holds. */
export interface FileIdentity {
  /** The ensemble member, such as `r1i1p1f1`. */
  member: string | null;
  /** A run's number in the path, such as the 3 of `run3`. */
  numbered: string | null;
  model: string | null;
  /** `historical`, a scenario such as `ssp585`, or some other experiment. */
  experiment: string | null;
}

const VARIANT = /(?<![a-z\d])r\d+i\d+p\d+(?:f\d+)?(?![a-z\d])/i;
/** The members of CESM's large ensembles, as in `f09_g16.001.cam` and `LE2-1001.001.cam`. */
const CESM_MEMBER = /(?:LE2-(\d{4}\.\d{3})|_g\d\d\.(\d{3}))(?!\d)/;
const NUMBERED = /(?<![a-z])(?:run|member|mem|ens|ensemble|reali[sz]ation|r)[-_]?(\d{1,3})(?![a-z\d])/i;
const EXPERIMENT =
  /(?<![a-z])b?(historical(?:ext)?|hist(?!-)|20c3m|20tr|rcp[-_.]?\d[._p]?\d|ssp[-_]?\d[-_]?\d\.?\d|sres[-_]?[ab]\d[bt]?)(?:(?![a-z\d])|(?=c5|cmip6|smbb))/i;

/** The first match in the file's name, or else in the nearest folder that has one. */
function inPath(path: string, pattern: RegExp): RegExpExecArray | null {
  const folders = dirname(path).split(/[/\\]/).reverse();
  for (const part of [basename(path), ...folders]) {
    const match = pattern.exec(part);
    if (match) return match;
  }
  return null;
}

export function experimentKey(name: string): string {
  const key = name.toLowerCase().replace(/[^a-z\d]|(?<=\d)p(?=\d)/g, "");
  return /^((esm)?hist|historical(ext)?|20c3m|20tr)$/.test(key) ? "historical" : key;
}

export function identifyFile(path: string, attributes: Attributes): FileIdentity {
  const text = (...names: string[]): string | undefined =>
    names.map((name) => textAttribute(attributes, name)).find(Boolean);
  const name = basename(path);
  const cesm = CESM_MEMBER.exec(name) ?? CESM_MEMBER.exec(text("case") ?? "");
  const indexed = [
    ["r", "realization"],
    ["i", "initialization_method"],
    ["p", "physics_version"],
  ]
    .map(([letter, key]) => (/^\d+$/.test(text(key) ?? "") ? `${letter}${text(key)}` : ""))
    .join("");
  // Tools copy attributes from file to file unchanged, so a name outranks them.
  const member =
    VARIANT.exec(name)?.[0].toLowerCase() ??
    cesm?.[1] ??
    cesm?.[2] ??
    text(
      "variant_label",
      "driving_variant_label",
      "driving_model_ensemble_member",
      "member_id",
      "ensemble_member",
    ) ??
    (indexed.startsWith("r") ? indexed : inPath(path, VARIANT)?.[0].toLowerCase());
  const numbered = inPath(path, NUMBERED)?.[1];
  const experiment =
    EXPERIMENT.exec(name)?.[1] ??
    text("experiment_id", "driving_experiment_id", "driving_experiment_name") ??
    EXPERIMENT.exec(text("scenario", "experiment", "case") ?? "")?.[1] ??
    inPath(path, EXPERIMENT)?.[1];
  return {
    member: member ?? null,
    numbered: numbered === undefined ? null : String(Number(numbered)),
    model:
      [text("driving_source_id", "driving_model_id"), text("source_id", "model_id")]
        .filter(Boolean)
        .join("/") || null,
    experiment: experiment === undefined ? null : experimentKey(experiment),
  };
}

/** A path without its experiment and its dates, which is the same for the successive files of one run. */
export function stemOf(path: string, firstYear: number, lastYear: number): string {
  const isDate = (digits: string): boolean =>
    [firstYear, lastYear].some((year) => Math.abs(Number(digits.slice(0, 4)) - year) <= 1);
  return path
    .replace(new RegExp(EXPERIMENT, "gi"), "")
    .replace(/(?<!\d)\d{4}(?:-?\d\d){0,4}(?!\d)/g, (date) => (isDate(date) ? "" : date))
    .replace(/[-_.]+/g, "_");
}
