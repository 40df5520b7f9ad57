import { expect, test } from "vitest";
import { unitConversion } from "../index.js";

test.each([
  ["K", "degC", 300, 26.85],
  ["kelvin", "°F", 273.15, 32],
  ["degrees_Fahrenheit", "deg C", 212, 100],
  ["0.1 degC", "℃", 215, 21.5],
  ["tenths of degrees C", "K", 100, 283.15],
  ["kg m-2 s-1", "mm day-1", 1, 86_400],
  ["kg/m^2/s", "mm/d", 1, 86_400],
  ["in", "mm", 1, 25.4],
  ["m s**-1", "km/h", 10, 36],
  ["Pa", "hPa", 101_325, 1013.25],
  ["1", "%", 0.5, 50],
  ["furlongs", "furlongs", 3, 3],
])("%s to %s", (from, to, value, expected) => {
  const { scale, offset } = unitConversion(from, to);
  expect(value * scale + offset).toBeCloseTo(expected, 9);
});

test("changes in K are the same in degC, and 1.8 times as large in degF", () => {
  expect([unitConversion("K", "Celsius").scale, unitConversion("K", "degF").scale]).toEqual([1, 1.8]);
});

test("refuses units that it cannot relate", () => {
  expect(() => unitConversion("K", "mm")).toThrow("different things");
  expect(() => unitConversion("K", "Réaumur")).toThrow('"Réaumur" is not a known unit');
  expect(() => unitConversion("kg m-2 s-1", "mm")).toThrow("mm/day");
});
