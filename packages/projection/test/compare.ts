import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { quantileSurfaces } from "../src/index.js";

export const fixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8"));

/** The largest absolute difference. Missing values (NaN or null) must be missing in both. */
export function largestGap(actual, expected): number {
  expect(actual.length).toBe(expected.length);
  let largest = 0;
  for (let i = 0; i < actual.length; i++) {
    const wanted = expected[i] ?? Number.NaN;
    if (!(Number.isNaN(actual[i]) && Number.isNaN(wanted)))
      largest = Math.max(largest, Math.abs(actual[i] - wanted));
  }
  return largest;
}

export const relativeGap = (actual: number[], expected: number[]): number =>
  largestGap(
    actual.map((value, k) => value / expected[k]),
    expected.map(() => 1),
  );

/** Compares a fit with R's summary of the same fit. */
export function expectReference(fit, reference): void {
  expect(Object.values(fit.optimal)).toEqual([true, true, true, true]);
  expect(largestGap(fit.qAll, reference.levels)).toBeLessThan(1e-12);
  expect(relativeGap(fit.loss.norm, reference.normLoss)).toBeLessThan(1e-9);
  expect(relativeGap(fit.loss.bulk, reference.bulkLoss)).toBeLessThan(1e-6);
  const { quantiles } = quantileSurfaces(fit);
  const actual = reference.year.flatMap((year, i) => {
    const row = (year - fit.yearRange[0]) * 365 + reference.day[i] - 1;
    return [...quantiles.data.subarray(row * quantiles.columns, (row + 1) * quantiles.columns)];
  });
  expect(largestGap(actual, reference.quantiles.flat())).toBeLessThan(0.005);
}

/** The error that a call throws. */
export function errorOf(call: () => unknown) {
  try {
    call();
  } catch (error) {
    expect(error.name, error.stack).toBe("ProjectionError");
    return error;
  }
  throw new Error("The call did not throw.");
}
