// Needs R with quantreg, MASS and survival, for their data sets. Run by .ci/checks/formulas.sh.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { scratchFolder } from "../../../test/run-cli.js";
import { runInProcess } from "../../../test/run-in-process.js";

const FIXTURES = fileURLToPath(new URL("fixtures/r/", import.meta.url));
const cases = JSON.parse(readFileSync(join(FIXTURES, "formulas.json"), "utf8"));
const folder = scratchFolder();
beforeAll(() => void execFileSync("Rscript", ["export-data.R", folder], { cwd: FIXTURES }));

const rq = (data, formula, ...args) =>
  runInProcess(["rq", join(folder, `${data}.csv`), "--formula", formula, "--json", ...args]);

/** R fits these, and the command refuses them with this message. */
const REFUSED = {
  "foodexp ~ income + foodexp": /foodexp is on both sides/,
  "mpg ~ (wt)^2": /\(wt\)\^2 is not a term/,
  "Price ~ Cylinders + Horsepower": /"rotary" is not a plain number.*write factor\(Cylinders\)/,
};
/** The differences that docs/coming-from-r.md lists, each with a formula that means the same. */
const DIFFERENT = {
  "mpg ~ log(wt)^2": "mpg ~ I(log(wt)^2)",
  "Ozone ~ ns(Temp, 3)": "Ozone ~ ns(Temp, knots = c(74, 82))",
  "Ozone ~ . - Solar.R": "Ozone ~ Wind + Temp + Month + Day",
};
/** R takes raw years and their powers for a singular design. */
const BEYOND_R = { "p ~ t + I(t^2) + I(t^3)": "p ~ poly(t, 3)" };

test.each(cases)("$data: $formula", async ({ data, formula, refusal, n, columns, loss }) => {
  const levels = ["--tau", "0.25,0.5,0.9"];
  const { status, stdout, stderr } = await rq(data, formula, ...levels);
  const equivalent = DIFFERENT[formula] ?? BEYOND_R[formula];
  if (REFUSED[formula] || (refusal && !equivalent)) {
    expect([status, stderr]).toEqual([2, expect.stringMatching(REFUSED[formula] ?? /singular: column "/)]);
    return;
  }
  expect(status, stderr).toBe(0);
  const result = JSON.parse(stdout);
  const expected = equivalent
    ? JSON.parse((await rq(data, equivalent, ...levels, "--se", "none")).stdout)
    : { n, loss };
  expect(result).toMatchObject({ n: expected.n, optimal: [true, true, true] });
  for (const [k, value] of result.loss.entries()) expect(value / expected.loss[k]).toBeCloseTo(1, 8);
  // Where "<25" sorts among "25-29" and ">35" depends on R's locale.
  if (data === "Insurance") expect(result.terms).toHaveLength(columns.length);
  else if (!equivalent) expect(result.terms).toEqual(columns);
});

test("clusters that are the groups give a standard error near quantreg's 0.52", async () => {
  const { status, stdout, stderr } = await rq(
    "ChickWeight",
    "weight ~ Time + factor(Chick)",
    "--cluster",
    "Chick",
  );
  expect(status, stderr).toBe(0);
  const { se, bootstrap } = JSON.parse(stdout);
  expect(bootstrap).toMatchObject({ scheme: "wild", clusters: 50 });
  expect(Math.abs(se[0][1] / 0.52 - 1)).toBeLessThan(0.2);
});

test.each([[[]], [["--se", "boot"]]])(
  "makers with a single car leave a standard error for the slope: %j",
  async (args) => {
    const { status, stdout, stderr } = await rq("Cars93", "Price ~ Horsepower + Manufacturer", ...args);
    expect(status, stderr).toBe(0);
    const { se, coefficients } = JSON.parse(stdout);
    expect(se[0][1]).toBeGreaterThan(0.005);
    expect(se[0][1]).toBeLessThan(coefficients[0][1] / 2);
  },
);
