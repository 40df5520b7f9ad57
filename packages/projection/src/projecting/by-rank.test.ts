import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  largestGap,
  mean,
  model,
  move,
  observations,
  PERIODS,
  rms,
  stationary,
  unchanging,
  yearRange,
} from "../../test/adaptive.js";
import { fitAdaptive, getQuantiles, project, quantileChanges, syntheticQuantile } from "../index.js";

const CHANGES = ["additive", "proportional"] as const;
const yearOf = (i) => 2041 + Math.floor(i / 365);

describe("each kind of change is right where it is true", () => {
  // The world is twice as variable as the model. Its weather is known, so its future is too.
  const levels = Array.from({ length: 20 * 365 }, (_, i) => ((i * 0.6180339887) % 1) * 0.998 + 0.001);
  const modelled = (u, year, i) => syntheticQuantile(u, { year, day: (i % 365) + 1 });
  const wide = (u, year, i) => 2 * modelled(u, year, i) - modelled(0.5, year, i);
  const worlds = {
    proportional: wide,
    additive: (u, year, i) => wide(u, 2050, i) + modelled(u, year, i) - modelled(u, 2050, i),
  };
  const values = model({ runs: 20 });
  const fits = {
    adaptive: fitAdaptive(values, { yearRange }),
    quantproj: getQuantiles(values, { yearRange }),
  };

  test.each(
    CHANGES.flatMap((truth) => [
      [truth, "adaptive"],
      [truth, "quantproj"],
    ]),
  )("%s, by the %s method", (truth, method) => {
    const [now, future] = [0, 40].map((ahead) =>
      levels.map((u, i) => worlds[truth](u, yearOf(i) + ahead, i)),
    );
    const error = (change) => {
      const observed = { values: now, firstYear: 2041, calendar: "noleap" } as const;
      return rms(
        project(fits[method], observed, { ...PERIODS, sampling: "sequential", change }).values,
        future,
      );
    };
    expect(error(truth)).toBeLessThan(0.2);
    expect(error(truth)).toBeLessThan(0.8 * error(CHANGES.find((change) => change !== truth)));
  });
});

test.each(CHANGES)("a model without change leaves the observations as they are: %s", (change) => {
  const observed = observations();
  expect(
    largestGap(move(unchanging(model()), observed, {}, { change }).values, observed.values),
  ).toBeLessThan(1e-6);
  expect(rms(move(stationary(), observed, {}, { change }).values, observed.values)).toBeLessThan(0.2);
});

test("the projection never decreases with the observation, even where the model narrows by more than the observed spread", async () => {
  const narrowing = model().map(
    (value, i) =>
      10 * (value - syntheticQuantile(0.5, { year: yearOf(i), day: (i % 365) + 1 })) * Math.exp(-i / 15_000),
  );
  const fit = fitAdaptive(narrowing, { yearRange });
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 1000 }), fc.constantFrom(...CHANGES), (seed, change) => {
      // 28 and 29 February share their quantiles, so each year gives two observations that are moved by one rule.
      const observed = observations({ seed, calendar: "all_leap" });
      const { values, sourceValues, dates } = project(fit, observed, {
        ...PERIODS,
        sampling: "sequential",
        change,
      });
      for (let i = 0; i < values.length; i++) {
        if (dates.month[i] !== 2 || dates.day[i] !== 29) continue;
        expect((values[i] - values[i - 1]) * (sourceValues[i] - sourceValues[i - 1])).toBeGreaterThan(0);
      }
    }),
    { seed: 1, numRuns: 10 },
  );
});

test("replicates scatter as the intervals say, and repeat with their seed", () => {
  const fit = fitAdaptive(model(), { yearRange });
  const { replicates, values } = project(fit, observations(), {
    ...PERIODS,
    sampling: "mean",
    replicates: 40,
  });
  const { interval, changes } = quantileChanges(fit, { ...PERIODS, confidence: 0.6826895 });
  const ratio =
    mean(replicates.map((set) => rms(set, values) ** 2)) /
    mean(
      interval.upper.data.map((upper, i) => (upper - changes.data[i]) ** 2).filter((_, i) => i % 21 === 7),
    );
  expect(ratio).toBeGreaterThan(0.6);
  expect(ratio).toBeLessThan(1.7);
  expect(project(fit, observations(), { ...PERIODS, sampling: "mean", replicates: 1 }).replicates).toEqual([
    replicates[0],
  ]);
});

test("a positive variable changes by a ratio, and the polar night stays zero", () => {
  const sun = (i) => Math.max(0, 0.6 - Math.cos((2 * Math.PI * (i % 365)) / 365));
  const cloud = (values, i) =>
    Math.exp(0.05 * (values[i] - syntheticQuantile(0.5, { year: 1900, day: (i % 365) + 1 })));
  const [weather, other] = [stationary(), stationary({ seed: 2 })];
  const values = Float64Array.from(weather, (_, i) => 200 * sun(i) * cloud(weather, i) * 0.995 ** (i / 365));
  const observed = Float64Array.from({ length: 20 * 365 }, (_, i) => 50 * sun(i) * cloud(other, i));
  const moved = move(
    values,
    { values: observed, firstYear: 2041, calendar: "noleap" },
    { kind: "positive" },
  ).values;
  expect(moved.every((value, i) => (observed[i] === 0 ? value === 0 : value > 0))).toBe(true);
  expect(mean(moved) / mean(observed)).toBeCloseTo(0.995 ** 40, 1);
  const { base, ratios } = quantileChanges(fitAdaptive(values, { yearRange, kind: "positive" }), PERIODS);
  expect([base.data[10], ratios.values.data[10]]).toEqual([0, 1]);
  expect(ratios.values.data[180 * 21 + 10]).toBeCloseTo(0.995 ** 40, 1);
});

test("a bounded variable stays within its bounds, though the model and the observations pass them", () => {
  const values = model().map((value, i) => 80 + 1.2 * (value - 286) + i / 3000);
  const observed = observations().values.map((value) => 88 + (value - 11));
  expect(
    Math.min(values.filter((value) => value > 100).length, observed.filter((value) => value > 100).length),
  ).toBeGreaterThan(100);
  const moved = move(
    values,
    { values: observed, firstYear: 2041, calendar: "noleap" },
    { kind: "bounded" },
  ).values;
  expect(moved.every((value) => value >= 0 && value <= 100)).toBe(true);
  expect(mean(moved) - mean(observed)).toBeGreaterThan(2);
});
