import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { bayesRegression } from "@tauline/bayes";
import { seededUniform } from "../calibration/simulate.js";
import { drawData, ROWS, SCENARIOS, TAU, trueEffect } from "./scenarios.js";

/** Shorter chains than a user would run, which adds noise to the limits and tends to cost coverage. */
const RUN = { burn: 120, iters: 700 };

/** One fit. Its limits are indexed `[level][term]`. */
interface Outcome {
  readonly scenario: number;
  readonly replicate: number;
  readonly lower: number[][];
  readonly upper: number[][];
}

/**
 * How often the 95% intervals of `bayesRegression` hold the truth, on synthetic data. Arguments: the data sets of
 * each scenario; a journal file, from which an interrupted study goes on; and the numbers of the scenarios to run.
 */
export function run([count = "200", journal, ...chosen]: string[]): void {
  const lines = journal !== undefined && existsSync(journal) ? readFileSync(journal, "utf8").split("\n") : [];
  const outcomes: Outcome[] = lines.filter((line) => line !== "").map((line) => JSON.parse(line));
  for (let replicate = 0; replicate < Number(count); replicate++) {
    for (const scenario of SCENARIOS.keys()) {
      if (chosen.length > 0 && !chosen.includes(String(scenario + 1))) continue;
      if (outcomes.some((done) => done.scenario === scenario && done.replicate === replicate)) continue;
      const outcome = fitOne(scenario, replicate);
      outcomes.push(outcome);
      if (journal !== undefined) appendFileSync(journal, `${JSON.stringify(outcome)}\n`);
    }
  }
  console.log(`Coverage in %, with ${ROWS} rows, at the levels ${TAU.join(", ")}. The target is 95.\n`);
  console.log("| Data | Predictors | Data sets | Slope of x1 | Other slopes | Intercept | Width for x1 |");
  console.log("| --- | ---: | ---: | --- | --- | --- | --- |");
  for (const index of SCENARIOS.keys()) {
    const own = outcomes.filter(({ scenario }) => scenario === index);
    if (own.length > 0) console.log(`| ${describe(index, own).join(" | ")} |`);
  }
}

function fitOne(scenario: number, replicate: number): Outcome {
  const seed = 100_000 * (scenario + 1) + replicate;
  const { x, y } = drawData(SCENARIOS[scenario], ROWS, seededUniform(seed));
  const fit = bayesRegression(x, y, { ...RUN, tau: TAU, seed: -seed });
  const [lower, upper] = [fit.qLower, fit.qUpper].map((limits) =>
    TAU.map((tau) => limits[fit.tau.indexOf(tau)]),
  );
  return { scenario, replicate, lower, upper };
}

function describe(index: number, outcomes: Outcome[]): (string | number)[] {
  const scenario = SCENARIOS[index];
  const byLevel = (
    terms: number[],
    digits: number,
    score: (outcome: Outcome, k: number, p: number) => number,
  ): string =>
    TAU.map((_, k) => {
      const scores = outcomes.flatMap((outcome) => terms.map((p) => score(outcome, k, p)));
      return (scores.reduce((a, b) => a + b) / scores.length).toFixed(digits);
    }).join(", ");
  const coverage = (terms: number[]): string =>
    byLevel(terms, 0, ({ lower, upper }, k, p) => {
      const truth = trueEffect(scenario, k, p);
      return lower[k][p] <= truth && truth <= upper[k][p] ? 100 : 0;
    });
  const others = Array.from({ length: scenario.predictors - 1 }, (_, at) => at + 2);
  return [
    scenario.name,
    scenario.predictors,
    outcomes.length,
    coverage([1]),
    others.length > 0 ? coverage(others) : "",
    coverage([0]),
    byLevel([1], 1, ({ lower, upper }, k, p) => upper[k][p] - lower[k][p]),
  ];
}
