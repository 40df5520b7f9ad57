// A column keeps each spelling once, as bytes outside the JavaScript heap, and a number for each row. So what a cell
// means is worked out once for each spelling, and nothing is lost to a guess at the column's type.
import type { Cells, Codes } from "../types.js";
import { isBeyondAscii, plainText } from "./plain-text.js";

/** Past this many spellings, a column is taken to have few repeats, and they are no longer looked for. */
const MOST_LOOKED_UP: number = 2 ** 17;
const BLOCK_ROWS: number = 2 ** 16;
const BLOCK_BYTES: number = 2 ** 18;
const [encoder, decoder] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];
const scratch = new Uint8Array(1024);

export function grown<Numbers extends Uint8Array | Int32Array>(array: Numbers, length: number): Numbers {
  const larger = new (array.constructor as new (length: number) => Numbers)(length);
  larger.set(array);
  return larger;
}

function codesFor(entries: number, rows: number): Codes {
  if (entries <= 2 ** 8) return new Uint8Array(rows);
  return entries <= 2 ** 16 ? new Uint16Array(rows) : new Int32Array(rows);
}

/** Collects one column's cells, which must not contain NUL. */
export class CellCollector {
  private text: Uint8Array = new Uint8Array(64);
  private size = 0;
  private entries = 0;
  /** An open-addressing hash table. Each slot is four numbers: the entry plus one, its hash, its start and its length. */
  private slots: Int32Array = new Int32Array(32);
  private latest = 0;
  private pending: Int32Array = new Int32Array(16);
  private count = 0;
  private readonly blocks: Codes[] = [];

  /** Adds the cell that lies in UTF-8 `bytes` from `start` to `end`. */
  add(bytes: Uint8Array, start: number, end: number): void {
    if (this.count === this.pending.length) this.makeRoom();
    this.pending[this.count++] =
      this.entries < MOST_LOOKED_UP ? this.find(bytes, start, end) : this.append(bytes, start, end);
  }

  addText(cell: string): void {
    const bytes = 3 * cell.length <= scratch.length ? scratch : new Uint8Array(3 * cell.length);
    let size = 0;
    while (size < cell.length && cell.charCodeAt(size) < 128) bytes[size] = cell.charCodeAt(size++);
    this.add(bytes, 0, size === cell.length ? size : encoder.encodeInto(cell, bytes).written);
  }

  private find(bytes: Uint8Array, start: number, end: number): number {
    const { slots, text } = this;
    const length = end - start;
    // Most columns repeat the cell above, whose slot is known.
    const { latest } = this;
    if (slots[latest + 3] === length && slots[latest] !== 0) {
      const stored = slots[latest + 2];
      let left = length;
      while (left > 0 && text[stored + left - 1] === bytes[start + left - 1]) left--;
      if (left === 0) return slots[latest] - 1;
    }
    // FNV-1a.
    let hash = -2128831035;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 16777619);
    const mask = slots.length - 4;
    let slot = ((hash ^ (hash >>> 15)) << 2) & mask;
    for (; slots[slot] !== 0; slot = (slot + 4) & mask) {
      if (slots[slot + 1] !== hash || slots[slot + 3] !== length) continue;
      const stored = slots[slot + 2];
      let same = 0;
      while (same < length && text[stored + same] === bytes[start + same]) same++;
      if (same < length) continue;
      this.latest = slot;
      return slots[slot] - 1;
    }
    slots[slot] = this.entries + 1;
    slots[slot + 1] = hash;
    slots[slot + 2] = this.size;
    slots[slot + 3] = length;
    if (8 * (this.entries + 1) > slots.length) this.rehash();
    return this.append(bytes, start, end);
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 4;
    for (let from = 0; from < old.length; from += 4) {
      if (old[from] === 0) continue;
      let slot = ((old[from + 1] ^ (old[from + 1] >>> 15)) << 2) & mask;
      while (slots[slot] !== 0) slot = (slot + 4) & mask;
      for (let k = 0; k < 4; k++) slots[slot + k] = old[from + k];
    }
    this.slots = slots;
  }

  private append(bytes: Uint8Array, start: number, end: number): number {
    const needed = this.size + end - start + 1;
    if (needed > this.text.length) this.text = grown(this.text, Math.ceil(1.5 * needed));
    const { text } = this;
    for (let at = start, to = this.size; at < end; at++) text[to++] = bytes[at];
    this.size = needed;
    return this.entries++;
  }

  private makeRoom(): void {
    if (this.count < BLOCK_ROWS) this.pending = grown(this.pending, 2 * this.count);
    else {
      const block = codesFor(this.entries, this.count);
      block.set(this.pending);
      this.blocks.push(block);
      this.count = 0;
    }
  }

  finish(): Cells {
    const full = this.blocks.length * BLOCK_ROWS;
    const codes = codesFor(this.entries, full + this.count);
    for (const [k, block] of this.blocks.splice(0).entries()) codes.set(block, k * BLOCK_ROWS);
    codes.set(this.pending.subarray(0, this.count), full);
    return { text: this.text.subarray(0, this.size), entries: this.entries, codes };
  }
}

/** Calls `visit` with each entry, plain and trimmed, until it returns true. */
export function forEachEntry({ text }: Cells, visit: (cell: string, entry: number) => unknown): void {
  for (let start = 0, entry = 0; start < text.length;) {
    const end = text.indexOf(0, Math.min(start + BLOCK_BYTES, text.length - 1));
    const block = decoder.decode(text.subarray(start, end));
    const mayDiffer = isBeyondAscii(block);
    for (const cell of block.split("\0"))
      if (visit(mayDiffer ? plainText(cell).trim() : cell, entry++) === true) return;
    start = end + 1;
  }
}

/** The first `count` entries. */
export function firstEntries(cells: Cells, count: number): string[] {
  const found: string[] = [];
  forEachEntry(cells, (cell) => found.push(cell) === count);
  return found;
}

/** For each row, the value of its entry. */
export function byRow({ codes, entries }: Cells, values: Float64Array): Float64Array {
  // Entries are in the order of their first rows.
  if (entries === codes.length) return values;
  const rows = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) rows[row] = values[codes[row]];
  return rows;
}

/** The cells of some rows, with only the entries that those have. */
export function takeCells({ text, entries, codes }: Cells, rows: Int32Array): Cells {
  const starts = new Int32Array(entries + 1);
  for (let at = 0, entry = 0; at < text.length; at++) if (text[at] === 0) starts[++entry] = at + 1;
  const renumbered = new Int32Array(entries);
  const taken = codesFor(entries, rows.length);
  const kept = new Uint8Array(text.length);
  let [count, size] = [0, 0];
  for (let row = 0; row < rows.length; row++) {
    const entry = codes[rows[row]];
    if (renumbered[entry] === 0) {
      renumbered[entry] = ++count;
      for (let at = starts[entry]; at < starts[entry + 1]; at++) kept[size++] = text[at];
    }
    taken[row] = renumbered[entry] - 1;
  }
  return { text: kept.subarray(0, size), entries: count, codes: taken };
}
