/** Bad usage or input. The message names the file, the cause and the fix; the exit status is 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
  /** Stable and kebab-case. */
  readonly code: string;
  readonly details: Record<string, unknown>;

  constructor(code: string, message: string, details: Record<string, unknown> = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

/** A failure that is not the input's fault and needs no stack, such as a full disk. The exit status is 1. */
export class RunError extends Error {
  override readonly name = "RunError";
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

// Errors are known by name, so that no package is loaded just to recognise its errors.
const INPUT_ERRORS: ReadonlySet<string> = new Set([
  "UsageError",
  "SplineError",
  "QuantregError",
  "ProjectionError",
  "BayesError",
  "TableError",
  "NetcdfError",
  "CalendarError",
  "PlotError",
]);

/** Whether one of our packages raised `error` about its input. */
export function isInputError(error: unknown): error is UsageError {
  return error instanceof Error && INPUT_ERRORS.has(error.name);
}

const PATH_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path.",
  ENOTDIR: "part of that path is a file, not a folder. Check the path.",
  EISDIR: "it is a folder. Name a file.",
  EEXIST: "a file is in the way. Choose another path.",
  EACCES: "permission is denied. Change the permissions or the path.",
  EPERM: "permission is denied. Change the permissions or the path.",
  EROFS: "the file system is read-only. Choose another folder.",
  ENAMETOOLONG: "the name is too long. Choose a shorter one.",
};

const SPACE_FAULTS: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than this system allows",
};

/** Restates a file-system error in plain words, for `path`. Any other error is returned as it is. */
export function explainFileError(error: unknown, verb: string, path?: string): unknown {
  if (!(error instanceof Error) || !("syscall" in error)) return error;
  const { code = "", path: reported } = error as NodeJS.ErrnoException;
  const lead = `Cannot ${verb} ${path ?? reported ?? "a file"}`;
  if (code in PATH_FAULTS) return new UsageError("bad-path", `${lead}: ${PATH_FAULTS[code]}`);
  if (code in SPACE_FAULTS) {
    return new RunError("no-space", `${lead}: ${SPACE_FAULTS[code]}. Make room and run the command again.`);
  }
  return error;
}

/** What to print for an error that ends the program, and the exit status. Only a bug shows its stack. */
export function describeFailure(thrown: unknown): { message: string; status: 1 | 2 } {
  const error = explainFileError(thrown, "use");
  if (isInputError(error)) return { message: error.message, status: 2 };
  if (!(error instanceof Error)) return { message: String(error), status: 1 };
  const expected = error.name === "RunError" || "syscall" in error;
  return { message: expected ? error.message : (error.stack ?? error.message), status: 1 };
}
