// Synthetic models with a known bias. The truth is the same weather in the world that the observations come from.
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mean } from "../../test/adaptive.js";
import { clip, exponential, rain, realise, summer } from "../../test/climates.js";
import { adjust } from "../index.js";

const [YEARS, BASE, FUTURE] = [
  [1950, 2100],
  [1981, 2010],
  [2071, 2100],
] as const;
const slice = (values, [first, last]) => values.subarray((first - 1950) * 365, (last - 1949) * 365);
const quantile = (values, level) => values.toSorted()[Math.floor(level * values.length)];
const share = (values, holds) => values.filter(holds).length / values.length;
const observe = (world) =>
  ({ values: realise(world, BASE, 7), firstYear: 1981, calendar: "noleap" }) as const;
const run = (model, world, kind, options = {}) =>
  adjust({ values: realise(model, YEARS, 100), yearRange: YEARS, calendar: "noleap", kind }, observe(world), {
    baseYears: BASE,
    ...options,
  });

const heat = (w, d, u) => 10 + 10 * summer(d) + (3 + w) * u + 4 * w;
const showers = (w, d, u, v) => rain(0.35 - 0.1 * summer(d) - 0.1 * w, 6 * (1 + 0.3 * w), u, v);

test("a bias in the mean, the seasons and the spread goes, and the model's own weather and change stay", () => {
  const model = (w, d, u) => 14 + 7 * summer(d) + (4.5 + w) * u + 4 * w;
  const { values, dates, converged } = run(model, heat, "continuous", { years: FUTURE });
  const truth = slice(realise(heat, YEARS, 100), FUTURE);
  expect([converged, dates.year[0], values.length]).toEqual([true, 2071, 30 * 365]);
  expect(Math.sqrt(mean(values.map((value, i) => (value - truth[i]) ** 2)))).toBeLessThan(0.5);
});

test.each([
  ["continuous", heat, 0.4],
  ["zeros", showers, 0.6],
])("a %s model without bias comes back nearly unchanged", (kind, world, tolerance) => {
  const raw = realise(world, YEARS, 100);
  const { values } = run(world, world, kind);
  expect(mean(values.map((value, i) => Math.abs(value - raw[i])))).toBeLessThan(tolerance);
});

describe("rain", () => {
  const truth = realise(showers, YEARS, 100);
  test.each([
    ["drizzles", (w, _, u, v) => 0.6 * rain(0.6 - 0.1 * w, 5 * (1 + 0.3 * w), u, v) + 0.4],
    ["is too dry", (w, _, u, v) => rain(0.2 - 0.06 * w, 9 * (1 + 0.3 * w), u, v)],
  ])("from a model that %s has the observed wet share and amounts, and the model's change", (_, model) => {
    const { values } = run(model, showers, "zeros");
    for (const years of [BASE, FUTURE]) {
      const [ours, theirs] = [values, truth].map((series) => slice(series, years));
      expect(Math.abs(share(ours, (x) => x >= 1) - share(theirs, (x) => x >= 1))).toBeLessThan(0.03);
      expect(Math.abs(Math.log(quantile(ours, 0.99) / quantile(theirs, 0.99)))).toBeLessThan(0.12);
    }
    expect(values.every((value) => value >= 0)).toBe(true);
  });

  test("takes its tail from the observations, where a model's summer has drizzle and rare storms", () => {
    const model = (w, d, u, v) =>
      summer(d) > 0.3 ? rain(0.15, 0.4 * exponential(v) ** 1.5, u, v) : showers(w, d, u, v);
    const highs = (values) =>
      mean(Array.from({ length: 30 }, (_, t) => Math.max(...values.subarray(t * 365, (t + 1) * 365))));
    const { values } = run(model, showers, "zeros", { years: BASE });
    expect(Math.abs(Math.log(highs(values) / highs(observe(showers).values)))).toBeLessThan(0.15);
  });
});

test("a bounded variable stays within its bounds, and reaches them as often as was observed", () => {
  const world = (_, d, u) => clip(80 - 10 * summer(d) + 15 * u, 0, 100);
  const { values } = run((_, d, u) => clip(60 - 5 * summer(d) + 12 * u, 0, 100), world, "bounded");
  expect(values.every((value) => value >= 0 && value <= 100)).toBe(true);
  expect(
    Math.abs(share(values, (x) => x > 99.9) - share(observe(world).values, (x) => x > 99.9)),
  ).toBeLessThan(0.02);
});

test.each([
  ["360_day", 360 * 40],
  ["standard", 365 * 40 + 10],
])(
  "every day of two runs on the %s calendar is adjusted, in the observed units, and gaps stay missing",
  (calendar, length) => {
    const day = (i) => (((i % length) * 40) / length) % 1;
    const noise = realise((_w, _d, u) => u, [1900, 1990], 3);
    const values = new Float64Array(2 * length).map((_, i) => 290 + 10 * summer(365 * day(i)) + 3 * noise[i]);
    values.fill(Number.NaN, 400, 1200);
    const adjusted = adjust({ values, yearRange: [1971, 2010], calendar }, observe(heat), {
      baseYears: BASE,
      conversion: { scale: 1, offset: -273.15 },
    });
    expect([adjusted.runs, adjusted.dates.day.length, adjusted.counts.missing]).toEqual([2, length, 800]);
    expect(adjusted.values.every((value, i) => Number.isNaN(value) === Number.isNaN(values[i]))).toBe(true);
    expect(mean(adjusted.values.subarray(length))).toBeCloseTo(mean(observe(heat).values), 0);
  },
);

test("a month that was never observed is missing, and is counted", () => {
  const observations = observe(heat);
  const values = observations.values.map((value, i) => (i % 365 < 31 ? Number.NaN : value));
  const model = { values: realise(heat, BASE, 1), yearRange: BASE, calendar: "noleap" } as const;
  const adjusted = adjust(model, { ...observations, values }, { baseYears: BASE });
  expect(adjusted.values.every((value, i) => Number.isNaN(value) === i % 365 < 31)).toBe(true);
  expect(adjusted.counts.unobserved).toBe(30 * 31);
});

test("neither the units nor a constant bias change the result", async () => {
  const values = realise(heat, [1981, 2000], 5);
  const adjusted = (scale, offset) =>
    adjust(
      { values: values.map((value) => value + offset), yearRange: [1981, 2000], calendar: "noleap" },
      { ...observe(heat), values: observe(heat).values.map((value) => value * scale) },
      { baseYears: [1981, 2000], conversion: { scale, offset: 0 } },
    ).values.map((value) => value / scale);
  const plain = adjusted(1, 0);
  await fc.assert(
    fc.property(
      fc.double({ min: 0.1, max: 10, noNaN: true }),
      fc.integer({ min: -50, max: 300 }),
      (scale, offset) => adjusted(scale, offset).every((value, i) => Math.abs(value - plain[i]) < 1e-4),
    ),
    { seed: 1, numRuns: 8 },
  );
});

test("unlike frequencies and runs of the wrong length are refused", () => {
  const model = { values: new Float64Array(100), yearRange: BASE, calendar: "noleap" } as const;
  expect(() => adjust(model, observe(heat), { baseYears: BASE })).toThrow(
    "has 10950 values, but the model has 100",
  );
  expect(() => adjust({ ...model, frequency: "monthly" }, observe(heat), { baseYears: BASE })).toThrow(
    "frequency",
  );
});
