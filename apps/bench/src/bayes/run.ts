import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { qregSpline } from "@tauline/bayes";
import { describeMachine, median, output } from "../child.js";
import { hasBsquare, type Mixing, measureBsquare } from "./bsquare.js";
import { compareOrders } from "./orders.js";

const CASES = fileURLToPath(new URL("../../../../packages/bayes/test/fixtures/bayes.json", import.meta.url));
const LARGE_FIT = fileURLToPath(new URL("large-fit.js", import.meta.url));
/** BSquare's median over five seeds on this case, recorded on an earlier occasion. */
const RECORDED_RATE = 12;
const TARGET = 30;

/** Arguments: `mixing`, `size` or `hull` to run one part only; `quick` for a twentieth of the sweeps, and one seed. */
export function run(args: string[]): void {
  console.log(describeMachine());
  const share = args.includes("quick") ? 0.05 : 1;
  const chosen = args.filter((arg) => arg !== "quick");
  const wanted = (part: string): boolean => chosen.length === 0 || chosen.includes(part);
  if (wanted("mixing")) compareMixing(share < 1 ? 1 : 5, 10_000 * share, 50_000 * share);
  if (wanted("size")) measureSize(share);
  if (wanted("hull")) compareOrders();
}

/** The whole call is timed, with its summaries and diagnostics. */
function measureOurs(seed: number, burn: number, iters: number): Mixing {
  const cases: { name: string; X: number[][]; y: number[]; tau: number[] }[] = JSON.parse(
    readFileSync(CASES, "utf8"),
  );
  const [{ X, y, tau }] = cases.filter(({ name }) => name === "default");
  const started = process.cpuUsage();
  const fit = qregSpline(X, y, { tau, seed, burn, iters });
  const { user, system } = process.cpuUsage(started);
  return {
    seconds: (user + system) / 1e6,
    ess: Math.min(...tau.flatMap((level) => fit.essBulk[fit.tau.indexOf(level)])),
  };
}

function compareMixing(seeds: number, burn: number, iters: number): void {
  const peer = hasBsquare();
  console.log(`\nOzone, default settings, seven levels, one chain of ${burn} + ${iters} sweeps.`);
  console.log(
    "The least bulk effective size over the effects, for each second of processor time, burn-in included:",
  );
  const rate = (name: string, seed: number, { seconds, ess }: Mixing): number => {
    console.log(
      `  ${name} seed ${seed}: ${ess.toFixed(0)} in ${seconds.toFixed(1)} s, ${(ess / seconds).toFixed(1)} a second`,
    );
    return ess / seconds;
  };
  const ours: number[] = [];
  const theirs: number[] = [];
  for (let seed = 1; seed <= seeds; seed++) {
    ours.push(rate("Tauline", seed, measureOurs(seed, burn, iters)));
    if (peer) theirs.push(rate("BSquare", seed, measureBsquare(CASES, seed, burn, iters)));
  }
  if (!peer)
    console.log(
      `R with BSquare, posterior and jsonlite is not installed. Comparing with its recorded ${RECORDED_RATE} a second, which was not measured in this run.`,
    );
  const baseline = peer ? median(theirs) : RECORDED_RATE;
  console.log(
    `Medians: ${median(ours).toFixed(0)} against ${baseline.toFixed(1)}, or ${(median(ours) / baseline).toFixed(0)} times BSquare (target: ${TARGET}).`,
  );
}

function measureSize(share: number): void {
  const [burn, few, more] = [200, 300, 2000].map((sweeps) => sweeps * share);
  console.log(`\nSynthetic data of 5 columns, after ${burn} sweeps of burn-in:`);
  const measure = (rows: number, iters: number): { milliseconds: number; megabytes: number } => {
    const cost = JSON.parse(output([process.execPath, LARGE_FIT, ...[rows, burn, iters].map(String)]));
    console.log(
      `  ${rows} rows, ${iters} draws: ${cost.milliseconds.toFixed(2)} ms a sweep, ${cost.megabytes.toFixed(0)} MB at the peak, least bulk effective size ${cost.ess.toFixed(0)}`,
    );
    return cost;
  };
  const small = measure(500, few);
  const short = measure(5000, few);
  const long = measure(5000, few + more);
  console.log(
    `Ten times the rows took ${(short.milliseconds / small.milliseconds).toFixed(1)} times as long (target: about 10, or less).`,
  );
  console.log(
    `${more} more draws changed the peak by ${(long.megabytes - short.megabytes).toFixed(0)} MB. One number for each row and draw would add ${((8 * 5000 * more) / 2 ** 20).toFixed(0)} MB.`,
  );
}
