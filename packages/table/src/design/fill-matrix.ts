import { TableError } from "../errors.js";
import { MAX_COLUMNS } from "../formula/terms.js";
import type { DenseMatrix, FormulaDesign, SparseMatrix, TermPart } from "../types.js";
import type { CompleteRows } from "./complete-rows.js";
import { suffixes, termColumns } from "./design-columns.js";
import { type FactorBlock, factorBlock, isIndicator } from "./factor-block.js";

const MAX_BYTES: number = 2 ** 31;
/** A matrix is sparse from this many columns, if at most a quarter of a row can be other than zero. */
const FEWEST_SPARSE_COLUMNS = 100;

/** The entries of one row that may be other than zero, in the order of their columns. */
interface Entries {
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** Writes a row's entries from position `first`, and returns the position after the last. */
type RowWriter = (row: number, out: Entries, first: number) => number;

function mostEntries({ intercept, factors, terms }: FormulaDesign): number {
  const entriesOf = ({ factor, allLevels }: TermPart): number =>
    isIndicator(factors[factor], allLevels) ? 1 : suffixes(factors[factor], allLevels).length;
  return terms.reduce(
    (sum, term) => sum + term.reduce((count, part) => count * entriesOf(part), 1),
    Number(intercept),
  );
}

/** Writes the product of some blocks in one row, as the columns from `start`. */
function writeTerm(
  blocks: readonly FactorBlock[],
  start: number,
  row: number,
  out: Entries,
  first: number,
): number {
  const { indices, values } = out;
  indices[first] = start;
  values[first] = 1;
  let count = 1;
  let stride = 1;
  for (const { width, codes, values: own } of blocks) {
    if (own) {
      // Each column of the block multiplies a copy of the entries so far. The first goes last, as it overwrites them.
      const base = (codes ? codes[row] : row) * width;
      for (let j = width - 1; j >= 0; j--) {
        for (let k = first; k < first + count; k++) {
          indices[k + j * count] = indices[k] + j * stride;
          values[k + j * count] = values[k] * own[base + j];
        }
      }
      count *= width;
    } else {
      const code = (codes as Int32Array)[row];
      if (code < 0) return first;
      for (let k = first; k < first + count; k++) indices[k] += code * stride;
    }
    stride *= width;
  }
  return first + count;
}

function rowWriter(design: FormulaDesign, data: CompleteRows): RowWriter {
  const made = new Map<string, FactorBlock>();
  const blockOf = ({ factor, allLevels }: TermPart): FactorBlock => {
    const key = `${factor} ${allLevels}`;
    if (!made.has(key)) made.set(key, factorBlock(design.factors[factor], allLevels, data));
    return made.get(key) as FactorBlock;
  };
  const terms = termColumns(design).map(({ start }, t) => ({ start, blocks: design.terms[t].map(blockOf) }));
  if (design.intercept) terms.unshift({ start: 0, blocks: [] });
  return (row, out, first) => {
    let end = first;
    for (const { blocks, start } of terms) end = writeTerm(blocks, start, row, out, end);
    for (let k = first; k < end; k++) {
      if (Number.isFinite(out.values[k])) continue;
      const line = data.table.lines[data.rows[row]];
      const message = `${data.table.source}, line ${line}: ${design.columns[out.indices[k]]} is too large to compute. Rescale its columns.`;
      throw new TableError("bad-number", message, { line });
    }
    return end;
  };
}

/** The design matrix of the rows. A sparse one is written directly, in memory that is linear in the rows. */
export function fillMatrix(
  design: FormulaDesign,
  data: CompleteRows,
  allowSparse: boolean,
): DenseMatrix | SparseMatrix {
  const rows = data.rows.length;
  const columns = design.columns.length;
  const most = mostEntries(design);
  const isSparse = allowSparse && columns >= FEWEST_SPARSE_COLUMNS && 4 * most <= columns;
  if ((isSparse ? most : columns) > MAX_COLUMNS)
    throw new TableError(
      "too-large",
      `The formula gives over ${MAX_COLUMNS} columns. Use fewer terms or categories.`,
    );
  if (rows * (isSparse ? 12 * most : 8 * columns) > MAX_BYTES) {
    const message = `A design of ${rows} rows and ${columns} columns is over the limit of 2 GB. Use fewer terms or rows.`;
    throw new TableError("too-large", message);
  }
  const write = rowWriter(design, data);
  const room = isSparse ? rows * most : most;
  const out = { indices: new Int32Array(room), values: new Float64Array(room) };
  if (isSparse) {
    const offsets = new Int32Array(rows + 1);
    for (let i = 0; i < rows; i++) offsets[i + 1] = write(i, out, offsets[i]);
    const [indices, values] = [out.indices.subarray(0, offsets[rows]), out.values.subarray(0, offsets[rows])];
    return { rows, columns, offsets, indices, values };
  }
  const matrix = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    const end = write(i, out, 0);
    for (let k = 0; k < end; k++) matrix[i * columns + out.indices[k]] = out.values[k];
  }
  return { rows, columns, data: matrix };
}
