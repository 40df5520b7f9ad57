import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorOf, largestGap } from "../../test/compare.js";
import { SMALL, series } from "../../test/small.js";
import { getQuantiles, project, quantileSurfaces, syntheticObservations } from "../index.js";

const yearRange = [2000, 2011];
const options = { baseYears: [2000, 2003], years: [2008, 2011], sampling: "sequential" };
const fit = getQuantiles(series({ years: 12, runs: 3 }), {
  ...SMALL,
  yearRange,
  bootstrap: { replicates: 2 },
});
const observed = (calendar = "noleap", seed = 1) =>
  syntheticObservations({ yearRange: [2000, 2003], calendar, seed });
const withValues = (record, change) => ({ ...record, values: Float64Array.from(record.values).map(change) });
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 12 });
const sampling = fc.constantFrom("year", "day", "shuffle", "sequential", "mean");
const calendar = fc.constantFrom("standard", "noleap", "all_leap", "360_day");

/** A fit to runs in which each year is the one before it plus `warming`. */
function steadyFit(warming, stepsPerYear = 365) {
  const year = series({ years: 1, runs: stepsPerYear === 12 ? 41 : 3, steps: stepsPerYear });
  const values = Array.from({ length: year.length * 12 }, (_, i) => {
    const run = Math.floor(i / (12 * stepsPerYear));
    return year[run * stepsPerYear + (i % stepsPerYear)] + warming * (Math.floor(i / stepsPerYear) % 12);
  });
  return getQuantiles(values, { ...SMALL, yearRange, stepsPerYear });
}

describe("properties", () => {
  const unchanging = steadyFit(0);
  test("a model without change returns the observations", async () => {
    await check(sampling, calendar, fc.nat(), (sampling, calendar, seed) => {
      const { values, sourceValues } = project(unchanging, observed(calendar, seed), {
        ...options,
        sampling,
        seed,
      });
      expect(largestGap(values, sourceValues)).toBeLessThan(1e-7);
    });
  });

  test("a year projected onto itself is unchanged, whatever the model", async () => {
    await check(calendar, fc.constantFrom("sequential", "mean"), (calendar, sampling) => {
      const record = observed(calendar);
      const { values } = project(fit, record, { ...options, years: options.baseYears, sampling });
      expect(largestGap(values, record.values)).toBeLessThan(1e-10);
    });
  });

  test("degF in gives degF out", async () => {
    await check(sampling, (sampling) => {
      const celsius = project(fit, observed(), { ...options, sampling });
      const fahrenheit = project(
        fit,
        withValues(observed(), (c) => 1.8 * c + 32),
        { ...options, sampling, unitScale: 1.8 },
      );
      expect(
        largestGap(
          fahrenheit.values,
          celsius.values.map((c) => 1.8 * c + 32),
        ),
      ).toBeLessThan(1e-7);
    });
  });
});

test.each([
  [365, "noleap"],
  [360, "standard"],
  [365, "360_day"],
  [12, "standard"],
])("a %i-step model that warms 2 K adds 2 K to biased, wider %s observations", (steps, calendar) => {
  const length = steps === 12 ? 48 : observed(calendar).values.length;
  const values = series({ years: 5, steps, seed: 5, warming: 0 })
    .map((y) => 285 + 2 * (y - 280))
    .subarray(0, length);
  const record = { values, firstYear: 2000, calendar, frequency: steps === 12 ? "monthly" : "daily" };
  const projection = project(steadyFit(0.25, steps), record, { ...options, obsDf: [3, 1, 0] });
  expect(
    largestGap(
      projection.values,
      values.map((y) => y + 2),
    ),
  ).toBeLessThan(1e-7);
});

test("a target 29 February takes the source year's own, else its 28 February, on 28 February's surfaces", () => {
  const record = observed("standard");
  const own = project(
    fit,
    withValues(record, (y, i) => (i === 59 ? record.values[58] : y)),
    options,
  );
  expect([own.dates.day[59], own.sourceDates.day[59], own.values[59]]).toEqual([29, 29, own.values[58]]);
  expect(project(fit, record, options).sourceValues[59]).toBe(record.values[59]);
  expect(own.counts.observations).toBe(4 * 365);

  const borrowed = project(fit, record, { ...options, baseYears: [2001, 2003] });
  expect([borrowed.dates.day[59], borrowed.sourceDates.day[59], borrowed.values[59]]).toEqual([
    29,
    28,
    borrowed.values[58],
  ]);
  expect(borrowed.sourceValues[60]).toBe(record.values[366 + 59]);
});

test("far beyond the outermost quantile, values are finite, continuous, increasing and flagged", () => {
  // An observation above its fitted levels can rise without moving them. Spreads here are about 10.
  const record = observed();
  const day = project(fit, record, options).levels.findIndex((level) => level > 0.94 && level < 0.96);
  const at = (rise) =>
    project(
      fit,
      withValues(record, (y, i) => (i === day ? y + rise : y)),
      options,
    );
  const rises = [0, 0.5, 1, 2, 3, 4, 6, 8, 12, 120, 120.001];
  const results = rises.map(at);
  const slopes = results
    .slice(1)
    .map(({ values }, k) => (values[day] - results[k].values[day]) / (rises[k + 1] - rises[k]));
  expect(Math.min(...slopes)).toBeGreaterThan(0.8);
  expect(Math.max(...slopes)).toBeLessThan(1.5);
  expect([results[0].extrapolated[day], results[9].extrapolated[day], results[9].levels[day]]).toEqual([
    0, 1, 0.99,
  ]);
});

test("gaps stay gaps, and are counted", () => {
  const record = withValues(observed(), (y, i) => (i % 100 === 7 ? Number.NaN : y));
  const { values, levels, counts, extrapolated } = project(
    fit,
    { ...record, values: record.values.subarray(0, 1400) },
    options,
  );
  expect([values[7], levels[7], extrapolated[7], values[1459]]).toEqual([
    Number.NaN,
    Number.NaN,
    0,
    Number.NaN,
  ]);
  expect(counts).toEqual({
    missing: 74,
    observations: 1386,
    extrapolated: extrapolated.filter(Boolean).length,
  });
});

test("a model's own quantile goes to the same quantile of the target day", () => {
  // With one run as the observations, and its design, both normalise alike.
  const run = series({ years: 12 });
  const own = getQuantiles(run, { ...SMALL, yearRange });
  const settings = { baseYears: yearRange, years: [2011, 2011], sampling: "sequential", obsDf: SMALL.normDf };
  const { values, levels, extrapolated } = project(
    own,
    { values: run, firstYear: 2000, calendar: "noleap" },
    settings,
  );
  const { data } = quantileSurfaces(own, { years: [2011, 2011] }).quantiles;
  const expected = levels.map((level, day) => {
    if (extrapolated[day]) return values[day];
    const k = Math.min(
      own.qAll.findLastIndex((q) => q <= level),
      7,
    );
    const fraction = (level - own.qAll[k]) / (own.qAll[k + 1] - own.qAll[k]);
    return data[9 * day + k] * (1 - fraction) + data[9 * day + k + 1] * fraction;
  });
  expect(extrapolated.filter(Boolean).length).toBeLessThan(20);
  expect(largestGap(values, expected)).toBeLessThan(1e-7);
});

test("mean sampling applies the change between the periods' means to every year", () => {
  const years = [2006, 2011];
  const { values, sourceValues, levels } = project(steadyFit(0.25), observed(), {
    ...options,
    years,
    sampling: "mean",
  });
  expect(
    largestGap(
      values,
      sourceValues.map((y) => y + 0.25 * (2008.5 - 2001.5)),
    ),
  ).toBeLessThan(1e-7);
  expect(levels).toEqual(project(steadyFit(0.25), observed(), { ...options, years }).levels);
});

test("each replicate projects as a fit of its own would", () => {
  const { replicates } = project(fit, observed(), { ...options, replicates: true });
  expect(replicates).toEqual(
    fit.replicates.map((replicate) => project({ ...fit, ...replicate }, observed(), options).values),
  );
  expect(replicates[0]).not.toEqual(replicates[1]);
});

test.each([
  [{}, { years: [2008, 2012] }, "years-outside-fit", /years \(2008-2012\).*2000-2011/],
  [{}, { baseYears: [1999, 2003] }, "years-outside-fit", /baseYears/],
  [{}, { baseYears: [2002, 2004] }, "years-outside-observations", /2000-2003/],
  [{}, { baseYears: [2002, 2002] }, "too-few-years", /obsDf 10,0,0 would work/],
  [{}, { sampling: "raw" }, "invalid-option", /received "raw"/],
  [{}, { unitScale: 0 }, "invalid-option", /unitScale/],
  [{ calendar: "lunar" }, {}, "invalid-option", /CF calendar/],
  [{ frequency: "monthly" }, {}, "invalid-option", /fit is of daily values/],
  [{ values: new Float32Array(1460) }, {}, "no-spread", /observed series is constant/],
  [{ values: new Float32Array(1460).fill(Number.NaN) }, {}, "no-values", /base years/],
])("refusals %#", (record, changed, code, message) => {
  const error = errorOf(() => project(fit, { ...observed(), ...record }, { ...options, ...changed }));
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
});
