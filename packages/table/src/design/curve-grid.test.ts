import { expect, test } from "vitest";
import { curveGrid, modelFrame, readTable, tableFromColumns } from "../index.js";

const table = readTable(
  "y,x,site,when\n1,0,b,1970-01-02\n2,10,a,1970-01-03\nNA,99,a,1970-01-04\n4,4,b,1970-01-05\n3,4,a,1970-01-03\n",
);
const grid = (formula, options = {}) => curveGrid(table, modelFrame(table, formula), options);

test("spans the fitted rows, and holds the other predictors", () => {
  const { panels, held } = grid("y ~ site + x + when");
  const [{ x }] = panels;
  expect([x[0], x.at(-1)]).toEqual([0, 10]);
  expect(panels[0].points.x).toEqual([0, 10, 4, 4]);
  expect(held).toEqual(["site = a", "when = 1970-01-03"]);
  expect([...panels[0].design.data.slice(-4)]).toEqual([1, 0, 10, 2]);
});

test("gives each category a panel with its own rows", () => {
  const { panels, held } = grid("y ~ x + site", { maxPanels: 2 });
  expect(held).toEqual([]);
  expect(panels.map(({ title, points, design }) => [title, [...points.y], design.data[2]])).toEqual([
    ["site = a", [2, 3], 0],
    ["site = b", [1, 4], 1],
  ]);
});

test("runs along categories, numbers that are categories, and dates", () => {
  expect(grid("y ~ site")).toMatchObject({ panels: [{ x: [0, 1], points: { x: [1, 0, 1, 0] } }] });
  expect(grid("y ~ factor(x)")).toMatchObject({
    panels: [{ x: [0, 1, 2] }],
    along: { levels: ["0", "4", "10"] },
  });
  const dates = grid("y ~ when", { dates: "milliseconds" });
  expect([dates.panels[0].x[0], dates.panels[0].design.data[1]]).toEqual([86_400_000, 1]);
  expect(grid("y ~ when").panels[0].x[0]).toBe(1970 + 1 / 365);
});

test.each(["periodic(yday(date), 6, period = 365)", "periodic(day, 6, period = 365)", "sin(2*pi*day/365)"])(
  "%s repeats once a year over a century of days",
  (term) => {
    const day = Array.from({ length: 36_500 }, (_, i) => i);
    const daily = tableFromColumns({ y: day, day, date: day.map((i) => new Date(i * 86_400_000)) });
    const { data, columns } = curveGrid(daily, modelFrame(daily, `y ~ ${term}`)).panels[0].design;
    const isHigh = data.filter((_, at) => at % columns === 1).map((value) => Number(value > 0.3));
    const rises = isHigh.filter((high, i) => high > isHigh[i - 1]).length;
    expect(Math.abs(rises - 100)).toBeLessThanOrEqual(1);
  },
);

test("says so when there is no such predictor", () => {
  expect(() => grid("y ~ 1")).toThrow(/nothing to draw/);
  expect(() => grid("y ~ x", { along: "site" })).toThrow(/predictors; received "site"/);
});
