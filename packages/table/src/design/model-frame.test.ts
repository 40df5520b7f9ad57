import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { designMatrix, modelFrame, TableError, tableFromColumns } from "../index.js";

const reference = JSON.parse(
  readFileSync(new URL("./fixtures/model-matrices.json", import.meta.url), "utf8"),
);
const table = tableFromColumns(reference.data);
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const stored = (design) => JSON.parse(JSON.stringify(design));

test.each(reference.cases)(
  "$formula matches R, on the data and on new data",
  ({ formula, columns, x, newX }) => {
    const frame = modelFrame(table, formula);
    expect(frame.design.columns).toEqual(columns);
    expect([...frame.x.data]).toEqual(near(x));
    expect([...designMatrix(stored(frame.design), tableFromColumns(reference.new)).x.data]).toEqual(
      near(newX),
    );
  },
);

test("x^2 is a square, and names may be quoted", () => {
  const odd = tableFromColumns({ "log y": [1, 100], "a+b": [2, 3], "it`s": [5, 6] });
  const { x, y } = modelFrame(odd, "log10('log y') ~ `a+b`^2 + `it``s` - 1");
  expect([[...x.data], [...y]]).toEqual([
    [4, 5, 9, 6],
    [0, 2],
  ]);
});

test("a periodic spline repeats, and does not join its first and last values", () => {
  const month = Array.from({ length: 36 }, (_, i) => i + 1);
  const { x } = modelFrame(tableFromColumns({ y: month, month }), "y ~ periodic(month, 4, period = 12)");
  const row = (i) => [...x.data.subarray(5 * i, 5 * i + 5)];
  expect(x.columns).toBe(5);
  expect(row(26)).toEqual(near(row(2)));
  expect(row(11)).not.toEqual(near(row(0)));
});

test("dates count days, in the table's calendar", () => {
  const columns = { y: [1, 2], d: ["1970-01-02", "1971-03-01"] };
  const formula = "y ~ d + yday(d) + month(d) + year(d) + decimal_date(d) - 1";
  const last = (options) => [...modelFrame(tableFromColumns(columns, options), formula).x.data.subarray(5)];
  expect(last({})).toEqual(near([424, 60, 3, 1971, 1971 + 59 / 365]));
  expect(last({ calendar: "360_day" })).toEqual(near([420, 61, 3, 1971, 1971 + 60 / 360]));
});

test("rows are dropped only for the columns in use, and counted", () => {
  const gaps = tableFromColumns({
    y: [1, NaN, 3, 4, 5],
    x: [1, 2, null, 4, 5],
    w: [1, 1, 1, NaN, 1],
    u: ["", "", "", "", ""],
  });
  const frame = modelFrame(gaps, "y ~ .", { require: ["w"], exclude: ["u"] });
  expect([[...frame.rows], frame.design.columns]).toEqual([
    [0, 4],
    ["(Intercept)", "x"],
  ]);
  expect(frame.notes).toEqual(["the table: dropped 3 of 5 rows with a missing value (w: 1, y: 1, x: 1)."]);
  expect([...modelFrame(gaps, "y ~ x", { allowMissingResponse: true }).y]).toEqual([1, NaN, 4, 5]);
});

test("fill values, and dates that read as numbers, are pointed out", () => {
  const notes = (date, formula = "y ~ date") =>
    modelFrame(tableFromColumns({ y: [1, 2], date }), formula).notes;
  expect(notes([45322, 45323])[0]).toMatch(/spreadsheet's day numbers/);
  expect(notes([20240131, 20240201])[0]).toMatch(/decimal_date\(date\)/);
  expect(notes([20240131, 20240201], "y ~ decimal_date(date)")).toEqual([]);
  expect(modelFrame(tableFromColumns({ y: [1, -999, 3] }), "y ~ 1").notes[0]).toMatch(/holds -999/);
});

test("the reference category can be chosen", () => {
  expect(modelFrame(table, 'y ~ factor(g, ref = "c")').design.factors[0]).toMatchObject({
    levels: ["c", "a", "b"],
  });
});

test.each([
  ["y", /a response/],
  ["y ~ x +", /at its end/],
  ["y ~ x z", /backticks/],
  ["y ~ q", /no column "q"/],
  ["y ~ y + x", /both sides/],
  ["y ~ (x - 1)^2", /inside I\(\)/],
  ["y ~ log(z)", /line \d+: log\(z\) is undefined/],
  ["y ~ log(g)", /"b" is not a plain number/],
  ["y ~ periodic(x, 4)", /period/],
  ["y ~ ns(x, 0)", /ns\(x, 0\): df/],
  ["y ~ ns(x, bogus = 2)", /takes x, df/],
  ["y ~ process.exit(1)", /cannot be used/],
  ["y ~ constructor(x)", /cannot be used/],
  ["y ~ evil::log(x)", /evil::log\(\) cannot be used/],
  ["y ~ s(x)", /use ns\(\) or bs\(\)/],
  ["y ~ x + (1 | g)", /Random effects are not supported/],
  ["y ~ x + z > 0", /conditions inside I\(\)/],
  ["y ~ I(x[1])", /Indexing is not supported/],
  ["y ~ I(k == c(2, 10))", /use %in%/],
  ["y ~ I(k = 2)", /I\(\) takes x/],
  ["y ~ I(x == 'high')", /compares numbers with the text "high"/],
  ["y ~ I(x:z)", /For a product, use/],
  ["y ~ max(x, 0)", /use pmin or pmax/],
  ["y ~ log(ns(x, 2))", /ns\(\) cannot be used inside/],
  ["y ~ ns(x, knots = z)", /knots must be the same for all rows/],
  ["y ~ I(2 * factor(k))", /needs numbers, and was given categories/],
  ["y ~ I(g == 'd')", /the one category "FALSE"/],
  ["y ~ relevel(factor(k), ref = 10)", /only 2 categories.*quotation marks/],
  ["y ~ relevel(g, ref = 'd')", /no row has the category "d"/],
  ["y ~ factor(g, labels = c('p', 'q'))", /3 categories, but 2 labels/],
  ["y ~ cut(k, quantile(k))", /breaks must all differ/],
  ["y ~ ns(x, knots = seq(1, 1e9))", /from 1 to 10000 numbers/],
  ["a$y ~ b$x", /reads from a and b/],
  ["y ~ x + offset(z)", /offset\(\) is not supported/],
  ["Surv(x, k) ~ z", /censored response/],
  [`y ~ ${"(".repeat(500)}x`, /fewer brackets/],
  [`y ~ ${Array.from({ length: 30 }, (_, i) => `I(x + ${i})`).join("*")}`, /over 2000 terms/],
])("refuses %s", (formula, message) => {
  expect(() => modelFrame(table, formula)).toThrow(message);
});

test("new data is checked against the design", () => {
  const { design } = modelFrame(table, "y ~ x + g");
  expect(() => designMatrix(design, tableFromColumns({ x: [2], g: ["d"] }))).toThrow(
    /"d" is not among.*a, b, c/,
  );
  expect(designMatrix(design, tableFromColumns({ x: [99], g: ["a"] })).notes[0]).toMatch(
    /x is outside the fitted range/,
  );
  expect(() => designMatrix({ ...stored(design), version: 3 }, table)).toThrow(/version 3/);
  expect(() => designMatrix({ ...stored(design), factors: [] }, table)).toThrow(/damaged/);
});

const MORE_FUNCTIONS =
  "! scale cut ifelse is.na mean quantile seq relevel interaction ordered C cbind as.numeric pmax round".split(
    " ",
  );

test("any formula gives our own error, or a design that rebuilds its matrix from JSON", async () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        "x",
        "z",
        "g",
        "k",
        "`h`",
        ".",
        "0",
        "1",
        "3",
        "1e300",
        "pi",
        "TRUE",
        "NA",
        "'a'",
        "Inf",
      ),
      fc
        .tuple(
          tie("expression"),
          fc.constantFrom(..."++-*:/^>,,&|", ", df = ", "==", "%in%", "%%"),
          tie("expression"),
        )
        .map((parts) => parts.join("")),
      fc
        .tuple(
          fc.constantFrom(
            "",
            "-",
            "I",
            "log",
            "ns",
            "bs",
            "poly",
            "factor",
            "periodic",
            "year",
            "c",
            ...MORE_FUNCTIONS,
          ),
          tie("expression"),
        )
        .map(([name, inner]) => `${name}(${inner})`),
    ),
  }));
  const formula = fc.oneof(
    fc.string(),
    fc.string().map((text) => `y~${text}`),
    { arbitrary: expression.map((text) => `y ~ ${text}`), weight: 6 },
  );
  await fc.assert(
    fc.property(formula, (text) => {
      let frame: ReturnType<typeof modelFrame>;
      try {
        frame = modelFrame(table, text);
      } catch (error) {
        expect(error).toBeInstanceOf(TableError);
        return;
      }
      expect([...designMatrix(stored(frame.design), table).x.data]).toEqual([...frame.x.data]);
    }),
    { seed: 1, numRuns: 1500 },
  );
});
