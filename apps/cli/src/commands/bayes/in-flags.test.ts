import { expect, test } from "vitest";
import { explainWarning, inFlags } from "./in-flags.js";

test.each([
  ["qHigh must be between qLow (0.5) and 1", "--q-high must be between --q-low (0.5) and 1"],
  ["knotsInter must be increasing", "--knots must be increasing"],
  [
    "The chains have not mixed. Raise burn and iters.",
    "The chains have not mixed. Raise --burn and --iters.",
  ],
  ['"sigA" is constant', '"sigA" is constant'],
  ["R-hat is 2 for muVar at level 0.5", "R-hat is 2 for muVar at level 0.5"],
])("%s", (message, expected) => {
  expect(inFlags(message)).toBe(expected);
});

test("a far row is named by its place in the file", () => {
  const table = { source: "a.csv", lines: [2, 3, 5] };
  expect(explainWarning({ code: "far-rows", message: "of row 2 lie" }, table, [0, 2]).message).toBe(
    "of row 3 (line 5 of a.csv) lie",
  );
});
