import { plotSeries } from "@tauline/plot";
import { CLIMATES } from "./climates.js";
import { type HeldOutTrial, UNCHANGED } from "./held-out-study.js";
import { METHODS, VALIDATED } from "./methods.js";
import { LEVELS, rootMean } from "./scoring.js";
import { PERFECT, RUNS, type Trial } from "./synthetic-study.js";
import { mean } from "./task.js";

const NAMES: string[] = Object.keys(METHODS);
const AT_EVERY_SIZE: string[] = NAMES.filter((name) => name !== VALIDATED);
const Y_LABEL = "Error of the projected monthly quantiles (K, root mean square)";

function markdown(header: string[], rows: string[][]): string {
  const rule = header.map((_, k) => (k === 0 ? "---" : "---:"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A cell for each list of squared errors. Of the main methods, the least and its ties are bold. */
function cells(squares: number[][], withErrors: boolean): string[] {
  const scores = squares.map((list) => (list.length > 0 ? rootMean(list) : null));
  const least = Math.min(...scores.slice(0, AT_EVERY_SIZE.length).map((score) => score?.value ?? Infinity));
  return scores.map((score, k) => {
    if (!score) return "";
    const bold = k < AT_EVERY_SIZE.length && score.value <= least + (withErrors ? score.error : 0);
    const value = bold ? `**${score.value.toFixed(2)}**` : score.value.toFixed(2);
    return withErrors ? `${value} ± ${score.error.toFixed(2)}` : value;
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
      return [name, String(runs), ...cells(squares, true)];
    }),
  );
  return markdown(["Climate", "Runs", ...methods], rows);
}

export function heldOutTable(trials: HeldOutTrial[]): string {
  const methods = [...NAMES, UNCHANGED];
  const row = (label: string, some: HeldOutTrial[]): string[] => {
    const squares = methods.map((method) =>
      some.filter((trial) => trial.method === method).map(({ errors }) => mean(errors)),
    );
    return [label, ...cells(squares, false)];
  };
  const locations = [...new Set(trials.map(({ location }) => location))];
  const rows = locations.map((name) =>
    row(
      name,
      trials.filter(({ location }) => location === name),
    ),
  );
  return markdown(["Location", ...methods], [...rows, row("Together", trials)]);
}

export function figureByRuns(trials: Trial[]): string {
  const panels = CLIMATES.map(({ name: climate }) => ({
    title: climate,
    series: AT_EVERY_SIZE.map((name) => ({
      name,
      x: RUNS,
      y: RUNS.map(
        (runs) => rootMean(select(trials, climate, runs, name).map((trial) => mean(trial.sameWeather))).value,
      ),
    })),
  }));
  const title = "Error by size of ensemble, in four synthetic climates";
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
    series: AT_EVERY_SIZE.map((name) => ({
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
