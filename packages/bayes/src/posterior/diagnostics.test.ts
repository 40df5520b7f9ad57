import { expect, test } from "vitest";
import { fixture } from "../../test/cases.js";
import { diagnose } from "./diagnostics.js";

test.each(fixture("posterior.json"))("agrees with R's posterior: $name", ({ chains, ...expected }) => {
  for (const [name, value] of Object.entries(diagnose(chains)))
    expect(value / expected[name], name).toBeCloseTo(1, 9);
});

test("constant, missing and too few draws give NaN", () => {
  for (const chain of [new Array(20).fill(1), [1, 2, 3], [], [1, 2, 3, 4, 5, 6, 7, Number.NaN]]) {
    expect(Object.values(diagnose([chain])).every(Number.isNaN)).toBe(true);
  }
});

test("chains of unequal length are refused", () => {
  expect(() => diagnose([[1, 2], [1]])).toThrow(/one length/);
  expect(() => diagnose([])).toThrow(/one or more/);
});
