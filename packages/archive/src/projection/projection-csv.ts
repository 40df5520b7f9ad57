import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { formatDate, parseDate } from "@tauline/calendar";
import { countCells, locationAt } from "@tauline/netcdf";
import { type CsvValue, csvField, csvLine, writeText } from "../disk/csv-output.js";
import { ArchiveError, explainFileError } from "../errors.js";
import { type Failure, isFailure, LEFT_OUT } from "../results/failures.js";
import { checkFormat, sidecarPath, writeSidecar } from "../results/provenance.js";
import {
  type FittedLocation,
  formatVersionOf,
  type ProjectedSeries,
  type ProjectionFile,
  type ProjectionHeader,
  type ProjectionSettings,
  type ProjectionSource,
} from "./projection-format.js";

function columnsOf({ diagnostics = true, replicates }: ProjectionSettings): string[] {
  return [
    ...["location", "date", "value", "source_date"],
    ...(diagnostics ? ["level", "extrapolated", "source_value"] : []),
    ...Array.from({ length: replicates }, (_, set) => `replicate_${set + 1}`),
  ];
}

interface SidecarLocation {
  fitted: FittedLocation | null;
  failure: Failure | null;
  optimal: boolean;
  /** Where its rows start and end in the CSV file. */
  bytes: [number, number];
}

export interface Sidecar extends ProjectionSettings {
  format: string;
  formatVersion: number;
  /** ISO dates, joined by spaces. */
  dates: string;
  sourceDates: string;
  locations: SidecarLocation[];
}

export function writeProjectionCsv(
  path: string,
  header: ProjectionHeader,
  source: ProjectionSource,
): Promise<void> {
  const dates = header.dates.map(formatDate);
  const sourceDates = header.sourceDates.map(formatDate);
  const rowsOf = (label: string, result: ProjectedSeries | Failure): string => {
    const series = isFailure(result) ? null : result;
    let text = "";
    for (let step = 0; step < dates.length; step++) {
      const cells: CsvValue[] = [series?.values[step], sourceDates[step]];
      if (header.diagnostics !== false)
        cells.push(series?.levels[step], series?.extrapolated[step], series?.sourceValues[step]);
      for (let set = 0; set < header.replicates; set++) cells.push(series?.replicates[set][step]);
      text += `${label},${dates[step]},${csvLine(cells)}`;
    }
    return text;
  };

  async function* pieces(): AsyncGenerator<string> {
    const first = csvLine(columnsOf(header));
    yield first;
    const locations: SidecarLocation[] = [];
    for (let location = 0, end = first.length; location < countCells(header.layout); location++) {
      const result = source.read(location);
      const failure = isFailure(result) ? result : null;
      const text =
        failure?.status === LEFT_OUT.status
          ? ""
          : rowsOf(csvField(locationAt(header.layout, location).label), result);
      yield text;
      const start = end;
      end += Buffer.byteLength(text);
      locations.push({
        fitted: source.fitted(location),
        failure,
        optimal: !isFailure(result) && result.optimal,
        bytes: [start, end],
      });
    }
    await writeSidecar(path, "projection", {
      ...header,
      formatVersion: formatVersionOf(header),
      dates: dates.join(" "),
      sourceDates: sourceDates.join(" "),
      locations,
    });
  }
  return writeText(path, pieces());
}

export function readSidecar(path: string): Sidecar {
  try {
    return { ...JSON.parse(readFileSync(sidecarPath(path), "utf8")) };
  } catch {
    throw new ArchiveError(
      "missing-sidecar",
      `${path} is described by ${sidecarPath(path)}, which is missing or damaged. Keep the two files together, or run tauline project again.`,
    );
  }
}

/** `part` describes some of the rows of a file that holds several projections. */
export function readProjectionCsv(path: string, part?: Sidecar): ProjectionFile {
  let descriptor: number;
  try {
    descriptor = openSync(path, "r");
  } catch (error) {
    throw explainFileError(error, "read", path);
  }
  const changed = (): ArchiveError =>
    new ArchiveError(
      "changed-file",
      `${path} has been changed since tauline project wrote it. Write it again.`,
    );
  try {
    const { format, formatVersion, locations, ...header } = part ?? readSidecar(path);
    checkFormat(path, "projection", format, formatVersion, header.provenance?.version);
    if (!part && fstatSync(descriptor).size !== locations[locations.length - 1].bytes[1]) throw changed();
    const dates = header.dates.split(" ");
    const columns = columnsOf(header);

    const read = ({ bytes: [start, end], optimal }: SidecarLocation): ProjectedSeries => {
      const bytes = Buffer.alloc(end - start);
      readSync(descriptor, bytes, 0, bytes.length, start);
      // Only the label can be quoted, and it is not needed.
      const rows = bytes
        .toString()
        .replace(/"[^"]*"/g, "")
        .split("\n", dates.length)
        .map((row) => row.split(","));
      if (dates.some((date, step) => rows[step]?.[1] !== date)) throw changed();
      const column = (name: string): Float64Array => {
        const index = columns.indexOf(name);
        return Float64Array.from(rows, (row) => (index < 0 ? Number.NaN : Number.parseFloat(row[index])));
      };
      const replicates = Array.from({ length: header.replicates }, (_, set) =>
        column(`replicate_${set + 1}`),
      );
      return {
        values: column("value"),
        levels: column("level"),
        extrapolated: column("extrapolated"),
        sourceValues: column("source_value"),
        replicates,
        optimal,
      };
    };
    return {
      ...header,
      path,
      dates: dates.map((date) => parseDate(date, header.calendar)),
      sourceDates: header.sourceDates.split(" ").map((date) => parseDate(date, header.calendar)),
      locations: locations.length,
      failure: (location) => locations[location].failure,
      fitted: (location) => locations[location].fitted,
      read: (location) => locations[location].failure ?? read(locations[location]),
      close: () => closeSync(descriptor),
    };
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}
