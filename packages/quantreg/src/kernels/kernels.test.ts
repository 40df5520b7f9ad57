import * as fc from "fast-check";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { level, makeProblem, problems, randomSource } from "../../test/problems.js";
import * as withWasm from "../index.js";
import { doubles, inWorkspace, loadWasm } from "./workspace.js";

let withoutWasm = withWasm;

beforeAll(async () => {
  expect(loadWasm()).not.toBeNull();
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  withoutWasm = await import("../index.js");
  expect((await import("./workspace.js")).loadWasm()).toBeNull();
});
afterAll(() => vi.unstubAllGlobals());

it("gives the same bits with and without WebAssembly on dense designs", async () => {
  const method = fc.constantFrom("fast", "interior", "simplex", "sparse");
  const property = fc.property(problems(6, 1500), level, method, (recipe, tau, method) => {
    const { x, y, weights } = makeProblem(recipe);
    const options = { tau: [tau / 2, tau], method, weights: recipe.weighted ? weights : undefined };
    expect(withWasm.rq(x, y, options)).toEqual(withoutWasm.rq(x, y, options));
  });
  await fc.assert(property, { seed: 64, numRuns: 40 });
});

it("gives the same bits on grouped values and a tensor design", () => {
  const { normal, uniform } = randomSource(5);
  const random = (rows, columns) =>
    Array.from({ length: rows }, () => Array.from({ length: columns }, normal));
  const [inner, outer] = [random(37, 5), random(21, 2)];
  const blocks = [{}, { inner }, { outer }, { inner: random(37, 2), outer }, { dense: random(37 * 21, 1) }];
  const y = Float32Array.from({ length: 37 * 21 * 12 }, () => (uniform() < 0.1 ? Number.NaN : normal()));
  const [first, second] = [withWasm, withoutWasm].map(({ rq, tensorDesign, groupResponse }) =>
    rq(tensorDesign({ inner: 37, outer: 21 }, blocks), groupResponse(y, 37 * 21), {
      tau: [0.1, 0.4, 0.5, 0.9],
    }),
  );
  expect(first).toEqual(second);
  expect(first.optimal).not.toContain(false);
});

it("gives the same fit wherever the workspace fills up, and frees it after an error", () => {
  const { x, y } = makeProblem({ seed: 1, rows: 3000, columns: 4, predictor: "normal", response: "normal" });
  const expected = withWasm.rq(x, y, { tau: [0.3, 0.6] });
  const firstFree = () => inWorkspace(() => doubles(1).byteOffset);
  const free = firstFree();
  for (let left = 64; left < 500_000; left += 23_456) {
    inWorkspace(() => {
      doubles((loadWasm().buffer.byteLength - free - left) / 8);
      expect(withWasm.rq(x, y, { tau: [0.3, 0.6] })).toEqual(expected);
    });
  }
  expect(() => withWasm.rq(x, y.slice(1))).toThrow(/2999/);
  expect(firstFree()).toBe(free);
});
