import * as fc from "fast-check";
import { expect, test } from "vitest";
import { integerParser, parseBytes, parseDf, parseLevels, parseNumber, parseYears } from "./parsers.js";
import { formatRanges } from "./wording.js";

test("years are ranges, lists or both", () => {
  expect(parseYears("1981-1983")).toEqual([1981, 1982, 1983]);
  expect(parseYears("2050, 1990–1991,1990")).toEqual([1990, 1991, 2050]);
});

test("formatRanges is the inverse of parseYears", async () => {
  await fc.assert(
    fc.property(fc.uniqueArray(fc.integer({ min: 1990, max: 2020 }), { minLength: 1 }), (years) => {
      years.sort((a, b) => a - b);
      expect(parseYears(formatRanges(years))).toEqual(years);
    }),
    { seed: 1 },
  );
});

test("sizes are in binary units, and megabytes when bare", () => {
  expect(["512", "2G", "1.5GiB", "64kb"].map(parseBytes)).toEqual([2 ** 29, 2 ** 31, 1.5 * 2 ** 30, 65536]);
});

test.each([
  [parseYears, "2010-1981", /backwards/],
  [parseYears, "1-99999999999", /up to 9999/],
  [parseYears, "soon", /"soon"/],
  [parseLevels, "0.5,0.1", /0.1 follows 0.5/],
  [parseLevels, "10,50", /between 0 and 1/],
  [parseLevels, "0.1,,0.9", /empty/],
  [parseDf, "14,6", /three/],
  [parseDf, "14,6,1.5", /whole number/],
  [parseNumber, "", /Expected a number/],
  [parseNumber, "0x10", /Expected a number/],
  [parseNumber, "1e999", /Expected a number/],
  [integerParser(1, 4), "5", /from 1 to 4/],
  [parseBytes, "lots", /size/],
])("refuses a bad value (%#)", (parse, text, message) => {
  expect(() => parse(text)).toThrow(message);
});
