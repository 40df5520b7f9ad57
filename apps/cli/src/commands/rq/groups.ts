import { type FormulaDesign, type TermColumns, termColumns } from "@tauline/table";
import type { RqFlags } from "./flags.js";

/** A term with more categories than this is a set of group effects, which are seldom of interest one by one. */
const MOST_LISTED_CATEGORIES = 30;

/** The terms that the summary and the plot of coefficients fold away. */
export function groupEffects(design: FormulaDesign, { allTerms }: Pick<RqFlags, "allTerms">): TermColumns[] {
  return allTerms ? [] : termColumns(design).filter(({ categories }) => categories > MOST_LISTED_CATEGORIES);
}

/** The columns of the other terms, with the intercept. */
export function listedColumns(design: FormulaDesign, flags: Pick<RqFlags, "allTerms">): number[] {
  const groups = groupEffects(design, flags);
  return [...design.columns.keys()].filter((j) => !groups.some(({ start, end }) => j >= start && j < end));
}
