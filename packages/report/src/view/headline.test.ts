import { expect, test } from "vitest";
import { findSlight, withoutSlight } from "../summary/slight.js";
import { headline, leadSentences } from "./headline.js";
import { plainText } from "./html.js";

const DATA = {
  source: { models: ["A"], members: [], scenarios: ["SSP2-4.5"] },
  ...{
    kind: "continuous",
    method: "adaptive",
    quantity: "mean temperature",
    units: "degC",
    runs: 1,
    confidence: 0.9,
  },
  periods: { base: "then", future: "later" },
  axes: { levels: [0.05, 0.5, 0.95], featured: [0, 1, 2] },
  overview: null,
};

/** An answer from the changes of the four seasons, each good to within `reach`. */
function answer(seasons: number[], reach: number | null, label = "", data = DATA) {
  const all = [seasons.reduce((a, b) => a + b) / 4, ...seasons];
  const table = (shift: number) => all.map((value) => new Array(3).fill(value + shift));
  const measures = { value: table(0), ...(reach !== null && { lower: table(-reach), upper: table(reach) }) };
  return { data, location: { label, measures } };
}
const said = (...answers) => plainText(headline(answers)).replaceAll("\u00a0", " ");

test("one place gets one figure, or a range if its seasons differ", () => {
  expect(said(answer([3, 3.1, 2.9, 3], 0.3))).toBe(
    "In A under SSP2-4.5, typical days are 3.0 °C warmer in later than in then, averaged over the year.",
  );
  expect(said(answer([2, 3, 8, 3], 0.3, "Shore"))).toMatch(
    /at Shore, .* 2.0 to 8.0 °C warmer .* depending on the season\.$/,
  );
  expect(said(answer([0.1, 3, 8, 3], 0.3))).toMatch(
    /up to 8.0 °C warmer .* in one of the four, the change is within the noise\.$/,
  );
});

test("places are never averaged, and each end of the range has its interval", () => {
  const answers = [answer([2, 2, 2, 2], 0.3, "Shore"), answer([6, 6, 6, 6], 0.5, "Hill")];
  expect(said(...answers)).toContain("across 2 locations, typical days are 2.0 to 6.0 °C warmer");
  expect(plainText(leadSentences(answers))).toMatch(
    /at Shore \(90% interval \+1.7 to \+2.3\) to .* at Hill \(\+5.5 to \+6.5\)/,
  );
});

test("a change within the noise is called so, and one without intervals is doubted", () => {
  expect(said(answer([0.1, 0.2, 0.3, 0.2], 0.5))).toMatch(/is within the noise\.$/);
  const bare = { ...DATA, confidence: null };
  expect(said(answer([-1, 0, 1, 0], null, "", bare))).toMatch(
    /between 1.0 °C cooler and 1.0 °C warmer.*may be only noise/,
  );
});

test("rain is wetter or drier, in per cent, over the range of the models", () => {
  const rain = (change: number) =>
    answer(new Array(4).fill(change), 2, "", { ...DATA, kind: "zeros", units: "mm/day" });
  expect(said(rain(-20), rain(5), rain(-11))).toMatch(
    /^In 3 models under SSP2-4.5, the climate is between 20% drier and 5% wetter/,
  );
  expect(said(rain(-0.3), rain(31), rain(12))).toContain("the climate is up to 31% wetter in");
  expect(said(rain(-20), rain(0.2), rain(-11))).toContain("the climate is up to 20% drier in");
});

test("a season with almost no rain has no percentage in the headline", () => {
  const { data, location } = answer([256, 10, 12, 11], 2, "", { ...DATA, kind: "zeros", units: "mm/day" });
  location.measures.value[0].fill(13);
  const slight = findSlight("zeros", [5, 0.1, 4, 9, 7], []);
  const dry = { data, location: { ...location, ...withoutSlight(location.measures, slight) } };
  expect(said(dry)).toContain("the climate is 13% wetter");
  expect(plainText(leadSentences([dry]))).toContain("Dec–Feb has too little for a percentage");
});
