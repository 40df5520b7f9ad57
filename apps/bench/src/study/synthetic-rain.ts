import type { Truth } from "./climates.js";
import { markdown, percent } from "./markdown.js";
import { RAIN_METHODS } from "./methods.js";
import { rainSummary } from "./real-rain.js";
import { isWet, monthlyAmounts, monthlyWetShare, squaredErrors } from "./scoring.js";
import { ALL_YEARS, BASE_YEARS, FUTURE_YEARS, PERIODS, YEAR_RANGE } from "./synthetic-study.js";
import { mean } from "./task.js";
import { realise, weather } from "./weather.js";

/** By 2100, the change in the log odds of a wet day and in the log of the scale of its amount. */
export const RAIN_CHANGES: Readonly<Record<string, readonly [number, number]>> = {
  "Fewer wet days": [-0.7, 0],
  "More wet days": [0.7, 0],
  "Heavier rain": [0, 0.35],
  "Fewer but heavier": [-0.7, 0.35],
};

/**
 * Wet days have 1 mm plus a Weibull amount, and winters have most of them. The model has more wet days than the
 * world, lighter ones, and drizzle on the others.
 */
export function rainyClimate([frequency, intensity]: readonly number[], modelled: boolean): Truth {
  return (u, year, day) => {
    const winter = Math.cos((2 * Math.PI * (day - 15)) / 365);
    const age = (year - 1980) / 120;
    const change = (0.5 * age + 0.5 * age * age) * (1 - 0.4 * winter);
    const dry = 1 / (1 + Math.exp((modelled ? -0.3 : -0.9) + 0.5 * winter + frequency * change));
    if (u < dry) return modelled ? (u / dry) ** 4 : 0;
    const scale = (modelled ? 4 : 6) * Math.exp(-0.2 * winter + intensity * change);
    return 1 + scale * (-Math.log((1 - u) / (1 - dry))) ** 1.2;
  };
}

/** The mean length of the wet spells and of the dry ones, and that of each year's longest dry spell. */
function spells(values: Float64Array): number[] {
  const lengths: number[][] = [[], []];
  const longest = new Float64Array(values.length / 365);
  for (let start = 0, end = 1; end <= values.length; end++) {
    const wet = isWet(values[start]);
    if (end < values.length && isWet(values[end]) === wet) continue;
    lengths[Number(!wet)].push(end - start);
    const year = Math.floor((end - 1) / 365);
    if (!wet) longest[year] = Math.max(longest[year], end - start);
    start = end;
  }
  return [...lengths.map(mean), mean([...longest])];
}

/** One run of each rainy climate. The truth is the observed weather as it would be in the true future. */
export function syntheticRainTables(replicates: number): Record<string, string> {
  const names = Object.keys(RAIN_METHODS).slice(0, 3);
  const changeRows: string[][] = [];
  const spellRows: string[][] = [];
  for (const [climate, change] of Object.entries(RAIN_CHANGES)) {
    const [modelled, world] = [true, false].map((isModel) => rainyClimate(change, isModel));
    const trials = Array.from({ length: replicates }, (_, replicate) => {
      const model = new Float32Array(
        realise(modelled, weather(2 * replicate + 100, ALL_YEARS.length * 365), ALL_YEARS),
      );
      const levels = weather(2 * replicate + 101, 30 * 365);
      const [observed, truth] = [BASE_YEARS, FUTURE_YEARS].map((years) => realise(world, levels, years));
      const seen = rainSummary(observed);
      const futures = [
        truth,
        ...names.map((name) => RAIN_METHODS[name]({ model, yearRange: YEAR_RANGE, observed, ...PERIODS })),
      ];
      return futures.map((future) => [
        ...rainSummary(future)
          .slice(0, 3)
          .map((value, k) => value / seen[k] - 1),
        ...[monthlyAmounts, monthlyWetShare].map((of) => mean(squaredErrors(of(future), of(truth)))),
        ...spells(future),
      ]);
    });
    ["Truth", ...names].forEach((name, m) => {
      const average = trials[0][m].map((_, k) => mean(trials.map((trial) => trial[m][k])));
      const errors = average.slice(3, 5).map((square) => (m === 0 ? "" : Math.sqrt(square).toFixed(3)));
      changeRows.push([
        m === 0 ? climate : "",
        name,
        ...average.slice(0, 3).map((share) => percent(share, true)),
        ...errors,
      ]);
      spellRows.push([
        m === 0 ? climate : "",
        name,
        ...average.slice(5).map((days, k) => days.toFixed(k < 2 ? 2 : 1)),
      ]);
    });
  }
  return {
    "rain-changes": markdown(
      ["Climate", "Method", "Mean", "Wet days", "0.99 quantile", "Error, amounts", "Error, wet days"],
      changeRows,
      2,
    ),
    "rain-spells": markdown(
      ["Climate", "Method", "Wet spell", "Dry spell", "Longest dry spell of a year"],
      spellRows,
      2,
    ),
  };
}
