// What every step does on entry: it checks its options, gives each one form, and turns its hooks into a `Caller`.

import { existsSync } from "node:fs";
import {
  checkOutput,
  expandYears,
  findFiles,
  findResult,
  formatYears,
  isInputError,
  listYears,
  outputFormat,
  type Provenance,
  programProvenance,
} from "@tauline/archive/internal";
import type { GroupOptions } from "@tauline/netcdf";
import type { Years } from "@tauline/projection";
import { seasonsOf } from "@tauline/projection/internal";
import { flagName, inOptions, PipelineError } from "./errors.js";
import type { Hooks, Message, Progress } from "./options.js";

const YEARS = ["years", "baseYears", "fitYears"] as const;
const LISTS = ["model", "obs", "files", "shards", "location", "index", "modelName"] as const;
/** These are split later, since a comma may be part of a name. */
const VARIABLES = ["var", "obsVar"] as const;

type Forms = Record<(typeof YEARS)[number], number[]> &
  Record<(typeof LISTS)[number], string[]> &
  Record<(typeof VARIABLES)[number], string> & {
    by: GroupOptions["by"];
    warming: number[];
    periods: number[][];
    months: number[][];
  };

/** A step's inputs and options as plain data, each in one form. */
export type Checked<Options> = {
  [Name in keyof Options as Exclude<Name, keyof Hooks>]: Name extends keyof Forms
    ? Forms[Name] | Extract<Options[Name], undefined>
    : Options[Name];
};

/** Whoever called a step. `progress` throws if it has asked to stop. */
export interface Caller {
  signal?: AbortSignal;
  /** The entry of this call in a file's history. */
  command: string;
  note(text: string): void;
  warn(text: string): void;
  done(text: string): void;
  progress(progress: Progress): void;
}

const CHOICES: Record<string, readonly string[]> = {
  method: ["quantproj", "adaptive"],
  kind: ["continuous", "zeros", "positive", "bounded"],
  format: ["nc", "csv"],
  change: ["additive", "proportional"],
  sampling: ["year", "day", "shuffle", "sequential", "mean"],
  columns: ["runs", "locations"],
  blank: ["dry", "missing"],
  aggregate: ["sum", "mean"],
};

/** The least and the greatest value of each whole number. */
const COUNTS: Record<string, [number, number]> = {
  jobs: [1, 1024],
  seed: [0, 2 ** 32 - 1],
  bootstrap: [0, 10_000],
  maxLocations: [1, 10_000],
  days: [1, 365],
};

function isWithin(value: unknown, [least, most]: [number, number]): boolean {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

function checkOptions(given: Record<string, unknown>, required: readonly string[]): Record<string, unknown> {
  const options = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const expect = (option: string, holds: (value: never) => boolean, expected: string): void => {
    if (!(option in options) || holds(options[option] as never)) return;
    const message = `${flagName(option)} must be ${expected}, but is ${JSON.stringify(given[option])}.`;
    throw new PipelineError("invalid-option", message, { option });
  };
  const missing = required.find((option) => !(option in options));
  if (missing)
    throw new PipelineError("missing-option", `${flagName(missing)} is required.`, { option: missing });

  for (const option of YEARS)
    if (option in options) options[option] = listYears(option, options[option] as Years);
  expect(
    "periods",
    (periods: unknown[]) => Array.isArray(periods) && periods.length > 0,
    "a list of periods, as in [[2030, 2049], [2080, 2099]]",
  );
  if (options.periods)
    options.periods = [
      ...new Set((options.periods as Years[]).map((years) => formatYears(listYears("periods", years)))),
    ].map(expandYears);
  if ("warming" in options) options.warming = [...new Set([options.warming].flat())];
  expect(
    "warming",
    (levels: number[]) =>
      levels.length > 0 && levels.every((level) => typeof level === "number" && level > 0 && level < 20),
    "degrees above 0 and below 20, such as 1.5",
  );
  if (Array.isArray(options.months) && !Array.isArray(options.months[0])) options.months = [options.months];
  if ("months" in options) seasonsOf((options.months as number[][]) || [], "months");
  expect("months", () => !options.seasons, "left out where --seasons is given");
  for (const option of [...LISTS, ...VARIABLES, "by"].filter((name) => name in options)) {
    options[option] = [options[option]].flat();
    expect(
      option,
      (list: unknown[]) => list.length > 0 && list.every((item) => typeof item === "string"),
      "a string, or a list of them",
    );
  }
  for (const option of VARIABLES) options[option] &&= (options[option] as string[]).join();
  const fields = ["model", "scenario"];
  expect("by", (by: string[]) => by.every((field) => fields.includes(field)), "model, scenario or both");
  options.by &&= fields.filter((field) => (options.by as string[]).includes(field));
  for (const [option, choices] of Object.entries(CHOICES))
    expect(option, (choice: string) => choices.includes(choice), `one of ${choices.join(", ")}`);
  for (const [option, range] of Object.entries(COUNTS))
    expect(option, (count) => isWithin(count, range), `a whole number from ${range.join(" to ")}`);
  for (const option of ["out", "fit", "globalTemperature"])
    expect(option, (path) => typeof path === "string" && path !== "", "a path");
  expect(
    "modelName",
    (names: string[]) => names.every((name) => /[^=\s]\s*$/.test(name)),
    "NAME or FILE=NAME",
  );
  expect("memory", (bytes: number) => bytes > 0, "a number of bytes");
  expect(
    "select",
    (select: object) => Object.values(select ?? [0]).every(Array.isArray),
    'lists by name, as in { model: ["A"] }',
  );
  expect(
    "shard",
    (shard: { index: number; count: number }) =>
      isWithin(shard?.count, [1, 1e5]) && isWithin(shard.index, [1, shard.count]),
    "{ index, count }, with an index from 1 to the count",
  );
  return options;
}

/** Does the work of the step `name`. `given` has its inputs too, by the names that files record them under. */
export async function call<Options extends Hooks, Returned>(
  name: string,
  given: Options,
  required: readonly (keyof Options & string)[],
  work: (options: Checked<Options>, caller: Caller) => Promise<Returned>,
): Promise<Returned> {
  const { signal, onMessage, onProgress, commandLine, ...rest }: Hooks = given ?? {};
  const word = commandLine === undefined ? inOptions : String;
  // `run` checks the model's record when it fits, and again when it projects.
  const told = new Set<string>();
  const tell =
    (kind: Message["kind"]) =>
    (text: string): void => {
      if (!told.has(text) || !/^(.*: )?The model/.test(text)) onMessage?.({ kind, text: word(text) });
      told.add(text);
    };
  try {
    signal?.throwIfAborted();
    const options = checkOptions(rest, required) as Checked<Options>;
    return await work(options, {
      signal,
      command: commandLine ?? `${name}(${JSON.stringify(rest)})`,
      note: tell("note"),
      warn: tell("warning"),
      done: tell("done"),
      progress(progress): void {
        onProgress?.(progress);
        signal?.throwIfAborted();
      },
    });
  } catch (error) {
    if (isInputError(error)) error.message = word(error.message);
    throw error;
  }
}

export function provenanceOf(
  caller: Caller,
  options: object,
  notes: string[],
  earlier: readonly string[] = [],
): Provenance {
  const written = Object.entries(options).map(([name, value]) => [
    name,
    /years$/i.test(name) && Array.isArray(value)
      ? formatYears(value)
      : name === "periods"
        ? value?.map(formatYears)
        : value,
  ]);
  // `run` makes several files with one command.
  const history = [...new Set([...earlier, caller.command])];
  return { ...programProvenance(notes, history), options: Object.fromEntries(written) };
}

/**
 * Refuses an output that would replace a file that is read: one of `inputs`, or any that `patterns` find, since even a
 * file of another variable is opened. Only an earlier result in a folder of inputs may be replaced.
 */
export async function protectInputs(
  out: string,
  inputs: readonly string[],
  patterns: readonly string[] = [],
): Promise<void> {
  checkOutput(out, inputs);
  if (patterns.length > 0 && existsSync(out) && !(await findResult(out)))
    checkOutput(out, await findFiles(patterns, []));
}

/** Refuses, before any work is done, a result file that names no format, cannot be written or is an input. */
export function checkOut(
  { out, compress }: { out: string; compress?: boolean },
  inputs: readonly string[],
  patterns: readonly string[] = [],
  netcdfOnly = false,
): Promise<void> {
  outputFormat(out, { inputs, netcdfOnly, compress, label: `--out ${out}` });
  return out === "-" ? Promise.resolve() : protectInputs(out, [], patterns);
}
