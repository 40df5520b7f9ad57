import { listSome } from "@tauline/archive/internal/wording";
import { plotCoefficients, plotQuantileCurves, type QuantileCurves } from "@tauline/plot";
import { type CurveGridOptions, curveGrid, type ModelFrame, type Table } from "@tauline/table";
import { UsageError } from "../../shell/errors.js";
import type { FittedModel } from "./fit-model.js";
import { predictAt } from "./predictions.js";
import type { SavedModel } from "./saved-model.js";

const MOST_PANELS = 12;
/** More bands than this hide each other. */
const MOST_BANDS = 5;

/** Checks the predictor named for the x axis, so that a wrong one is refused before the fit. */
export function chooseAxis({ design }: ModelFrame, along: string | undefined): CurveGridOptions {
  const names = design.variables.map(({ name }) => name);
  if (names.length === 0)
    throw new UsageError("bad-option", "--plot needs a formula with a predictor. Use --plot-coefficients.");
  if (along !== undefined && !names.includes(along))
    throw new UsageError(
      "bad-option",
      `--plot-x must be one of the formula's predictors: ${listSome(names)}.`,
    );
  return { along, maxPanels: MOST_PANELS };
}

/** The fitted curves along one predictor, with a panel for each category of another, and the rest held fixed. */
export function curvesSvg(
  table: Table,
  frame: ModelFrame,
  model: SavedModel,
  axis: CurveGridOptions,
): string {
  const { along, held, panels } = curveGrid(table, frame, axis);
  const hasBands = model.tau.length <= MOST_BANDS;
  const curves = panels.map(({ title, x, design, points }): QuantileCurves => {
    const { value, lower, upper } = predictAt(model, design);
    return { title, tau: model.tau, x, curves: value, ...(hasBands && { lower, upper }), points };
  });
  return plotQuantileCurves(curves.length > 1 ? curves : curves[0], {
    title: frame.design.formula,
    subtitle: held.length > 0 ? `Curves at ${listSome(held)}` : undefined,
    caption: hasBands ? bandCaption(model.intervals) : undefined,
    xLabel: along.name,
    yLabel: frame.design.response,
    categories: along.kind === "category" ? along.levels : undefined,
  });
}

function bandCaption(intervals: SavedModel["intervals"]): string | undefined {
  return (
    intervals &&
    `Bands are pointwise ${Number((100 * intervals.confidence).toPrecision(10))}% confidence intervals (${intervals.method}).`
  );
}

export function coefficientsSvg({ frame: { design }, fit, inference }: FittedModel): string {
  return plotCoefficients(
    {
      terms: design.columns,
      tau: fit.tau,
      estimate: fit.coefficients,
      lower: inference?.lower,
      upper: inference?.upper,
    },
    { title: design.formula, caption: bandCaption(inference) },
  );
}
