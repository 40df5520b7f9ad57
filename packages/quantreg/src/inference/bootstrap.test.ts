import { expect, test } from "vitest";
import { makeProblem } from "../../test/problems.js";
import { expectClose, ozone, quantreg } from "../../test/reference-data.js";
import { rq } from "../rq.js";
import { rqInference } from "./index.js";

const boot = ({ x, y }, tau, options = {}) =>
  rqInference(x, y, rq(x, y, { tau }), { se: "boot", ...options });

test("agrees with quantreg's pairs bootstrap, within Monte Carlo error", () => {
  expectClose(boot(ozone, 0.75, { replicates: 4000 }).se, quantreg.inference.seBoot, 0.05);
});

test("a seed repeats exactly, and another differs", () => {
  const result = boot(ozone, 0.5, { seed: 7, replicates: 20 });
  expect(boot(ozone, 0.5, { seed: 7, replicates: 20 })).toEqual(result);
  expect(boot(ozone, 0.5, { seed: 8, replicates: 20 }).se).not.toEqual(result.se);
  expect(result.bootstrap).toEqual({ replicates: 20, seed: 7, clusters: 111, redrawn: 0, scheme: "pairs" });
});

test("clusters of copied rows carry no more information than the rows themselves", () => {
  const data = makeProblem({ seed: 2, rows: 101, columns: 2, predictor: "normal", response: "normal" });
  const copy = (values) => values.flatMap((value) => Array(4).fill(value));
  const copies = { x: copy(data.x), y: copy(data.y) };
  const clustered = boot(copies, 0.37, { cluster: copy(data.y.map((_, i) => `site ${i}`)) });
  expectClose(clustered.se, boot(data, 0.37).se, 1e-9);
  expect(clustered.df).toBe(100);
  expect(boot(copies, 0.37).se[0][1]).toBeLessThan(0.75 * clustered.se[0][1]);
});

test("the slope test finds a spread that grows with x, and only that", () => {
  const pValue = (spread) => {
    const { x, y } = makeProblem({ seed: 3, rows: 400, columns: 2, predictor: "binary", response: "normal" });
    const data = { x, y: y.map((value, i) => (value + 1) * (1 + spread * x[i][1])) };
    return boot(data, [0.25, 0.5, 0.75], { slopeTest: true }).slopeTest.pValue;
  };
  expect(pValue(0)).toBeGreaterThan(0.05);
  expect(pValue(3)).toBeLessThan(1e-6);
});

test("a resample without a rare category is drawn again; where nearly all are so, rows get random weights", () => {
  const withRare = (count) => ({
    x: ozone.x.map((row, i) => [...row, ...Array.from({ length: count }, (_, j) => Number(i === j))]),
    y: ozone.y,
  });
  const result = boot(withRare(1), 0.5, { replicates: 50 });
  expect(result.bootstrap.redrawn).toBeGreaterThan(10);
  expect(result.warnings[0]).toMatch(/drawn again/);

  // A row with a column to itself says nothing about the others' coefficients.
  const many = boot(withRare(15), 0.5, { replicates: 1000 });
  const rest = boot({ x: ozone.x.slice(15), y: ozone.y.slice(15) }, 0.5, { replicates: 1000 });
  expect(many).toMatchObject({ bootstrap: { scheme: "weights" }, columns: [0, 1, 2, 3] });
  expectClose(many.se[0].slice(0, 4), rest.se, 0.15);
  expect(many.se[0].slice(4)).toEqual(Array(15).fill(NaN));
  expect(many.warnings).toEqual([
    expect.stringMatching(/15 of the coefficients, which rest on a single row/),
  ]);
});

test("a standard error of zero comes with a warning", () => {
  const result = boot({ x: ozone.y.map(() => [1]), y: ozone.y.map((_, i) => (i < 5 ? i : 2)) }, 0.5);
  expect([result.se, result.warnings]).toEqual([[[0]], [expect.stringContaining("same estimate")]]);
});
