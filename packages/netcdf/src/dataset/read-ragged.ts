import { formatDate, fromDayNumber, toDayNumber } from "@tauline/calendar";
import { corruptFile, NetcdfError } from "../errors.js";
import type { OpenFile } from "../file/open-netcdf.js";
import { textAttribute } from "../file/stored-file.js";
import type { Variable } from "../file/types.js";
import { locationAt } from "../places/location.js";
import type { Layout } from "../places/types.js";
import { plural } from "../wording.js";
import { findFrequency } from "./frequency.js";
import { readStations } from "./read-layout.js";
import type { Times } from "./read-times.js";
import { inMemory, type Storage } from "./source.js";
import { wholeDay } from "./time-axis.js";

// CF's ragged arrays keep the records of all stations along one dimension. In the contiguous form, a variable with
// `sample_dimension` counts each station's records. In the indexed form, one with `instance_dimension` gives each
// record's station.

/** The most stations by dates, which make 1 GiB. */
const MOST_VALUES = 2 ** 27;

/** The dimension of stations, and the records of each; or null if the array is not ragged. */
function findRecords(file: OpenFile, samples: string): { dimension: string; records: number[][] } | null {
  const total = file.dimensions[samples] as number;
  const counts = file.variables.find(
    ({ attributes }) => textAttribute(attributes, "sample_dimension") === samples,
  );
  if (counts) {
    let next = 0;
    const records = Array.from(file.readDecoded(counts.name), (count) => {
      if (count < 0 || next + count > total)
        throw corruptFile(
          file.path,
          `the counts of "${counts.name}" do not fit its ${plural(total, "record")}`,
        );
      return Array.from({ length: count || 0 }, () => next++);
    });
    return { dimension: counts.dimensions[0], records };
  }
  const index = file.variables.find(
    ({ attributes, dimensions }) => attributes.instance_dimension !== undefined && dimensions[0] === samples,
  );
  if (!index) return null;
  const dimension = textAttribute(index.attributes, "instance_dimension") ?? "";
  const records = Array.from({ length: file.dimensions[dimension] ?? 0 }, (): number[] => []);
  for (const [record, station] of file.readDecoded(index.name).entries()) {
    // A missing index marks room for a record yet to come.
    if (!Number.isNaN(station) && !records[station]?.push(record))
      throw corruptFile(
        file.path,
        `"${index.name}" has ${station}, which is no index of "${dimension}", counted from 0`,
      );
  }
  return { dimension, records };
}

/** Reads a ragged array whole, as stations by dates. Null if the variable is not one. */
export function readRagged(
  file: OpenFile,
  variable: Variable,
  times: Times,
): { storage: Storage; times: Times; layout: Layout } | null {
  const found = variable.dimensions.length === 1 ? findRecords(file, variable.dimensions[0]) : null;
  if (!found) return null;
  const { path } = file;
  const { dimension, records } = found;
  const layout = readStations(file, variable, dimension, [dimension]);

  // Stations are read at different hours, so records are matched by their day, or their month.
  const longest = records.reduce((a, b) => (b.length > a.length ? b : a), []);
  const frequency =
    findFrequency(
      path,
      Float64Array.from(longest, (i) => times.days[i]),
      times.width,
    ) ?? "daily";
  const { calendar } = times;
  const dates = times.days.map((day) => {
    const whole = wholeDay(day);
    if (frequency === "daily" || Number.isNaN(day)) return whole;
    return toDayNumber({ ...fromDayNumber(whole, calendar), day: 1 }, calendar);
  });
  const days = Float64Array.from(new Set(dates.filter((day) => !Number.isNaN(day)))).sort();
  if (records.length * days.length > MOST_VALUES) {
    const message = `${path} is a ragged array of ${plural(records.length, "station")} by ${plural(days.length, "date")}, which is over ${plural(MOST_VALUES, "value")}. Split it by station or by period.`;
    throw new NetcdfError("unsupported-feature", message, { file: path });
  }

  const columns = new Map(Array.from(days, (day, column) => [day, column]));
  const stored = file.readDecoded(variable.name);
  const values = new Float64Array(records.length * days.length).fill(Number.NaN);
  for (const [station, own] of records.entries()) {
    for (const record of own) {
      const column = columns.get(dates[record]);
      if (column === undefined || Number.isNaN(stored[record])) continue;
      const at = station * days.length + column;
      if (Number.isNaN(values[at]) || values[at] === stored[record]) values[at] = stored[record];
      else {
        const date = formatDate(fromDayNumber(dates[record], calendar));
        throw new NetcdfError(
          "conflicting-values",
          `${path} has two values for ${locationAt(layout, station).label} on ${date}: ${values[at]} and ${stored[record]}. Keep one for each date.`,
          { files: [path] },
        );
      }
    }
  }
  const shape = [1, records.length, days.length];
  const storage = inMemory(path, variable.name, shape, values, stored instanceof Float32Array);
  return { storage, times: { ...times, days }, layout };
}
