import { expect, test } from "vitest";
import { readSvg, texts } from "../test/read-svg.js";
import { plotSeries } from "./plot-series.js";

const series = (name, y = [1, 2]) => ({ name, x: [1, 2], y });

test("a name keeps its colour and dash from panel to panel", () => {
  const svg = plotSeries([{ series: [series("a"), series("b")] }, { series: [series("b")] }]);
  const [a, b, again] = readSvg(svg)
    .filter((node) => node.name === "g" && node.mark === "line")
    .map(({ attributes }) => [attributes.stroke, attributes["stroke-dasharray"]]);
  expect(again).toEqual(b);
  expect(a[0]).not.toBe(b[0]);
  expect(a[1]).not.toBe(b[1]);
});

test("panels share their y axis unless told not to", () => {
  const panels = [{ series: [series("a")] }, { series: [series("a", [50, 100])] }];
  const hundreds = (shareY) => texts(plotSeries(panels, { shareY })).filter((text) => text === "100").length;
  expect([hundreds(undefined), hundreds(false)]).toEqual([2, 1]);
});

test("names along x give points side by side", () => {
  const svg = plotSeries({ series: ["a", "b"].map((name) => ({ name, x: ["1 run", "5 runs"], y: [1, 1] })) });
  expect(texts(svg, "x-axis tick label")).toEqual(["1 run", "5 runs"]);
  const dots = readSvg(svg).filter((node) => node.mark === "dot" && node.name !== "g");
  expect(new Set(dots.map(({ attributes }) => attributes.cx ?? attributes.transform)).size).toBe(4);
});

test("a log scale refuses values that are not positive", () => {
  expect(() => plotSeries({ series: [series("a", [0, 2])] }, { yScale: "log" })).toThrow(
    "do not fit on a log scale",
  );
});
