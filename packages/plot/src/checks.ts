import { PlotError } from "./errors.js";

/** Returns the length of an array that must not be empty. */
export function checkFilled(name: string, values: ArrayLike<unknown> | undefined): number {
  if (!values?.length) throw new PlotError("no-data", `${name} is empty: there is nothing to draw`, { name });
  return values.length;
}

export function checkLength(name: string, values: ArrayLike<unknown> | undefined, expected: number): void {
  const received = values?.length;
  if (received === expected) return;
  const message = `${name} must have ${expected} entries, received ${received ?? "none"}`;
  throw new PlotError("shape-mismatch", message, { name, expected, received });
}

export function checkShape(
  name: string,
  values: readonly ArrayLike<number>[] | undefined,
  rows: number,
  columns: number,
): void {
  checkLength(name, values, rows);
  for (const [i, row] of (values ?? []).entries()) checkLength(`${name}[${i}]`, row, columns);
}

/** A band needs both of its limits or neither. */
export function checkBand(
  band: { lower?: readonly ArrayLike<number>[]; upper?: readonly ArrayLike<number>[] },
  rows: number,
  columns: number,
): void {
  if (!band.lower && !band.upper) return;
  checkShape("lower", band.lower, rows, columns);
  checkShape("upper", band.upper, rows, columns);
}

export function checkLevels(tau: ArrayLike<number>): void {
  checkFilled("tau", tau);
  for (let i = 0; i < tau.length; i++) {
    if (tau[i] > 0 && tau[i] < 1) continue;
    throw new PlotError("invalid-option", `levels must lie between 0 and 1, received ${tau[i]}`, {
      received: tau[i],
    });
  }
}

export function checkChoice(name: string, received: string | undefined, choices: readonly string[]): void {
  if (received === undefined || choices.includes(received)) return;
  const message = `${name} must be one of ${choices.join(", ")}, received ${received}`;
  throw new PlotError("invalid-option", message, { name, received });
}

export function checkAtMost(name: string, received: number, limit: number): void {
  if (received <= limit) return;
  const message = `at most ${limit} ${name} can be drawn, received ${received}`;
  throw new PlotError("too-large", message, { name, received, limit });
}
