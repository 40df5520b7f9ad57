import { expect, test } from "vitest";
import { largestGap } from "../test/compare.js";
import { syntheticEnsemble, syntheticObservations, syntheticQuantile } from "./index.js";

const levels = [0.01, 0.1, 0.5, 0.9, 0.99];
const shares = (values, first, years, { site, observed }) =>
  levels.map((level) => {
    const truth = (i) =>
      syntheticQuantile(level, {
        site,
        observed,
        year: first + (Math.floor(i / 365) % years),
        day: (i % 365) + 1,
      });
    return values.filter((value, i) => value < truth(i)).length / values.length;
  });

test("the values have the stated quantiles", () => {
  const model = syntheticEnsemble({ yearRange: [2000, 2099], runs: 3, site: 2 });
  expect(largestGap(shares(model, 2000, 100, { site: 2 }), levels)).toBeLessThan(0.01);
  const { values } = syntheticObservations({ yearRange: [1850, 2099], calendar: "noleap" });
  expect(largestGap(shares(values, 1850, 250, { observed: true }), levels)).toBeLessThan(0.01);
});

test("a seed repeats, and calendars have their lengths", () => {
  const yearRange = [2000, 2001];
  expect(syntheticEnsemble({ yearRange })).toEqual(syntheticEnsemble({ yearRange, seed: 1 }));
  expect(syntheticEnsemble({ yearRange })).not.toEqual(syntheticEnsemble({ yearRange, seed: 2 }));
  const length = (calendar) => syntheticObservations({ yearRange, calendar }).values.length;
  expect([undefined, "noleap", "360_day"].map(length)).toEqual([731, 730, 720]);
});
