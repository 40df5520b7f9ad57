import { ROUNDING } from "../design/residuals.js";
import { QuantregError } from "../errors.js";
import { loadHighs } from "../highs.js";
import { dot } from "../kernels/vector.js";
import { toVector } from "../matrix.js";
import { checkFinite } from "../response/check.js";
import { typicalSize } from "../solver/typical.js";
import { GrowingProgram } from "./growing-program.js";
import type { LinearConstraint } from "./types.js";

/** A constraint, checked. */
export interface Limits {
  readonly coefficients: Float64Array;
  readonly lower: number;
  readonly upper: number;
}

export function checkConstraint(constraint: LinearConstraint, index: number, columns: number): Limits {
  const name = `constraints[${index}]`;
  const coefficients = checkFinite(toVector(constraint?.coefficients, `${name}.coefficients`), name);
  const { lower = -Infinity, upper = Infinity } = constraint;
  if (coefficients.length !== columns || coefficients.every((value) => value === 0)) {
    const message = `${name} needs ${columns} coefficients, not all zero; got [${coefficients}].`;
    throw new QuantregError("invalid-argument", message, { name });
  }
  if (
    typeof lower !== "number" ||
    typeof upper !== "number" ||
    !(lower < Infinity && upper > -Infinity) ||
    (lower === -Infinity && upper === Infinity)
  ) {
    throw new QuantregError(
      "invalid-argument",
      `${name} needs a finite lower or upper limit; got ${lower} and ${upper}.`,
      { name },
    );
  }
  if (lower > upper)
    throw new QuantregError("infeasible", `${name} has its lower limit ${lower} above its upper, ${upper}.`, {
      name,
    });
  return { coefficients, lower, upper };
}

export function obeys(b: readonly number[], limits: readonly Limits[]): boolean {
  return limits.every(({ coefficients, lower, upper }) => {
    const value = dot(coefficients, 0, Float64Array.from(b), 0, b.length);
    return value >= lower && value <= upper;
  });
}

/** normal . b >= least, or = least. */
export interface Side {
  readonly normal: Float64Array;
  readonly least: number;
  /** The lower bound of its dual variable: 0, or minus infinity for an equation. */
  readonly floor: number;
}

/** The finite sides of the limits, each scaled like a row whose entries have the given sizes. */
export function sidesOf(limits: readonly Limits[], sizes?: Float64Array): Side[] {
  return limits
    .flatMap(({ coefficients, lower, upper }) => {
      const size = coefficients.reduce(
        (most, value, j) => Math.max(most, Math.abs(value) / (sizes?.[j] ?? 1)),
        0,
      );
      const normal = coefficients.map((value) => value / size);
      if (lower === upper) return { normal, least: lower / size, floor: -Infinity };
      return [
        { normal, least: lower / size, floor: 0 },
        { normal: normal.map((value) => -value), least: -upper / size, floor: 0 },
      ];
    })
    .filter(({ least }) => least > -Infinity);
}

/** A limit on one coefficient is met exactly, where the solver leaves it off by rounding. */
export function clampToLimits(b: number[], limits: readonly Limits[]): number[] {
  for (const { coefficients, lower, upper } of limits) {
    const j = coefficients.findIndex((value) => value !== 0);
    if (coefficients.findLastIndex((value) => value !== 0) !== j) continue;
    const value = coefficients[j] * b[j];
    const rounding = ROUNDING * Math.abs(value);
    if (value < lower + rounding) b[j] = lower / coefficients[j] + 0;
    else if (value > upper - rounding) b[j] = upper / coefficients[j] + 0;
  }
  return b;
}

/**
 * Refuses limits that contradict each other. By Farkas's lemma, some sum of them then says that 0 is at least 1.
 * A limit with a column to itself cannot take part.
 */
export async function checkFeasible(limits: readonly Limits[]): Promise<void> {
  const users = limits[0]?.coefficients.map(
    (_, j) => limits.filter(({ coefficients }) => coefficients[j] !== 0).length,
  );
  const linked = limits.filter(({ coefficients }) =>
    coefficients.every((value, j) => value === 0 || users[j] > 1),
  );
  if (linked.length < 2) return;
  const used = Array.from(users.keys()).filter((j) => users[j] > 1);
  const sizes = users.map(
    (_, j) => linked.reduce((most, { coefficients }) => Math.max(most, Math.abs(coefficients[j])), 0) || 1,
  );
  const sides = sidesOf(linked, sizes);
  const scale = typicalSize(Float64Array.from(sides, ({ least }) => least)) || 1;
  const highs = await loadHighs();
  highs.withModel((model) => {
    const program = new GrowingProgram(highs, model, new Float64Array(used.length));
    for (const { normal, least, floor } of sides) {
      program.add(
        -least / scale,
        floor,
        Infinity,
        Float64Array.from(used, (j) => normal[j] / sizes[j]),
        [[0, 1]],
      );
    }
    if (program.solve() !== "unbounded") return;
    throw new QuantregError(
      "infeasible",
      "The constraints contradict each other: no coefficients meet them all.",
    );
  });
}
