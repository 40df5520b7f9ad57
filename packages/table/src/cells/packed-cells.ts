// A column is kept as a few long strings, not a string a cell: a byte a character, and nothing is lost to
// a guess at the column's type.
const CELLS_A_STRING = 2048;
const BOUNDARY = "\0";

/** Collects one column's cells, which must not contain NUL. */
export class CellPacker {
  private readonly packed: string[] = [];
  private pending: string[] = [];
  isEmpty = true;

  push(cell: string): void {
    if (cell !== "") this.isEmpty = false;
    if (this.pending.push(cell) === CELLS_A_STRING) this.finish();
  }

  finish(): string[] {
    if (this.pending.length > 0) this.packed.push(this.pending.join(BOUNDARY));
    this.pending = [];
    return this.packed;
  }
}

export function unpackCells(packed: readonly string[]): string[] {
  return packed.length === 0 ? [] : packed.join(BOUNDARY).split(BOUNDARY);
}
