import { expect, test } from "vitest";
import { regression } from "../../test/cases.js";
import { planRun } from "./plan.js";

const { x, y } = regression("far-predictor.csv");
const far = (design, response, options = {}) =>
  planRun(design, response, options, true).warnings.flatMap(({ rows }) => rows ?? []);

test("rows beyond where the others' quantiles would cross are named", () => {
  expect(far(x, y)).toEqual([300]);
  expect(far([[1, 25], ...x, [1, 999]], [25, ...y, 3], { order: "box" })).toEqual([0, 301, 302]);
});

test("a far row is harmless where the spread grows, or does not vary", () => {
  expect(far(x.slice(0, -1), y.slice(0, -1))).toEqual([]);
  expect(far(x.with(300, [1, -30]), y.with(300, -30))).toEqual([]);
  expect(far(x, y, { varyingEffect: 1 })).toEqual([]);
});
