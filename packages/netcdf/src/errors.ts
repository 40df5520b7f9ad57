export type NetcdfErrorCode =
  | "unreadable-file"
  | "not-netcdf"
  | "truncated-file"
  | "corrupt-file"
  | "changed-file"
  | "unsupported-feature"
  | "invalid-option"
  | "missing-variable"
  | "ambiguous-variable"
  | "invalid-time"
  | "unsupported-frequency"
  | "extra-dimension"
  | "mismatched-files"
  | "mixed-scenarios"
  | "several-runs"
  | "unequal-runs"
  | "conflicting-values"
  | "implausible-values"
  | "too-many-cells"
  | "empty-selection"
  | "incompatible-units"
  | "no-matching-location";

/** A file, or a request, that cannot be honoured. `details.option` names the option that would put it right, if one would. */
export class NetcdfError extends Error {
  override readonly name = "NetcdfError";
  readonly code: NetcdfErrorCode;
  readonly details: Record<string, unknown>;

  constructor(code: NetcdfErrorCode, message: string, details: Record<string, unknown> = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

export function corruptFile(file: string, cause: string): NetcdfError {
  return new NetcdfError("corrupt-file", `${file} is corrupt: ${cause}. Download or copy it again.`, {
    file,
  });
}

export function truncatedFile(file: string, size: number, needed: number): NetcdfError {
  return new NetcdfError(
    "truncated-file",
    `${file} is truncated: it has ${size} bytes, and needs at least ${needed}. Download or copy it again.`,
    { file, size, needed },
  );
}
