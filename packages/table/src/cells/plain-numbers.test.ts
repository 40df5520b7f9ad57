import fc from "fast-check";
import { expect, test } from "vitest";
import { plainNumbers } from "./plain-numbers.js";

test("reads exactly as Number does", () => {
  const cell = fc.oneof(
    fc.stringMatching(/^-?\d{1,10}(\.\d{0,10})?(e-?\d\d?)?$/),
    fc.constantFrom("", "NA", ".5"),
  );
  fc.assert(
    fc.property(fc.array(cell, { minLength: 1 }), (cells) => {
      const expected = [0.5, ...cells.map((text) => (text === "" ? NaN : Number(text)))];
      expect([...plainNumbers(["0.5", cells.join("\0")], expected.length)]).toEqual(expected);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each(["1.234", "1.2.3", "2024-01-31", "-", "1,5", "0x10"])("leaves %s to the general reader", (cell) => {
  expect(plainNumbers([`1\0${cell}`], 2)).toBeUndefined();
});
