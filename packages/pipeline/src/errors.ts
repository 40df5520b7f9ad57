// Messages name options as the command's flags do, since some are stored in files that either may have written.
import type { Failure } from "@tauline/archive";
import { failureOf, isInputError, listSome, type NameOption } from "@tauline/archive/internal";

/** Options or inputs that cannot be run as asked. The message names the cause and the fix. */
export class PipelineError extends Error {
  override readonly name = "PipelineError";
  /** Stable and kebab-case. */
  readonly code: string;
  readonly details: Record<string, unknown>;

  constructor(code: string, message: string, details: Record<string, unknown> = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

/** The flag of an option: `normDf` is `--norm-df`. */
export function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Restates a message for a program: `--norm-df` is `normDf`. A command that it quotes is left as it is. */
export function inOptions(message: string): string {
  return message.replace(
    /(?<=^|[\s(])(?<!tauline \w+ )--([a-z][a-z-]*)(?![\w/]|\.\w)/g,
    (_, flag: string) => {
      const option = flag.replace(/-([a-z])/g, (_dash, letter: string) => letter.toUpperCase());
      return `\`${option}\``;
    },
  );
}

const RENAMED: Record<string, string> = {
  variable: "var",
  variables: "var",
  locations: "location",
  runDimension: "runDim",
  indices: "index",
  modelNames: "modelName",
  observations: "obs",
};
const OF_OBSERVATIONS = /^(variable|units|calendar|select|columns|header)$/;

/** Makes the other packages' messages name flags. `prefix` is for a step that reads both a model and observations. */
export function asFlags(prefix = ""): NameOption {
  return (option, value) => {
    const flag = flagName(`${OF_OBSERVATIONS.test(option) ? prefix : ""}${RENAMED[option] ?? option}`);
    return value === undefined ? flag : `${flag} ${value}`;
  };
}

const NUMERICAL_OPTIONS = /\b(q(Norm|Bulk|Tail)|(norm|bulk|tail|obs)Df|baseYears|blockSize|returnPeriods)\b/g;

/** Restates a message of `@tauline/projection` in terms of flags. */
export function inFlags(message: string): string {
  return message
    .replace(NUMERICAL_OPTIONS, flagName)
    .replace(/Give lat\.$/, "Give its position in the file, or with --lat and --lon.");
}

/** What `work` gives for one location, or why it gives nothing. An error that would recur everywhere is thrown. */
export function orFailure<T>(work: () => T): T | Failure {
  try {
    return work();
  } catch (error) {
    const { status, reason } = failureOf(error);
    return { status, reason: inFlags(reason) };
  }
}

/** `@tauline/projection` knows no files or flags. This names both in what it refuses. */
export function namingFiles(files: readonly string[], error: unknown): unknown {
  if (!isInputError(error) || (error.name as string) !== "ProjectionError") return error;
  return new PipelineError(error.code, `${listSome(files, 3)}: ${inFlags(error.message)}`, error.details);
}
