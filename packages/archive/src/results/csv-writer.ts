// Writes any result as CSV, with a sidecar. Several parts follow one another, and trailing columns say whose a row is.
import { rmSync } from "node:fs";
import { countCells, locationAt } from "@tauline/netcdf";
import { writeFileAtomically } from "../disk/atomic-file.js";
import { csvField, csvLine, writeText } from "../disk/csv-output.js";
import { barePart, PARTS_VERSION } from "../parts/manifest.js";
import { groupFields, isPlain, variablesOf } from "../parts/part.js";
import { isFailure, LEFT_OUT } from "./failures.js";
import { sidecarPath, storedProvenance } from "./provenance.js";
import { roundTo } from "./rounding.js";
import type { Arrays, Result, ResultPart, Table } from "./schema.js";

const ROWS_AT_A_TIME = 2000;

/** Makes the text of a location's rows, under `names`. A column that the table lacks is empty. */
function rowWriter(
  { columns, digits }: Table,
  names: readonly string[],
  end: string,
): (label: string, arrays: Arrays | null, first: number, last: number) => string {
  const cells = names.map((name): ((arrays: Arrays | null, row: number) => string | number) => {
    const column = columns.find((own) => own.name === name);
    if (!column) return () => "";
    if ("text" in column) {
      const text = column.text.map(csvField);
      return (_, row) => text[row];
    }
    return (arrays, row) => {
      const value = arrays ? arrays[column.array(row)][column.index(row)] : Number.NaN;
      return Number.isNaN(value) ? "" : digits ? roundTo(value, digits) : value;
    };
  });
  return (label, arrays, first, last) => {
    let text = "";
    for (let row = first; row < last; row++) {
      text += label;
      for (const cell of cells) text += `,${cell(arrays, row)}`;
      text += end;
    }
    return text;
  };
}

export function writeCsvFile(out: string, parts: readonly ResultPart[]): Promise<void> {
  const written = parts.filter((part): part is ResultPart & { result: Result } => Boolean(part.result));
  const tables = written.map(({ result }) => result.schema.table?.() as Table);
  const names = [...new Set(tables.flatMap(({ columns }) => columns.map(({ name }) => name)))];
  const trailing = [...groupFields(parts), ...(variablesOf(parts).length > 1 ? (["variable"] as const) : [])];

  async function* pieces(): AsyncGenerator<string> {
    const heading = csvLine(["location", ...names, ...trailing]);
    yield heading;
    let bytes = Buffer.byteLength(heading);
    const sidecars = new Map<ResultPart, object>();
    for (const [index, part] of written.entries()) {
      const { result } = part;
      const { layout, provenance } = result.schema.header;
      // A shard keeps every digit, and lists its locations, so that `merge` can write either format from it.
      const listed = provenance.shard && !tables[index].describe;
      const table = listed
        ? { ...tables[index], describe: (): object => ({}), digits: undefined }
        : tables[index];
      const labels = { ...part, variable: table.sidecar?.variable ?? part.variable };
      const end = `${trailing.map((field) => `,${csvField(labels[field])}`).join("")}\n`;
      const rowsOf = rowWriter(table, names, end);
      const locations: object[] = [];
      for (let location = 0; location < countCells(layout); location++) {
        const found = result.failure(location) ?? result.read(location);
        const [failure, arrays] = isFailure(found) ? [found, null] : [null, found];
        const label = csvField(locationAt(layout, location).label);
        const rows = table.omitsLeftOut && failure?.status === LEFT_OUT.status ? 0 : table.rows;
        const start = bytes;
        for (let first = 0; first < rows; first += ROWS_AT_A_TIME) {
          const text = rowsOf(label, arrays, first, Math.min(rows, first + ROWS_AT_A_TIME));
          bytes += Buffer.byteLength(text);
          yield text;
        }
        if (table.describe)
          locations.push({ ...table.describe(location, found), failure, bytes: [start, bytes] });
      }
      sidecars.set(part, {
        format: result.schema.kind,
        formatVersion: 1,
        ...table.sidecar,
        provenance: storedProvenance(provenance, out),
        columns: listed ? names : undefined,
        locations: table.describe && locations,
      });
    }
    if (out === "-") return;
    // An earlier result's sidecar would misdescribe this table.
    if (!tables[0].sidecar) return rmSync(sidecarPath(out), { force: true });
    const { kind, header } = written[0].result.schema;
    const sidecar = isPlain(parts)
      ? sidecars.get(parts[0])
      : {
          format: kind,
          formatVersion: PARTS_VERSION,
          version: header.provenance.version,
          parts: parts.map((part) => ({ ...barePart(part), sidecar: sidecars.get(part) })),
        };
    await writeFileAtomically(sidecarPath(out), `${JSON.stringify(sidecar, null, 1)}\n`);
  }
  return writeText(out, pieces());
}
