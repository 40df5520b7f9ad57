import { describe, expect, test } from "vitest";
import { largestGap, mean, model, move, PERIODS, rms, YEARS, yearRange } from "../../../test/adaptive.js";
import { fitAdaptive, quantileChanges, quantileSurfaces, syntheticQuantile } from "../../index.js";

/** Melting takes up four fifths of the 5 K above 280 K. It keeps the order, so the true quantiles pass through it. */
const melt = (value) => value - 0.8 * Math.min(Math.max(value - 280, 0), 5);
const isStretched = ({ stretch }) => stretch.some((value) => value !== 0);

function trueChanges(levels, through) {
  const over = ([first], level, day) =>
    mean(Array.from({ length: 20 }, (_, k) => through(syntheticQuantile(level, { year: first + k, day }))));
  return Array.from({ length: 365 }, (_, day) =>
    levels.map((level) => over(PERIODS.years, level, day + 1) - over(PERIODS.baseYears, level, day + 1)),
  ).flat();
}

describe("values that pile up at a melting point", () => {
  const plain = model({ runs: 3 });
  const values = plain.map(melt);
  const fit = fitAdaptive(values, { yearRange });
  const { changes, interval } = quantileChanges(fit, PERIODS);

  test("their change is found about as well as that of values which do not", () => {
    const unmelted = fitAdaptive(plain, { yearRange });
    expect([fit, unmelted].map(isStretched)).toEqual([true, false]);
    const truth = trueChanges(fit.qAll, melt);
    const error = rms(quantileChanges(unmelted, PERIODS).changes.data, trueChanges(fit.qAll, Number));
    expect(rms(changes.data, truth)).toBeLessThan(1.5 * error);
    const held = truth.map(
      (value, i) => +(interval.lower.data[i] <= value && value <= interval.upper.data[i]),
    );
    expect(mean(held)).toBeGreaterThan(0.75);
  });

  test("shareBelow counts the values under the surfaces, in their own units", () => {
    const { quantiles } = quantileSurfaces(fit, { confidence: null });
    for (const k of [1, 10, 19]) {
      const share = mean(values.map((value, i) => +(value < quantiles.data[(i % (YEARS * 365)) * 21 + k])));
      expect(fit.shareBelow[k]).toBeCloseTo(share, 9);
      expect(share).toBeCloseTo(fit.qAll[k], 2);
    }
  });

  test("the model's own base years are moved to its future", () => {
    const own = values.subarray(0, 20 * 365);
    const moved = move(values, { values: own, firstYear: yearRange[0], calendar: "noleap" }).values;
    const winter = (list) => mean(list.filter((_, i) => i % 365 < 59));
    const median = changes.data.filter((_, i) => i % 21 === 10);
    expect(winter(moved) - winter(own)).toBeCloseTo(winter(median), 0);
  });

  test("neither the units nor the order of the runs matter", () => {
    const other = values.map((_, i) => 1.8 * values[(i + YEARS * 365) % values.length] - 459.67);
    const again = quantileChanges(fitAdaptive(other, { yearRange }), PERIODS).changes.data;
    expect(
      largestGap(
        again.map((change) => change / 1.8),
        changes.data,
      ),
    ).toBeLessThan(1e-5);
  });
});

test("a floor that holds a fifth of the values, as freezing sea water does, stays a floor", () => {
  const freeze = (value) => Math.max(value, 281);
  const fit = fitAdaptive(model({ runs: 3 }).map(freeze), { yearRange });
  const { changes, base } = quantileChanges(fit, PERIODS);
  expect(Math.min(...base.data)).toBeGreaterThan(280.5);
  expect(rms(changes.data, trueChanges(fit.qAll, freeze))).toBeLessThan(0.3);
});

test.each([0.1, 1, 3])("rounding to %d K is no pile-up", (step) => {
  const rounded = model({ runs: 2 }).map((value) => step * Math.round(value / step));
  expect(isStretched(fitAdaptive(rounded, { yearRange }))).toBe(false);
});
