/** A matrix in one flat array, row after row. */
export interface FlatMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

/** An array of rows, a flat row-major matrix, or an ml-matrix `Matrix`. */
export type MatrixInput =
  | readonly ArrayLike<number>[]
  | { readonly rows: number; readonly columns: number; readonly data: ArrayLike<number> }
  | { readonly rows: number; readonly columns: number; to1DArray(): number[] };
