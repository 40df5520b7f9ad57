import { bayesRegression, predictQuantiles } from "@tauline/bayes";
import { countCrossings, type FlatMatrix, type RqFit, rq, rqConstrained } from "@tauline/quantreg";
import { rqInference, rqIntervals } from "@tauline/quantreg/inference";
import type { ModelFrame } from "@tauline/table";
import type { Report } from "./serve.js";

/** Estimates with 95% intervals. The first index is the level. */
export interface Estimates {
  readonly value: number[][];
  readonly lower: number[][];
  readonly upper: number[][];
}

export interface Regression {
  /** Indexed [level][term]. */
  readonly coefficients: Estimates;
  /** Indexed [level][row of the grid]. */
  readonly curves: Estimates;
  readonly notes: string[];
}

type Fitter = (
  frame: ModelFrame,
  grid: FlatMatrix,
  tau: number[],
  report: Report,
) => Regression | Promise<Regression>;

const CHAINS = { chains: 2, burn: 1000, iters: 3000, thin: 2 };
const MOST_BAYES_ROWS = 20_000;

function withIntervals({ x, y }: ModelFrame, fit: RqFit, grid: FlatMatrix, ifCrossed: string): Regression {
  const inference = rqInference(x, y, fit, { se: "ker" });
  const curves = rqIntervals(inference, grid);
  const notes = [...inference.warnings];
  if (fit.optimal.includes(false)) notes.push("A fit could not be shown to be the optimum.");
  if (countCrossings(curves.value) > 0) notes.push(ifCrossed);
  return {
    coefficients: { value: fit.coefficients, lower: inference.lower, upper: inference.upper },
    curves,
    notes,
  };
}

const classical: Fitter = (frame, grid, tau) => {
  const fit = rq(frame.x, frame.y, { tau, columnNames: frame.design.columns });
  return withIntervals(
    frame,
    fit,
    grid,
    "The curves cross, because each level is fitted alone. Try another method.",
  );
};

const noncrossing: Fitter = async (frame, grid, tau) => {
  const fit = await rqConstrained(frame.x, frame.y, {
    tau,
    noncrossing: true,
    columnNames: frame.design.columns,
  });
  return withIntervals(
    frame,
    fit,
    grid,
    "The curves are in order at every row, but cross where there are no data.",
  );
};

const bayesian: Fitter = ({ x, y, design }, grid, tau, report) => {
  if (x.rows > MOST_BAYES_ROWS) {
    throw new Error(
      `The playground samples at most 20,000 rows, and this table has ${x.rows.toLocaleString("en")}. Use "tauline bayes", or the classical method.`,
    );
  }
  if (!design.intercept)
    throw new Error("The Bayesian model needs an intercept. Take the - 1 out of the formula.");
  const fit = bayesRegression(x, y, {
    ...CHAINS,
    tau,
    terms: design.columns,
    onProgress: ({ chain, done, total }) => report((chain + done / total) / CHAINS.chains),
  });
  // The fit also reports the two levels at which its tails begin.
  const asked = (byLevel: number[][]): number[][] => tau.map((level) => byLevel[fit.tau.indexOf(level)]);
  const byLevel = (byRow: number[][]): number[][] => tau.map((_, level) => byRow.map((row) => row[level]));
  const { mean, lower, upper } = predictQuantiles(fit, grid, { tau });
  return {
    coefficients: { value: asked(fit.qMean), lower: asked(fit.qLower), upper: asked(fit.qUpper) },
    curves: { value: byLevel(mean), lower: byLevel(lower), upper: byLevel(upper) },
    notes: fit.warnings.map(({ message }) => message),
  };
};

export const METHODS: Record<"classical" | "noncrossing" | "bayesian", Fitter> = {
  classical,
  noncrossing,
  bayesian,
};
