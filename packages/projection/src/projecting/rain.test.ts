import { describe, expect, test } from "vitest";
import {
  largestGap,
  mean,
  model,
  move,
  observations,
  PERIODS,
  stationary,
  unchanging,
  yearRange,
} from "../../test/adaptive.js";
import { fitAdaptive, quantileChanges, quantileSurfaces, syntheticObservations } from "../index.js";

const RAIN = { kind: "zeros" } as const;
const observed = observations({ rain: true });
const wetShare = (values) => mean(values.map((value) => Number(value >= 1 - 1e-6)));
const wetMean = (values) => mean(values.filter((value) => value >= 1));
const isSummer = (i) => i % 365 >= 151 && i % 365 < 243;
const age = (i) => ((Math.floor(i / 365) % 60) - 9.5) / 40;

describe("against a known change", () => {
  const steady = stationary({ rain: true, runs: 4 });
  // Whether a day is kept has nothing to do with its amount.
  const thinned = (value, i) => ((i * 0.6180339887) % 1 < 0.9 * 0.75 ** age(i) ? value : 0);
  const heavier = (value, i) => (value < 1 ? value : 1 + (value - 1) * 1.3 ** age(i));

  test.each([
    ["frequency", (value, i) => thinned(value, i), 0.75, 1],
    ["intensity", heavier, 1, 1.25],
    ["both", (value, i) => thinned(heavier(value, i), i), 0.75, 1.25],
  ])("%s", (_, change, frequency, intensity) => {
    const values = steady.map(change);
    // The world has the model's climate, so it should change as the model does.
    const world = stationary({ rain: true, seed: 2 })
      .subarray(0, 20 * 365)
      .map(change);
    const moved = move(values, { ...observed, values: world }, RAIN).values;
    expect(Math.abs(wetShare(moved) / wetShare(world) - frequency)).toBeLessThan(0.05);
    expect(Math.abs(wetMean(moved) / wetMean(world) - intensity)).toBeLessThan(0.05);
    expect(moved.every((value) => value >= 0)).toBe(true);

    const { ratios, wetShare: wet } = quantileChanges(fitAdaptive(values, { yearRange, ...RAIN }), PERIODS);
    expect(Math.abs(mean(ratios.values.data.filter((_, i) => i % 21 === 13)) - intensity)).toBeLessThan(0.05);
    expect(Math.abs(1 + mean(wet.values.data) / mean(wet.base.data) - frequency)).toBeLessThan(0.04);
    expect(
      wet.values.data.every(
        (value, i) => wet.interval.lower.data[i] < value && value < wet.interval.upper.data[i],
      ),
    ).toBe(true);
  });

  test("from one run, heavier rain has its size at the median wet day, and none at the threshold", () => {
    const errors = [1, 2, 3, 4, 5, 6].map((seed) => {
      const still = stationary({ rain: true, seed });
      const [before, after] = [still, still.map(heavier)].map((values) =>
        quantileChanges(fitAdaptive(values, { yearRange, ...RAIN }), PERIODS),
      );
      return [1, 10].map((k) => {
        const at = ({ data }) => mean(data.filter((_, i) => i % 21 === k));
        return at(after.ratios.values) / at(before.ratios.values) - (1.3 - 0.3 / at(before.base));
      });
    });
    for (const k of [0, 1]) expect(Math.abs(mean(errors.map((each) => each[k])))).toBeLessThan(0.03);
  });

  test("most days that turn wet lie beside a wet day", () => {
    const moved = move(
      steady.map((value, i) => thinned(value, 60 * 365 - 1 - (i % (60 * 365)))),
      observed,
      RAIN,
    ).values;
    const isWet = (i) => observed.values[i] >= 1;
    const besideWet = (days) => mean(days.map((i) => Number(isWet(i - 1) || isWet(i + 1))));
    const dry = [...moved.keys()].filter((i) => !isWet(i));
    const turned = dry.filter((i) => moved[i] >= 1);
    expect(turned.length).toBeGreaterThan(400);
    expect(besideWet(turned)).toBeGreaterThan(2 * besideWet(dry));
    expect(besideWet(turned)).toBeLessThan(1);
  });
});

const ROUNDINGS = {
  "no rounding": (value) => value,
  "0.1 mm": (value) => Math.round(10 * value) / 10,
  "0.01 in": (value) => 0.254 * Math.round(value / 0.254),
};

test.each(Object.keys(ROUNDINGS))(
  "a model without change returns the observations, traces and dry days too: %s",
  (name) => {
    const values = observations({ rain: true }).values.map((value) =>
      ROUNDINGS[name](Math.max(value - 0.9, 0)),
    );
    const moved = move(unchanging(model({ rain: true })), { ...observed, values }, RAIN).values;
    expect(largestGap(moved, values)).toBeLessThan(1e-4);
    const noisy = move(
      stationary({ rain: true, runs: 4 }).map(ROUNDINGS[name]),
      { ...observed, values },
      RAIN,
    ).values;
    expect(Math.abs(wetShare(noisy) - wetShare(values))).toBeLessThan(0.015);
    expect(Math.abs(mean(noisy) / mean(values) - 1)).toBeLessThan(0.05);
  },
);

test("the units of the model and of the observations do not matter", () => {
  const values = model({ rain: true });
  const rounded = Float64Array.from(observed.values, ROUNDINGS["0.1 mm"]);
  const inMillimetres = move(values, { ...observed, values: rounded }, RAIN).values;
  const inInches = move(
    values.map((value) => value / 86_400),
    { ...observed, values: rounded.map((value) => value / 25.4) },
    { ...RAIN, wetThreshold: 1 / 86_400 },
    { unitScale: 86_400 / 25.4 },
  ).values;
  expect(
    largestGap(
      inInches.map((value) => value * 25.4),
      inMillimetres,
    ),
  ).toBeLessThan(1e-5);
});

describe("deserts", () => {
  const drySummers = (values) => values.map((value, i) => (isSummer(i) ? -1e-9 : value));

  test("a season without a wet day in the model moves the observations modestly", () => {
    const fit = fitAdaptive(drySummers(model({ rain: true })), { yearRange, ...RAIN });
    expect(fit.converged).toBe(true);
    expect(quantileSurfaces(fit, { years: [2070, 2070] }).wetShare.values.data[196]).toBeLessThan(0.005);
    const moved = move(drySummers(model({ rain: true })), observed, RAIN).values.filter((_, i) =>
      isSummer(i),
    );
    expect(
      Math.abs(Math.log(mean(moved) / mean(observed.values.filter((_, i) => isSummer(i))))),
    ).toBeLessThan(0.3);
  });

  test("a season without a wet day in the observations stays dry", () => {
    const moved = move(
      model({ rain: true }),
      { ...observed, values: drySummers(observed.values) },
      RAIN,
    ).values;
    expect(moved.every((value, i) => (isSummer(i) ? value === 0 : value >= 0))).toBe(true);
  });

  test.each([0, 3, 150])(
    "a model with %i wet days in all leaves the observations nearly as they are",
    (count) => {
      const values = model({ rain: true });
      const kept = new Set(
        [...values.keys()]
          .filter((i) => values[i] >= 1)
          .filter((_, k) => k % 53 === 0)
          .slice(0, 1000)
          .filter((_, k, all) => k % Math.ceil(all.length / count) === 0 && count > 0),
      );
      const moved = move(
        values.map((value, i) => (kept.has(i) ? value : 0)),
        observed,
        RAIN,
      ).values;
      expect(Math.abs(Math.log(mean(moved) / mean(observed.values)))).toBeLessThan(count === 0 ? 1e-6 : 0.3);
    },
  );
});

test("a missing source day is missing, and leap days are moved", () => {
  const leaping = syntheticObservations({ yearRange: PERIODS.baseYears, rain: true });
  const moved = move(
    model({ rain: true }),
    { ...leaping, values: leaping.values.with(40, Number.NaN) },
    RAIN,
  );
  expect([...moved.values.keys()].filter((i) => Number.isNaN(moved.values[i]))).toEqual([40]);
  expect(moved.values.length).toBe(20 * 365 + 4);
});
