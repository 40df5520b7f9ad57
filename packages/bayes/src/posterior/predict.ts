import { BayesError } from "../errors.js";
import { type DesignMatrix, readDesign } from "../input/data.js";
import { isNamedColumns, joinColumns } from "../input/plan.js";
import { checkCredibleLimits, demand, readLevels } from "../input/settings.js";
import { createBasis } from "../model/basis.js";
import { writeEffects } from "../model/effects.js";
import { Likelihood } from "../model/likelihood.js";
import type { MatrixInput, NamedColumns } from "../options.js";
import type { BayesFit, Prediction } from "../results.js";
import { type Summary, summarise } from "./summary.js";

export interface PredictOptions {
  /** Probability below the lower credible limit. Default: the fit's. */
  readonly credLow?: number;
  /** Probability below the upper credible limit. Default: the fit's. */
  readonly credHigh?: number;
}

export interface PredictQuantilesOptions extends PredictOptions {
  /** Any increasing levels in (0, 1), in the tails too. Default: the fit's. */
  readonly tau?: ArrayLike<number> | number;
}

/** Values of the response whose draws are held at once. */
const BLOCK = 32;

/** Q(tau | x) for each row of `x`, which has the form and the units that the fit was given. */
export function predictQuantiles(
  fit: BayesFit,
  x: NamedColumns | MatrixInput,
  options: PredictQuantilesOptions = {},
): Prediction {
  const { design, summary } = readRequest(fit, x, options);
  const tau = readLevels(options.tau ?? fit.tau, "tau", 1, "invalid-levels");
  const { rows, columns } = design;
  const basis = createBasis(fit.settings);
  const values = new Float64Array(fit.theta.shape[0]);
  const effects = new Float64Array(values.length * columns);
  const summaries = Array.from({ length: rows }, (): Summary[] => []);
  for (const level of tau) {
    writeEffects(basis, fit, level, effects, 0, columns);
    for (let i = 0; i < rows; i++) {
      combine(effects, design, i, values);
      summaries[i].push(summary(values));
    }
  }
  return tabulate(fit, design, tau, summaries);
}

/** The density of the response at each of `y`, for each row of `x`. NaN for a row where Q may not increase. */
export function predictDensity(
  fit: BayesFit,
  x: NamedColumns | MatrixInput,
  y: ArrayLike<number>,
  options: PredictOptions = {},
): Prediction {
  return predictLikelihood(fit, x, y, options, false);
}

/** The probability of a response below each of `y`, for each row of `x`. NaN for a row where Q may not increase. */
export function predictDistribution(
  fit: BayesFit,
  x: NamedColumns | MatrixInput,
  y: ArrayLike<number>,
  options: PredictOptions = {},
): Prediction {
  return predictLikelihood(fit, x, y, options, true);
}

/** f(y) is the likelihood of observing y, and F(y) that of a response censored below y. */
function predictLikelihood(
  fit: BayesFit,
  x: NamedColumns | MatrixInput,
  y: ArrayLike<number>,
  options: PredictOptions,
  censored: boolean,
): Prediction {
  const { design, summary } = readRequest(fit, x, options);
  const at = Array.from(y ?? []);
  demand(at.length > 0 && at.every(Number.isFinite), "y", "an array of finite numbers", y, "missing-value");
  const basis = createBasis(fit.settings);
  const [draws, size] = fit.theta.shape;
  const curves = new Float64Array(draws * size);
  const values = new Float64Array(draws * Math.min(BLOCK, at.length));
  const pointwise = new Float64Array(BLOCK);
  const xi = new Float64Array(2);

  const summaries = Array.from({ length: design.rows }, (_, i): Summary[] => {
    combine(fit.theta.data, design, i, curves);
    if (mayCross(fit, design, i)) {
      return at.map(() => ({ mean: Number.NaN, sd: Number.NaN, lower: Number.NaN, upper: Number.NaN }));
    }
    const row: Summary[] = [];
    for (let from = 0; from < at.length; from += BLOCK) {
      const high = Float64Array.from(at.slice(from, from + BLOCK));
      const low = censored ? high.map(() => -Infinity) : high;
      const likelihood = new Likelihood(basis, {
        rows: high.length,
        columns: 1,
        x: high.map(() => 1),
        low,
        high,
      });
      for (let draw = 0; draw < draws; draw++) {
        xi[0] = fit.postXiLow[draw];
        xi[1] = fit.postXiHigh[draw];
        likelihood.evaluate(curves.subarray(draw * size, (draw + 1) * size), xi, null, pointwise);
        for (let k = 0; k < high.length; k++) values[k * draws + draw] = Math.exp(pointwise[k]);
      }
      for (let k = 0; k < high.length; k++) row.push(summary(values.subarray(k * draws, (k + 1) * draws)));
    }
    return row;
  });
  return tabulate(fit, design, at, summaries);
}

function readRequest(
  fit: BayesFit,
  x: NamedColumns | MatrixInput,
  options: PredictOptions,
): { design: DesignMatrix; summary: (values: Float64Array) => Summary } {
  const { credLow = fit.settings.credLow, credHigh = fit.settings.credHigh } = options;
  checkCredibleLimits(credLow, credHigh);
  const design = readDesign(isNamedColumns(x) ? joinColumns(x, fit.terms.slice(1), 1) : x);
  if (design.columns !== fit.terms.length) {
    const message = `x must have the fit's ${fit.terms.length} columns (${fit.terms.join(", ")}); it has ${design.columns}.`;
    throw new BayesError("length-mismatch", message, { columns: design.columns, expected: fit.terms.length });
  }
  return { design, summary: (values) => summarise(values, credLow, credHigh) };
}

/** Multiplies a matrix of coefficients, with a column for each term, by row i of the design. */
function combine(
  coefficients: Float64Array,
  { columns, x }: DesignMatrix,
  i: number,
  out: Float64Array,
): void {
  for (let k = 0, at = 0; k < out.length; k++) {
    let sum = 0;
    for (let p = 0; p < columns; p++) sum += coefficients[at++] * x[i * columns + p];
    out[k] = sum;
  }
}

/** Whether some draw has a negative increment at row i. */
function mayCross({ theta }: BayesFit, { columns, x }: DesignMatrix, i: number): boolean {
  const [draws, size] = theta.shape;
  const { data } = theta;
  for (let draw = 0; draw < draws; draw++) {
    for (let m = 1, at = (draw * size + 1) * columns; m < size; m++) {
      let increment = 0;
      for (let p = 0; p < columns; p++) increment += data[at++] * x[i * columns + p];
      if (increment < 0) return true;
    }
  }
  return false;
}

function tabulate(fit: BayesFit, design: DesignMatrix, at: number[], summaries: Summary[][]): Prediction {
  const { columns, x } = design;
  const { range, settings } = fit;
  const table = (field: keyof Summary): number[][] =>
    summaries.map((row) => row.map((summary) => summary[field]));
  const extrapolated = summaries.map(
    (_, i) =>
      range.lower.some((lower, p) => x[i * columns + p] < lower || x[i * columns + p] > range.upper[p]) ||
      (settings.order === "hull" && mayCross(fit, design, i)),
  );
  return {
    at,
    mean: table("mean"),
    sd: table("sd"),
    lower: table("lower"),
    upper: table("upper"),
    extrapolated,
  };
}
