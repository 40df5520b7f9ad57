import * as fc from "fast-check";
import { expect, test } from "vitest";
import { largestGap, mean, unchanging } from "../../test/adaptive.js";
import {
  clip,
  exponential,
  fitClimate,
  monsoon,
  PERIODS,
  projectClimate,
  rain,
  summer,
} from "../../test/climates.js";
import { checkRecord, posteriorDraws, quantileChanges, quantileSurfaces } from "../index.js";
import { movedShare } from "./shares.js";

const dryModel = (share) => (w, d, u, v) =>
  rain(Math.max(0.7 * clip((summer(d) + 0.4) / 1.4, 0, 1), share(w)), 10, u, v);
const showers = (gain) => (w, d, u, v) =>
  rain(0.255 + 0.175 * summer(d) + gain * w * Number(summer(d) < -0.4), 12, u, v);
const rains = (between, peak) => (w, d, u, v) =>
  rain(between + peak * monsoon(d, 160 - 25 * w, 265), 8, u, v);
const wind = (scale, least) => (w, _, u) => {
  const speed = scale * (1 - 0.3 * w) * exponential(u) ** 0.6;
  return speed >= least ? speed : 0;
};
const humidity = (level, fall) => (w, _, u) => clip(level + 8 * u - fall * w, 0, 100);
const snow = (w, d, u) => 200 * clip(0.1 - 0.5 * summer(d - 20) + 0.15 * u - 0.8 * w, 0);
const ice = (w, d, u) => clip(90 * (0.8 - summer(d) + 0.4 * u - 0.6 * w), 0, 100);
const river = (flow) => (w, d, u) => flow * (1 - 0.4 * w) * Math.exp(0.8 * u - summer(d));

const CLIMATES = [
  [
    "a dry season that is too dry and gets wetter",
    "zeros",
    dryModel((w) => 0.002 + 0.018 * w),
    showers(0.018),
  ],
  ["a dry season that is too dry and dries", "zeros", dryModel((w) => 0.02 - 0.016 * w), showers(-0.016)],
  ["a model without showers", "zeros", rains(0, 0.5), rains(0.15, 0.35)],
  ["an earlier monsoon", "zeros", rains(0, 0.75)],
  ["rain that never stops", "zeros", (w, _, u, v) => rain(2, 5 * (1 + 0.2 * w), u, v)],
  ["saturated air", "bounded", humidity(110, 15)],
  ["air that is more often saturated than the model's", "bounded", humidity(100, 15), humidity(106, 15)],
  ["air that is saturated where the model's never is", "bounded", humidity(78, 8), humidity(97, 8)],
  ["calms", "positive", wind(3, 1)],
  ["calms that the model lacks", "positive", wind(4, 0), wind(3, 1)],
  ["vanishing snow, as a variable with zeros", "zeros", snow],
  ["vanishing snow, as a positive variable", "positive", snow],
  ["sea ice", "bounded", ice],
  ["a river", "positive", river(50), river(20)],
].map(([name, kind, model, world = model]) => ({ name, kind, model, world }));

test.each(CLIMATES)(
  "$name: the mean, the shares on the bounds and the range are the truth's",
  ({ kind, model, world }) => {
    const fit = fitClimate(model, kind);
    const { observed, truth, projection } = projectClimate(fit, world);
    const gap = (of) => Math.abs(mean(projection.values.map(of)) - mean(truth.map(of)));
    expect(gap(Number) / mean(observed)).toBeLessThan(0.06);
    expect(gap((value) => Number(value === 0))).toBeLessThan(0.04);
    expect(gap((value) => Number(value === 100))).toBeLessThan(0.04);
    const [ours, theirs] = [projection.values, truth].map((values) => values.toSorted());
    const range = theirs.at(-1) - theirs[0];
    expect(ours[0]).toBeGreaterThanOrEqual(Math.max(theirs[0] - 0.3 * range, 0));
    expect(ours.at(-1)).toBeLessThan(theirs.at(-1) + 0.3 * range);
    expect([fit.converged, projection.optimal, checkRecord(fit).step]).toEqual([true, true, null]);
  },
);

test.each(CLIMATES.slice(5))(
  "$name: a model without change returns the observations",
  ({ kind, model, world }) => {
    const { observed, projection } = projectClimate(
      fitClimate(model, kind, { runs: 1, spoil: unchanging }),
      world,
    );
    expect(largestGap(projection.values, observed)).toBeLessThan(1e-3);
  },
);

test("the surfaces of a bounded variable are the quantiles of all days, and their intervals are those of the draws", () => {
  const fit = fitClimate(humidity(110, 15), "bounded", { runs: 1 });
  const { quantiles, levels } = quantileSurfaces(fit, { years: [2085, 2085] });
  const yearly = (level) => mean(quantiles.data.filter((_, i) => i % 21 === levels.indexOf(level)));
  // In 2085 the air is 95 + 8 z, up to 100.
  expect([yearly(0.1), yearly(0.5), yearly(0.9)].map(Math.round)).toEqual([85, 95, 100]);

  const { changes, interval } = quantileChanges(fit, { ...PERIODS, confidence: 0.6826895 });
  const periods = { baseYears: { list: [1990] }, years: { list: [2075, 2095] }, confidence: null };
  const [centre, ...draws] = [fit, ...posteriorDraws(fit, { count: 100 })].map(
    (draw) => quantileChanges(draw, periods).changes.data,
  );
  const days = Array.from({ length: 365 }, (_, day) => day * 21 + levels.indexOf(0.5));
  const ratio = mean(
    days.map(
      (i) =>
        Math.sqrt(mean(draws.map((draw) => (draw[i] - centre[i]) ** 2))) /
        (interval.upper.data[i] - changes.data[i]),
    ),
  );
  expect(ratio).toBeGreaterThan(0.8);
  expect(ratio).toBeLessThan(1.25);
});

test("a share moves the way that the model's does, by at most twice as much, and as the model's if it is the model's", async () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  await fc.assert(
    fc.property(share, share, share, (observed, before, after) => {
      const change = movedShare(observed, before, after) - observed;
      expect(change * (after - before)).toBeGreaterThanOrEqual(-1e-12);
      expect(Math.abs(change)).toBeLessThanOrEqual(2 * Math.abs(after - before) + 1e-12);
      expect(movedShare(before, before, after)).toBeCloseTo(after, 9);
    }),
    { seed: 1 },
  );
});

test("downpours gain little where the model's do not, and all that they gain where they do", () => {
  const growth = (power, seed) => {
    const climate = (w, _, u, v) => rain(0.4, 5, u, v) ** (1 + power * w);
    const fit = fitClimate(climate, "zeros", { runs: 1, seed });
    const { ratios, levels } = quantileChanges(fit, PERIODS);
    const at = ({ data }) => mean(data.filter((_, i) => i % 21 === levels.indexOf(0.99)));
    const truth = (1 - 5 * Math.log(0.01)) ** (power * 0.98);
    return {
      error: at(ratios.values) / truth - 1,
      held: at(ratios.interval.lower) < truth && truth < at(ratios.interval.upper),
    };
  };
  for (const power of [0, 0.05]) {
    const trials = Array.from({ length: 40 }, (_, seed) => growth(power, seed + 1));
    expect(Math.abs(mean(trials.map(({ error }) => error)))).toBeLessThan(0.035);
    expect(mean(trials.map(({ held }) => Number(held)))).toBeGreaterThanOrEqual(0.85);
  }
});
