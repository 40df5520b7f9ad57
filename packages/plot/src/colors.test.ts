import { expect, test } from "vitest";
import { range } from "../test/read-svg.js";
import { changeColors, DARK, LIGHT, levelColors, seriesStyle } from "./colors.js";

const linear = (color) =>
  [1, 3, 5]
    .map((at) => Number.parseInt(color.slice(at, at + 2), 16) / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
const luminance = (color) => linear(color).reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0);

test("every line colour has WCAG's 3:1 contrast on both backgrounds", () => {
  const levels = levelColors(range(20, (i) => (i + 0.5) / 20));
  for (const color of [...levels, ...range(12, (i) => seriesStyle(i).color)]) {
    expect((luminance(LIGHT.paper) + 0.05) / (luminance(color) + 0.05), color).toBeGreaterThanOrEqual(3);
    expect((luminance(color) + 0.05) / (luminance(DARK.paper) + 0.05), color).toBeGreaterThanOrEqual(3);
  }
});

test("twelve series can be told apart with no colour at all", () => {
  expect(new Set(range(12, seriesStyle).map(({ dash, symbol }) => `${dash} ${symbol}`)).size).toBe(12);
});

test("low and high levels differ in blue, which red-green colour blindness leaves intact", () => {
  const blues = levelColors([0.01, 0.1, 0.9, 0.99]).map((color) => linear(color)[2]);
  expect(Math.min(blues[0], blues[1])).toBeGreaterThan(10 * Math.max(blues[2], blues[3]));
});

test("fills darken steadily away from zero, so their order needs no hue", () => {
  const shades = changeColors(range(13, (i) => i - 4)).map(luminance);
  expect(shades.slice(0, 4)).toEqual(shades.slice(0, 4).sort((a, b) => a - b));
  expect(shades.slice(4)).toEqual(shades.slice(4).sort((a, b) => b - a));
});
