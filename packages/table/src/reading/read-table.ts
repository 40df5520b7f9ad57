import { checkCellOptions } from "../cells/cell-options.js";
import { CellPacker } from "../cells/packed-cells.js";
import { TableError } from "../errors.js";
import type { ReadTableOptions, Table } from "../types.js";
import { decodeText } from "./decode.js";
import { detectLayout, isComment, isWord, type Layout } from "./layout.js";
import { forEachRecord, isBlank, offsetAfterLines, type TextRecord } from "./records.js";

const TOTAL: RegExp = /^(?:(?:grand )?totals?|sum|summe|gesamt):?$/i;
const MAX_FOOTER_LINES = 20;

function checkOptions({ separator, skip }: ReadTableOptions): void {
  if (separator !== undefined && (separator.length !== 1 || /["\r\n\ufeff]/.test(separator))) {
    const message = `The separator must be one character other than a quotation mark; received ${JSON.stringify(separator)}.`;
    throw new TableError("bad-option", message, { option: "separator" });
  }
  if (skip !== undefined && !(Number.isInteger(skip) && skip >= 0)) {
    const message = `The number of lines to skip must be a whole number from 0; received ${skip}.`;
    throw new TableError("bad-option", message, { option: "skip" });
  }
}

/** Calls `keep` with each row of data, and notes the rows of other kinds. */
function forEachRow(
  text: string,
  layout: Layout,
  header: TextRecord,
  source: string,
  notes: string[],
  keep: (row: TextRecord) => void,
): void {
  const names = header.cells;
  const needed = names.findLastIndex((name) => name !== "") + 1;
  const fits = (cells: string[]): boolean =>
    cells.length === names.length || (cells.length >= needed && isBlank(cells.slice(names.length)));
  const isRemark = (cells: string[]): boolean =>
    isWord(cells[0]) && isBlank(cells.slice(1)) && (!fits(cells) || layout.valueColumns.includes(0));
  let totalLabels = 0;
  const accept = (row: TextRecord): void => {
    if (!fits(row.cells)) {
      const { cells, line } = row;
      const fix =
        cells.length > names.length
          ? "Put quotation marks round a value that holds the separator"
          : "Complete the row, if the file was not cut short";
      const message = `${source}, line ${line}: ${cells.length} fields, where the header on line ${header.line} has ${names.length}. ${fix}; or give the separator.`;
      throw new TableError("ragged-row", message, { line, option: "separator" });
    }
    keep(row);
  };

  // Remarks and totals are a footer only if no data follows them, so they are held back.
  let held: TextRecord[] = [];
  let repeats = 0;
  forEachRecord(text, layout.separator, header.line, (record) => {
    const { cells, line } = record;
    if (record.hasBadQuotes) {
      const message = `${source}, line ${line}: a quotation mark is not closed. Inside a quoted value, write it twice.`;
      throw new TableError("bad-quotes", message, { line });
    }
    if (line === header.line || line === layout.unitsLine || isBlank(cells)) return;
    if (isComment(cells) && (!fits(cells) || isRemark(cells))) return;
    if (cells[0] === names[0] && names.length > 1 && cells.every((cell, j) => cell === names[j])) {
      if (layout.valueColumns.some((j) => isWord(cells[j]))) {
        repeats++;
        return;
      }
    }
    const isTotal = TOTAL.test(cells[0] || (cells.find((cell) => cell !== "") ?? "")) && totalLabels++ === 0;
    const mayBeFooter = isTotal || ((cells[1] ?? "") === "" && isRemark(cells));
    if (mayBeFooter && held.length < MAX_FOOTER_LINES) {
      held.push(record);
      return;
    }
    if (held.length > 0) held.forEach(accept);
    held = [];
    accept(record);
  });
  for (const { line, cells } of held) {
    const label = JSON.stringify(cells.find((cell) => cell !== "")?.slice(0, 40));
    notes.push(`${source}: left out line ${line} (${label}), a total or remark below the table.`);
  }
  if (repeats > 0)
    notes.push(`${source}: left out ${repeats} repeat${repeats > 1 ? "s" : ""} of the header.`);
}

/**
 * Reads a CSV file as people save it. The encoding, the separator, titles above the header, a row of units,
 * R's row names and totals below the data are detected, and `notes` says what was left out.
 */
export function readTable(input: Uint8Array | ArrayBuffer | string, options: ReadTableOptions = {}): Table {
  checkOptions(options);
  const cellOptions = checkCellOptions(options);
  const { source = "the table", skip } = options;
  const notes: string[] = [];
  const whole = decodeText(input, source, options.encoding, notes);

  // Excel's "sep=;" line names the separator.
  const declared = /^"?sep=([^"\n])"?[;,\t]*\n/i.exec(whole)?.[1];
  const skipped = skip ?? (declared ? 1 : 0);
  const text = whole.slice(offsetAfterLines(whole, skipped));
  if (text.trim() === "") throw new TableError("empty-table", `${source} is empty.`);
  const layout = detectLayout(text, skipped + 1, options.separator ?? declared, skip !== undefined);
  const { header, separator } = layout;
  if (!header) {
    const message = `${source} has no line of column names that matches its rows. Add one, or give the number of lines above it.`;
    throw new TableError("no-header", message, { option: "skip" });
  }
  const headerOffset = offsetAfterLines(text, header.line - skipped - 1);
  if (text.slice(0, headerOffset).trim() !== "") {
    notes.push(`${source}: the column names are on line ${header.line}; the lines above were left out.`);
  }
  if (layout.unitsLine) notes.push(`${source}: left out line ${layout.unitsLine}, which looks like units.`);

  const packers = header.cells.map(() => new CellPacker());
  const lines: number[] = [];
  forEachRow(text.slice(headerOffset), layout, header, source, notes, ({ cells, line }) => {
    lines.push(line);
    for (let j = 0; j < packers.length; j++) packers[j].push(cells[j] ?? "");
  });
  if (lines.length === 0) throw new TableError("empty-table", `${source} has column names but no rows.`);

  // A first column without a name holds row names, which are dropped unless they are dates, as from pandas.
  const isKept = (j: number): boolean => (j === 0 ? layout.startsWithDates : !packers[j].isEmpty);
  const kept = header.cells.flatMap((name, j) => (name !== "" || isKept(j) ? [j] : []));
  const names = kept.map((j) => header.cells[j].replace(/\s+/g, " ") || (j === 0 ? "date" : `V${j + 1}`));
  const packed = kept.map((j) => packers[j].finish());
  const rows = lines.length;
  return {
    source,
    names,
    rows,
    lines: Int32Array.from(lines),
    notes,
    options: { ...cellOptions, separator },
    packed,
  };
}
