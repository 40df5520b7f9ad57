import { explainFileError, isInputError } from "@tauline/archive/internal/errors";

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

/** A failure that is not the input's fault and needs no stack, such as a job that Slurm refused. The exit status is 1. */
export class RunError extends Error {
  override readonly name = "RunError";
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** What to print for an error that ends the program, and the exit status. Only a bug shows its stack. */
export function describeFailure(thrown: unknown): { message: string; status: 1 | 2 } {
  const error = explainFileError(thrown, "use");
  if (isInputError(error)) return { message: error.message, status: 2 };
  if (!(error instanceof Error)) return { message: String(error), status: 1 };
  const expected = ["RunError", "ArchiveError"].includes(error.name) || "syscall" in error;
  return { message: expected ? error.message : (error.stack ?? error.message), status: 1 };
}
