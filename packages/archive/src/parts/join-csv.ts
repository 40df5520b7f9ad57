// The parts' tables, one after another, with trailing columns that say whose each row is.
import { createReadStream, existsSync, readFileSync } from "node:fs";
import { writeFileAtomically } from "../disk/atomic-file.js";
import { csvField, csvLine, writeText } from "../disk/csv-output.js";
import { sidecarPath } from "../results/provenance.js";
import { barePart, PARTS_VERSION, type PartFile } from "./manifest.js";
import { groupFields, type Part, variablesOf } from "./part.js";

/** The sidecar of a table with several parts. Each part that has a result keeps its ordinary sidecar. */
export interface PartsSidecar<Own> {
  format: string;
  formatVersion: number;
  version?: string;
  parts: (Part & { sidecar?: Own })[];
}

interface OwnSidecar {
  format?: string;
  variable?: string;
  provenance?: { version: string };
  /** In a projection: where each location's rows start and end. */
  locations?: { bytes: [number, number] }[];
}

/** Batches of the rows of a table that Tauline wrote. Only the first cell of a row is ever quoted. */
async function* rowsOf(path: string): AsyncGenerator<string[]> {
  const row = /(?:(?:"[^"]*")+,|(?!"))[^\n]*\n/y;
  let rest = "";
  for await (const piece of createReadStream(path, { encoding: "utf8" })) {
    const text = rest + piece;
    const rows: string[] = [];
    let end = 0;
    for (let found = row.exec(text); found; found = row.exec(text)) {
      rows.push(found[0].slice(0, -1));
      end = row.lastIndex;
    }
    rest = text.slice(end);
    if (rows.length > 0) yield rows;
  }
}

async function columnsOf(path: string): Promise<string[]> {
  for await (const [header] of rowsOf(path)) return header.split(",");
  return [];
}

/** Moves the cells of a row from under `own` to under `all`, which starts with the same column. */
function spreader(own: readonly string[], all: readonly string[]): (row: string) => string {
  if (own.every((name, index) => name === all[index])) {
    const empty = ",".repeat(all.length - own.length);
    return (row) => row + empty;
  }
  const sources = all.slice(1).map((name) => own.indexOf(name) - 1);
  return (row) => {
    const pieces = row.split(",");
    const cells = pieces.splice(1 - own.length);
    return [...pieces, ...sources.map((source) => cells[source] ?? "")].join(",");
  };
}

export async function joinCsv(out: string, parts: readonly PartFile[]): Promise<void> {
  const written = parts.filter(({ failure }) => failure === null);
  const headers: string[][] = [];
  for (const { path } of written) headers.push(await columnsOf(path));
  const columns = [...new Set(headers.flat())];
  const fields = [...groupFields(parts), ...(variablesOf(parts).length > 1 ? (["variable"] as const) : [])];
  const sidecars = written.map(({ path }): OwnSidecar | undefined =>
    existsSync(sidecarPath(path)) ? JSON.parse(readFileSync(sidecarPath(path), "utf8")) : undefined,
  );

  async function* pieces(): AsyncGenerator<string> {
    const first = `${columns.join(",")},${csvLine(fields)}`;
    yield first;
    let end = Buffer.byteLength(first);
    for (const [index, part] of written.entries()) {
      const labels = { ...part, variable: sidecars[index]?.variable ?? part.variable };
      const suffix = `,${fields.map((field) => csvField(labels[field])).join(",")}\n`;
      const spread = spreader(headers[index], columns);
      const growth = columns.length - headers[index].length + Buffer.byteLength(suffix) - 1;
      let count = -1;
      for await (const rows of rowsOf(part.path)) {
        yield rows
          .slice(count < 0 ? 1 : 0)
          .map((row) => spread(row) + suffix)
          .join("");
        count += rows.length;
      }
      // Every location that has rows has as many, and each row has grown by as much.
      const locations = sidecars[index]?.locations ?? [];
      const each = count / locations.filter(({ bytes }) => bytes[1] > bytes[0]).length;
      for (const location of locations) {
        const length = location.bytes[1] - location.bytes[0];
        location.bytes = [end, length > 0 ? end + length + each * growth : end];
        end = location.bytes[1];
      }
    }
    if (out === "-" || !sidecars[0]) return;
    const sidecar: PartsSidecar<OwnSidecar> = {
      format: String(sidecars[0].format),
      formatVersion: PARTS_VERSION,
      version: sidecars[0].provenance?.version,
      parts: parts.map((part) => ({ ...barePart(part), sidecar: sidecars[written.indexOf(part)] })),
    };
    await writeFileAtomically(sidecarPath(out), `${JSON.stringify(sidecar, null, 1)}\n`);
  }
  await writeText(out, pieces());
}
