import { evaluateBasis, naturalSpline, periodicSpline } from "@tauline/splines";
import * as fc from "fast-check";
import { Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { errorOf, largestGap, relativeGap } from "../test/compare.js";
import { SMALL, series } from "../test/small.js";
import { countColumns, getQuantiles, quantileSurfaces } from "./index.js";

const options = { ...SMALL, yearRange: [2001, 2006] };
const RUN = 6 * 365;
const values = series({ years: 6, runs: 3 });
const fit = getQuantiles(values, options);
const surface = (fit) => quantileSurfaces(fit).quantiles.data;
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 6 });

test("the result is plain data that carries its settings", () => {
  const stages = [];
  const before = values.slice();
  const located = getQuantiles(values, {
    ...options,
    lat: 42,
    lon: -88,
    onProgress: (step) => stages.push(step),
  });
  expect(located).toMatchObject({ ...options, lat: 42, lon: -88, runs: 3, volcanic: null, replicates: [] });
  expect(located.qAll).toEqual([0.01, 0.05, 0.1, 0.3, 0.5, 0.7, 0.9, 0.95, 0.99]);
  expect([located.coefNorm[2].length, countColumns(located.bases.norm)]).toEqual([8, 8]);
  expect(JSON.parse(JSON.stringify(located))).toEqual(located);
  expect(stages).toEqual(
    ["sort", "norm", "bulk", "tail"].map((stage, k) => ({ stage, done: k + 1, total: 4 })),
  );
  expect(values).toEqual(before);
});

test("shareBelow counts the values under each surface", () => {
  const data = surface(fit);
  const counted = fit.qAll.map((_, k) => values.filter((y, i) => y < data[(i % RUN) * 9 + k] - 1e-8).length);
  expect(fit.shareBelow).toEqual(counted.map((count) => count / values.length));
  expect(largestGap(fit.shareBelow, fit.qAll)).toBeLessThan(0.002);
});

describe("properties", () => {
  test("the order of the runs changes nothing", async () => {
    await check(fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), (order) => {
      const shuffled = order.flatMap((run) => [...values.subarray(run * RUN, (run + 1) * RUN)]);
      expect(getQuantiles(shuffled, options)).toEqual(fit);
    });
  });

  test("surfaces follow a change of units, and of sign", async () => {
    await check(fc.integer({ min: -500, max: 500 }), fc.constantFrom(1e-6, 1.8, 1e5, -1), (shift, scale) => {
      const moved = surface(
        getQuantiles(
          values.map((y) => (y + shift) * scale),
          options,
        ),
      );
      const back = moved.map((_, i) => moved[scale > 0 ? i : i + 8 - 2 * (i % 9)] / scale - shift);
      expect(largestGap(back, surface(fit))).toBeLessThan(1e-6);
    });
  });

  test("missing values are left out, wherever they are, and move no knot", async () => {
    await check(fc.integer({ min: 0, max: 3 * RUN - 1 }), (cut) => {
      // A fourth run takes some of the values, so that each step keeps the same ones.
      const spread = Float64Array.from([...values, ...Array(RUN).fill(Number.NaN)]);
      for (let i = cut; i < Math.min(cut + 900, 3 * RUN); i++) {
        spread[3 * RUN + (i % RUN)] = spread[i];
        spread[i] = Number.NaN;
      }
      expect(getQuantiles(spread, options)).toEqual({
        ...fit,
        runs: 4,
        counts: { ...fit.counts, missing: RUN },
        // The record is of each run's years, and these have moved.
        record: { ...fit.record, statistics: expect.any(Array) },
      });
    });
  });
});

describe("the caller's own bases", () => {
  const seasonal = periodicSpline([1, 365], { knots: [100, 180, 300] });
  const trend = naturalSpline([2001, 2006], { df: 2 });
  const rows = Array.from({ length: RUN }, (_, i) => [
    1,
    ...evaluateBasis(seasonal, [(i % 365) + 1]).data,
    ...evaluateBasis(trend, [2001 + Math.floor(i / 365)]).data,
  ]);
  const withBasis = (basis) =>
    getQuantiles(values, { ...options, normBasis: basis, bulkBasis: basis, tailBasis: basis });
  const bySplines = withBasis({ seasonal, trend });

  test("splines are stored, and give the df", () => {
    expect(bySplines).toMatchObject({
      normDf: [3, 2, 0],
      bases: { tail: { seasonal, trend, interaction: null } },
    });
  });

  test.each([
    ["one run tall", rows],
    ["all runs tall", [...rows, ...rows, ...rows]],
    ["ml-matrix", new Matrix(rows)],
    ["flat", { rows: RUN, columns: 6, data: Float64Array.from(rows.flat()) }],
  ])("a matrix, %s, gives the fit of the same splines", (_, matrix) => {
    const byMatrix = JSON.parse(JSON.stringify(withBasis(matrix)));
    expect(byMatrix.normDf).toBeNull();
    expect(relativeGap(byMatrix.loss.bulk, bySplines.loss.bulk)).toBeLessThan(1e-9);
    expect(largestGap(surface(byMatrix), surface(bySplines))).toBeLessThan(1e-7);
  });

  test.each([
    [rows.slice(1), "invalid-option", /2189 rows/],
    [[...rows, ...rows.toReversed()], "invalid-option", /same for every run/],
    [rows.with(5, [1, 2]), "invalid-option", /row 6/],
    [{ interaction: seasonal }, "invalid-option", /needs a trend/],
    [{ season: seasonal }, "invalid-option", /a matrix, or splines/],
    [{ trend: { kind: "b" } }, "invalid-option", /normBasis.trend is not valid/],
    [rows.map((row) => [...row, row[1]]), "singular-design", /Drop columns from normBasis/],
  ])("a bad one is refused %#", (basis, code, message) => {
    expect(errorOf(() => withBasis(basis))).toMatchObject({ code, message: expect.stringMatching(message) });
  });
});

describe("other years", () => {
  test("a 360-day model gives surfaces on 365 days, with its seasons in place", () => {
    const cycle = (step, steps) => 280 - 10 * Math.cos((2 * Math.PI * (step + 0.5)) / steps - 1);
    const noise = series({ years: 2, runs: 5, steps: 360 }).map((y) => (y % 0.01) - 0.005);
    const made = noise.map((error, i) => cycle(i % 360, 360) + error);
    const fit = getQuantiles(made, { ...SMALL, normDf: [14, 0, 0], yearRange: [1, 2], stepsPerYear: 360 });
    const { quantiles, stepsPerYear } = quantileSurfaces(fit, { years: [2, 2] });
    const medians = quantiles.data.filter((_, i) => i % 9 === 4);
    expect(stepsPerYear).toBe(365);
    // Days 1 and 365 are one point of the cycle, which costs up to half a day's change there.
    expect(
      largestGap(
        medians,
        medians.map((_, day) => cycle(day, 365)),
      ),
    ).toBeLessThan(0.1);
  });

  test("monthly data have period 12, and any seasonal df up to 11", () => {
    const monthly = series({ years: 60, runs: 2, steps: 12, warming: 0.02 });
    const settings = { yearRange: [1, 60], stepsPerYear: 12 };
    expect(getQuantiles(monthly, settings)).toMatchObject({ normDf: [11, 6, 3], bulkDf: [11, 6, 3] });
    for (let df = 0; df <= 11; df++) {
      const { coefNorm } = getQuantiles(monthly, { ...SMALL, ...settings, normDf: [df, 0, 0] });
      expect(coefNorm[0].length).toBe(df + 1);
    }
    // With 11 df each month has a median of its own.
    const perMonth = Array.from({ length: 12 }, (_, m) => monthly.filter((_, i) => i % 12 === m).sort());
    const loss = perMonth
      .flatMap((month) => [...month].map((y) => Math.abs(y - month[60]) / 2))
      .reduce((a, b) => a + b);
    expect(getQuantiles(monthly, { ...SMALL, ...settings, normDf: [11, 0, 0] }).loss.norm[1]).toBeCloseTo(
      loss,
      7,
    );
  });
});

describe("refusals", () => {
  const rain = (dry) => values.map((y) => ((y * 1000) % 1 < dry ? 0 : y - 250));
  test.each([
    [values.subarray(1), "invalid-length", /6569 values.*runs of 2190/],
    [[], "invalid-length", /0 values/],
    [values.with(4, Infinity), "invalid-values", /Value 5 .* Infinity/],
    [[...values].with(4, null), "invalid-values", /Value 5 .* null/],
    [values.map(() => Number.NaN), "no-values", /missing/],
    [values.map(() => 273.15), "no-spread", /constant: every value is 273.15/],
    [values.map((_, i) => Math.floor(i / 365) % 6), "no-spread", /no spread/],
    [rain(0.99), "no-spread", /99% of its values are 0.*precipitation/],
    [rain(0.6), "no-spread", /(59|60|61)% of its values are 0.*precipitation/],
  ])("bad series %#", (series, code, message) => {
    expect(errorOf(() => getQuantiles(series, options))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  const gappy = (keep) => values.map((y, i) => (keep(i % 365, Math.floor(i / 365) % 6) ? y : Number.NaN));
  test.each([
    ["too-few-years", values.subarray(0, 365), { yearRange: [2095, 2095] }],
    ["too-few-years", gappy((_, year) => year === 0 || year === 5), { ...options, normDf: [4, 3, 0] }],
    ["singular-design", gappy((day) => day < 100 || day > 200), { ...options, bulkDf: [40, 1, 0] }],
    [
      "too-few-exceedances",
      series({ years: 12, steps: 12 }),
      { ...options, yearRange: [1, 12], stepsPerYear: 12, tailDf: [8, 3, 2] },
    ],
    [
      "singular-design",
      gappy((day) => day > 150 && day < 243),
      { yearRange: [2001, 2006], normDf: [14, 2, 3], bulkDf: [14, 2, 3] },
    ],
    [
      "no-spread",
      series({ years: 60, warming: 0.02 }).fill(Number.NaN, 12 * 365, 48 * 365),
      { ...SMALL, yearRange: [1, 60], normDf: [14, 6, 3] },
    ],
  ])("%s names df that do work", (code, series, options) => {
    const error = errorOf(() => getQuantiles(series, options));
    expect(error).toMatchObject({ code, message: expect.stringMatching(/Df \d+,\d+,\d+ would work/) });
    expect(getQuantiles(series, { ...options, ...error.details.workable }).optimal.high).toBe(true);
  });
});
