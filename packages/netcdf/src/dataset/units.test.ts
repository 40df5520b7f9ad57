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
  ["bar", "hPa", 1, 1000],
  ["N m-2", "mbar", 100, 1],
  ["kg/(m2 s)", "mm/day", 1, 86_400],
  ["kg.m-2.s-1", "millimeters per day", 1, 86_400],
  ["kg m⁻² s⁻¹", "0.1 mm/d", 1, 864_000],
  ["mJ", "J", 1000, 1],
  ["MJ", "J", 1, 1e6],
  ["MJ/m^2/day", "W m-2", 8.64, 100],
  ["kWh/(m2 d)", "Wm-2", 2.4, 100],
  ["HPA", "kPa", 10, 1],
  ["MM", "L/m2", 3, 3],
  ["ms-1", "knots", 1852, 3600],
  ["mm/24h", "mm/day", 2, 2],
  ["tenths of mm", "hundredths of an inch", 254, 100],
  ["1/10 mm", "m of water equivalent", 100, 0.01],
  ["degC/10", "degC", 215, 21.5],
  ["1e-3", "g kg-1", 4, 4],
  ["furlongs", "furlongs", 3, 3],
])("%s to %s", (from, to, value, expected) => {
  const { scale, offset } = unitConversion(from, to);
  expect(value * scale + offset).toBeCloseTo(expected, 9);
});

test("changes in K are the same in degC, and 1.8 times as large in degF", () => {
  expect([unitConversion("K", "Celsius").scale, unitConversion("K", "degF").scale]).toEqual([1, 1.8]);
});

test.each([
  ["kg m-2 s-1", "mm", 86_400],
  ["inches", "mm/day", 25.4],
  ["0.1 mm", "kg m-2 s-1", 0.1 / 86_400],
  ["m", "in/day", 1 / 0.0254],
])("a day's total in %s converts to %s, and a month's does not", (from, to, scale) => {
  expect(unitConversion(from, to, { frequency: "daily" }).scale / scale).toBeCloseTo(1, 12);
  expect(() => unitConversion(from, to, { frequency: "monthly" })).toThrow("mm/month");
});

test.each(["", "kg/(m2 s", "mm/", "0 mm", "m^", "kg)"])('"%s" is no unit', (text) => {
  expect(() => unitConversion(text, "1")).toThrow("not a known unit");
});

test("refuses units that it cannot relate", () => {
  expect(() => unitConversion("K", "mm")).toThrow("different things");
  expect(() => unitConversion("K", "Réaumur")).toThrow('"Réaumur" is not a known unit');
  expect(() => unitConversion("kg m-2 s-1", "mm")).toThrow("mm/day");
});
