import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseConstraint } from "./constraint.js";

const TERMS = ["(Intercept)", "x", "x2", "ns(z, 4)1", "a-b"];

test.each([
  [
    "x > 0, ns(z, 4)1 < 2",
    [
      [[0, 1, 0, 0, 0], 0, undefined],
      [[0, 0, 0, 1, 0], undefined, 2],
    ],
  ],
  ["x >= 0", [[[0, 1, 0, 0, 0], 0, undefined]]],
  ["2*x - x2 + 1 = (Intercept)", [[[-1, 2, -1, 0, 0], -1, -1]]],
  ["ns(z,4)1 <= -1e-2 + 3 `a-b`", [[[0, 0, 0, 1, -3], undefined, -0.01]]],
  [
    "-1 <= x <= x2",
    [
      [[0, -1, 0, 0, 0], undefined, 1],
      [[0, 1, -1, 0, 0], undefined, 0],
    ],
  ],
])("%s", (text, expected) => {
  expect(
    parseConstraint(text, TERMS).map(({ coefficients, lower, upper }) => [coefficients, lower, upper]),
  ).toEqual(expected);
});

test.each(["x", "x3 > 0", "x * x2 > 0", "1 > 0", "x >", "x > 0, x2", ""])(
  "refuses %j, and lists the terms",
  (text) => {
    expect(() => parseConstraint(text, TERMS)).toThrow(/with these terms: \(Intercept\), x/);
  },
);

test("any text gives constraints or our own error", async () => {
  const text = fc.array(fc.constantFrom(...TERMS, ..."+-*<>= 1.e`")).map((parts) => parts.join(""));
  await fc.assert(
    fc.property(text, (relation) => {
      try {
        return parseConstraint(relation, TERMS).length > 0;
      } catch (error) {
        return error.code === "bad-constraint";
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});
