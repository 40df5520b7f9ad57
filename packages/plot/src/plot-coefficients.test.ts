import { expect, test } from "vitest";
import { drawnPaths, range, readSvg, texts } from "../test/read-svg.js";
import { plotCoefficients } from "./plot-coefficients.js";

const tau = [0.1, 0.5, 0.9];
const slope = {
  terms: ["slope"],
  tau,
  estimate: [[1], [3], [2]],
  lower: [[0.5], [2], [1]],
  upper: [[2], [4], [5]],
};
const near = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 1.7)));

test("the line and its band read back off the axes", () => {
  const svg = plotCoefficients(slope);
  expect(drawnPaths(svg, "line")).toEqual([near(tau.map((level, i) => [level, slope.estimate[i][0]]))]);
  const limits = [slope.lower, slope.upper].flatMap((limit) => tau.map((level, i) => [level, limit[i][0]]));
  expect(drawnPaths(svg, "area")[0]).toEqual(expect.arrayContaining(near(limits)));
});

test("zero is ruled only when it is near the estimates", () => {
  const ruled = (estimate) =>
    readSvg(plotCoefficients({ terms: ["a"], tau, estimate })).some((n) => n.mark === "rule");
  expect(ruled([[1], [3], [4]])).toBe(true);
  expect(ruled([[281], [283], [284]])).toBe(false);
});

test("a single level is a point with a bar", () => {
  const marks = readSvg(
    plotCoefficients({ terms: ["a"], tau: [0.5], estimate: [[9]], lower: [[8]], upper: [[10]] }),
  );
  expect(
    marks.filter((n) => n.name !== "g" && ["rule", "dot", "line"].includes(n.mark)).map((n) => n.mark),
  ).toEqual(["rule", "dot"]);
});

test("past 60 terms the figure says what it leaves out", () => {
  const terms = range(70, (j) => `x${j}`);
  const shown = texts(plotCoefficients({ terms, tau, estimate: tau.map((level) => terms.map(() => level)) }));
  expect(shown.filter((text) => text.startsWith("x"))).toEqual(terms.slice(0, 60));
  expect(shown).toContain("The first 60 of 70 terms.");
});

test.each([
  [{ estimate: [[1], [2]] }, "shape-mismatch", "estimate must have 3 entries, received 2"],
  [{ upper: undefined }, "shape-mismatch", "upper must have 3 entries, received none"],
  [{ tau: [10, 50, 90] }, "invalid-option", "received 10"],
  [{ terms: [] }, "no-data", "terms is empty"],
])("refuses %o", (fault, code, message) => {
  expect(() => plotCoefficients({ ...slope, ...fault })).toThrow(
    expect.objectContaining({ name: "PlotError", code, message: expect.stringContaining(message) }),
  );
});
