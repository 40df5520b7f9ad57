import { fitAdaptive, quantileChanges } from "@tauline/projection";
import { CLIMATES, type Truth } from "./climates.js";
import { markdown, percent } from "./markdown.js";
import { ALL_YEARS, BASE_YEARS, FUTURE_YEARS, YEAR_RANGE } from "./synthetic-study.js";
import { mean } from "./task.js";
import { realise, weather } from "./weather.js";

const GROUPS: Readonly<Record<string, (level: number) => boolean>> = {
  "0.001": (level) => level === 0.001,
  "0.01": (level) => level === 0.01,
  "0.1 to 0.9": (level) => level >= 0.1 && level <= 0.9,
  "0.99": (level) => level === 0.99,
  "0.999": (level) => level === 0.999,
};
const MODELS: Readonly<Record<string, Truth>> = {
  "Smooth change": CLIMATES[0].model,
  "Pure shift": CLIMATES[2].model,
};
const PERIODS = { baseYears: { list: BASE_YEARS }, years: { list: FUTURE_YEARS } } as const;

/** How often the adaptive method's 90% intervals hold the true change, over all days and many ensembles. */
export function coverageTable(replicates: number): string {
  const rows = Object.entries(MODELS).flatMap(([name, truth]) =>
    [1, 5].map((runs) => {
      const covered: number[][] = Object.keys(GROUPS).map(() => []);
      let trueChanges: Float64Array | undefined;
      for (let replicate = 0; replicate < replicates; replicate++) {
        const values = realise(
          truth,
          weather(1000 * runs + replicate, runs * ALL_YEARS.length * 365),
          ALL_YEARS,
        );
        const { levels, interval } = quantileChanges(fitAdaptive(values, { yearRange: YEAR_RANGE }), PERIODS);
        trueChanges ??= new Float64Array(365 * levels.length).map((_, i) => {
          const [future, base] = [FUTURE_YEARS, BASE_YEARS].map((years) =>
            mean(
              years.map((year) => truth(levels[i % levels.length], year, Math.floor(i / levels.length) + 1)),
            ),
          );
          return future - base;
        });
        const inside = [...trueChanges].map((change, i) =>
          Number(interval && interval.lower.data[i] <= change && change <= interval.upper.data[i]),
        );
        Object.values(GROUPS).forEach((holds, g) => {
          covered[g].push(mean(inside.filter((_, i) => holds(levels[i % levels.length]))));
        });
      }
      return [name, String(runs), ...covered.map((shares) => percent(mean(shares)))];
    }),
  );
  return markdown(["Model", "Runs", ...Object.keys(GROUPS)], rows);
}
