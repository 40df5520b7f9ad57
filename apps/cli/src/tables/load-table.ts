import { buffer } from "node:stream/consumers";
import { parseTable, readTableFile, type TableFlags } from "@tauline/archive/internal/disk/table-file";
import type { Table } from "@tauline/table";
import { note } from "../shell/notes.js";

/** Reads a CSV file, or standard input for "-", and prints its notes. */
export async function loadTable(path: string, flags: TableFlags): Promise<Table> {
  const table =
    path === "-"
      ? parseTable(await buffer(process.stdin), "standard input", flags)
      : readTableFile(path, flags);
  for (const text of table.notes) note(text);
  return table;
}
