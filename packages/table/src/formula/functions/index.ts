import { TableError } from "../../errors.js";
import type { Call } from "../syntax.js";
import { type FormulaFunction, type FunctionTable, matchParameters, type Role } from "./arguments.js";
import { CATEGORY_FUNCTIONS } from "./categories.js";
import { CONSTANT_FUNCTIONS } from "./constants.js";
import { DATE_FUNCTIONS } from "./dates.js";
import { NUMBER_FUNCTIONS } from "./numbers.js";

const KNOTS = { intercept: "word", "Boundary.knots": "number" } as const;

/** These stand only as a whole term or response. The design gives them their meaning. */
const WHOLE_TERMS: FunctionTable = {
  ns: { parameters: { x: "number", df: "number", knots: "number", ...KNOTS } },
  bs: { parameters: { x: "number", df: "number", knots: "number", degree: "number", ...KNOTS } },
  periodic: {
    parameters: { x: "number", df: "number", period: "number", knots: "number", degree: "number", ...KNOTS },
  },
  poly: { parameters: { x: "number", "...": "number", degree: "number", raw: "word" } },
  cbind: { parameters: { "...": "number" } },
  offset: { parameters: { object: "number" } },
  Surv: { parameters: { time: "number", time2: "number", event: "number", type: "word" } },
};

const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map(
  Object.entries({
    ...WHOLE_TERMS,
    ...CATEGORY_FUNCTIONS,
    ...NUMBER_FUNCTIONS,
    ...CONSTANT_FUNCTIONS,
    ...DATE_FUNCTIONS,
  }),
);
/** The R packages whose functions these stand for. */
const PACKAGES: readonly string[] = ["base", "stats", "splines", "survival", "lubridate"];
const SMOOTHERS: readonly string[] = ["s", "te", "qss", "rcs", "pspline", "lo"];

export function definitionOf({ name, owner }: Call): FormulaFunction {
  const definition = FUNCTIONS.get(name);
  if (definition && (owner === undefined || PACKAGES.includes(owner))) return definition;
  const advice = SMOOTHERS.includes(name)
    ? "For a smooth curve, use ns() or bs()."
    : `Put its values in a column, or use these: ${[...FUNCTIONS.keys()].join(", ")}. Put backticks round a column's name that has brackets.`;
  throw new TableError(
    "bad-formula",
    `${owner ? `${owner}::` : ""}${name}() cannot be used in a formula. ${advice}`,
  );
}

/** The role of each argument. */
export function rolesOf(call: Call): Role[] {
  const definition = definitionOf(call);
  return matchParameters(call, definition).map((name) => definition.parameters[name]);
}
