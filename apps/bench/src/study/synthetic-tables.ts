import { plotSeries } from "@tauline/plot";
import { CLIMATES } from "./climates.js";
import { markdown } from "./markdown.js";
import { METHODS } from "./methods.js";
import { LEVELS, rootMean } from "./scoring.js";
import { PERFECT, RUNS, type Trial } from "./synthetic-study.js";
import { mean } from "./task.js";

const NAMES: string[] = Object.keys(METHODS);
const Y_LABEL = "Error of the projected monthly quantiles (K, root mean square)";

/** A cell for each list of squared errors. The least, and any within its own standard error of that, are bold. */
function cells(squares: number[][]): string[] {
  const scores = squares.map(rootMean);
  const least = Math.min(...scores.slice(0, NAMES.length).map(({ value }) => value));
  return scores.map(({ value, error }, k) => {
    const bold = k < NAMES.length && value <= least + error;
    return `${bold ? `**${value.toFixed(2)}**` : value.toFixed(2)} ± ${error.toFixed(2)}`;
  });
}

function select(trials: Trial[], climate: string, runs: number, method: string): Trial[] {
  return trials.filter(
    (trial) => trial.climate === climate && trial.runs === runs && trial.method === method,
  );
}

export function syntheticTable(trials: Trial[], against: "sameWeather" | "trueClimate"): string {
  const methods = against === "trueClimate" ? [...NAMES, PERFECT] : NAMES;
  const rows = CLIMATES.flatMap(({ name }) =>
    RUNS.map((runs) => {
      const squares = methods.map((method) =>
        select(trials, name, runs, method).map((trial) => mean(trial[against])),
      );
      return [name, String(runs), ...cells(squares)];
    }),
  );
  return markdown(["Climate", "Runs", ...methods], rows);
}

export function figureByRuns(trials: Trial[]): string {
  const panels = CLIMATES.map(({ name: climate }) => ({
    title: climate,
    series: NAMES.map((name) => ({
      name,
      x: RUNS,
      y: RUNS.map(
        (runs) => rootMean(select(trials, climate, runs, name).map((trial) => mean(trial.sameWeather))).value,
      ),
    })),
  }));
  const title = "Error by size of ensemble, in five synthetic climates";
  return plotSeries(panels, {
    title,
    xLabel: `Runs (${RUNS.join(", ")})`,
    yLabel: Y_LABEL,
    xScale: "log",
    reference: 0,
  });
}

export function figureByLevel(trials: Trial[], runs: number): string {
  const panels = CLIMATES.map(({ name: climate }) => ({
    title: climate,
    series: NAMES.map((name) => ({
      name,
      x: LEVELS,
      y: LEVELS.map(
        (_, k) => rootMean(select(trials, climate, runs, name).map((trial) => trial.sameWeather[k])).value,
      ),
    })),
  }));
  const title = `Error by level, with ${runs} synthetic runs`;
  return plotSeries(panels, { title, xLabel: "Level", yLabel: Y_LABEL, xScale: "level", reference: 0 });
}
