import { QuantregError } from "../errors.js";
import { toFlatMatrix } from "../matrix.js";
import type { Design, FlatMatrix, MatrixInput } from "../types.js";
import { type Factors, ProductDesign } from "./product.js";
import { WidenedDesign } from "./widened.js";

/** The sizes of a grid whose points are the rows: row = outer index x `inner` + inner index. */
export interface TensorShape {
  readonly inner: number;
  readonly outer: number;
}

/**
 * Columns of a tensor design. `{}` is the intercept. With both `inner` and `outer`, the block holds
 * every product of a column of each, the inner column varying fastest.
 */
export interface TensorBlock {
  /** Functions of the inner axis, one row for each of its points. */
  readonly inner?: MatrixInput;
  /** Functions of the outer axis, one row for each of its points. */
  readonly outer?: MatrixInput;
  /** Columns that are no product, one row for each row of the design. It stands alone in its block. */
  readonly dense?: MatrixInput;
}

function columnsOf(matrix: MatrixInput, rows: number, name: string): Float64Array[] {
  const flat: FlatMatrix = toFlatMatrix(matrix, name);
  if (flat.rows !== rows) {
    throw new QuantregError("length-mismatch", `${name} has ${flat.rows} rows, but needs ${rows}.`, {
      name,
      rows: flat.rows,
    });
  }
  return Array.from({ length: flat.columns }, (_, j) => {
    const column = new Float64Array(rows);
    for (let i = 0; i < rows; i++) column[i] = flat.data[i * flat.columns + j];
    return column;
  });
}

/** The positions of a block's functions in `known`, adding new ones. Position 0 is the constant. */
function register(known: Float64Array[], matrix: MatrixInput | undefined, name: string): number[] {
  if (matrix === undefined) return [0];
  return columnsOf(matrix, known[0].length, name).map((column) => {
    const found = known.findIndex((other) => other.every((value, i) => value === column[i]));
    return found >= 0 ? found : known.push(column) - 1;
  });
}

/** A design on a grid of two axes whose columns are products of a function of each. It is never built. */
export function tensorDesign(shape: TensorShape, blocks: readonly TensorBlock[]): Design {
  for (const size of [shape.inner, shape.outer]) {
    if (!(Number.isInteger(size) && size > 0)) {
      throw new QuantregError("invalid-argument", `An axis needs a whole, positive size; got ${size}.`, {
        size,
      });
    }
  }
  const factors: Factors = {
    inner: [new Float64Array(shape.inner).fill(1)],
    outer: [new Float64Array(shape.outer).fill(1)],
    pairs: [],
  };
  const extra: Float64Array[] = [];
  const extraAt: number[] = [];
  blocks.forEach((block, k) => {
    if (block.dense === undefined) {
      const inner = register(factors.inner, block.inner, `blocks[${k}].inner`);
      for (const outer of register(factors.outer, block.outer, `blocks[${k}].outer`)) {
        for (const index of inner) factors.pairs.push({ inner: index, outer });
      }
    } else if (block.inner === undefined && block.outer === undefined) {
      for (const column of columnsOf(block.dense, shape.inner * shape.outer, `blocks[${k}].dense`)) {
        extraAt.push(factors.pairs.length + extra.length);
        extra.push(column);
      }
    } else {
      throw new QuantregError("invalid-argument", `blocks[${k}] has "dense" beside "inner" or "outer".`, {
        block: k,
      });
    }
  });
  const product = new ProductDesign(factors);
  return extra.length === 0 ? product : new WidenedDesign(product, extra, extraAt);
}
