// Inputs that are easy to get wrong, and models with many groups, through the command.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../test/run-cli.js";
import { runInProcess } from "../../../test/run-in-process.js";

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const ENGEL = fixture("../../../../../../packages/quantreg/test/fixtures/engel.csv");
const folder = scratchFolder();
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
function file(name, header, rows) {
  writeFileSync(join(folder, name), `${header}\n${rows.join("\n")}\n`);
  return join(folder, name);
}

const rq = (data, formula, ...args) => runInProcess(["rq", data, "--formula", formula, ...args]);
async function json(...args) {
  const { status, stdout, stderr } = await rq(...args, "--json");
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

describe("tables", () => {
  test("a comparison is a category, as in R, and a constraint may leave off its TRUE", async () => {
    const data = fixture("cases/logical.csv");
    expect(await json(data, "y ~ I(k == 1)/x")).toMatchObject({
      terms: ["(Intercept)", "I(k == 1)TRUE", "I(k == 1)FALSE:x", "I(k == 1)TRUE:x"],
      loss: near([12.1], 2),
    });
    const { coefficients } = await json(data, "y ~ I(k == 1) + x", "--constraint", "I(k == 1) = 7");
    expect(coefficients[0][1]).toBeCloseTo(7, 9);
  });

  test("a no-break space makes no second category", async () => {
    const { terms } = await json(fixture("cases/nbsp-reg.csv"), "spend ~ income + site");
    expect(terms).toEqual(["(Intercept)", "income", "siteNorth Hill", "siteSouth Bay"]);
  });

  test("ids of 19 digits stay apart, in the fit and in predictions", async () => {
    const data = fixture("cases/big-ids.csv");
    const { terms } = await json(data, "y ~ factor(id)", "--predict", data, "--out", join(folder, "ids.csv"));
    expect([terms.length, terms[1]]).toEqual([30, "factor(id)1234567890123456701"]);
    expect(readFileSync(join(folder, "ids.csv"), "utf8")).toContain("\n2,1234567890123456701,");
  });

  test("a spline on tied zeros is refused by naming them", async () => {
    const { status, stderr } = await rq(fixture("cases/bs-zeros.csv"), "y ~ bs(x, df = 15)");
    expect([status, stderr]).toEqual([2, expect.stringMatching(/20 of the 35 values are 0,.*Lower df/)]);
  });
});

describe("responses far from zero", () => {
  test.each([
    [["--constraint", "x <= 0.02"]],
    [["--lasso", "0.1", "--method", "highs"]],
    [["--lasso", "0.1"]],
    [["--noncrossing", "--tau", "0.25,0.5"]],
  ])("one value of 1e20 acts as any high value does: %j", async (args) => {
    const data = fixture("cases/fill1e20.csv");
    const fit = await json(data, "y ~ x", ...args, "--se", "none");
    const capped = await json(data, "pmin(y, 1000) ~ x", ...args, "--se", "none");
    expect(fit.coefficients).toEqual(capped.coefficients.map((level) => near(level)));
    expect(fit.optimal).not.toContain(false);
    if (args[0] === "--constraint") expect(fit.coefficients[0]).toEqual(near([2.18, 0.02], 2));
  });

  test.each(["auto", "highs"])("times in milliseconds reach the optimum by %s", async (method) => {
    const fit = await json(fixture("cases/latency-ms.csv"), "received ~ sent", "--method", method);
    expect(fit).toMatchObject({ loss: near([374.37], 2), optimal: [true] });
  });

  test("non-crossing levels do not cross at a large offset, and are those without it, shifted", async () => {
    const data = fixture("cases/noncrossing-offset.csv");
    const fit = (response) =>
      json(data, `${response} ~ x`, "--tau", "0.1:0.9:0.1", "--noncrossing", "--predict", data);
    const [far, plain] = [await fit("y"), await fit("y0")];
    const total = ({ loss }) => loss.reduce((a, b) => a + b);
    expect(total(far)).toBeCloseTo(total(plain), 3);
    const { value } = far.predictions;
    const gaps = value.slice(1).flatMap((level, k) => level.map((quantile, i) => quantile - value[k][i]));
    // Numbers near 1.7e9 are 2.4e-7 apart.
    expect(Math.min(...gaps)).toBeGreaterThan(-1e-6);
    expect(far.crossings).toBe(0);
  });
});

describe("formulas and flags", () => {
  test("an offset is subtracted for the fit, and added to predictions and their limits", async () => {
    const plain = await json(ENGEL, "foodexp ~ income", "--predict", ENGEL);
    const fit = await json(ENGEL, "foodexp ~ income + offset(income/2)", "--predict", ENGEL);
    expect(fit.coefficients[0][1]).toBeCloseTo(plain.coefficients[0][1] - 0.5, 9);
    for (const part of ["value", "lower", "upper"])
      expect(fit.predictions[part][0]).toEqual(near(plain.predictions[part][0]));
  });

  test("weights may be an expression", async () => {
    // Dividing a row by its income is the same as weighting it so.
    const { loss } = await json(ENGEL, "foodexp/income ~ I(1/income)");
    expect((await json(ENGEL, "foodexp ~ .", "--weights", "1/income")).loss).toEqual(near(loss, 9));
    const { stderr } = await rq(ENGEL, "foodexp ~ income", "--weights", "income - 500");
    expect(stderr).toMatch(/line 2: a weight must be finite and at least 0, but income - 500 is -79/);
  });

  test("rank intervals are quantreg's", async () => {
    const { stdout } = await rq(ENGEL, "foodexp ~ income", "--se", "rank", "--confidence", "0.9");
    expect(stdout).toMatch(
      /90%, by inverting a rank test.*estimate +lower +upper\n.*53.259 +114.01\n.*0.48702 +0.60199\n/s,
    );
  });

  test("when the default standard errors cannot be had, another kind is used and named", async () => {
    const data = file(
      "tied.csv",
      "x,y",
      Array.from({ length: 40 }, (_, i) => [i, i % 8 === 0 ? Math.sin(i) : 0]),
    );
    expect((await json(data, "y ~ x", "--se", "nid")).se).toEqual([[null, null]]);
    const { se, seMethod, stderr } = await json(data, "y ~ x");
    expect(seMethod).not.toBe("nid");
    expect(se[0]).not.toContain(null);
    expect(stderr).toContain(seMethod);
  });

  test.each([
    ["Surv(foodexp, income > 500) ~ income", [], /censored response.*tauline bayes/],
    ["foodexp ~ income", ["--se", "rank", "--noncrossing"], /Leave out --noncrossing/],
    ["foodexp ~ income", ["--se", "rank", "--slope-test", "--tau", "1:3/4"], /needs standard errors/],
    ["foodexp ~ income", ["--weights", "1/size"], /no column "size"/],
  ])("refuses %s %j", async (formula, args, message) => {
    expect(await rq(ENGEL, formula, ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test.each(["model-v1-conditions", "model-v2"])("%s predicts as it did when it was saved", async (name) => {
    const { stdout, stderr } = await runInProcess([
      "rq",
      fixture("new-rows.csv"),
      "--model",
      fixture(`${name}.json`),
    ]);
    const lastThree = (text) =>
      text
        .trim()
        .split("\n")
        .slice(1)
        .flatMap((line) => line.split(",").slice(-3).map(Number));
    expect(lastThree(stdout), stderr).toEqual(
      near(lastThree(readFileSync(fixture(`${name}.csv`), "utf8")), 10),
    );
  });
});

describe("fixed effects", () => {
  /** In each group, five rows lie on the line 2x + group / 100, and two on each side of it at the same x. */
  const panel = (groups) =>
    file(
      `panel${groups}.csv`,
      "firm,year,x,y",
      Array.from({ length: 9 * groups }, (_, i) => {
        const [firm, j] = [Math.floor(i / 9), i % 9];
        const at = j < 5 ? j : (j - 5) >> 1;
        const x = (firm * 7 + at * at) % 11;
        return [firm, (firm + at) % 4, x, 2 * x + firm / 100 + (j < 5 ? 0 : (-1) ** j)];
      }),
    );

  test("2,500 groups are fitted without a flag, folded away, saved, and predicted for", async () => {
    const [model, plot] = ["panel.json", "panel.svg"].map((name) => join(folder, name));
    const formula = "y ~ x + factor(firm) + factor(year)";
    const { stdout, stderr } = await rq(
      panel(2500),
      formula,
      "--se",
      "iid",
      "--save",
      model,
      "--plot-coefficients",
      plot,
    );
    expect(stdout, stderr).toMatch(
      /loss 5000.0,.*\n +x +2.0000 .*factor\(firm\): 2,?499 group effects, from 0.010000 to 24.990\n/s,
    );
    expect(stdout.split("\n").length).toBeLessThan(16);
    expect(stderr).toMatch(/no confidence limits/);
    expect(readFileSync(plot, "utf8")).not.toContain("factor(firm)1");
    const fresh = await runInProcess([
      "rq",
      file("new.csv", "firm,year,x", ["2400,1,3"]),
      "--model",
      model,
      "--json",
    ]);
    expect(JSON.parse(fresh.stdout).predictions.value).toEqual([near([30])]);
  });

  test("--all-terms and --json list every group", async () => {
    const data = panel(120);
    expect((await rq(data, "y ~ x + factor(firm)", "--all-terms", "--se", "none")).stdout).toMatch(
      /factor\(firm\)119 +1.1900/,
    );
    const { method, coefficients, covariance } = await json(data, "y ~ x + factor(firm)", "--se", "iid");
    expect([method, coefficients[0].length, covariance[0].length]).toEqual(["sparse", 121, 121]);
  });
});
