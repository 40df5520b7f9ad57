import { expect, test } from "vitest";
import { csvLine } from "./csv-output.js";

test("missing values are empty, and text is quoted only where it must be", () => {
  expect(csvLine([-1.5, Number.NaN, null, true, "Amos", 'St "A", B'])).toBe(
    '-1.5,,,true,Amos,"St ""A"", B"\n',
  );
});

test("formulas stay text, and southern coordinates stay as they are", () => {
  expect(csvLine(["=1+1", "@x", "-2+3", " +A1", "-33.5_-70"])).toBe("'=1+1,'@x,'-2+3,' +A1,-33.5_-70\n");
});
