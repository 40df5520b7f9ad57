import { expect, test } from "vitest";
import { bayesRegression, qregSpline } from "../qreg-spline.js";

const x = [
  [1, -1],
  [1, 0],
  [1, 0.5],
  [1, 1],
];
const y = [1, 3, 2, 7];
const onProgress = () => expect.unreachable("sampling started");
const refusal = (code, message) =>
  expect.objectContaining({ name: "BayesError", code, message: expect.stringMatching(message) });

test.each([
  ["x-out-of-range", /"x1" is 1.01 at row 3/, x.with(2, [1, 1.01]), y, {}],
  ["missing-intercept", /all ones.*row 2 has 0/, x.with(1, [0, 1]), y, {}],
  ["missing-value", /row 4, column 2.*NaN/, x.with(3, [1, Number.NaN]), y, {}],
  ["missing-value", /row 1, column 2.*null/, x.with(0, [1, null]), y, {}],
  ["missing-value", /y at row 2.*NaN/, x, y.with(1, Number.NaN), {}],
  ["missing-value", /y at row 2.*"3"/, x, y.with(1, "3"), {}],
  ["missing-value", /beyond the limit/, x, y.with(1, 1e300), {}],
  ["missing-value", /needs yLow/, x, y, { status: [0, 0, 3, 0] }],
  ["invalid-matrix", /Row 2 of x has 1/, x.with(1, [1]), y, {}],
  ["invalid-matrix", /array of one or more rows/, y, y, {}],
  ["length-mismatch", /4 rows of x; it has 3/, x, y.slice(1), {}],
  ["invalid-status", /row 3 has 4/, x, y, { status: [0, 1, 4, 2] }],
  ["invalid-status", /status must say/, x, y, { yLow: y, yHigh: y }],
  ["invalid-interval", /row 2 has 3 and 3/, x, null, { yLow: y, yHigh: [2, 3, 4, 8] }],
  ["invalid-knots", /\[0.5,0.2\]/, x, y, { knotsInter: [0.5, 0.2] }],
  ["invalid-knots", /between 0 and 1/, x, y, { knotsInter: [0, 0.5] }],
  ["invalid-knots", /repeats/, x, y, { knotsInter: [0.5, 0.5] }],
  ["invalid-levels", /tau/, x, y, { tau: [] }],
  ["invalid-levels", /NaN/, x, y, { tau: [Number.NaN] }],
  ["invalid-option", /qHigh must be between qLow \(0.5\)/, x, y, { qLow: 0.5, qHigh: 0.4 }],
  ["invalid-option", /varyingEffect.*from 1 to 2; received 3/, x, y, { varyingEffect: 3 }],
  ["invalid-option", /order must be "hull" or "box"/, x, y, { order: "cube" }],
  ["invalid-option", /stopEarly/, x, y, { stopEarly: 1 }],
  ["invalid-option", /cbfEps/, x, y, { cbfEps: 0.6 }],
  ["invalid-option", /sigB.*NaN/, x, y, { sigB: Number.NaN }],
  ["invalid-option", /iters.*1.5/, x, y, { iters: 1.5 }],
  ["invalid-option", /thin/, x, y, { iters: 5, thin: 6 }],
  ["invalid-option", /tuningTail/, x, y, { tuningTail: [1] }],
  ["invalid-option", /credHigh/, x, y, { credLow: 0.9, credHigh: 0.1 }],
  ["invalid-option", /no option "knots_inter"/, x, y, { knots_inter: [0.5] }],
  ["too-large", /1,000,000,000 draws.*Raise thin/, x, y, { iters: 1e9 }],
  ["too-large", /limit is 1 MiB/, x, y, { maxMemory: 2 ** 20 }],
  ["too-large", /1400 coefficients/, [new Array(200).fill(1)], [1], {}],
])("qregSpline refuses before sampling: %s, %s", (code, message, design, response, options) => {
  expect(() => qregSpline(design, response, { ...options, onProgress })).toThrow(refusal(code, message));
});

test.each([
  ["singular-design", /"b" is constant/, { a: [1, 2, 3, 4, 6], b: [5, 5, 5, 5, 5] }, [...y, 1]],
  [
    "singular-design",
    /"f" is constant, or a combination/,
    { c: [0, 10, 20, 35, 5], f: [32, 50, 68, 95, 41] },
    [...y, 1],
  ],
  ["constant-response", /constant/, { a: y }, [2, 2, 2, 2]],
  ["constant-response", /exact linear/, { a: y }, y.map((value) => 0.1 * value + 273.15)],
  ["too-few-rows", /at least 4 rows/, { a: [1, 2, 3] }, [1, 5, 2]],
  ["length-mismatch", /"b" has 1 values/, { a: y, b: [1] }, y],
])("bayesRegression refuses before sampling: %s, %s", (code, message, columns, response) => {
  expect(() => bayesRegression(columns, response, { onProgress })).toThrow(refusal(code, message));
});

test("rows, flat matrices and ml-matrix's form give one result", () => {
  const forms = [
    x.map((row) => Float32Array.from(row)),
    { rows: 4, columns: 2, data: x.flat() },
    { rows: 4, columns: 2, data: x, to1DArray: () => x.flat() },
  ];
  const options = { burn: 3, iters: 3 };
  for (const form of forms) expect(qregSpline(form, y, options).q).toEqual(qregSpline(x, y, options).q);
});

test("values that a row's status does not use may be missing", () => {
  const nan = Number.NaN;
  const fit = qregSpline(x, y.with(3, nan), {
    status: [0, 1, 2, 3],
    yLow: [nan, nan, nan, 6],
    yHigh: [nan, nan, nan, 8],
    burn: 3,
    iters: 3,
    tau: [0.01, 0.5],
  });
  expect(fit.lpml).toBeLessThan(0);
  expect(fit.tau).toEqual([0.01, 0.5, 0.99]);
});
