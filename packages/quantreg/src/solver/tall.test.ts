import { expect, test } from "vitest";
import { randomSource } from "../../test/problems.js";
import { expectClose } from "../../test/reference-data.js";
import { toResponse } from "../arguments.js";
import { DenseDesign } from "../design/dense.js";
import { groupResponse, rq } from "../index.js";
import { solveTall } from "./tall.js";

const [rows, columns] = [430_000, 10];
const { normal, uniform } = randomSource(9);
// One predictor is heavy-tailed, so that the fit passes some rows that were folded.
const data = new Float64Array(rows * columns).map((_, k) =>
  k % columns === 0 ? 1 : k % columns === 2 ? (uniform() - 0.5) / uniform() ** 0.45 : uniform() - 0.5,
);
const x = new DenseDesign({ rows, columns, data });
const y = new Float64Array(rows).map(
  (_, i) => data[i * columns + 2] + Math.exp(2 * data[i * columns + 1]) * normal(),
);

test.each([undefined, y.map((_, i) => i % 4)])(
  "a sample and a band give the fit of all rows, case %#",
  (weights) => {
    const tau = [0.3, 0.8];
    const solutions = solveTall(x, toResponse(y, x, weights), tau, undefined);
    // A grouped response is never sampled.
    const expected = rq(x, groupResponse(y, rows, { weights }), { tau });
    expectClose(
      solutions.map(({ coefficients }) => [...coefficients]),
      expected.coefficients,
      1e-10,
      1,
    );
    expectClose(
      solutions.map(({ loss }) => loss),
      expected.loss,
      1e-12,
    );
  },
);

test("gives way where the sample misses a rare category", () => {
  const rare = new DenseDesign({
    rows,
    columns,
    data: data.map((value, k) => (k % columns === 9 ? Number(k === 19) : value)),
  });
  expect(solveTall(rare, toResponse(y, x, undefined), [0.5], undefined)).toBeUndefined();
});
