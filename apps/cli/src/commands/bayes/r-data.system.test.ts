// Needs R with MASS and survival, for their data sets. Run by .ci/checks/formulas.sh.
import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { runCli, scratchFolder } from "../../../test/run-cli.js";

const cwd = scratchFolder();
const EXPORT = `
  write.csv(MASS::mcycle, "mcycle.csv", row.names = FALSE)
  write.csv(subset(MASS::mcycle, times < 14), "early.csv", row.names = FALSE)
  write.csv(survival::lung, "lung.csv", row.names = FALSE)`;
beforeAll(() => void execFileSync("Rscript", ["-e", EXPORT], { cwd }));

function bayes(data, formula, ...args) {
  const sweeps = ["--burn", "500", "--iters", "1500"];
  const { status, stdout, stderr } = runCli(["bayes", data, "--formula", formula, ...sweeps, ...args], {
    cwd,
  });
  expect(status, stderr).toBe(0);
  return { stdout, stderr };
}

test("before the crash, where the accelerations span 5.4, mcycle's 90% band is under 15 wide on average", () => {
  const predict = ["--tau", "0.05,0.95", "--predict", "early.csv", "--out", "-"];
  const { stdout } = bayes("mcycle.csv", "accel ~ bs(times, df = 8)", ...predict);
  const [header, ...rows] = stdout
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const widths = rows.map((row) => row[header.indexOf("q0.95")] - row[header.indexOf("q0.05")]);
  expect(widths).toHaveLength(21);
  expect(widths.reduce((a, b) => a + b) / widths.length).toBeLessThan(15);
});

test("lung's women live about 130 days longer, and its status is not taken for BSquare's in silence", () => {
  const { stdout } = bayes("lung.csv", "Surv(time, status) ~ sex", "--tau", "0.5");
  expect(stdout).toContain("165 observed, 63 right-censored");
  expect(Math.abs(/^sex\n.*\n +0\.5 +(\S+)/m.exec(stdout)[1] - 130)).toBeLessThan(25);
  expect(bayes("lung.csv", "time ~ sex", "--status", "status").stderr).toMatch(/like an event indicator/);
});
