import { modelFrame, readTable } from "@tauline/table";
import { expect, test } from "vitest";
import { curveGrid } from "./curve-grid.js";

const table = readTable(
  "y,x,site,when\n1,0,b,1970-01-02\n2,10,a,1970-01-03\nNA,99,a,1970-01-04\n4,4,b,1970-01-05\n3,4,a,1970-01-03\n",
);
const grid = (formula, along) => curveGrid(table, modelFrame(table, formula), along);

test("spans the fitted rows, and holds the other predictors", () => {
  const { x, design, observed, held } = grid("y ~ x + site + when", "x");
  expect([x[0], x.at(-1)]).toEqual([0, 10]);
  expect(observed).toEqual([0, 10, 4, 4]);
  expect(held).toEqual(["site = a", "when = 1970-01-03"]);
  expect([...design.data.slice(-4)]).toEqual([1, 10, 0, 2]);
});

test("runs along categories, numbers that are categories, and dates", () => {
  expect(grid("y ~ site", "not in the formula")).toMatchObject({ x: [0, 1], observed: [1, 0, 1, 0] });
  expect(grid("y ~ factor(x)", "x").x).toEqual([0, 4, 10]);
  const dates = grid("y ~ when", "when");
  expect([dates.x[0], dates.design.data[1]]).toEqual([86_400_000, 1]);
});

test("says so when there is no predictor", () => {
  expect(() => grid("y ~ 1", "x")).toThrow(/nothing to draw/);
});
