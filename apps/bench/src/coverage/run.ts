import { bayesRegression, type QregSplineOptions } from "@tauline/bayes";
import { drawNormal, seededUniform, type Uniform } from "../calibration/simulate.js";

const TAU = [0.05, 0.25, 0.5, 0.75, 0.95];
const ROWS = 150;
/** Shorter chains than a user would run, which adds noise to the limits and can only cost coverage. */
const RUN = { burn: 80, iters: 400 };

interface Noise {
  draw(uniform: Uniform): number;
  /** At `TAU`. */
  readonly quantiles: number[];
}

const NORMAL: Noise = {
  draw: drawNormal,
  quantiles: [-1.644853627, -0.67448975, 0, 0.67448975, 1.644853627],
};
const studentQuantile = (tau: number): number => (2 * tau - 1) / Math.sqrt(2 * tau * (1 - tau));
const STUDENT: Noise = { draw: (uniform) => studentQuantile(uniform()), quantiles: TAU.map(studentQuantile) };

/** y = 10 + 2 x1 + (1 + growth x1) noise, with every predictor uniform on [-1, 1]. Only x1 has an effect. */
interface Scenario {
  readonly name: string;
  readonly noise: Noise;
  readonly growth: number;
  readonly predictors: number;
  readonly priors?: QregSplineOptions;
}

const SCENARIOS: Scenario[] = [
  { name: "normal", noise: NORMAL, growth: 0, predictors: 1 },
  { name: "heteroscedastic", noise: NORMAL, growth: 0.5, predictors: 1 },
  { name: "heavy-tailed (t, 2 df)", noise: STUDENT, growth: 0, predictors: 1 },
  { name: "heteroscedastic, 3 predictors", noise: NORMAL, growth: 0.5, predictors: 3 },
  {
    name: "the same, with BSquare's priors",
    noise: NORMAL,
    growth: 0.5,
    predictors: 3,
    priors: { sigA: 0.1, sigB: 0.1, muVar: 100 },
  },
];

/**
 * How often the 95% intervals of `bayesRegression` hold the true intercept and slope, on synthetic data.
 * Arguments: the data sets of each scenario, then the numbers of the scenarios to run.
 */
export function run([count = "150", ...chosen]: string[]): void {
  const replicates = Number(count);
  const error = 100 * Math.sqrt((0.95 * 0.05) / replicates);
  console.log(
    `Coverage in %, of ${replicates} data sets of ${ROWS} rows. The target is 95, and the standard error ${error.toFixed(1)}.\n`,
  );
  console.log(`| data | term | ${TAU.join(" | ")} |\n| --- | --- |${" ---: |".repeat(TAU.length)}`);
  for (const [index, { name, noise, growth, predictors, priors }] of SCENARIOS.entries()) {
    if (chosen.length > 0 && !chosen.includes(String(index + 1))) continue;
    const uniform = seededUniform(1);
    const covered = [0, 1].map(() => TAU.map(() => 0));
    for (let seed = 0; seed < replicates; seed++) {
      const x = Array.from({ length: ROWS }, () => [
        1,
        ...Array.from({ length: predictors }, () => 2 * uniform() - 1),
      ]);
      const y = x.map(([, x1]) => 10 + 2 * x1 + (1 + growth * x1) * noise.draw(uniform));
      const fit = bayesRegression(x, y, { ...RUN, ...priors, tau: TAU, seed: 1000 + seed });
      for (const [k, quantile] of noise.quantiles.entries()) {
        const t = fit.tau.indexOf(TAU[k]);
        for (const [p, truth] of [10 + quantile, 2 + growth * quantile].entries()) {
          if (fit.qLower[t][p] <= truth && truth <= fit.qUpper[t][p]) covered[p][k]++;
        }
      }
    }
    for (const [p, counts] of covered.entries()) {
      const cells = counts.map((hits) => ((100 * hits) / replicates).toFixed(1));
      console.log(`| ${p === 0 ? `${name} | intercept` : " | slope"} | ${cells.join(" | ")} |`);
    }
  }
}
