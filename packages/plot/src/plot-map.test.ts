import { expect, test } from "vitest";
import { numbers, range, readSvg, texts } from "../test/read-svg.js";
import { plotMap } from "./plot-map.js";

function fillUnder(svg, id) {
  const nodes = readSvg(svg);
  const { cx, cy } = nodes.find((node) => node.attributes["data-id"] === id).attributes;
  const covers = (box) => {
    const [left, top, right, bottom] = numbers(box);
    return left < cx && cx < right && top < cy && cy < bottom;
  };
  return nodes.find(({ attributes: { d } }) => d?.includes("H") && d.split("z").some(covers))?.attributes
    .fill;
}

test.each([
  ["Greenwich, on a 0-360 grid", [10, 350], [10, -10]],
  ["the date line", [-170, 170], [190, 170]],
])("cells lie under their own coordinates across %s", (_, lon, written) => {
  const markers = [50, 40].flatMap((lat, i) =>
    written.map((at, j) => ({ lat, lon: at, id: `${2 * i + j}` })),
  );
  const svg = plotMap({ layout: "grid", lat: [50, 40], lon, values: [4, -4, Number.NaN, 4] }, { markers });
  expect(range(4, (i) => fillUnder(svg, `${i}`))).toEqual(["#67001f", "#053061", undefined, "#67001f"]);
  const across = readSvg(svg).flatMap(({ attributes }) =>
    attributes["data-id"] ? [Number(attributes.cx)] : [],
  );
  expect(across[0]).toBeGreaterThan(across[1]);
});

test("a globe is centred on Greenwich, and neighbouring cells of a colour are merged", () => {
  const [lat, lon] = [range(180, (i) => i - 89.5), range(360, (j) => j + 0.5)];
  const svg = plotMap({ layout: "grid", lat, lon, values: lat.flatMap((y) => lon.map(() => y)) });
  expect(texts(svg, "x-axis tick label").join(" ")).toBe("180° 120°W 60°W 0° 60°E 120°E 180°");
  expect(svg.length).toBeLessThan(20_000);
});

test("outlines outside the frame are not written", () => {
  const data = { layout: "points" as const, lat: [49], lon: [-123], values: [1] };
  const line = (west) => range(50, (i) => [west + i / 10, 49]);
  expect(plotMap(data, { outlines: [line(60)] })).toBe(plotMap(data));
  expect(plotMap(data, { outlines: [line(236)] })).not.toBe(plotMap(data));
});

test("refuses a grid past the limit, and swapped coordinates", () => {
  const big = range(300, (i) => i / 10);
  expect(() => plotMap({ layout: "grid", lat: big, lon: big, values: [] })).toThrow("at most 65536 cells");
  expect(() => plotMap({ layout: "points", lat: [-123], lon: [49], values: [1] })).toThrow("received -123");
});
