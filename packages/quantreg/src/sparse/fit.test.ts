import { expect, test } from "vitest";
import { makePanel, randomSource, toSparse } from "../../test/problems.js";
import { expectClose } from "../../test/reference-data.js";
import { groupResponse, rq, rqConstrained, rqPredict } from "../index.js";

const recipe = { seed: 3, rows: 400, columns: 3, predictor: "normal", response: "spreading", weighted: true };
const panel = makePanel({ ...recipe, groups: 110, periods: 4 });

test("a wide matrix of mostly zeros takes the sparse method however it is stored, and a narrow one does not", () => {
  const { x, y } = panel;
  const fit = rq(x, y, { tau: [0.2, 0.5] });
  expect(fit).toMatchObject({ method: "sparse", optimal: [true, true] });
  expect(rq(toSparse(x), y, { tau: [0.2, 0.5] })).toEqual(fit);
  expectClose(fit.loss, rq(toSparse(x), y, { tau: [0.2, 0.5], method: "simplex" }).loss, 1e-12);
  expectClose(rqPredict(fit, toSparse(x)), rqPredict(fit, x), 1e-12, 1);
  const narrow = x.map((row) => row.slice(0, 30));
  expect(rq(toSparse(narrow), y)).toEqual(rq(narrow, y));
});

test("3,000 groups alone get their own quantiles", () => {
  const { normal } = randomSource(1);
  const y = Float64Array.from({ length: 15000 }, normal);
  const offsets = Int32Array.from({ length: 15001 }, (_, i) => i);
  const x = {
    rows: 15000,
    columns: 3000,
    offsets,
    indices: offsets.map((i) => i % 3000),
    values: y.map(() => 1),
  };
  const second = Array.from(
    { length: 3000 },
    (_, g) => [0, 1, 2, 3, 4].map((k) => y[g + 3000 * k]).sort((a, b) => a - b)[1],
  );
  expectClose(rq(x, y, { tau: 0.3 }).coefficients, second, 1e-12, 1);
  expect(() => rq(x, y, { method: "simplex" })).toThrow(/limit is 2000, except for the sparse method/);
});

test("two large crossed factors, whose elimination fills in, give the dense loss", () => {
  const { x, y } = makePanel({ ...recipe, rows: 250, groups: 70, periods: 60 });
  expectClose(rq(x, y, { tau: 0.3 }).loss, rq(x, y, { tau: 0.3, method: "simplex" }).loss, 1e-12);
});

test("raw years, their squares and a trend for each group fit as well as centred ones", () => {
  const { normal } = randomSource(2);
  const y = Array.from({ length: 600 }, normal);
  const loss = (origin) => {
    const x = y.map((_, i) => {
      const year = origin + (i % 10);
      const groups = Array.from({ length: 59 }, (_, g) => Number(Math.floor(i / 10) === g + 1));
      return [1, year, year ** 2, ...groups, ...groups.map((is) => is * year)];
    });
    const fit = rq(x, y, { tau: 0.35 });
    expect(fit).toMatchObject({ method: "sparse", optimal: [true] });
    return fit.loss;
  };
  expectClose(loss(2010), loss(-5), 1e-9);
});

test("a response that the design fits exactly is optimal at once", () => {
  for (const y of [panel.y.map(() => 0), panel.group]) {
    expect(rq(panel.x, y)).toMatchObject({ optimal: [true], loss: [expect.closeTo(0, 9)] });
  }
});

test("takes a grouped response, and leaves out values of no weight", () => {
  const { x, y, weights } = panel;
  const twice = [...y, ...y.map((value, i) => value + Math.sin(i))];
  const both = [...weights, ...weights.map((weight, i) => weight * (i % 2))];
  const fit = rq(x, groupResponse(twice, x.length, { weights: both }));
  const expected = rq([...x, ...x], twice, { weights: both, method: "simplex" });
  expect(fit).toMatchObject({ method: "sparse", n: expected.n });
  expectClose(fit.loss, expected.loss, 1e-12);
});

test.each([
  ["the sum of others", (row) => row[1] + row[2]],
  ["the same within groups", (_, i) => Math.sin(panel.group[i])],
  ["zero", () => 0],
])("names a column that is %s", (_, value) => {
  const x = panel.x.map((row, i) => [...row, value(row, i)]);
  const columnNames = x[0].map((_, j) => (j === x[0].length - 1 ? "extra" : `x${j}`));
  expect(() => rq(x, panel.y, { columnNames })).toThrow(/singular: column "extra"/);
});

test("refuses constraints that contradict each other", async () => {
  const along = (a, b) => panel.x[0].map((_, j) => [0, a, b][j] ?? 0);
  const constraints = [
    { coefficients: along(1, 1), lower: 1 },
    { coefficients: along(1, 0), upper: 0 },
    { coefficients: along(0, 1), upper: 0.9 },
  ];
  await expect(rqConstrained(panel.x, panel.y, { constraints })).rejects.toMatchObject({
    code: "infeasible",
  });
});

test.each([
  [{ indices: [0, 0, 1] }, /Int32Array offsets and indices/],
  [{ offsets: Int32Array.of(0, 1) }, /in 3 entries/],
  [{ offsets: Int32Array.of(0, 1, 4) }, /at most 3/],
  [{ indices: Int32Array.of(0, 1, 0) }, /Row 1 of x needs/],
  [{ indices: Int32Array.of(0, 0, 2) }, /from 0 to at most 1/],
  [{ values: Float64Array.of(1, 1, NaN) }, /row 1, column 1 is NaN/],
])("refuses a malformed sparse matrix, case %#", (fault, message) => {
  expect(() =>
    rq(
      {
        ...toSparse([
          [1, 0],
          [1, 2],
        ]),
        ...fault,
      },
      [1, 2],
    ),
  ).toThrow(message);
});
