// Every route keeps its answer, and knows it to be optimal, however the response is shifted, scaled or spoilt.
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { countCrossings, rq, rqConstrained, rqLasso, rqPredict } from "../src/index.js";
import { checkLoss, makePanel, panels, toSparse } from "./problems.js";
import { expectClose, referenceData } from "./reference-data.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const limitsFor = ([row]) => [
  { coefficients: row.map((_, j) => Number(j === 1)), upper: -0.25 },
  { coefficients: row.map((_, j) => (j < 2 ? 0 : Math.sin(j))), lower: 0.5, upper: 0.5 },
];

// Each route fits a problem by one of its dense methods, or by the sparse one.
const ROUTES = {
  plain: [["fast", "interior", "simplex", "highs"], (x, y, options) => rq(x, y, options)],
  lasso: [["auto"], (x, y, options) => rqLasso(x, y, { ...options, lambda: 1 })],
  constrained: [
    ["highs"],
    (x, y, options, rows) => rqConstrained(x, y, { ...options, constraints: limitsFor(rows) }),
  ],
  noncrossing: [["highs"], (x, y, options) => rqConstrained(x, y, { ...options, noncrossing: true })],
};

describe.each(Object.keys(ROUTES))("the %s route", (route) => {
  const [denseMethods, fitBy] = ROUTES[route];
  const levels = fc.constantFrom([0.37], [0.21, 0.33], [0.41, 0.47, 0.59]);
  const cases = fc.record({
    recipe: panels(30, 100, 8).filter(
      ({ columns, groups, predictor }) => columns + groups > 3 && predictor !== "heavy",
    ),
    tau: levels,
    method: fc.constantFrom(...denseMethods, "sparse", "sparse"),
  });
  const settings = { seed: 15, numRuns: 25 };

  /** The values are multiples of 1 / 1024, so that adding 1e12 to them is exact. */
  const setUp = ({ recipe, tau, method }) => {
    const { x, y: values, weights } = makePanel(recipe);
    const y = values.map((value) => Math.round(1024 * value) / 1024);
    const fit = async (response, by = method) => {
      const result = await fitBy(
        by === "sparse" ? toSparse(x) : x,
        response,
        { tau, weights, method: by },
        x,
      );
      expect(result.optimal).not.toContain(false);
      if (route === "noncrossing") expect(countCrossings(rqPredict(result, x))).toBe(0);
      return result;
    };
    // Optima need not be unique, so a fit is mapped back and judged by its loss.
    const objective = ({ coefficients, penalty }, response, back = (b) => b, scale = 1) =>
      sum(
        coefficients.map(
          (b, k) => checkLoss({ x, y: response, weights }, back(b), tau[k]) + (penalty?.[k] ?? 0) / scale,
        ),
      );
    return { y, weights, fit, objective };
  };

  it("has the same least loss by the sparse method as by a dense one", async () => {
    const property = fc.property(cases, async (drawn) => {
      const { y, fit, objective } = setUp(drawn);
      const sparse = await fit(y, "sparse");
      expect(sparse.method).toBe("sparse");
      expectClose(objective(sparse, y), objective(await fit(y, denseMethods[0]), y), 1e-10, 1);
    });
    await fc.assert(property, settings);
  });

  it("is moved only in its intercept by an offset of up to 1e12", async () => {
    const property = fc.property(cases, fc.constantFrom(1e6, 1e9, -1e12, 1e12), async (drawn, offset) => {
      const { y, weights, fit, objective } = setUp(drawn);
      const expected = objective(await fit(y), y);
      const loss = objective(await fit(y.map((value) => value + offset)), y, (b) => b.with(0, b[0] - offset));
      // The intercept is rounded to a double, which moves every residual by up to half its last digit.
      const rounding = (Math.abs(offset) * Number.EPSILON * sum(weights) * drawn.tau.length) / 2;
      expect(Math.abs(loss - expected)).toBeLessThan(rounding + 1e-10 * expected);
    });
    await fc.assert(property, settings);
  });

  it("is the same for a huge outlier as for a modest one that it does not reach", async () => {
    const outliers = fc.constantFrom(1e12, 1e20, -1e20, 9.97e36);
    const property = fc.property(cases, fc.nat(), outliers, async (drawn, place, size) => {
      const { y, fit, objective } = setUp(drawn);
      const modest = y.with(place % y.length, Math.sign(size) * 1e4);
      const expected = await fit(modest, denseMethods[0]);
      fc.pre(expected.coefficients.flat().every((value) => Math.abs(value) < 100));
      expectClose(
        objective(await fit(y.with(place % y.length, size)), modest),
        objective(expected, modest),
        1e-12,
      );
    });
    await fc.assert(property, settings);
  });

  it.skipIf(route === "constrained")("follows any scale of the response", async () => {
    const property = fc.property(cases, fc.constantFrom(1e-30, 1e30), async (drawn, scale) => {
      const { y, fit, objective } = setUp(drawn);
      const scaled = await fit(y.map((value) => value * scale));
      expectClose(
        objective(scaled, y, (b) => b.map((value) => value / scale), scale),
        objective(await fit(y), y),
        1e-10,
        1,
      );
    });
    await fc.assert(property, { ...settings, numRuns: 10 });
  });
});

describe.each(["highs", "sparse"])("files that once went wrong, by %s", (method) => {
  it("a fill value of 1e20 acts as any value above the fit", async () => {
    const { x, y } = referenceData({ file: "fill1e20.csv", formula: "y ~ x" });
    const modest = y.map((value) => Math.min(value, 100));
    const constraints = [{ coefficients: [0, 1], upper: 0.02 }];
    const [intercept, slope] = (await rqConstrained(x, y, { constraints, method })).coefficients[0];
    expect([intercept, slope]).toEqual([expect.closeTo(2.18, 1), 0.02]);
    for (const options of [
      { constraints },
      { lambda: 1 },
      { noncrossing: true, tau: [0.41, 0.44, 0.47, 0.51] },
    ]) {
      const [fit, expected] = await Promise.all(
        [y, modest].map((values) => rqConstrained(x, values, { tau: 0.51, ...options, method })),
      );
      expect(fit.optimal).not.toContain(false);
      const objective = ({ coefficients, tau, penalty }) =>
        sum(coefficients.map((b, k) => checkLoss({ x, y: modest }, b, tau[k]) + penalty[k]));
      expectClose(objective(fit), objective(expected), 1e-12);
    }
  });

  it("time stamps in milliseconds give the loss of their differences", async () => {
    const { x, y } = referenceData({ file: "latency-ms.csv", formula: "received ~ sent" });
    const differences = rq(
      x.map(([one, sent]) => [one, sent - x[0][1]]),
      y.map((value, i) => value - x[i][1]),
    );
    const fit = await rq(x, y, { method });
    expect(fit).toMatchObject({ optimal: [true], loss: [expect.closeTo(374.37, 2)] });
    expectClose(fit.coefficients[0][1] - 1, differences.coefficients[0][1], 1e-6);
  });

  it("an offset neither hides crossings nor leaves any", async () => {
    const tau = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
    const [plain, shifted] = ["y0", "y"].map((name) =>
      referenceData({ file: "noncrossing-offset.csv", formula: `${name} ~ x` }),
    );
    const crossings = ({ x, y }) => countCrossings(rqPredict(rq(x, y, { tau }), x));
    expect(crossings(shifted)).toBeGreaterThan(0);
    const [expected, fit] = await Promise.all(
      [plain, shifted].map(({ x, y }) => rqConstrained(x, y, { tau, noncrossing: true, method })),
    );
    expect(fit.optimal).not.toContain(false);
    expectClose(sum(fit.loss), sum(expected.loss), 1e-6);
    const centred = {
      coefficients: fit.coefficients.map(([intercept, slope]) => [intercept - 1.7e9, slope]),
    };
    const levels = rqPredict(centred, plain.x);
    expect(
      Math.min(...levels.slice(1).flatMap((level, k) => level.map((value, i) => value - levels[k][i]))),
    ).toBeGreaterThan(-1e-6);
  });
});
