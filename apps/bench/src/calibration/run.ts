import { BINS, countRanks, SCENARIOS, uniformityP } from "./ranks.js";

/**
 * Simulation-based calibration (Talts, Betancourt, Simpson, Vehtari and Gelman, 2018): draw parameters from the
 * prior and data from the model, fit, and rank the true values among the draws. A right sampler gives uniform ranks.
 * Arguments: the replicates of each scenario, then the numbers of the scenarios to run.
 */
export function run([count = "750", ...chosen]: string[]): void {
  const replicates = Number(count);
  console.log(`${replicates} replicates a scenario, with ranks among 19 draws.`);
  for (const [index, scenario] of SCENARIOS.entries()) {
    if (chosen.length > 0 && !chosen.includes(String(index + 1))) continue;
    const { burn, thin } = scenario.sweeps ?? { burn: 250, thin: 10 };
    const tests = [...countRanks(scenario, replicates, burn, thin)].map(([name, bins]) => ({
      name,
      bins,
      p: uniformityP(bins),
    }));
    const worst = tests.reduce((a, b) => (b.p < a.p ? b : a));
    const total = tests.length * replicates;
    const shares = Array.from(
      { length: BINS },
      (_, bin) => (100 * tests.reduce((sum, { bins }) => sum + bins[bin], 0)) / total,
    );
    const uniform = worst.p * tests.length > 0.01;
    console.log(
      `\n${scenario.name}: ${scenario.rows} rows, ${scenario.columns} columns, ${tests.length} quantities`,
    );
    console.log(`  draws ${thin} sweeps apart, after ${burn} of burn-in`);
    console.log(`  % of all ranks in each tenth: ${shares.map((share) => share.toFixed(1)).join(" ")}`);
    console.log(`  quantities with p < 0.05: ${tests.filter(({ p }) => p < 0.05).length}`);
    console.log(`  least p: ${worst.p.toPrecision(2)}, for ${worst.name} (${worst.bins.join(" ")})`);
    console.log(`  ${uniform ? "uniform" : "NOT UNIFORM"} at the 1% level, with Bonferroni's correction`);
    if (!uniform) process.exitCode = 1;
  }
}
