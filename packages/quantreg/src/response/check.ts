import { QuantregError } from "../errors.js";
import { kernels } from "../kernels/kernels.js";
import { resident } from "../kernels/workspace.js";
import { toVector } from "../matrix.js";
import type { GroupedResponse } from "../types.js";

export function checkWeights(input: ArrayLike<number>, length: number): Float64Array {
  const weights = toVector(input, "weights");
  if (weights.length !== length) {
    throw new QuantregError("length-mismatch", `There are ${weights.length} weights for ${length} values.`, {
      weights: weights.length,
      length,
    });
  }
  const index = -1 - kernels.countPositive(weights, length);
  if (index >= 0) {
    throw new QuantregError(
      "invalid-argument",
      `Weights must be finite and at least 0; weight ${index} is ${weights[index]}.`,
      { name: "weights", index },
    );
  }
  return weights;
}

export function checkFinite(values: Float64Array, name: string): Float64Array {
  const index = kernels.firstNotFinite(values, values.length);
  if (index >= 0) {
    throw new QuantregError(
      "not-finite",
      `${name} must hold finite numbers; value ${index} is ${values[index]}.`,
      {
        name,
        index,
      },
    );
  }
  return values;
}

export function checkGrouped({ offsets, values, weights }: GroupedResponse, rows: number): GroupedResponse {
  if (!(offsets instanceof Int32Array && values instanceof Float64Array)) {
    throw new QuantregError(
      "invalid-argument",
      "A grouped y needs Int32Array offsets and Float64Array values.",
      {
        name: "y",
      },
    );
  }
  if (offsets.length !== rows + 1 || offsets[0] !== 0 || offsets[rows] > values.length) {
    throw new QuantregError(
      "length-mismatch",
      `y.offsets must run from 0 to at most ${values.length} in ${rows + 1} entries, one more than the rows of x; ` +
        `it runs from ${offsets[0]} to ${offsets.at(-1)} in ${offsets.length}.`,
      { rows, offsets: offsets.length },
    );
  }
  const grouped = { offsets: resident(offsets), values: resident(values.subarray(0, offsets[rows])) };
  const row = kernels.firstDisordered(grouped.offsets, grouped.values, rows, grouped.values.length);
  if (row >= 0) {
    throw new QuantregError(
      "invalid-argument",
      `The values of y in row ${row} are not finite and ascending.`,
      {
        name: "y",
        row,
      },
    );
  }
  if (weights === undefined) return grouped;
  return { ...grouped, weights: checkWeights(resident(toVector(weights, "weights")), values.length) };
}
