import { plotChange, plotQuantileCurves } from "@tauline/plot";
import {
  type Df,
  fitAdaptive,
  getQuantiles,
  isAdaptive,
  quantileChanges,
  quantileSurfaces,
  syntheticEnsemble,
  syntheticQuantile,
} from "@tauline/projection";
import type { Report } from "./serve.js";

export interface EnsembleModel {
  readonly runs: number;
  /** Those of quantproj's method, or null for the adaptive method. */
  readonly df: Df | null;
}

export interface FittedEnsemble {
  readonly values: number;
  /** For each level; null for the adaptive method. */
  readonly coefficients: number | null;
  readonly optimal: boolean;
  /** The root mean square distance, in K, of the drawn levels from the true quantiles, over all days of all years. */
  readonly error: number;
  draw(width: number): { surfaces: string; change: string };
}

const YEARS = [2000, 2099] as const;
const SHOWN_YEARS = [2010, 2090];
const SHOWN_LEVELS = [0.01, 0.1, 0.5, 0.9, 0.99];
const DAYS: number[] = Array.from({ length: 365 }, (_, i) => i + 1);
const RUN_LENGTH: number = (YEARS[1] - YEARS[0] + 1) * 365;
const ZERO_CELSIUS = 273.15;

/** Fits a synthetic ensemble. quantproj's method takes `df` for both the normalising and the bulk regressions. */
export function fitEnsemble({ runs, df }: EnsembleModel, report: Report): FittedEnsemble {
  const values = syntheticEnsemble({ yearRange: YEARS, runs });
  const fit =
    df === null
      ? fitAdaptive(values, { yearRange: YEARS })
      : getQuantiles(values, {
          yearRange: YEARS,
          normDf: df,
          bulkDf: df,
          onProgress: ({ done, total }) => report(done / total),
        });
  const { levels, quantiles } = quantileSurfaces(fit, { confidence: null });
  const columns = SHOWN_LEVELS.map((shown) => levels.findIndex((level) => Math.abs(level - shown) < 1e-9));
  const rowOf = (year: number, day: number): number => (year - YEARS[0]) * 365 + day - 1;
  const fitted = (year: number, day: number, column: number): number =>
    quantiles.data[rowOf(year, day) * quantiles.columns + column];

  let squares = 0;
  for (let year = YEARS[0]; year <= YEARS[1]; year++) {
    for (const day of DAYS) {
      for (const column of columns) {
        squares += (fitted(year, day, column) - syntheticQuantile(levels[column], { year, day })) ** 2;
      }
    }
  }

  const drawnRuns = Array.from({ length: Math.min(runs, 4) }, (_, run) => run);
  const panels = SHOWN_YEARS.map((year) => ({
    title: String(year),
    tau: SHOWN_LEVELS,
    x: DAYS,
    curves: columns.map((column) => DAYS.map((day) => fitted(year, day, column) - ZERO_CELSIUS)),
    points: {
      x: drawnRuns.flatMap(() => DAYS),
      y: drawnRuns.flatMap((run) =>
        DAYS.map((day) => values[run * RUN_LENGTH + rowOf(year, day)] - ZERO_CELSIUS),
      ),
    },
  }));
  const { changes } = quantileChanges(fit, {
    baseYears: [2000, 2029],
    years: [2070, 2099],
    confidence: null,
  });
  const change = levels.map((_, level) =>
    DAYS.map((day) => changes.data[(day - 1) * changes.columns + level]),
  );

  return {
    values: fit.counts.values,
    coefficients: isAdaptive(fit) ? null : fit.coefBulk[0].length,
    optimal: isAdaptive(fit) ? fit.converged : Object.values(fit.optimal).every(Boolean),
    error: Math.sqrt(squares / (RUN_LENGTH * columns.length)),
    draw: (width) => ({
      surfaces: plotQuantileCurves(panels, {
        width,
        height: 260,
        theme: "inherit",
        xScale: "day",
        yLabel: "Temperature (°C)",
        description: "Fitted quantiles through the year, in 2010 and 2090",
      }),
      change: plotChange(
        { tau: levels, day: DAYS, change },
        { width, height: 240, theme: "inherit", valueLabel: "Change from 2000–2029 to 2070–2099 (K)" },
      ),
    }),
  };
}
