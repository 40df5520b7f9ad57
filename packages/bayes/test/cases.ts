import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { type Basis, createBasis, levelWeights } from "../src/model/basis.js";
import { constrainRow } from "../src/model/constraint.js";

export const fixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8"));

/** The manual's ozone example: `X` is ones and solar radiation in [-0.9, 0.9]. */
export const ozone: { X: number[][]; y: number[] } = fixture("bayes.json")[0];

/** Long enough for every kind of move to take part. */
export const SHORT = { burn: 150, iters: 40, tau: [0.25, 0.5], knotsInter: [0.5] };

export const between = (low: number, high: number) =>
  fc.integer({ min: 0, max: 10_000 }).map((k) => low + ((high - low) * k) / 10_000);

/** A basis, a theta of three columns that meets the constraint, tail shapes, and an x in the cube. */
export const anyModel = fc
  .record({
    knotsInter: fc
      .uniqueArray(fc.integer({ min: 1, max: 99 }), { maxLength: 5 })
      .map((knots) => knots.map((k) => k / 100).sort()),
    qLow: fc.constantFrom(0.01, 0.1, 0.3),
    qHigh: fc.constantFrom(0.6, 0.9, 0.99),
    star: fc.array(between(-1, 1), { minLength: 27, maxLength: 27 }),
    xi: fc.oneof(fc.constant([0, 0]), fc.tuple(between(0.05, 1), between(0.05, 1))),
    x: fc.tuple(fc.constant(1), between(-0.95, 0.95), between(-0.95, 0.95)),
  })
  .map(({ star, xi, ...rest }) => {
    const basis = createBasis(rest);
    const theta = Float64Array.from(star.slice(0, 3 * basis.size), (value, at) =>
      at % 3 === 0 ? 2 * value + 1.7 : value,
    );
    for (let m = 1; m < basis.size; m++) constrainRow(theta.slice(), theta, 3 * m, 3);
    return { ...rest, basis, theta, xi: Float64Array.from(xi) };
  });

export function quantileAt(
  model: { basis: Basis; theta: Float64Array; xi: Float64Array; x: ArrayLike<number> },
  tau: number,
) {
  const { basis, theta, xi, x } = model;
  const weights = new Float64Array(basis.size);
  levelWeights(basis, tau, xi[0], xi[1], weights);
  return theta.reduce(
    (sum, value, at) => sum + value * weights[Math.floor(at / x.length)] * x[at % x.length],
    0,
  );
}

export const mean = (values: ArrayLike<number>) => Array.from(values).reduce((a, b) => a + b) / values.length;

/** The draws of one entry of an array of draws. */
export const entry = ({ shape, data }: { shape: readonly number[]; data: Float64Array }, at: number) =>
  Float64Array.from({ length: shape[0] }, (_, draw) => data[(draw * data.length) / shape[0] + at]);

/** A CSV fixture whose last column is the response. */
export function regression(name: string) {
  const [, ...lines] = readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8")
    .trim()
    .split("\n");
  const rows = lines.map((line) => line.split(",").map(Number));
  return { x: rows.map((row) => [1, ...row.slice(0, -1)]), y: rows.map((row) => row.at(-1)) };
}
