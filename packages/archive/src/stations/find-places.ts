import { findName, type Key, namesOf } from "./column-names.js";
import { DEGREES, parseDegrees } from "./degrees.js";
import { SEPARATORS, splitLine } from "./text-lines.js";

/** What a file says of one station. */
export interface Place {
  id: string | null;
  name: string | null;
  lat: number | null;
  lon: number | null;
}

export const NOWHERE: Place = { id: null, name: null, lat: null, lon: null };

/** A line of ghcnd-stations.txt: id, latitude, longitude, height, state and name, at fixed places. */
const GHCN_LINE = /^([A-Z]{2}\S{9}) +(-?\d+\.\d+) +(-?\d+\.\d+) +-?\d+\.\d(?: .. (.{1,30}))?/;

function position(lat: number, lon: number): Pick<Place, "lat" | "lon"> | undefined {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 360 ? { lat, lon } : undefined;
}

/** If a line heads a table of stations, gives the reader of the lines below it. */
function tableUnder(header: string): ((line: string) => Place | undefined) | undefined {
  if (!/lat|breite|statio/i.test(header)) return undefined;
  for (const separator of SEPARATORS) {
    const names = splitLine(header, separator);
    const indexOf = (key: Key): number =>
      names.indexOf(namesOf(key, names)[0] ?? (key === "id" ? findName(names, "id") : undefined));
    const [id, name, lat, lon] = (["id", "name", "lat", "lon"] as const).map(indexOf);
    const located = lat >= 0 && lon >= 0;
    const isNamed = separator !== " " && id >= 0 && name >= 0;
    if (!(located || isNamed) || names.some((cell) => !Number.isNaN(parseDegrees(cell)))) continue;
    let rows = 0;
    return (line) => {
      const cells = splitLine(line, separator);
      if (separator === " " && name >= 0) {
        // A name may have blanks in it. It ends at a wider gap, or where the columns after it begin.
        const rest = line.replace(new RegExp(`^(\\S+\\s+){${name}}`), "").split(/\s{2}/)[0];
        const words =
          name > Math.max(id, lat, lon) ? rest.split(" ").length : cells.length - names.length + 1;
        cells.splice(name, words, cells.slice(name, name + words).join(" "));
      }
      const identity = { ...NOWHERE, id: cells[id]?.replace(/:$/, "") || null, name: cells[name] || null };
      if (!located) return rows++ === 0 ? identity : undefined;
      const found = position(
        parseDegrees(cells[lat] ?? "", names[lat]),
        parseDegrees(cells[lon] ?? "", names[lon]),
      );
      return found && { ...identity, ...found };
    };
  }
  return undefined;
}

/** The one station that lines such as `Latitude: 40.95` and `"Station Name","HALIFAX"` describe. */
function labelledPlace(lines: readonly string[]): Place {
  const text = lines.join("\n").replace(/(?<![\d'])"|"(?![NSEW]\b)/g, "");
  const [lat, lon] = ["lat(?:itude)?", "lon(?:g|gitude)?"].map((word) => {
    const pattern = new RegExp(String.raw`(?<![a-z])(${word} ?(?:\([^)\n]*\))?)[ \t:=,;]+(${DEGREES})`, "gi");
    const found = new Set([...text.matchAll(pattern)].map(([, label, value]) => parseDegrees(value, label)));
    return found.size === 1 ? [...found][0] : Number.NaN;
  });
  // The G is that of BADC-CSV, which marks what holds for the whole file.
  const pairs = new Map<string, string>();
  for (const [, key, value] of text.matchAll(/^([\p{L} _]+?) ?[:=,;\t] ?(?:G[,;\t])?(.*?)[,;\s]*$/gmu))
    if (value !== "" && !pairs.has(key)) pairs.set(key, value);
  const entry = (key: Key): string | undefined =>
    namesOf(key, [...pairs.keys()])
      .map((label) => pairs.get(label))
      .find((value) => !/\blat(itude)?\b|^[-+\d.]+[,;\t ]+[-+\d.]+$/i.test(value ?? ""));
  const point = (pairs.get("location") ?? "").split(/[,;\t]/).map((part) => parseDegrees(part));
  return {
    ...NOWHERE,
    ...(position(lat, lon) ?? (point.length === 2 ? position(point[0], point[1]) : undefined)),
    id: entry("id") ?? /\(STAID: *(\d+)\)/.exec(text)?.[1] ?? null,
    name: entry("name") ?? null,
  };
}

/** The stations that some lines describe: a list of them, or what stands above the header of a series. */
export function findPlaces(lines: readonly string[]): Place[] {
  const rows: Place[] = [];
  const others: string[] = [];
  let readRow: ReturnType<typeof tableUnder>;
  for (const line of lines.map((text) => text.replace(/^[# ]+/, ""))) {
    const fixed = readRow ? null : GHCN_LINE.exec(line);
    const row = fixed
      ? { id: fixed[1], name: fixed[4]?.trim() ?? null, lat: Number(fixed[2]), lon: Number(fixed[3]) }
      : /[\p{L}\d]/u.test(line) && readRow?.(line);
    const next = row ? undefined : tableUnder(line);
    if (row) rows.push(row);
    else if (next) readRow = next;
    else others.push(line);
  }
  const listed = rows.filter(({ id, name, lat }) => lat !== null && (id ?? name) !== null);
  if (listed.length > 0) return listed;
  // One station's name and positions may be in separate tables, with its latest position last.
  const place = labelledPlace(others);
  for (const row of rows)
    Object.assign(
      place,
      row.lat === null ? { id: row.id, name: row.name } : position(row.lat, row.lon as number),
    );
  return Object.values(place).some((value) => value !== null) ? [place] : [];
}
