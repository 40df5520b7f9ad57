import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { runCli, scratchFolder } from "../../../test/run-cli.js";
import { runInProcess } from "../../../test/run-in-process.js";

const FIXTURES = fileURLToPath(new URL("../../../../../packages/quantreg/test/fixtures/", import.meta.url));
const AIR = join(FIXTURES, "airquality.csv");
const reference = (name) => JSON.parse(readFileSync(join(FIXTURES, name), "utf8"));
const folder = scratchFolder();
const path = (name) => join(folder, name);
const file = (name, content) => {
  writeFileSync(path(name), content);
  return path(name);
};
const csv = (header, rows) => `${header}\n${rows.map((row) => row.join(",")).join("\n")}\n`;
const near = (values, digits = 6) =>
  values.map((value) => (Array.isArray(value) ? near(value, digits) : expect.closeTo(value, digits)));

const rq = (...args) => runInProcess(["rq", ...args]);
async function json(data, formula, ...args) {
  const { status, stdout, stderr } = await rq(data, "--formula", formula, "--json", ...args);
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

test("the built command reads standard input and prints a summary", () => {
  const input = readFileSync(join(FIXTURES, "engel.csv"), "utf8");
  const { status, stdout } = runCli(["rq", "-", "--formula", "foodexp ~ income"], { input });
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Level 0.5: loss 8780.0, pseudo-R1 0.621\n.*\n.*\n +income +0.56018 +0.028277 +0.50447 +0.61589 +<0.0001\n/,
  );
});

test.each(reference("regression.json"))(
  "$formula, weights $weights, matches quantreg",
  async ({ file, formula, weights, fits }) => {
    const column = (key) => fits.map((fit) => fit[key]);
    for (const [se, key] of [
      ["iid", "seIid"],
      ["nid", "seNid"],
      ["ker", "seKer"],
    ]) {
      const result = await json(
        join(FIXTURES, file),
        formula,
        "--tau",
        column("tau").join(),
        "--se",
        se,
        ...(weights ? ["--weights", weights] : []),
      );
      expect(result).toMatchObject({
        tau: column("tau"),
        loss: near(column("loss")),
        coefficients: near(column("coefficients")),
        se: near(column(key), 5),
      });
      expect(result.terms).toEqual(["(Intercept)", ...formula.split(/ [~+] /).slice(1)]);
    }
  },
);

test("constraints, the lasso, HiGHS and the slope test match quantreg", async () => {
  const { constrained, lasso, slopeTests } = reference("quantreg.json");
  const fit = (...args) => json(AIR, "Ozone ~ Solar.R + Wind + Temp", ...args);
  const limits = ["Solar.R >= 0.07", "Wind >= -2", "Wind + Temp <= -0.5"].flatMap((text) => [
    "--constraint",
    text,
  ]);
  expect(await fit(...limits)).toMatchObject({
    coefficients: near([constrained[1].coefficients]),
    se: [[null, null, null, null]],
  });
  for (const method of ["auto", "highs"]) {
    expect((await fit("--lasso", "300", "--method", method)).coefficients).toEqual(
      near([lasso[2].coefficients]),
    );
  }
  const result = await fit("--tau", slopeTests[2].tau.join(), "--slope-test", "--method", "highs");
  expect([result.method, result.slopeTest.statistic]).toEqual(["highs", expect.closeTo(slopeTests[2].Tn, 5)]);
});

test("the cluster bootstrap follows its seed", async () => {
  const boot = (seed) =>
    json(AIR, "Ozone ~ Temp", "--cluster", "Month", "--replicates", "30", "--seed", seed);
  const first = await boot("1");
  expect(first).toMatchObject({
    bootstrap: { clusters: 5, replicates: 30 },
    df: 4,
    stderr: expect.stringContaining("only 5 clusters"),
  });
  expect((await boot("1")).se).toEqual(first.se);
  expect((await boot("2")).se).not.toEqual(first.se);
});

test("a saved model predicts as the fit did, with its knots and categories", async () => {
  const fresh = file("new.csv", "Month,Temp\n6,70\n9,NA\n7,120\n");
  const args = [
    "--tau",
    "0.25,0.75",
    "--predict",
    fresh,
    "--save",
    path("model.json"),
    "--out",
    path("fitted.csv"),
  ];
  const { predictions, stderr } = await json(AIR, "Ozone ~ ns(Temp, 3) + factor(Month)", ...args);
  expect(stderr).toMatch(/Temp is outside the fitted range/);
  expect(predictions.value[0]).toEqual([expect.any(Number), null, expect.any(Number)]);
  const { stdout } = await rq(fresh, "--model", path("model.json"));
  expect(stdout).toBe(readFileSync(path("fitted.csv"), "utf8"));
  expect(stdout.split("\n").slice(0, 3)).toEqual([
    "row,Temp,Month,q0.25,q0.75,q0.25_lower,q0.25_upper,q0.75_lower,q0.75_upper",
    expect.stringContaining(`1,70,6,${predictions.value[0][0]},`),
    "2,,9,,,,,,",
  ]);

  const saved = JSON.parse(readFileSync(path("model.json"), "utf8"));
  for (const [change, message] of [
    [{ version: 3 }, /version 3/],
    [{ coefficients: [[1]] }, /damaged/],
    [{ format: "x" }, /not a saved model/],
  ]) {
    const broken = file("broken.json", JSON.stringify({ ...saved, ...change }));
    expect(await rq(fresh, "--model", broken)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  }
});

test("the plot has a panel for each category, and says what is held fixed", async () => {
  await json(AIR, "Ozone ~ factor(Month) + Wind + Temp", "--plot", path("panels.svg"), "--plot-x", "Temp");
  const svg = readFileSync(path("panels.svg"), "utf8");
  for (const text of ["Month = 5", "Month = 9", "Curves at Wind = 9.7"]) expect(svg).toContain(text);
});

test("a model of format version 1 still predicts", async () => {
  const model = fileURLToPath(new URL("fixtures/model-v1.json", import.meta.url));
  const { stdout } = await rq(file("income.csv", "income\n1000\n"), "--model", model, "--json");
  expect(JSON.parse(stdout).predictions.value).toEqual(near([[81.48224741694 + 560.1805512094]]));
});

test.each([
  [[], /--formula/],
  [["--formula", "Ozone ~ Tmp"], /no column "Tmp". Its columns are/],
  [["--formula", "Ozone ~ Temp", "--tau", "0.9,0.1"], /increase/],
  [["--formula", "Ozone ~ Temp", "--cluster", "Month", "--se", "nid"], /needs the bootstrap/],
  [["--formula", "Ozone ~ Temp", "--constraint", "1 <= Temp <= 0"], /contradict/],
  [["--formula", "Ozone ~ Temp", "--plot", "plot.png"], /SVG/],
  [["--formula", "Ozone ~ Temp", "--save", AIR], /also an input/],
  [["--formula", "Ozone ~ Temp", "--predict", join(FIXTURES, "engel.csv")], /engel.csv has no column "Temp"/],
])("refuses bad usage, case %#, and writes nothing", async (args, message) => {
  const result = await rq(AIR, "--plot-coefficients", path("none.svg"), ...args);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(existsSync(path("none.svg"))).toBe(false);
});

describe("files and regressions as users bring them", () => {
  const clean = readFileSync(AIR, "utf8").replace("Wind", "Vent é");
  const lines = clean.trim().split("\n");

  test.each(
    Object.entries({
      "a byte-order mark": `\ufeff${clean}`,
      "UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le"),
      "Windows-1252": Buffer.from(clean, "latin1"),
      "semicolons and decimal commas": clean.replaceAll(",", ";").replace(/(\d)\./g, "$1,"),
      tabs: clean.replaceAll(",", "\t"),
      "a title": `Air quality, New York\n\n${clean}`,
      "blank rows": lines.join("\n\n"),
      "R's row names": lines.map((line, i) => `"${i || ""}",${line}`).join("\n"),
    }),
  )("%s: the clean file's result, with dropped rows counted", async (_, content) => {
    const result = await json(file("variant.csv", content), "Ozone ~ Solar.R + `Vent é` + . - Month - Day");
    expect(result).toMatchObject({
      n: 111,
      dropped: 42,
      coefficients: near([reference("regression.json")[1].fits[2].coefficients]),
    });
    expect(result.stderr).toMatch(/dropped 42 of 153 rows/);
  });

  test("dates whose day and month cannot be told apart: the cause and the flag", async () => {
    const data = file("dates.csv", "date,y\n01/02/2024,1\n01/03/2024,2\n01/04/2024,3\n");
    expect(await rq(data, "--formula", "y ~ date")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/line 2.*day or its month first.*--date-order/),
    });
    expect((await json(data, "y ~ date", "--date-order", "mdy")).coefficients[0][1]).toBeCloseTo(1, 9);
  });

  test("an intercept and all seven weekday dummies: the redundant column is named", async () => {
    const rows = Array.from({ length: 28 }, (_, i) => [
      i % 5,
      ...Array.from({ length: 7 }, (_, day) => Number(i % 7 === day)),
    ]);
    const result = await rq(
      file("week.csv", csv("y,mon,tue,wed,thu,fri,sat,sun", rows)),
      "--formula",
      "y ~ .",
    );
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/week.csv.*singular.*"sun"/) });
  });

  test("a weighted median that is not unique: a repeatable value in [2, 3], with loss 15", async () => {
    const fit = () => json(file("three.csv", "y,w\n1,10\n2,10\n3,20\n"), "y ~ 1", "--weights", "w");
    const { coefficients, loss } = await fit();
    expect(Math.abs(coefficients[0][0] - 2.5)).toBeLessThanOrEqual(0.5);
    expect(loss).toEqual([15]);
    expect((await fit()).coefficients).toEqual(coefficients);
  });

  test("columns scaled by 1e-8 and 1e8, and raw years with their squares: the right fit", async () => {
    const rows = Array.from({ length: 151 }, (_, i) => [
      Math.sin(i * i),
      1950 + i,
      i - 75,
      Math.cos(i),
      1e-8 * Math.cos(i),
      Math.sin(i),
      1e8 * Math.sin(i),
    ]);
    const data = file("scaled.csv", csv("y,year,t,a,tiny,b,huge", rows));
    const plain = await json(data, "y ~ t + t^2 + a + b");
    const raw = await json(data, "y ~ year + I(year^2) + tiny + huge");
    expect(raw.loss).toEqual(near(plain.loss, 9));
    for (const key of ["coefficients", "se"]) {
      expect(
        raw[key][0].slice(2).map((value, j) => (value * [1, 1e-8, 1e8][j]) / plain[key][0][j + 2]),
      ).toEqual(near([1, 1, 1]));
    }
  });

  test("fitted levels that cross: counted, with remedies that work", async () => {
    const fit = (...args) =>
      json(AIR, "Ozone ~ Solar.R + Wind + Temp", "--tau", "0.1,0.15,0.25", "--predict", AIR, ...args);
    const crossed = ({ predictions: { value } }) =>
      value[0].filter((low, i) => low > value[1][i] + 1e-9 || value[1][i] > value[2][i] + 1e-9).length;
    const separate = await fit();
    expect(separate.crossings).toBeGreaterThan(0);
    expect(separate.stderr).toMatch(
      new RegExp(`cross at ${separate.crossings} of 111 rows.*--noncrossing.*--rearrange`),
    );
    expect((await fit("--noncrossing")).crossings).toBe(0);
    expect([crossed(separate) > 0, crossed(await fit("--rearrange"))]).toEqual([true, 0]);
  });

  test("names that look like a formula, a script or a command stay text", async () => {
    const names = ["=1+1", "<script>alert(1)</script>", "$(touch pwned)"];
    const data = file(
      "names.csv",
      csv(
        "y,x,=g",
        Array.from({ length: 30 }, (_, i) => [Math.sin(i), i, names[i % 3]]),
      ),
    );
    const plots = [path("curves.svg"), path("coefficients.svg")];
    const { terms } = await json(
      data,
      "y ~ x + `=g`",
      "--predict",
      data,
      "--out",
      path("names-out.csv"),
      "--plot",
      plots[0],
      "--plot-coefficients",
      plots[1],
    );
    expect(terms).toContain("=g<script>alert(1)</script>");
    expect(readFileSync(path("names-out.csv"), "utf8")).toMatch(/^row,x,'=g,.*\n1,0,'=1\+1,/);
    for (const plot of plots) {
      expect(readFileSync(plot, "utf8")).toContain("&#60;script");
      expect(readFileSync(plot, "utf8")).not.toContain("<script");
    }
  });
});
