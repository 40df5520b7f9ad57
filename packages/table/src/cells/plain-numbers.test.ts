import * as fc from "fast-check";
import { expect, test } from "vitest";
import { plainNumbers } from "./plain-numbers.js";

const read = (cells) => plainNumbers({ text: Buffer.from(`${cells.join("\0")}\0`), entries: cells.length });

test("reads exactly as Number does", async () => {
  const cell = fc.oneof(
    fc.stringMatching(/^-?\d{1,10}(\.\d{0,10})?(e-?\d\d?)?$/),
    fc.constantFrom("", "NA", ".5"),
  );
  await fc.assert(
    fc.property(fc.array(cell, { minLength: 1 }), (cells) => {
      const expected = [0.5, ...cells.map((text) => (text === "" ? NaN : Number(text)))];
      expect([...read(["0.5", ...cells])]).toEqual(expected);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each(["1.234", "1.2.3", "2024-01-31", "-", "1,5", "0x10"])("leaves %s to the general reader", (cell) => {
  expect(read(["1", cell])).toBeUndefined();
});
