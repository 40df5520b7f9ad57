import { expect, test } from "vitest";
import { makePanel, toSparse } from "../../test/problems.js";
import { expectClose, ozone, quantreg, referenceData } from "../../test/reference-data.js";
import { denseDesign, rq } from "../index.js";
import { estimateSpread } from "./estimate.js";
import { rqInference, rqIntervals } from "./index.js";
import { weightedSample } from "./weighted-sample.js";

const infer = ({ x, y }, tau, options = {}) => rqInference(x, y, rq(x, y, { tau }), options);
const recipe = {
  seed: 5,
  rows: 700,
  columns: 3,
  predictor: "normal",
  response: "normal",
  groups: 100,
  periods: 3,
};

test("where a row has a column to itself, the default gives way to the kernel and says so", () => {
  const data = { x: ozone.x.map((row, i) => [...row, Number(i === 0)]), y: ozone.y };
  expect(infer(data, 0.5, { se: "nid" })).toMatchObject({ method: "nid", se: [Array(5).fill(NaN)] });
  expect(infer(data, 0.5)).toEqual({
    ...infer(data, 0.5, { se: "ker" }),
    warnings: [
      expect.stringMatching(/\(nid\) cannot be estimated at level 0.5, .* kernel estimates \(ker\) instead/),
    ],
  });
});

test("where most values tie, the default gives way to the bootstrap", () => {
  const data = { x: ozone.x, y: ozone.y.map((value, i) => (i % 5 === 0 ? value : 0)) };
  const result = infer(data, [0.5, 0.95], { replicates: 20 });
  expect(result.method).toBe("boot");
  expect(result.warnings[0]).toMatch(/from the bootstrap instead/);
  expect(Math.min(...result.se[1])).toBeGreaterThan(0);
});

test("with many small groups the default is the kernel, and nid warns", () => {
  const panel = makePanel(recipe);
  expect(infer(panel, 0.5, { columns: [1] })).toMatchObject({
    method: "ker",
    warnings: [expect.stringMatching(/small groups/)],
  });
  expect(infer(panel, 0.5, { se: "nid", columns: [1] }).warnings.at(-1)).toMatch(/far too small/);
});

test.each(["iid", "ker"])("%s on a sparse design equals the dense formulas", (se) => {
  const { x, y, weights } = makePanel({ ...recipe, weighted: true });
  const fit = rq(x, y, { tau: [0.31, 0.63], weights });
  const dense = estimateSpread(weightedSample(denseDesign(x), y, weights), fit, { se }).spread;
  const columns = [0, 1, 2, 50];
  const result = rqInference(toSparse(x), y, fit, { se, weights, columns, slopeTest: true });
  const block = (k, l, listed) => dense.between(k, l).selection(listed, listed);
  expectClose(
    result.covariance,
    [0, 1].map((k) => block(k, k, columns).to2DArray()),
    1e-7,
  );
  expect(result.se[0].flatMap((error, j) => (error > 0 ? j : []))).toEqual(columns);
  expect(result.slopeTest.numeratorDf).toBe(3);

  const difference = fit.coefficients[1][2] - fit.coefficients[0][2];
  const variance = block(0, 0, [2]).sum() + block(1, 1, [2]).sum() - 2 * block(0, 1, [2]).sum();
  const { slopeTest } = rqInference(x, y, fit, { se, weights, columns: [2], slopeTest: true });
  expectClose(slopeTest.statistic, difference ** 2 / variance, 1e-7);
});

test.each(["nid", "boot"])(
  "listed columns get their %s errors, and only rows within them get intervals",
  (se) => {
    const all = infer(ozone, 0.5, { se, replicates: 20 });
    const some = JSON.parse(JSON.stringify(infer(ozone, 0.5, { se, replicates: 20, columns: [0, 2] })));
    expect(some.se).toEqual([[expect.closeTo(all.se[0][0], 9), null, expect.closeTo(all.se[0][2], 9), null]]);
    const rows = [
      [1, 0, 9, 0],
      [1, 0, 9, 70],
    ];
    expect(rqIntervals(some, toSparse(rows)).upper).toEqual([
      [expect.closeTo(rqIntervals(all, rows).upper[0][0], 9), NaN],
    ]);
  },
);

test("clusters that are the groups get the wild gradient bootstrap, as in quantreg", () => {
  const { x, y } = referenceData({ file: "chickweight.csv", formula: "weight ~ Time + Chick" });
  const cluster = x.map((row) => row[2]);
  const effects = x.map(([one, time, chick]) => [
    one,
    time,
    ...Array.from({ length: 49 }, (_, j) => Number(chick === j + 2)),
  ]);
  const result = infer({ x: effects, y }, 0.5, { cluster });
  expect(result).toMatchObject({
    bootstrap: { scheme: "wild", clusters: 50, redrawn: 0 },
    columns: [1],
    df: 49,
  });
  expectClose(result.se[0][1], quantreg.seWild, 0.12);
  expect(result.se[0][0]).toBeNaN();
});
