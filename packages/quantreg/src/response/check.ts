import { QuantregError } from "../errors.js";
import { firstNotFinite, toVector } from "../matrix.js";
import type { GroupedResponse } from "../types.js";

export function checkWeights(input: ArrayLike<number>, length: number): Float64Array {
  const weights = toVector(input, "weights");
  if (weights.length !== length) {
    throw new QuantregError("length-mismatch", `There are ${weights.length} weights for ${length} values.`, {
      weights: weights.length,
      length,
    });
  }
  for (let index = 0; index < length; index++) {
    if (!(weights[index] >= 0 && weights[index] < Number.POSITIVE_INFINITY)) {
      throw new QuantregError(
        "invalid-argument",
        `Weights must be finite and at least 0; weight ${index} is ${weights[index]}.`,
        { name: "weights", index },
      );
    }
  }
  return weights;
}

export function checkFinite(values: Float64Array, name: string): Float64Array {
  const index = firstNotFinite(values);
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

/** The first row whose values are not finite and ascending, or -1. */
function firstDisordered(offsets: Int32Array, values: Float64Array): number {
  for (let row = 0; row + 1 < offsets.length; row++) {
    const end = offsets[row + 1];
    let previous = -Number.MAX_VALUE;
    for (let i = offsets[row]; i < end; i++) {
      const value = values[i];
      if (!(value >= previous)) return row;
      previous = value;
    }
    if (end < offsets[row] || previous > Number.MAX_VALUE) return row;
  }
  return -1;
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
  const row = firstDisordered(offsets, values);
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
  return weights === undefined
    ? { offsets, values }
    : { offsets, values, weights: checkWeights(weights, values.length) };
}
