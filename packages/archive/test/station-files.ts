import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { readSeries } from "../src/series/read-series.js";
import { scratchFolder } from "./scratch-folder.js";

/** Sixty days of synthetic weather from 1 January 2001: a maximum in degC and rain in mm, both to a tenth. */
export const DAYS = Array.from({ length: 60 }, (_, i) => {
  const iso = new Date(Date.UTC(2001, 0, 1 + i)).toISOString().slice(0, 10);
  const [y, m, d] = iso.split("-");
  const [tx10, rr10] = [((i * 37) % 290) - 40, i % 2 === 0 ? 0 : 3 + ((i * 53) % 200)];
  return { i, iso, ymd: y + m + d, y, m, d, tx10, rr10, tx: tx10 / 10, rr: rr10 / 10 };
});

/** One field of `DAYS`, with some days changed. */
export function series(field, changes = {}) {
  return DAYS.map((day) => changes[day.i] ?? day[field]);
}

/** Gives the function that writes lines to a scratch file, gzipped if its name says so, and returns its path. */
export function fileWriter() {
  const folder = scratchFolder();
  return (name, ...lines) => {
    const [path, text] = [join(folder, name), `${lines.flat(2).join("\r\n")}\r\n`];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, name.endsWith(".gz") ? gzipSync(text) : text);
    return path;
  };
}

/** Reads observations, and gives each station's values on `DAYS`. */
export async function readStations(paths, options = {}) {
  const dataset = await readSeries(paths, { role: "observations", ...options });
  const values = [];
  for await (const station of dataset) values.push([...station.values.slice(0, DAYS.length)]);
  return { ...dataset, ...dataset.layout, values, notes: dataset.notes.join("\n") };
}
