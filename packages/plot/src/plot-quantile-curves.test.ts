import * as fc from "fast-check";
import { expect, test } from "vitest";
import { axisReader, drawnPaths, numbers, range, readSvg, texts } from "../test/read-svg.js";
import { plotQuantileCurves } from "./plot-quantile-curves.js";

test("curves are drawn in order of x, labelled, and broken at gaps", () => {
  const svg = plotQuantileCurves({
    tau: [0.25, 0.75],
    x: [40, 0, 10, 20, 30],
    curves: [
      [4, 0, 1, 2, 3],
      [9, 5, 6, Number.NaN, 8],
    ],
  });
  const rounded = drawnPaths(svg, "line")[0].map((point) => point.map((value) => Math.round(value) + 0));
  expect(rounded).toEqual(range(5, (i) => [10 * i, i]));
  const broken = readSvg(svg).filter((node) => node.name === "path" && node.mark === "line")[1];
  expect(broken.attributes.d.match(/M/g)).toHaveLength(2);
  expect(texts(svg).slice(-2)).toEqual(["0.75", "0.25"]);
});

test("a million points give a small file in which a lone outlier still shows", () => {
  const x = Float64Array.from({ length: 1e6 }, (_, i) => i % 1009);
  const y = x.map((_, i) => i % 997);
  y[5] = 3000;
  const svg = plotQuantileCurves({ tau: [0.5], x, curves: [y.map(() => 500)], points: { x, y } });
  expect(svg.length).toBeLessThan(250_000);
  const shaded = readSvg(svg).filter((node) => node.attributes.d?.includes("h0"));
  const heights = shaded.flatMap((node) => numbers(node.attributes.d).filter((_, i) => i % 3 === 1));
  const high = heights.map(axisReader(svg, "y")).filter((value) => value > 1100);
  expect(high).toHaveLength(1);
  expect(Math.abs(high[0] - 3000)).toBeLessThan(40);
});

test("dates and categories label the x axis", () => {
  const data = { tau: [0.5], curves: [[1, 2]] };
  const dated = plotQuantileCurves(
    { ...data, x: [Date.UTC(1990, 0), Date.UTC(1994, 0)] },
    { xScale: "time" },
  );
  expect(texts(dated, "x-axis tick label")).toEqual(["1990", "1991", "1992", "1993", "1994"]);
  const named = plotQuantileCurves({ ...data, x: [0, 1] }, { categories: ["urban", "rural"] });
  expect(texts(named, "x-axis tick label")).toEqual(["urban", "rural"]);
});

test("any numbers up to 1e300, with gaps, give well-formed SVG with finite geometry", async () => {
  const list = fc.array(
    fc.oneof(
      fc.double({ min: -1e300, max: 1e300 }),
      fc.constantFrom(Infinity, Number.NaN),
      fc.double({ min: -5, max: 5 }),
    ),
    {
      minLength: 3,
      maxLength: 3,
    },
  );
  await fc.assert(
    fc.property(list, list, list, (x, y, other) => {
      const svg = plotQuantileCurves({
        tau: [0.5],
        x,
        curves: [y],
        lower: [other],
        upper: [y],
        points: { x, y },
      });
      expect(readSvg(svg)[0].name).toBe("svg");
      expect(svg).not.toMatch(/NaN|Infinity|undefined|⚠/);
    }),
    { seed: 1, numRuns: 300 },
  );
});
