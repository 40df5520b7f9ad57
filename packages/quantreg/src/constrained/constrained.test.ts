import * as fc from "fast-check";
import { expect, test } from "vitest";
import { dotRow, makeProblem, problems, randomSource } from "../../test/problems.js";
import { expectClose, ozone, quantreg } from "../../test/reference-data.js";
import { loadHighs } from "../highs.js";
import { rqPredict } from "../predict.js";
import { rq } from "../rq.js";
import { countCrossings, rqConstrained } from "./index.js";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const column = (fits, key) => fits.map((fit) => fit[key]);

/** The least total loss, from the textbook primal program with every row and constraint written out. */
async function primalLoss({ x, y, weights }, { tau, constraints, noncrossing }) {
  const terms = (row, k, sign = 1) =>
    row.map((value, j) => `${sign * value < 0 ? "-" : "+"} ${Math.abs(value)} b${k}_${j}`).join(" ");
  const eachLevel = (make) => tau.flatMap((level, k) => make(k, level)).join("\n");
  const program = `Minimize
    ${eachLevel((k, level) => weights.map((w, i) => `+ ${w * level} u${k}_${i} + ${w * (1 - level)} v${k}_${i}`))}
    Subject To
    ${eachLevel((k) => x.map((row, i) => `${terms(row, k)} + u${k}_${i} - v${k}_${i} = ${y[i]}`))}
    ${eachLevel((k) => constraints.flatMap((c) => [`${terms(c.coefficients, k)} >= ${c.lower}`, `${terms(c.coefficients, k)} <= ${c.upper}`]))}
    ${eachLevel((k) => (noncrossing && k > 0 ? x.map((row) => `${terms(row, k)} ${terms(row, k - 1, -1)} >= 0`) : []))}
    Bounds
    ${eachLevel((k) => x[0].map((_, j) => `b${k}_${j} free`))}
    End`;
  return (await loadHighs()).solve(program, { output_flag: false }).ObjectiveValue;
}

test("inequality constraints match quantreg's rq.fit.fnc", async () => {
  const constraints = [
    { coefficients: [0, 1, 0, 0], lower: 0.07 },
    { coefficients: [0, 0, 1, 0], lower: -2 },
    { coefficients: [0, 0, 1, 1], upper: -0.5 },
  ];
  const fit = await rqConstrained(ozone.x, ozone.y, {
    tau: column(quantreg.constrained, "tau"),
    constraints,
  });
  expectClose(fit.loss, column(quantreg.constrained, "loss"), 1e-9);
  expectClose(fit.coefficients, column(quantreg.constrained, "coefficients"), 1e-6);
  expect(Math.min(...fit.coefficients.map((b) => b[2]))).toBe(-2);
});

test("a non-crossing fit matches quantreg on the stacked problem", async () => {
  const tau = column(quantreg.noncrossing, "tau");
  const fit = await rqConstrained(ozone.x, ozone.y, { tau, noncrossing: true });
  expect(countCrossings(rqPredict(rq(ozone.x, ozone.y, { tau }), ozone.x))).toBeGreaterThan(0);
  expectClose(sum(fit.loss), sum(column(quantreg.noncrossing, "loss")), 1e-9);
  expectClose(fit.coefficients, column(quantreg.noncrossing, "coefficients"), 1e-6);
});

test("constraints are met, levels do not cross, and the loss is the least that allows", async () => {
  const levels = fc
    .uniqueArray(fc.integer({ min: 1, max: 49 }), { minLength: 1, maxLength: 4 })
    .map((ks) => ks.map((k) => k / 50).sort());
  const property = fc.property(
    problems(8, 200),
    levels,
    fc.boolean(),
    fc.nat(3),
    async (recipe, tau, noncrossing, count) => {
      const problem = makeProblem(recipe);
      const { x, y, weights } = problem;
      const { normal } = randomSource(recipe.seed + 1);
      const feasible = x[0].map(normal);
      const constraints = Array.from({ length: count }, (_, c) => {
        const coefficients = x[0].map(normal);
        const value = dotRow(coefficients, feasible);
        return { coefficients, lower: value - c * (count - 1), upper: value + c };
      });
      const fit = await rqConstrained(x, y, { tau, weights, constraints, noncrossing });
      for (const b of fit.coefficients) {
        for (const { coefficients, lower, upper } of constraints) {
          expect(dotRow(coefficients, b)).toBeGreaterThan(lower - 1e-8);
          expect(dotRow(coefficients, b)).toBeLessThan(upper + 1e-8);
        }
      }
      if (noncrossing) expect(countCrossings(rqPredict(fit, x))).toBe(0);
      rq(x, y, { tau, weights }).loss.forEach((loss, k) => {
        expect(fit.loss[k]).toBeGreaterThan(loss - 1e-9 * (1 + loss));
      });
      expectClose(sum(fit.loss), await primalLoss(problem, { tau, constraints, noncrossing }), 1e-8, 1);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test("units and raw powers of years do not change a non-crossing fit", async () => {
  const { y } = makeProblem({ seed: 5, rows: 60, columns: 1, predictor: "normal", response: "normal" });
  const loss = async (origin, scale) => {
    const x = y.map((_, i) => [1, 1e-8 * (origin + i), 1e8 * (origin + i) ** 2]);
    const fit = await rqConstrained(
      x,
      y.map((value) => value * scale),
      { tau: [0.4, 0.45, 0.5, 0.55], noncrossing: true },
    );
    expect(countCrossings(rqPredict(fit, x))).toBe(0);
    return sum(fit.loss) / scale;
  };
  expectClose([await loss(1950, 1e-9), await loss(1950, 1e9)], Array(2).fill(await loss(0, 1)), 1e-9);
});

test("a row of no weight keeps the levels in order at a point beyond the data", async () => {
  const far = [1, 0, 40, 0];
  const options = { tau: [0.25, 0.75], noncrossing: true };
  expect(countCrossings(rqPredict(await rqConstrained(ozone.x, ozone.y, options), [far]))).toBe(1);
  const weights = [...ozone.y.map(() => 1), 0];
  const fit = await rqConstrained([...ozone.x, far], [...ozone.y, 0], { ...options, weights });
  expect(countCrossings(rqPredict(fit, [far]))).toBe(0);
});

test.each([
  [
    [
      { coefficients: [0, 1, 0, 0], lower: 1 },
      { coefficients: [0, 2, 0, 0], upper: 1 },
    ],
    "infeasible",
  ],
  [[{ coefficients: [0, 1, 0, 0], lower: 1, upper: 0 }], "infeasible"],
  [[{ coefficients: [0, 1], lower: 1 }], "invalid-argument"],
  [[{ coefficients: [0, 1, 0, 0] }], "invalid-argument"],
  [[{ coefficients: [0, 1, 0, 0], lower: NaN }], "invalid-argument"],
])("refuses %j", async (constraints, code) => {
  await expect(rqConstrained(ozone.x, ozone.y, { constraints })).rejects.toMatchObject({ code });
});
