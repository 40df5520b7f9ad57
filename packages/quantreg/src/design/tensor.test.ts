import * as fc from "fast-check";
import { Matrix } from "ml-matrix";
import { expect, it } from "vitest";
import { randomSource } from "../../test/problems.js";
import { denseDesign } from "./dense.js";
import { tensorDesign } from "./tensor.js";

function expectSameAs(design, matrix, normal) {
  const { rows, columns } = matrix;
  const b = Float64Array.from({ length: columns }, normal);
  const v = Float64Array.from({ length: rows }, () => Math.max(0, normal()));
  const close = (method, argument, expected) => {
    const out = new Float64Array(expected.length).fill(Number.NaN);
    design[method](argument, out);
    expect(Math.max(...expected.map((value, k) => Math.abs(out[k] - value)))).toBeLessThan(1e-9);
  };
  expect([design.rows, design.columns]).toEqual([rows, columns]);
  close("multiply", b, matrix.mmul(Matrix.columnVector(b)).to1DArray());
  close("transposeMultiply", v, Matrix.rowVector(v).mmul(matrix).to1DArray());
  close(
    "gram",
    v,
    matrix
      .transpose()
      .mulRowVector([...v])
      .mmul(matrix)
      .to1DArray(),
  );
  for (let i = 0; i < rows; i++) close("row", i, matrix.getRow(i));
}

it("multiplies as the written-out matrix does, for any blocks", async () => {
  const size = fc.integer({ min: 1, max: 9 });
  const width = fc.integer({ min: 0, max: 5 });
  const blocks = fc.array(fc.record({ inner: width, outer: width, isDense: fc.boolean() }), {
    minLength: 1,
    maxLength: 5,
  });
  const property = fc.property(fc.nat(), size, size, blocks, (seed, inner, outer, recipes) => {
    const { normal } = randomSource(seed);
    const random = (rows, columns) =>
      columns > 0 ? Array.from({ length: rows }, () => Array.from({ length: columns }, normal)) : undefined;
    const given = recipes.map((recipe) =>
      recipe.isDense && recipe.inner === 1
        ? { dense: random(inner * outer, 1 + recipe.outer) }
        : { inner: random(inner, recipe.inner), outer: random(outer, recipe.outer) },
    );
    const matrix = new Matrix(
      Array.from({ length: inner * outer }, (_, i) =>
        given.flatMap(
          (block) =>
            block.dense?.[i] ??
            (block.outer?.[Math.floor(i / inner)] ?? [1]).flatMap((v) =>
              (block.inner?.[i % inner] ?? [1]).map((u) => u * v),
            ),
        ),
      ),
    );
    expectSameAs(tensorDesign({ inner, outer }, given), matrix, normal);
    expectSameAs(denseDesign(matrix), matrix, normal);
  });
  await fc.assert(property, { seed: 39, numRuns: 100 });
});

it("refuses a block of the wrong height, and a dense block with company", () => {
  expect(() => tensorDesign({ inner: 3, outer: 2 }, [{ inner: [[1], [2]] }])).toThrow(
    /has 2 rows, but needs 3/,
  );
  expect(() => tensorDesign({ inner: 1, outer: 1 }, [{ inner: [[1]], dense: [[1]] }])).toThrow(/beside/);
  expect(() => tensorDesign({ inner: 0, outer: 1 }, [{}])).toThrow(/got 0/);
});
