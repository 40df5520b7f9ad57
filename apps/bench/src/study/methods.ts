import { crossValidate, type Df, getQuantiles, project, type QuantileFit } from "@tauline/projection";
import { meanShift, quantileDeltaMapping } from "./rivals.js";
import type { Method, Task } from "./task.js";

/** The method that is tried only on single runs, where the choice of degrees of freedom matters most. */
export const VALIDATED = "Tauline, validated df";

// Climates that share a model share its fits.
const fits = new WeakMap<Float32Array, Record<string, QuantileFit>>();

function projectWith(task: Task, name: string, chooseDf: () => Df | undefined): Float64Array {
  const { model, yearRange, observed, baseYears, years } = task;
  const known = fits.get(model) ?? {};
  if (!known[name]) {
    const df = chooseDf();
    known[name] = getQuantiles(model, { yearRange, normDf: df, bulkDf: df });
    fits.set(model, known);
  }
  const firstYear = baseYears[0];
  const values = new Float64Array((baseYears[baseYears.length - 1] - firstYear + 1) * 365).fill(Number.NaN);
  for (const [k, year] of baseYears.entries())
    values.set(observed.subarray(k * 365, (k + 1) * 365), (year - firstYear) * 365);
  const options = { baseYears: { list: baseYears }, years: { list: years }, sampling: "sequential" } as const;
  return project(known[name], { values, firstYear, calendar: "noleap" }, options).values;
}

/** Validates the default candidates on three levels and three folds, which keeps the study short. */
function recommendedDf({ model, yearRange }: Task): Df | undefined {
  const { candidates, recommended } = crossValidate(model, {
    yearRange,
    qBulk: [0.1, 0.5, 0.9],
    qTail: [],
    folds: 3,
  });
  return candidates[recommended].normDf ?? undefined;
}

export const METHODS: Readonly<Record<string, Method>> = {
  Tauline: (task) => projectWith(task, "default", () => undefined),
  "Mean shift": meanShift,
  "Delta mapping": quantileDeltaMapping,
  [VALIDATED]: (task) => projectWith(task, "validated", () => recommendedDf(task)),
};
