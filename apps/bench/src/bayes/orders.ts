import { type BayesFit, bayesRegression, type QregSplineOptions } from "@tauline/bayes";
import { seededUniform } from "../calibration/simulate.js";
import { median } from "../child.js";
import { drawData, SCENARIOS } from "../coverage/scenarios.js";

/** The sweeps of the command's two chains when they do not stop early. */
const FULL_LENGTH = 2 * 60_000;
/** Effective sizes differ severalfold from one data set to the next. */
const DATA_SETS = 9;

/** Order on the hull beside order on the box, on the coverage study's uniform data, in processor time. */
export function compareOrders(): void {
  console.log("\n2,000 rows and 3 predictors, in two chains:");
  const stopped = measure(2000, 3, { chains: 2, stopEarly: true });
  const { burn, iters, rhat, essBulk, essTail } = stopped.fit;
  console.log(
    `  hull, stopping early: ${stopped.seconds.toFixed(0)} s, ending with ${burn} + ${iters} sweeps, R-hat ${Math.max(...rhat.flat()).toFixed(3)}, least effective size ${Math.min(...essBulk.flat(), ...essTail.flat()).toFixed(0)}`,
  );
  const full = (measure(2000, 3, { order: "box", burn: 250, iters: 1250 }).seconds * FULL_LENGTH) / 1500;
  console.log(
    `  box, at full length: ${full.toFixed(0)} s, estimated from 1,500 sweeps. The hull takes ${(stopped.seconds / full).toFixed(3)} of that (target: 0.1).`,
  );

  console.log(
    `\n150 rows and 9 predictors, one chain of 500 + 2,500 sweeps. Bulk effective draws a second, as the median of ${DATA_SETS} data sets:`,
  );
  for (const order of ["hull", "box"] as const) {
    const rates = Array.from({ length: DATA_SETS }, (_, k) => {
      const { fit, seconds } = measure(150, 9, { order, burn: 500, iters: 2500 }, k + 1);
      return fit.essBulk.flat().map((size) => size / seconds);
    });
    const [worst, typical] = [rates.map((each) => Math.min(...each)), rates.map(median)].map(median);
    console.log(
      `  ${order}: of the worst effect ${worst.toFixed(0)}, of the median effect ${typical.toFixed(0)}`,
    );
  }
}

function measure(
  rows: number,
  predictors: number,
  options: QregSplineOptions,
  seed = 1,
): { fit: BayesFit; seconds: number } {
  const { x, y } = drawData({ ...SCENARIOS[0], predictors }, rows, seededUniform(seed));
  const started = process.cpuUsage();
  const fit = bayesRegression(x, y, options);
  const { user, system } = process.cpuUsage(started);
  return { fit, seconds: (user + system) / 1e6 };
}
