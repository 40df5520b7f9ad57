import { readFileSync } from "node:fs";
import { expect } from "vitest";

const read = (name: string): string => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

export const regression = JSON.parse(read("regression.json"));
export const quantreg = JSON.parse(read("quantreg.json"));

/** The complete rows of a fixture, for a formula that is a sum of columns. */
export function referenceData({ file, formula, weights = null }) {
  const [names, ...cells] = read(file)
    .trim()
    .split("\n")
    .map((line) => line.replaceAll('"', "").split(","));
  const used = [...formula.split(/ *[~+] */), ...(weights ? [weights] : [])].map((name) =>
    names.indexOf(name),
  );
  const rows = cells.map((row) => used.map((j) => Number(row[j]))).filter((row) => !row.includes(NaN));
  return {
    x: rows.map((row) => [1, ...row.slice(1, weights ? -1 : undefined)]),
    y: rows.map((row) => row[0]),
    weights: weights ? rows.map((row) => row.at(-1)) : undefined,
  };
}

export const ozone = referenceData({ file: "airquality.csv", formula: "Ozone ~ Solar.R + Wind + Temp" });

/** Relative error within `tolerance`. Values under `floor` in size count as that size. */
export function expectClose(actual, expected, tolerance, floor = 1e-6) {
  const [values, wanted] = [[actual].flat(3), [expected].flat(3)];
  expect(values).toHaveLength(wanted.length);
  wanted.forEach((value, i) => {
    const error = Math.abs(values[i] - value) / Math.max(Math.abs(value), floor);
    expect(error, `${values[i]} should be ${value}`).toBeLessThan(tolerance);
  });
}
