import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { qregSpline } from "@tauline/bayes";
import { expect, test } from "vitest";
import { runCli, scratchFolder } from "../../../test/run-cli.js";

const cwd = scratchFolder();
const write = (name: string, lines: unknown[]) => writeFileSync(join(cwd, name), `${lines.join("\n")}\n`);
const read = (name: string) => readFileSync(join(cwd, name), "utf8");
const QUICK = ["--burn", "10", "--iters", "20", "--tau", "0.25,0.5"];
const bayes = (file: string, formula: string, ...args: string[]) =>
  runCli(["bayes", file, "--formula", formula, ...QUICK, ...args], { cwd });

const x = Array.from({ length: 24 }, (_, i) => (i - 12) / 16);
const y = x.map((value, i) => 20 + 8 * value + ((7 * i) % 11));
const status = x.map((_, i) => [0, 0, 0, 1, 2, 3][i % 6]);
write("data.csv", [
  "y,x,big,s,lo,hi",
  "NA,0,0,0,,",
  ...x.map((value, i) =>
    status[i] === 3
      ? ["", value, 100 * value, 3, y[i] - 1, y[i] + 1]
      : [y[i], value, 100 * value, status[i], "", ""],
  ),
]);

test("--no-scale gives the library's result, with every flag passed on", () => {
  const settings = {
    qLow: 0.02,
    qHigh: 0.97,
    varyingEffect: 1,
    thin: 2,
    chains: 1,
    seed: 5,
    sigA: 0.2,
    sigB: 0.3,
    muVar: 50,
    cbfVar: 900,
    tailMean: -1,
    tailVar: 0.3,
    cbfEps: 0.4,
    thetaEps: 0.3,
    tuningTheta: 2,
    tuningTail: [2, 3],
    credLow: 0.1,
    credHigh: 0.8,
  };
  const flags = Object.entries(settings).flatMap(([name, value]) => [
    `--${name.replace(/[A-Z]/, (c) => `-${c.toLowerCase()}`)}`,
    String(value),
  ]);
  const censoring = ["--status", "s", "--y-low", "lo", "--y-high", "hi"];
  const { stdout, stderr } = bayes(
    "data.csv",
    "y ~ x",
    "--no-scale",
    "--json",
    "--knots",
    "0.4",
    "--tails",
    "exponential",
    ...censoring,
    ...flags,
  );
  const fit = qregSpline(
    x.map((value) => [1, value]),
    y,
    {
      ...settings,
      burn: 10,
      iters: 20,
      tau: [0.25, 0.5],
      knotsInter: [0.4],
      pareto: false,
      status,
      yLow: y.map((v) => v - 1),
      yHigh: y.map((v) => v + 1),
    },
  );
  const [mean, sd, lower, upper, rhat, ess] = [
    fit.qMean,
    fit.qSd,
    fit.qLower,
    fit.qUpper,
    fit.rhat,
    fit.essBulk,
  ].map((table) => table.slice(1, 3));
  expect(JSON.parse(stdout)).toMatchObject({
    terms: ["(Intercept)", "x"],
    tau: [0.25, 0.5],
    mean,
    sd,
    lower,
    upper,
    rhat,
    ess,
    lpml: fit.lpml,
    n: 24,
    dropped: 1,
    settings: fit.settings,
  });
  expect(stderr).toMatch(/warning: .*Raise --iters/);
});

test("the number of workers changes nothing", () => {
  const [one, two] = ["1", "2"].map((jobs) =>
    bayes("data.csv", "y ~ big", "--chains", "3", "--jobs", jobs, "--json", "--draws", `draws${jobs}.csv`),
  );
  expect(two.stdout).toBe(one.stdout);
  expect(read("draws2.csv")).toBe(read("draws1.csv"));

  const [header, ...rows] = read("draws1.csv").trimEnd().split("\n");
  expect(header).toBe("chain,draw,(Intercept)[0.25],big[0.25],(Intercept)[0.5],big[0.5]");
  expect([rows.length, rows[20].slice(0, 4)]).toEqual([60, "2,1,"]);
  const mean = rows.reduce((sum, row) => sum + Number(row.split(",")[5]), 0) / 60;
  expect(mean).toBeCloseTo(JSON.parse(one.stdout).mean[1][1], 12);
});

test("the summary, the plot and flagged predictions, with awkward names kept as text", () => {
  write("named.csv", ["y,=<b>", ...x.map((value, i) => [y[i], value])]);
  write("new.csv", ["=<b>,id", "0,a", "NA,b", "3,c"]);
  const { stdout, stderr } = bayes(
    "named.csv",
    "y ~ .",
    "--jobs",
    "1",
    "--plot",
    "effects.svg",
    "--predict",
    "new.csv",
    "--at",
    "25",
    "--out",
    "predicted.csv",
  );
  expect(stdout).toMatch(
    /24 rows, 2 chains of 20 draws, seed 1, 95% credible intervals\..*level +mean +sd +lower +upper +R-hat +ESS.*LPML/s,
  );
  expect(stderr).toMatch(/new.csv: extrapolated 1 row .*\(line 4\)/);
  expect(read("effects.svg")).toMatch(/<svg.*=&#60;b/s);
  const rows = read("predicted.csv")
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  expect(rows[0].slice(0, 8)).toEqual([
    "row",
    "'=<b>",
    "q0.25",
    "q0.5",
    "density25",
    "cdf25",
    "q0.25_lower",
    "q0.25_upper",
  ]);
  expect(rows.map((row) => row.at(-1))).toEqual(["extrapolated", "false", "", "true"]);
  expect(Math.abs(Number(rows[1][3]) - 25)).toBeLessThan(4);
});

test("Surv() gives the fit of the same rows with a status, and an indicator as the status is warned of", () => {
  write("times.csv", ["y,x,dead,s", ...x.map((value, i) => [y[i], value, i % 4 ? 2 : 1, i % 4 ? 0 : 2])]);
  const json = (formula, ...args) =>
    JSON.parse(bayes("times.csv", formula, "--json", "--chains", "1", ...args).stdout);
  const fit = json("Surv(y, dead) ~ x");
  expect({ ...fit, formula: "y ~ x" }).toEqual(json("y ~ x", "--status", "s"));
  expect(fit.responses).toEqual({ observed: 18, left: 0, right: 6, interval: 0 });
  expect(fit.comparison.mean[1]).toBeCloseTo(fit.mean[1][1] - fit.mean[0][1], 10);
  const { stdout, stderr } = bayes("times.csv", "y ~ x", "--status", "dead", "--chains", "1");
  expect(stdout).toMatch(/Responses: 0 observed, 18 right-censored .*, 6 left-censored/);
  expect(stderr).toMatch(/warning: The --status column holds only 1 and 2.*Surv\(time, event\)/);
});

test("given no length, the command stops when the chains have converged", () => {
  const { stdout } = runCli(
    [
      "bayes",
      "data.csv",
      "--formula",
      "y ~ 1",
      "--knots",
      "none",
      "--q-low",
      "0.2",
      "--q-high",
      "0.8",
      "--tau",
      "0.5",
      "--json",
    ],
    { cwd },
  );
  const { settings, rhat, ess, essTail } = JSON.parse(stdout);
  expect(settings.iters).toBeLessThan(50_000);
  expect(rhat[0][0]).toBeLessThan(1.01);
  expect(Math.min(ess[0][0], essTail[0][0])).toBeGreaterThan(1000);
});

test.each([
  [/data.csv: .*"big" is -75 at line 3\. .*leave out --no-scale/, "y ~ big", ["--no-scale"]],
  [
    /data.csv: --y-low must be below --y-high; line 8 has/,
    "y ~ x",
    ["--status", "s", "--y-low", "hi", "--y-high", "lo"],
  ],
  [/status must be 0.*line 3 has -75/, "y ~ x", ["--status", "big"]],
  [/Raise --thin, or lower --iters, --chains .*--max-memory/, "y ~ x", ["--iters", "1e10"]],
  [/needs its intercept/, "y ~ x - 1", []],
  [/would not be transformed/, "log(y) ~ x", ["--y-low", "lo", "--y-high", "hi"]],
  [/Surv\(\) already says/, "Surv(y, s) ~ x", ["--status", "s"]],
  [/data.csv: The event of Surv\(\) .*line 3 has 0.*status == 2/, "Surv(y, s) ~ x", []],
  [/--compare takes two/, "y ~ x", ["--compare", "0.5"]],
  [/also an input/, "y ~ x", ["--draws", "data.csv"]],
])("refuses with status 2 and no output: %s", (message, formula, args) => {
  const { status, stdout, stderr } = bayes("data.csv", formula, "--plot", "never.svg", ...args);
  expect(stderr).toMatch(message);
  expect([status, stdout, existsSync(join(cwd, "never.svg"))]).toEqual([2, "", false]);
});
