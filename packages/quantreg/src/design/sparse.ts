import { QuantregError } from "../errors.js";
import { kernels } from "../kernels/kernels.js";
import { resident } from "../kernels/workspace.js";
import type { FlatMatrix, SparseMatrix } from "../types.js";

/** A sparse matrix whose entries are known to be sound, with its products. */
export class SparseDesign implements SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly offsets: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;

  constructor({ rows, columns, offsets, indices, values }: SparseMatrix) {
    this.rows = rows;
    this.columns = columns;
    this.offsets = offsets;
    this.indices = indices;
    this.values = values;
  }

  /** out = X b. */
  multiply(b: Float64Array, out: Float64Array): void {
    kernels.multiplySparse(this.offsets, this.indices, this.values, this.rows, b, out);
  }

  /** out = X' v. */
  transposeMultiply(v: Float64Array, out: Float64Array): void {
    kernels.addSparseRows(this.offsets, this.indices, this.values, this.rows, v, out.fill(0));
  }
}

/** Makes a sparse matrix row by row. Zeros are left out. */
export class SparseBuilder {
  private readonly offsets: number[] = [0];
  private indices: Int32Array;
  private values: Float64Array;
  private size: number = 0;

  /** `capacity` is a guess at the number of entries. */
  constructor(capacity: number = 16) {
    this.indices = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
  }

  add(column: number, value: number): this {
    if (value === 0) return this;
    if (this.size === this.values.length) {
      const { indices, values } = this;
      this.indices = new Int32Array(2 * this.size + 16);
      this.values = new Float64Array(2 * this.size + 16);
      this.indices.set(indices);
      this.values.set(values);
    }
    this.indices[this.size] = column;
    this.values[this.size++] = value;
    return this;
  }

  /** Adds row i of `x` times `factor`, moved `shift` columns to the right. */
  addRowOf(
    { offsets, indices, values }: SparseMatrix,
    i: number,
    factor: number = 1,
    shift: number = 0,
  ): this {
    for (let k = offsets[i]; k < offsets[i + 1]; k++) this.add(indices[k] + shift, factor * values[k]);
    return this;
  }

  endRow(): void {
    this.offsets.push(this.size);
  }

  build(columns: number): SparseDesign {
    return new SparseDesign({
      rows: this.offsets.length - 1,
      columns,
      offsets: Int32Array.from(this.offsets),
      indices: this.indices.subarray(0, this.size),
      values: this.values.subarray(0, this.size),
    });
  }
}

/** A copy in the workspace, if one is open and has room. */
export function residentSparse(x: SparseMatrix): SparseDesign {
  return new SparseDesign({
    ...x,
    offsets: resident(x.offsets),
    indices: resident(x.indices),
    values: resident(x.values),
  });
}

export function isSparse(x: unknown): x is SparseMatrix {
  return typeof x === "object" && x !== null && "offsets" in x && !("gram" in x);
}

/** A caller's sparse matrix, checked. */
export function checkSparse(x: SparseMatrix): SparseDesign {
  if (x instanceof SparseDesign) return x;
  const { rows, columns, offsets, indices, values } = x;
  if (!(offsets instanceof Int32Array && indices instanceof Int32Array && values instanceof Float64Array)) {
    const message = "A sparse x needs Int32Array offsets and indices, and Float64Array values.";
    throw new QuantregError("invalid-argument", message, { name: "x" });
  }
  const entries = Math.min(indices.length, values.length);
  if (
    !Number.isInteger(columns) ||
    offsets.length !== rows + 1 ||
    offsets[0] !== 0 ||
    offsets[rows] > entries
  ) {
    throw new QuantregError(
      "length-mismatch",
      `x has ${rows} rows of ${columns} columns, so x.offsets must run from 0 to at most ${entries} in ${rows + 1} ` +
        `entries; it runs from ${offsets[0]} to ${offsets.at(-1)} in ${offsets.length}.`,
      { name: "x", rows, columns },
    );
  }
  for (let row = 0; row < rows; row++) {
    let isOrdered = offsets[row] <= offsets[row + 1];
    for (let k = offsets[row], previous = -1; isOrdered && k < offsets[row + 1]; previous = indices[k++]) {
      const column = indices[k];
      isOrdered = column > previous && column < columns;
      if (isOrdered && !Number.isFinite(values[k])) {
        const message = `x must hold finite numbers; row ${row}, column ${column} is ${values[k]}.`;
        throw new QuantregError("not-finite", message, { name: "x", row, column });
      }
    }
    if (!isOrdered) {
      const message = `Row ${row} of x needs offsets that do not fall, and indices that ascend from 0 to at most ${columns - 1}.`;
      throw new QuantregError("invalid-argument", message, { name: "x", row });
    }
  }
  const used = offsets[rows];
  return new SparseDesign({ ...x, indices: indices.subarray(0, used), values: values.subarray(0, used) });
}

export function toSparse(x: FlatMatrix | SparseDesign): SparseDesign {
  if (x instanceof SparseDesign) return x;
  const { rows, columns, data } = x;
  const builder = new SparseBuilder();
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) builder.add(j, data[i * columns + j]);
    builder.endRow();
  }
  return builder.build(columns);
}

export function toFlat({ rows, columns, offsets, indices, values }: SparseMatrix): FlatMatrix {
  const data = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let k = offsets[i]; k < offsets[i + 1]; k++) data[i * columns + indices[k]] = values[k];
  }
  return { rows, columns, data };
}
