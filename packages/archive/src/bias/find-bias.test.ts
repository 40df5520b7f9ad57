import { fromDayNumber } from "@tauline/calendar";
import { fitAdaptive, syntheticEnsemble } from "@tauline/projection";
import { expect, test } from "vitest";
import { compareClimates } from "./compare-climates.js";
import { judgeBias } from "./find-bias.js";

const yearRange = [2001, 2020] as const;
const years = Array.from({ length: 20 }, (_, year) => 2001 + year);
const [run, other] = [1, 2].map((seed) => Array.from(syntheticEnsemble({ yearRange, runs: 1, seed })));
const dates = run.map((_, day) => fromDayNumber(day, "noleap"));
const fit = fitAdaptive(run, { yearRange });

function judge(
  observe: (value: number, month: number) => number,
  units = "K",
  conversion = { scale: 1, offset: 0 },
) {
  const values = other.map((value, day) => observe(value, dates[day].month));
  return judgeBias(compareClimates(fit, years, { values, dates }, conversion), "continuous", units);
}

test("an ordinary bias passes, in any units, and one month that is far off does not", () => {
  expect(judge((value) => value + 3)?.large).toBe(false);
  expect(judge((value) => 1.8 * value - 459.67, "degF", { scale: 1.8, offset: -459.67 })?.large).toBe(false);
  expect(judge((value, month) => (month === 1 ? value - 28 : value))).toEqual({
    large: true,
    text: expect.stringMatching(/^the model's January is 2[789] °C too warm$/),
  });
  expect(judge(() => Number.NaN)).toBeNull();
});

test("a spread that is far too narrow is found", () => {
  const july = other.filter((_, day) => dates[day].month === 7);
  const mean = july.reduce((a, b) => a + b) / july.length;
  expect(judge((value, month) => (month === 7 ? mean + 4 * (value - mean) : value))).toEqual({
    large: true,
    text: expect.stringMatching(/^the model's spread in July is 7\d% below the observed one$/),
  });
});

test("rain is judged by its yearly mean", () => {
  const rain = (values: number[]) => values.map((value) => Math.max(0, 20 * ((value * 100) % 1) - 10));
  const wet = fitAdaptive(rain(run), { yearRange, kind: "zeros" });
  const judgeRain = (factor: number) => {
    const observed = { values: rain(other).map((value) => value / factor), dates };
    return judgeBias(compareClimates(wet, years, observed, { scale: 1, offset: 0 }), "zeros", "mm/day");
  };
  expect(judgeRain(1.4)?.large).toBe(false);
  expect(judgeRain(3)).toEqual({
    large: true,
    text: expect.stringMatching(/mean is 3\.?\d? times the observed/),
  });
});
