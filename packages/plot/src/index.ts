export type { Scale } from "./axis.js";
export { PlotError, type PlotErrorCode } from "./errors.js";
export type { FigureOptions } from "./figure.js";
export { type ChangeOptions, type ChangeSurface, plotChange, type QuantileChange } from "./plot-change.js";
export { type CoefficientOptions, type Coefficients, plotCoefficients } from "./plot-coefficients.js";
export { type MapOptions, type MapValues, plotMap } from "./plot-map.js";
export {
  plotQuantileCurves,
  type QuantileCurveOptions,
  type QuantileCurves,
} from "./plot-quantile-curves.js";
export { plotSeries, type Series, type SeriesOptions, type SeriesPanel } from "./plot-series.js";
