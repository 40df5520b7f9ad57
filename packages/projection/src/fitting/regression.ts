import { type Design, type GroupedResponse, QuantregError, rq } from "@tauline/quantreg";
import { designOf, type Grid } from "../design.js";
import { dfColumns, splinesOf } from "../df.js";
import { ProjectionError } from "../errors.js";
import { dfOf } from "../own-basis.js";
import type { Df, ForcingSeries, SurfaceBasis } from "../types.js";
import { countValues } from "./group.js";

/** A design, with what it was made from, so that an error can propose a smaller one. */
export interface Regression {
  /** The start of its options' names: "norm" for `normDf` and `normBasis`. */
  readonly name: string;
  readonly basis: SurfaceBasis;
  readonly grid: Grid;
  readonly volcanic: ForcingSeries | null;
  readonly design: Design;
}

/** The fits of one regression, by level. */
export interface LevelFits {
  readonly coefficients: number[][];
  readonly loss: number[];
  readonly optimal: boolean;
}

export function regressionOf(
  name: string,
  basis: SurfaceBasis,
  grid: Grid,
  volcanic: ForcingSeries | null = null,
): Regression {
  return { name, basis, grid, volcanic, design: designOf(basis, grid, volcanic) };
}

/** Fits each level, or gives `null` if the values are too few or too patchy to determine the coefficients. */
export function tryLevels(
  design: Design,
  response: GroupedResponse,
  levels: readonly number[],
  start?: number[][],
): LevelFits | null {
  if (levels.length === 0) return { coefficients: [], loss: [], optimal: true };
  if (countValues(response) <= design.columns) return null;
  try {
    const { coefficients, loss, optimal } = rq(design, response, { tau: [...levels], start });
    return { coefficients, loss, optimal: optimal.every(Boolean) };
  } catch (error) {
    if (error instanceof QuantregError && error.code === "singular-design") return null;
    throw error;
  }
}

/** Fits each level, or says why it cannot. */
export function fitLevels(
  regression: Regression,
  response: GroupedResponse,
  levels: readonly number[],
  start?: number[][],
): LevelFits {
  const { design, name, basis, volcanic } = regression;
  const fits = tryLevels(design, response, levels, start);
  if (fits) return fits;
  const count = countValues(response);
  const { advice, workable } = adviseDf(regression, [response]);
  const details = { values: count, columns: design.columns, workable };
  const df = dfOf(basis);
  const subject = `the ${design.columns} columns of ${df ? `${name}Df ${df}` : `${name}Basis`}`;
  if (count <= design.columns) {
    throw new ProjectionError(
      "too-few-values",
      `${count} values are too few for ${subject}. ${advice}`,
      details,
    );
  }
  throw new ProjectionError(
    "singular-design",
    `The design is singular: the values do not determine ${subject}. Some season or period has no values, ` +
      `or a column${volcanic ? ", perhaps the volcanic one," : ""} is a combination of the others. ${advice}`,
    details,
  );
}

/** Finds, by trying them, the richest of some lower degrees of freedom that every response determines. */
export function adviseDf(
  { name, basis, grid, volcanic }: Regression,
  responses: readonly GroupedResponse[],
): { advice: string; workable: Record<string, Df> } {
  const df = dfOf(basis);
  if (!df) return { advice: `Drop columns from ${name}Basis.`, workable: {} };
  const ladder = (top: number): number[] =>
    [...new Set([top, top - 1, top >> 1, top >> 2, 1, 0])].filter((k) => k >= 0 && k <= top);
  const found = ladder(df[0])
    .flatMap((s) => ladder(df[1]).flatMap((t) => ladder(t === 0 ? 0 : df[2]).map((i): Df => [s, t, i])))
    .filter(
      ([seasonal, trend, interaction]) =>
        trend < grid.years.length && interaction <= seasonal && seasonal < grid.steps,
    )
    .sort((a, b) => dfColumns(b) - dfColumns(a))
    .find((lower) => {
      const design = designOf(splinesOf(lower, grid.fitted.yearRange, grid.steps), grid, volcanic);
      return responses.every((response) => tryLevels(design, response, [0.5]));
    });
  if (!found) return { advice: `No ${name}Df would work.`, workable: {} };
  return { advice: `${name}Df ${found} would work.`, workable: { [`${name}Df`]: found } };
}
