import { residentSparse } from "../design/sparse.js";
import { kernels } from "../kernels/kernels.js";
import { choleskySolve } from "../kernels/triangles.js";
import { addScaled } from "../kernels/vector.js";
import { doubles, ints } from "../kernels/workspace.js";
import type { SparseMatrix } from "../types.js";
import { transpose } from "./algebra.js";
import { orderColumns } from "./ordering.js";

/** A squared pivot of at most this share of its diagonal entry is rounding error. */
const LOST = 1e-13;

/** The size of the dense block is a multiple of this, as `factorBlock` needs. */
const TILE = 4;

/** Sorts the entries of each row by column. Rows are short, and mostly in order. */
function sortRows({ rows, offsets, indices, values }: SparseMatrix): void {
  for (let i = 0; i < rows; i++) {
    for (let k = offsets[i] + 1; k < offsets[i + 1]; k++) {
      const index = indices[k];
      const value = values[k];
      let at = k;
      for (; at > offsets[i] && indices[at - 1] > index; at--) {
        indices[at] = indices[at - 1];
        values[at] = values[at - 1];
      }
      indices[at] = index;
      values[at] = value;
    }
  }
}

/** A matrix in the order of elimination, with the means to read its leading columns. */
interface Indexed {
  readonly matrix: SparseMatrix;
  /** Where each row's entries in the dense block begin. */
  readonly split: Int32Array;
  /** Leading column j owns positions starts[j] to starts[j + 1] - 1, which give each entry's row and place. */
  readonly starts: Int32Array;
  readonly row: Int32Array;
  readonly place: Int32Array;
}

function indexLeading(matrix: SparseMatrix, leading: number): Indexed {
  const { rows, offsets, indices } = matrix;
  const split = ints(rows);
  const starts = ints(leading + 1);
  for (let i = 0; i < rows; i++) {
    let k = offsets[i];
    for (; k < offsets[i + 1] && indices[k] < leading; k++) starts[indices[k] + 1]++;
    split[i] = k;
  }
  for (let j = 0; j < leading; j++) starts[j + 1] += starts[j];
  const next = starts.slice();
  const row = ints(starts[leading]);
  const place = ints(starts[leading]);
  for (let i = 0; i < rows; i++) {
    for (let k = offsets[i]; k < split[i]; k++) {
      row[next[indices[k]]] = i;
      place[next[indices[k]]++] = k;
    }
  }
  return { matrix: residentSparse(matrix), split, starts, row, place };
}

/**
 * Solves systems in X' diag(w) X for one sparse X and many w. The leading columns of the order are eliminated one
 * by one, as L D L', and what remains is factored as a dense block. A column whose pivot is lost to rounding is
 * left out, and solves give it zero.
 */
export class SparseCholesky {
  private readonly order: Int32Array;
  private readonly leading: number;
  private readonly design: Indexed;
  /** Row j holds leading column j of L D, below the diagonal. */
  private readonly lower: Indexed;
  /** 1 / D for the leading columns, or 0 for one left out. */
  private readonly inverse: Float64Array;
  private readonly block: Float64Array;
  private readonly size: number;
  /** By position: the diagonal of X' diag(w) X, and scratch that is zero between calls. */
  private readonly diagonal: Float64Array;
  private readonly work: Float64Array;
  private tree: SparseMatrix | undefined;

  constructor(x: SparseMatrix) {
    const { order, meets } = orderColumns(x);
    const p = x.columns;
    const leading = meets.length;
    const position = new Int32Array(p);
    for (let at = 0; at < p; at++) position[order[at]] = at;
    const offsets = new Int32Array(leading + 1);
    for (let j = 0; j < leading; j++) offsets[j + 1] = offsets[j] + meets[j].length;
    const indices = new Int32Array(offsets[leading]);
    for (let j = 0; j < leading; j++)
      indices.set(meets[j].map((column) => position[column]).sort(), offsets[j]);
    const values = new Float64Array(indices.length);
    const ordered = { ...x, indices: ints(x.indices.length), values: doubles(x.values.length) };
    ordered.values.set(x.values);
    for (let k = 0; k < x.indices.length; k++) ordered.indices[k] = position[x.indices[k]];
    sortRows(ordered);

    this.order = order;
    this.leading = leading;
    this.design = indexLeading(ordered, leading);
    this.lower = indexLeading({ rows: leading, columns: p, offsets, indices, values }, leading);
    this.inverse = doubles(leading);
    this.size = TILE * Math.ceil((p - leading) / TILE);
    this.block = doubles(this.size ** 2);
    this.diagonal = doubles(leading + this.size);
    this.work = doubles(leading + this.size);
  }

  factor(w: Float64Array): void {
    const { leading, design, lower, inverse, block, size, diagonal, work } = this;
    const x = design.matrix;
    const l = lower.matrix;
    // biome-ignore format: the design, the factor and the rest each have a line
    kernels.eliminateLeading(
      x.offsets, x.indices, x.values, design.starts, design.row, design.place,
      l.offsets, l.indices, l.values, lower.starts, lower.row, lower.place,
      leading, w, LOST, diagonal, inverse, work,
    );
    kernels.addSparseBlock(
      x.offsets,
      x.indices,
      x.values,
      design.split,
      x.rows,
      leading,
      w,
      1,
      size,
      block.fill(0),
    );
    for (let j = 0; j < size; j++) diagonal[leading + j] = block[j * size + j];
    kernels.addSparseBlock(
      l.offsets,
      l.indices,
      l.values,
      lower.split,
      leading,
      leading,
      inverse,
      -1,
      size,
      block,
    );
    kernels.factorBlock(block, size, diagonal.subarray(leading), LOST);
  }

  /** Replaces v by (X' diag(w) X)^-1 v. */
  solve(v: Float64Array): void {
    const { order, leading, inverse, block, size, work } = this;
    const { offsets, indices, values } = this.lower.matrix;
    for (let at = 0; at < order.length; at++) work[at] = v[order[at]];
    for (let j = 0; j < leading; j++) {
      const factor = work[j] * inverse[j];
      for (let k = offsets[j]; k < offsets[j + 1]; k++) work[indices[k]] -= factor * values[k];
    }
    choleskySolve(block, size, work.subarray(leading), work.subarray(leading));
    for (let j = leading - 1; j >= 0; j--) this.substitute(j);
    for (let at = 0; at < order.length; at++) v[order[at]] = work[at];
    work.fill(0);
  }

  /** One step of back substitution. */
  private substitute(j: number): void {
    const { work } = this;
    const { offsets, indices, values } = this.lower.matrix;
    let rest = work[j];
    for (let k = offsets[j]; k < offsets[j + 1]; k++) rest -= values[k] * work[indices[k]];
    work[j] = rest * this.inverse[j];
  }

  /** The positions whose squared pivot is at most `share` of their diagonal entry, or was lost. */
  weakPositions(share: number): number[] {
    const { order, leading, inverse, block, size, diagonal } = this;
    return Array.from(order.keys()).filter((at) => {
      const pivot = at < leading ? 1 / inverse[at] : block[(at - leading) * (size + 1)] ** 2;
      return !(pivot > share * diagonal[at] && pivot < Infinity);
    });
  }

  /**
   * The combination that takes from the column at a position its projection on the earlier ones, as pairs of a
   * column and its factor. The column itself comes first. Only its descendants in the elimination tree take part.
   */
  remainderOf(position: number): [column: number, factor: number][] {
    const { order, leading, block, size, work } = this;
    const involved = [position];
    work[position] = 1;
    for (let j = position - leading; j >= 0; j--) {
      if (leading + j < position) work[leading + j] /= block[j * size + j];
      addScaled(-work[leading + j], block, j * size, work, leading, j);
    }
    if (position >= leading) {
      for (let at = position - 1; at >= 0; at--) involved.push(at);
    } else {
      this.tree ??= this.children();
      const { offsets, indices } = this.tree;
      for (const at of involved)
        for (let k = offsets[at]; k < offsets[at + 1]; k++) involved.push(indices[k]);
    }
    for (const at of involved) if (at < Math.min(position, leading)) this.substitute(at);
    return involved.map((at) => {
      const factor = work[at];
      work[at] = 0;
      return [order[at], factor];
    });
  }

  /** Row j lists the leading positions whose first entry below the diagonal is at j. */
  private children(): SparseMatrix {
    const { rows, columns, offsets, indices } = this.lower.matrix;
    return transpose({
      rows,
      columns: columns + 1,
      offsets: offsets.map((_, j) => j),
      indices: offsets.subarray(1).map((end, j) => (end > offsets[j] ? indices[offsets[j]] : columns)),
      values: new Float64Array(rows),
    });
  }
}
