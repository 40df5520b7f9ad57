import { expect, test } from "vitest";
import { parseLevelRanges } from "./level-ranges.js";

test.each([
  "0.1:0.9:0.1",
  ".1:.1:.9",
  "0.1,0.2,...,0.9",
  "1:9/10",
  "seq(0.1, 0.9, by = 0.1)",
  "0.1,0.2:0.85:0.1,0.9",
])("%s is the deciles, exactly", (text) =>
  expect(parseLevelRanges(text)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]),
);

test.each([
  ["0.1:0.9", /from, to and step/],
  ["0.9:0.1:0.1", /must rise/],
  ["0.1:0.9:0", /must rise/],
  ["0.1:0.9:1e-9", /999 levels/],
  ["0.1,...,0.9", /0.1,0.2,...,0.9/],
  ["0:1:0.25", /strictly between 0 and 1/],
  ["0.5,0.1:0.9:0.2", /must increase/],
])("refuses %s", (text, message) => expect(() => parseLevelRanges(text)).toThrow(message));
