import { checkBand, checkChoice, checkFilled, checkLevels, checkShape } from "./checks.js";
import { BLUE } from "./colors.js";
import { drawFigure, type FigureOptions } from "./figure.js";
import { drawLinePanel, type Line, valueRange } from "./line-panel.js";

/** Matrices are indexed `[tau][term]`. */
export interface Coefficients {
  terms: readonly string[];
  tau: ArrayLike<number>;
  estimate: readonly ArrayLike<number>[];
  lower?: readonly ArrayLike<number>[];
  upper?: readonly ArrayLike<number>[];
}

export interface CoefficientOptions extends FigureOptions {
  /** `"level"` opens up the tails. Default `"linear"`. */
  xScale?: "linear" | "level";
}

const MOST_TERMS = 60;

/** Each coefficient against the level, with its band: one panel a term, for the first 60 terms. */
export function plotCoefficients(data: Coefficients, options: CoefficientOptions = {}): string {
  const { terms, tau } = data;
  const { xScale = "linear" } = options;
  checkChoice("xScale", xScale, ["linear", "level"]);
  checkLevels(tau);
  checkShape("estimate", data.estimate, tau.length, checkFilled("terms", terms));
  checkBand(data, tau.length, terms.length);

  const panels = terms.slice(0, MOST_TERMS).map((title, j) => {
    const line: Line = {
      x: tau,
      y: data.estimate.map((row) => row[j]),
      lower: data.lower?.map((row) => row[j]),
      upper: data.upper?.map((row) => row[j]),
      color: BLUE,
      symbol: tau.length <= 12 ? "circle" : undefined,
    };
    // Zero is drawn when it is near. Far away, as for an intercept in kelvin, it would flatten the curve.
    const [low, high] = valueRange([line]);
    const reference = Math.max(low, -high) <= (high - low) / 2 ? 0 : undefined;
    const xRange: [number, number] | undefined = xScale === "linear" ? [0, 1] : undefined;
    return { title, draw: drawLinePanel.bind(null, { lines: [line], xScale, xRange, reference }) };
  });
  const note = terms.length > MOST_TERMS ? `The first ${MOST_TERMS} of ${terms.length} terms.` : undefined;
  return drawFigure(
    { kind: "Coefficients against the quantile level", panels, note },
    { ...options, xLabel: options.xLabel ?? "Quantile level" },
  );
}
