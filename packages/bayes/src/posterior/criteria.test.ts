import { expect, test } from "vitest";
import { mean } from "../../test/cases.js";
import { Random } from "../numerics/random.js";
import { addDraw, combineCriteria, SUMS_PER_ROW } from "./criteria.js";

const random = new Random(1, 0);
const byRow = Array.from({ length: 4 }, () => Array.from({ length: 60 }, () => random.normal() - 3));

function streamed(offset) {
  const chains = [0, 1, 2].map((chain) => {
    const sums = new Float64Array(4 * SUMS_PER_ROW);
    for (let draw = 0; draw < 20; draw++)
      addDraw(
        sums,
        Float64Array.from(byRow, (row) => row[20 * chain + draw] + offset),
        draw + 1,
      );
    return sums;
  });
  return combineCriteria(chains, 20, () => -offset);
}

// An offset of -5000 would underflow every likelihood.
test.each([0, -5000])("running sums give the LPML and WAIC of the whole matrix, offset by %d", (offset) => {
  const variance = (row) => (mean(row.map((l) => (l - mean(row)) ** 2)) * row.length) / (row.length - 1);
  const terms = byRow.map((row) => -2 * (Math.log(mean(row.map(Math.exp))) - variance(row)));
  const { lpml, waic, waicSe, pWaic } = streamed(offset);
  expect(lpml).toBeCloseTo(4 * mean(byRow.map((row) => -Math.log(mean(row.map((l) => Math.exp(-l)))))), 8);
  expect(waic).toBeCloseTo(4 * mean(terms), 8);
  expect(waicSe).toBeCloseTo(Math.sqrt(4 * variance(terms)), 8);
  expect(pWaic).toBeCloseTo(4 * mean(byRow.map(variance)), 8);
});
