// What R's model matrices do not cover: missing values, quoted words, stored summaries, and the options of modelFrame.
import { describe, expect, test } from "vitest";
import { designMatrix, modelFrame, readTable, tableFromColumns, termColumns } from "../index.js";

const stored = (design) => JSON.parse(JSON.stringify(design));
/** The last column of the matrix. */
const last = ({ x }) => [...x.data].filter((_, at) => at % x.columns === x.columns - 1);

describe("missing values", () => {
  const table = tableFromColumns({ y: [1, 2, 3, 4], x: [5, null, -7, 9], g: ["a", "b", null, "b"] });

  test.each([
    ["is.na(x)", [0, 1, 2, 3], [0, 1, 0, 0]],
    ["ifelse(is.na(x), 0, x)", [0, 1, 2, 3], [5, 0, -7, 9]],
    ["ifelse(y > 2, x, 0)", [0, 1, 2, 3], [0, 0, -7, 9]],
    ["ifelse(x > 0, x, NA)", [0, 3], [5, 9]],
    ["I(x > 0 | y == 2)", [0, 1, 2, 3], [1, 1, 0, 1]],
    ["I(x > 0 & y < 4)", [0, 2, 3], [1, 0, 0]],
    ["I(g %in% 'b')", [0, 1, 2, 3], [0, 1, 0, 1]],
    ["is.na(g) + x", [0, 2, 3], [5, -7, 9]],
    ["cut(y, c(1, 3, 4))", [1, 2, 3], [0, 0, 1]],
    ["factor(y, levels = c(4, 1))", [0, 3], [1, 0]],
  ])("%s keeps the rows that R keeps, in new data too", (term, rows, values) => {
    const frame = modelFrame(table, `y ~ ${term}`);
    for (const matrix of [frame, designMatrix(stored(frame.design), table)])
      expect([[...matrix.rows], last(matrix)]).toEqual([rows, values]);
    expect(frame.notes).toEqual(
      rows.length < 4 ? [expect.stringContaining(`dropped ${4 - rows.length} of 4`)] : [],
    );
  });

  test("an undefined value is still an error beside a missing one", () => {
    expect(() => modelFrame(table, "y ~ ifelse(is.na(x), 0, log(x))")).toThrow(/line 3.*undefined/);
  });

  test("a column that is taken out drops no rows, and a note says that R differs", () => {
    expect(modelFrame(table, "y ~ . - x").notes[1]).toMatch(/kept 1 of 3 rows.*x is missing.*R would drop/);
    expect(modelFrame(table, "y ~ x - q").notes[1]).toMatch(/no column "q" to take out/);
  });
});

test("summaries and breaks come from the fitted rows, even for one new row", () => {
  const table = tableFromColumns({ y: [1, 2, 3, 4], x: [0, 1, 5, 6], z: [-1, -2, -3, -6] });
  const { design } = modelFrame(table, "y ~ cut(x, 2) + I(x - mean(z)) + I(x/max(x)) + I(mean(z)^2 * x) - 1");
  expect(design.variables.map(({ name }) => name)).toEqual(["x"]);
  const { x, notes } = designMatrix(stored(design), tableFromColumns({ x: [4.5, 7] }));
  expect([...x.data]).toEqual([0, 1, 7.5, 0.75, 40.5]);
  expect(notes[0]).toMatch(/dropped 1 of 2 rows.*cut\(x, 2\)/);
});

test.each([
  ['I(g == "x")', [1, 0, 1]],
  ['I("x" != g)', [0, 1, 0]],
  ['I("Max Temp" > 1)', [0, 1, 1]],
  ['I("Max Temp" == 2)', [0, 1, 0]],
  ['I(x == "Max Temp")', [1, 0, 0]],
  ['I(day >= "2020-02-01")', [0, 1, 1]],
  ['I(day - as.Date("2020-01-31"))', [0, 1, 2]],
  ['I(day %in% c("2020-01-31", "2020-02-02"))', [1, 0, 1]],
  ["I(wet * x)", [1, 0, 6]],
  ["I(wet == F)", [0, 1, 0]],
  ["I(T + 1)", [8, 9, 10]],
])("%s tells names, text, dates and truth apart", (term, values) => {
  const table = readTable(
    "y,x,g,Max Temp,day,wet,T\n1,1,x,1,2020-01-31,True,7\n2,5,b,2,2020-02-01,False,8\n4,6,x,3,2020-02-02,True,9\n",
  );
  const frame = modelFrame(table, `y ~ ${term}`);
  expect([last(frame), last(designMatrix(stored(frame.design), table))]).toEqual([values, values]);
});

test("ids too long for a number stay apart, wherever they name a category", () => {
  const ids = ["9007199254740993", "9007199254740992", "1234567890123456701"];
  const table = tableFromColumns({ y: [1, 2, 3, 4, 5, 6], id: [...ids, ...ids], h: [..."aaaaaa"] });
  for (const term of ["factor(id)", "interaction(id, h)", "relevel(factor(id), 2)"])
    expect(modelFrame(table, `y ~ ${term}`).x.columns).toBe(3);
  expect(last(modelFrame(table, `y ~ I(id == "${ids[0]}")`))).toEqual([1, 0, 0, 1, 0, 0]);
  for (const id of ids) expect(() => modelFrame(table, `y ~ I(id == ${id})`)).toThrow(/quotation marks/);
  const { design } = modelFrame(table, "y ~ factor(id)");
  expect(() => designMatrix(design, tableFromColumns({ id: ["1234567890123456702"] }))).toThrow(/not among/);
});

test("offsets are summed, taken from the response and given for new rows; weights are an expression", () => {
  const table = tableFromColumns({ y: [10, 20, 30], x: [1, 2, 4], "n (all)": [3, 2, null] });
  const frame = modelFrame(table, "y ~ x + offset(x - 1) + offset(2 * x)", {
    allowOffset: true,
    weights: "1/x",
  });
  expect([frame.y, frame.offset, frame.weights].map((values) => [...values])).toEqual([
    [8, 15, 19],
    [2, 5, 11],
    [1, 0.5, 0.25],
  ]);
  expect([...designMatrix(stored(frame.design), tableFromColumns({ x: [10] })).offset]).toEqual([29]);
  const named = modelFrame(table, "y ~ .", { weights: "n (all)" });
  expect([named.design.columns, [...named.weights]]).toEqual([
    ["(Intercept)", "x"],
    [3, 2],
  ]);
});

describe("Surv", () => {
  const table = tableFromColumns({
    a: [1, null, 3, null, 5],
    b: [2, 3, null, null, null],
    s: [3, 1, 2, 1, 3],
    x: [1, 2, 3, 4, 5],
  });

  test.each([
    ["Surv(a, s == 2)", [0, 2, 4], { type: "right", time: [1, 3, 5], event: [0, 1, 0] }],
    [
      "survival::Surv(event = s, time = 2 * a, type = 'left')",
      [0, 2, 4],
      { type: "left", time: [2, 6, 10], event: [3, 2, 3] },
    ],
    [
      "Surv(a, b, type = 'interval2')",
      [0, 1, 2, 4],
      { type: "interval2", time: [1, NaN, 3, 5], time2: [2, 3, NaN, NaN] },
    ],
    [
      "Surv(a, b, s, type = 'interval')",
      [0, 2],
      { type: "interval", time: [1, 3], time2: [2, NaN], event: [3, 2] },
    ],
  ])("%s", (response, rows, expected) => {
    const frame = modelFrame(table, `${response} ~ x`, { allowSurv: true });
    const { type, time, time2, event } = frame.surv;
    expect({ type, time: [...time], time2: time2 && [...time2], event: event && [...event] }).toEqual(
      expected,
    );
    expect([...frame.rows]).toEqual(rows);
  });

  test("the counting form is refused", () => {
    expect(() => modelFrame(table, "Surv(a, b, s) ~ x", { allowSurv: true })).toThrow(/not supported/);
  });
});

describe("sparse designs", () => {
  const grouped = (rows, groups) => {
    const each = (value) => Array.from({ length: rows }, (_, i) => value(i));
    return tableFromColumns({
      y: each(Math.sin),
      x: each(Math.cos),
      g: each((i) => `g${i % groups}`),
      h: each((i) => i % 7),
    });
  };

  test.each(["x + g", "g + factor(h) - 1", "g * ns(x, 2)", "x:g + C(factor(h), sum)", "factor(h):g - 1"])(
    "%s holds the dense matrix's entries, in order",
    (terms) => {
      const table = grouped(400, 120);
      const { x } = modelFrame(table, `y ~ ${terms}`, { allowSparse: true });
      const spread = new Float64Array(x.rows * x.columns);
      let isInOrder = true;
      for (let i = 0; i < x.rows; i++) {
        for (let k = x.offsets[i]; k < x.offsets[i + 1]; k++) {
          spread[i * x.columns + x.indices[k]] = x.values[k];
          isInOrder &&= k === x.offsets[i] || x.indices[k] > x.indices[k - 1];
        }
      }
      const dense = modelFrame(table, `y ~ ${terms}`).x.data;
      expect([isInOrder, spread.length, spread.every((value, at) => value === dense[at])]).toEqual([
        true,
        dense.length,
        true,
      ]);
    },
  );

  test("10,000 groups take three entries a row, and are refused as a dense matrix", () => {
    const table = grouped(20_000, 10_000);
    const { x, design } = modelFrame(table, "y ~ x + g", { allowSparse: true });
    expect([x.columns, x.values.length]).toEqual([10_001, 3 * 20_000 - 2]);
    expect(termColumns(design)[1]).toEqual({ label: "g", start: 2, end: 10_001, categories: 10_000 });
    expect(() => modelFrame(table, "y ~ x + g")).toThrow(/over 2000 columns/);
  });
});
