import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { largestGap, mean, model, PERIODS, rms, YEARS, yearRange } from "../../test/adaptive.js";
import {
  crossValidate,
  fitAdaptive,
  getQuantiles,
  posteriorDraws,
  quantileChanges,
  quantileSurfaces,
  syntheticEnsemble,
  syntheticQuantile,
} from "../index.js";

const changesOf = (values, options = {}, confidence = null) =>
  quantileChanges(fitAdaptive(values, { yearRange, ...options }), { ...PERIODS, confidence });

/** The true change on each day at each level. */
function trueChanges(levels, { baseYears, years }) {
  const over = ([first, last], level, day) =>
    mean(
      Array.from({ length: last - first + 1 }, (_, k) => syntheticQuantile(level, { year: first + k, day })),
    );
  return Array.from({ length: 365 }, (_, day) =>
    levels.map((level) => over(years, level, day + 1) - over(baseYears, level, day + 1)),
  ).flat();
}

describe("against the synthetic truth", () => {
  const values = model({ runs: 8 });
  const fit = fitAdaptive(values, { yearRange });
  const truth = trueChanges(fit.qAll, PERIODS);

  test("it is closer than quantproj's method, from one run and from eight", () => {
    for (const runs of [values.subarray(0, YEARS * 365), values]) {
      const error = rms(changesOf(runs).changes.data, truth);
      expect(error).toBeLessThan(
        0.75 * rms(quantileChanges(getQuantiles(runs, { yearRange }), PERIODS).changes.data, truth),
      );
    }
    expect(fit).toMatchObject({ converged: true, runs: 8, counts: { values: values.length, missing: 0 } });
  });

  test("the 21 levels are in order, near the truth, and shareBelow counts the values under them", () => {
    const { quantiles, levels } = quantileSurfaces(fit, { confidence: null });
    expect(levels.length).toBe(21);
    expect(quantiles.data.every((value, i) => i % 21 === 0 || value >= quantiles.data[i - 1])).toBe(true);
    const year = 30 * 365 * 21;
    const fitted = quantiles.data.subarray(year, year + 365 * 21);
    expect(
      rms(
        fitted,
        fitted.map((_, i) => syntheticQuantile(levels[i % 21], { year: 2071, day: Math.floor(i / 21) + 1 })),
      ),
    ).toBeLessThan(0.2);
    for (const k of [0, 3, 10, 20]) {
      const share = mean(
        values.map((value, i) => Number(value < quantiles.data[(i % (YEARS * 365)) * 21 + k])),
      );
      expect(fit.shareBelow[k]).toBeCloseTo(share, 9);
      expect(Math.abs(share - levels[k])).toBeLessThan(0.03 * Math.sqrt(levels[k] * (1 - levels[k])));
    }
  });

  test("intervals hold most of the truth, widen in the far tails, and narrow with more runs", () => {
    const { interval } = quantileChanges(fit, PERIODS);
    expect(
      mean(
        truth.map((change, i) =>
          Number(interval.lower.data[i] <= change && change <= interval.upper.data[i]),
        ),
      ),
    ).toBeGreaterThan(0.75);
    const width = ({ lower, upper }, k) =>
      mean(upper.data.map((value, i) => value - lower.data[i]).filter((_, i) => i % 21 === k));
    expect(width(interval, 0)).toBeGreaterThan(width(interval, 1));
    expect(width(interval, 1)).toBeGreaterThan(width(interval, 10));
    expect(width(changesOf(values.subarray(0, YEARS * 365), {}, 0.9).interval, 10)).toBeGreaterThan(
      2 * width(interval, 10),
    );
  });

  test("the spread of posterior draws is that of the intervals", () => {
    const periods = { baseYears: [2045, 2045], years: [2095, 2095] } as const;
    const { interval, changes } = quantileChanges(fit, { ...periods, confidence: 0.6826895 });
    const draws = posteriorDraws(fit, { count: 300 }).map(
      (draw) => quantileChanges(draw, { ...periods, confidence: null }).changes.data,
    );
    for (const i of [1, 10, 200 * 21 + 10, 200 * 21 + 19]) {
      const deviation = Math.sqrt(mean(draws.map((draw) => (draw[i] - changes.data[i]) ** 2)));
      expect(deviation / (interval.upper.data[i] - changes.data[i])).toBeGreaterThan(0.87);
      expect(deviation / (interval.upper.data[i] - changes.data[i])).toBeLessThan(1.13);
    }
  });

  test("two time slices with scattered gaps give the change between them", () => {
    const sliced = values.map((value, i) =>
      Math.floor((i % (YEARS * 365)) / 365 / 20) === 1 || (i * i) % 7 === 1 ? Number.NaN : value,
    );
    expect(rms(changesOf(sliced).changes.data, truth)).toBeLessThan(0.25);
  });

  test("one absurd value hardly matters", () => {
    const spoiled = values.with(YEARS * 365 - 100, 1e20);
    expect(
      largestGap(changesOf(spoiled).changes.data, quantileChanges(fit, PERIODS).changes.data),
    ).toBeLessThan(0.05);
  });

  test("it survives JSON", () => {
    expect(quantileChanges(JSON.parse(JSON.stringify(fit)), PERIODS)).toEqual(quantileChanges(fit, PERIODS));
  });

  test("validation prefers it to quantproj's defaults on one run", () => {
    const { candidates, recommended } = crossValidate(values.subarray(0, YEARS * 365), {
      yearRange,
      method: "adaptive",
      folds: 3,
    });
    expect(candidates.map(({ method }) => method)).toEqual(["adaptive", undefined]);
    expect(recommended).toBe(0);
    expect(candidates[0].score.loss).toBeLessThan(candidates[1].score.loss);
  });
});

test.each([12, 360] as const)("a year of %i steps recovers a seasonal trend", (stepsPerYear) => {
  const noise = syntheticEnsemble({ yearRange: [1, 60], runs: 3 });
  const slope = (phase) => 0.05 + 0.03 * Math.cos(2 * Math.PI * phase);
  const values = Float64Array.from({ length: 3 * YEARS * stepsPerYear }, (_, i) => {
    return (
      0.1 * (noise[i] - syntheticQuantile(0.5, { year: 1, day: (i % 365) + 1 })) +
      slope(((i % stepsPerYear) + 0.5) / stepsPerYear) * (Math.floor(i / stepsPerYear) % YEARS)
    );
  });
  const { changes } = changesOf(values, { stepsPerYear });
  const medians = changes.data.filter((_, i) => i % 21 === 10);
  expect(
    rms(
      medians,
      medians.map((_, step) => 40 * slope((step + 0.5) / changes.rows)),
    ),
  ).toBeLessThan(0.15);
});

test("the annual mean of a short record is not shrunk: a faint trend adds its whole size, and no certainty", () => {
  const span = { yearRange: [1901, 1920], baseYears: [1901, 1910], years: [1911, 1920] } as const;
  const flat = syntheticEnsemble({ yearRange: span.yearRange, runs: 1 });
  const [without, withTrend] = [0, 0.02].map((slope) => {
    const values = Float64Array.from(flat, (value, i) => value + slope * Math.floor(i / 365));
    const { baseYears, years } = span;
    const fit = fitAdaptive(values, { yearRange: span.yearRange });
    const { changes, interval } = quantileChanges(fit, { baseYears, years });
    const median = ({ data }) => mean(data.filter((_, i) => i % 21 === 10));
    return { change: median(changes), width: median(interval.upper) - median(interval.lower) };
  });
  expect(withTrend.change - without.change).toBeCloseTo(0.2, 1);
  expect(withTrend.width / without.width).toBeCloseTo(1, 1);
});

describe("properties", () => {
  const seeds = fc.integer({ min: 1, max: 1000 });
  const settings = { seed: 1, numRuns: 3 };

  test("a shift and a scaling of the values carry through", async () => {
    await fc.assert(
      fc.property(
        seeds,
        fc.integer({ min: -1e5, max: 1e5 }),
        fc.constantFrom(1e-6, 0.3, 1.8, 1e4),
        (seed, shift, scale) => {
          const values = model({ seed });
          const [plain, moved] = [values, values.map((value) => scale * (shift + value))].map((each) =>
            changesOf(each, {}, 0.9),
          );
          expect(
            largestGap(
              moved.changes.data.map((value) => value / scale),
              plain.changes.data,
            ),
          ).toBeLessThan(1e-5);
          expect(
            largestGap(
              moved.base.data.map((value) => value / scale - shift),
              plain.base.data,
            ),
          ).toBeLessThan(1e-5);
          expect(
            largestGap(
              moved.interval.upper.data.map((value) => value / scale),
              plain.interval.upper.data,
            ),
          ).toBeLessThan(1e-5);
        },
      ),
      settings,
    );
  });

  test("the order of the runs changes nothing", async () => {
    await fc.assert(
      fc.property(seeds, fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), (seed, order) => {
        const values = model({ seed, runs: 3 });
        const shuffled = values.map(
          (_, i) => values[order[Math.floor(i / (YEARS * 365))] * YEARS * 365 + (i % (YEARS * 365))],
        );
        expect(largestGap(changesOf(shuffled).changes.data, changesOf(values).changes.data)).toBeLessThan(
          1e-7,
        );
      }),
      settings,
    );
  });
});

test.each([
  ["too-few-years", /at least 10 years/, (values) => values.fill(Number.NaN, 9 * 365), {}],
  [
    "singular-design",
    /No month /,
    (values) =>
      values.map((value, i) =>
        Math.floor(i / 365) % 20 === Math.floor((i % 365) / 30.42) &&
        (i % 365) % 30.42 > 2 &&
        (i % 365) % 30.42 < 28
          ? value
          : Number.NaN,
      ),
    {},
  ],
  ["too-few-years", /from 2041 to 2070 only/, (values) => values.fill(Number.NaN, 30 * 365), {}],
  ["no-values", /missing/, (values) => values.fill(Number.NaN), {}],
  ["no-spread", /constant/, (values) => values.fill(3), {}],
  ["no-spread", /mostly zeros/, () => model({ rain: true }).map((value) => (value < 2 ? 0 : value)), {}],
  ["invalid-values", /Value 6 /, (values) => values.with(5, Infinity), {}],
  ["invalid-values", /are negative/, (values) => values.map((value) => value - 285), { kind: "positive" }],
  ["invalid-values", /outside its bounds/, (values) => values, { kind: "bounded" }],
  ["invalid-option", /wetThreshold must be/, (values) => values, { kind: "zeros", wetThreshold: 0 }],
  ["invalid-option", /kind must be/, (values) => values, { kind: "rain" }],
])("it refuses with %s: %s", (code, message, spoil, options) => {
  expect(() => fitAdaptive(spoil(model()), { yearRange, ...options })).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test("quantproj's method refuses a variable with zeros", () => {
  expect(() => getQuantiles(model({ rain: true }), { yearRange, kind: "zeros" })).toThrow(
    /no model of dry days/,
  );
});
