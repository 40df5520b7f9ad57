import { TableError } from "../errors.js";
import type { FormulaDesign, FormulaFactor, TermColumns, TermPart } from "../types.js";

/** The limit for a sparse matrix. A dense one has `MAX_COLUMNS`. */
const MAX_SPARSE_COLUMNS = 200_000;

type Structure = Pick<FormulaDesign, "intercept" | "factors" | "terms">;

/** What follows a factor's label in the name of each of its columns. */
export function suffixes(factor: FormulaFactor, allLevels: boolean): readonly string[] {
  const numbered = (length: number): string[] => Array.from({ length }, (_, j) => String(j + 1));
  switch (factor.kind) {
    case "number":
      return [""];
    case "category": {
      const { levels, contrast } = factor;
      if (allLevels || !contrast) return allLevels ? levels : levels.slice(1);
      return numbered(levels.length - 1).map((k, j) =>
        contrast === "poly" ? ([".L", ".Q", ".C"][j] ?? `^${k}`) : k,
      );
    }
    case "columns":
      return factor.names;
    case "polynomials":
      return factor.powers.map((powers) => powers.join("."));
    default: {
      const length = factor.kind === "spline" ? factor.basis.df : factor.recurrence.length;
      return length === 1 ? [""] : numbered(length);
    }
  }
}

/** The columns of the design matrix that belong to each term, in order. The intercept is not a term. */
export function termColumns({ intercept, factors, terms }: Structure): TermColumns[] {
  const widthOf = ({ factor, allLevels }: TermPart): number => suffixes(factors[factor], allLevels).length;
  let end = Number(intercept);
  return terms.map((term) => {
    const own = term.map(({ factor }) => factors[factor]);
    const start = end;
    end += term.reduce((count, part) => count * widthOf(part), 1);
    const categories = own.reduce(
      (count, part) => count * (part.kind === "category" ? part.levels.length : 1),
      1,
    );
    return { label: own.map(({ label }) => label).join(":"), start, end, categories };
  });
}

/** The names of the columns. Within a product the first factor varies fastest. */
export function columnNames(structure: Structure): string[] {
  const { intercept, factors, terms } = structure;
  if ((termColumns(structure).at(-1)?.end ?? 0) > MAX_SPARSE_COLUMNS)
    throw new TableError(
      "too-large",
      `The formula gives over ${MAX_SPARSE_COLUMNS} columns. Use fewer terms or categories.`,
    );
  const names = terms.flatMap((term) =>
    term.reduce(
      (products, { factor, allLevels }) =>
        suffixes(factors[factor], allLevels).flatMap((suffix) =>
          products.map((product) => `${product && `${product}:`}${factors[factor].label}${suffix}`),
        ),
      [""],
    ),
  );
  return intercept ? ["(Intercept)", ...names] : names;
}
