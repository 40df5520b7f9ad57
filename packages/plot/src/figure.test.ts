import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readSvg, texts } from "../test/read-svg.js";
import { plotCoefficients, plotSeries } from "./index.js";

const data = { terms: ["a"], tau: [0.5], estimate: [[1]] };

test("markup in a name is shown as it was typed", () => {
  const name = `<script>"a" & 'b'</script>`;
  const shown = texts(plotCoefficients({ ...data, terms: [name] }, { title: name, xLabel: name }));
  expect(shown.filter((text) => text === name)).toHaveLength(3);
});

test("no text can add an element or break the XML", async () => {
  const draw = (text) =>
    plotSeries(
      {
        title: `.${text}`,
        series: [".", ".."].map((dots) => ({ name: dots + text, x: [`.${text}`], y: [1] })),
      },
      { title: text, caption: text, description: text, yLabel: text },
    );
  const names = (svg) => new Set(readSvg(svg).flatMap(({ name }) => (name === "tspan" ? [] : [name])));
  const piece = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("<a>", '"', "]]>", "&x;", "\0", "\ud800", "\n"),
  );
  await fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(names(draw(pieces.join("")))).toEqual(names(draw("plain")));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("only the automatic theme follows the reader, and only the inherited one has no background", () => {
  const traits = (theme) => {
    const svg = plotCoefficients(data, { theme });
    return [
      svg.includes("prefers-color-scheme"),
      readSvg(svg).find((node) => node.name === "rect")?.attributes.fill,
    ];
  };
  expect([undefined, "light", "dark", "inherit"].map(traits)).toEqual([
    [true, "#ffffff"],
    [false, "#ffffff"],
    [false, "#14181f"],
    [false, undefined],
  ]);
});

test("the same data give the same text", () => {
  expect(plotCoefficients(data)).toBe(plotCoefficients(data));
});

test.each([{ width: 10 }, { height: Number.NaN }, { theme: "blue" }, { columns: 0 }])(
  "refuses %o",
  (options) => {
    expect(() => plotCoefficients(data, options as never)).toThrow(`received ${Object.values(options)[0]}`);
  },
);
