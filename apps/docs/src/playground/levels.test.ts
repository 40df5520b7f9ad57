import { expect, test } from "vitest";
import { parseLevels } from "./levels.js";

test("sorts levels, however they are separated", () => {
  expect(parseLevels(" .9, 0.1 0.5;0.50,")).toEqual([0.1, 0.5, 0.9]);
});

test.each(["", "0", "1", "50%", "0.5 half", "0,5"])("refuses %j", (text) => {
  expect(() => parseLevels(text)).toThrow(/between 0 and 1/);
});
