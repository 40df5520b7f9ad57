import {
  type Calendar,
  CalendarError,
  type DecodeOptions,
  decodeTimes,
  isTimeUnits,
  parseCalendar,
} from "@tauline/calendar";
import { NetcdfError } from "../errors.js";
import { isNumeric } from "../file/data-types.js";
import type { OpenFile } from "../file/open-netcdf.js";
import { textAttribute } from "../file/stored-file.js";
import type { Slice, Variable } from "../file/types.js";
import { timeUnitsOf } from "./coordinates.js";

/** Things that were done to some of a file's records. Each is reported once for all the files that it applies to. */
export type Remark = "redated" | "zero-width" | "bad-bounds" | "undated" | "leap-day" | "spread";

export interface Times {
  calendar: Calendar;
  /** The day number of each record, with its time of day; NaN for a record to drop. */
  days: Float64Array;
  /** The days that a record's bounds span, if it has bounds. */
  width: number | null;
  remarks: Set<Remark>;
}

/** Day numbers beyond this are no dates, but fills that the file does not declare. */
const LAST_DAY = 1e8;
/** A zone west of Greenwich after a time of day, where midnight in UTC falls on the day before. */
const WESTERN_ZONE = /:\d\d(\.\d*)? ?-\d[\d:]*$/;

/** What the numbers of a time coordinate and its bounds mean. */
interface Clock extends DecodeOptions {
  units: string;
  calendar: Calendar;
}

/** Reads times. A float32 may have been rounded to just before midnight, so it is raised by its rounding error. */
function readDays(
  file: OpenFile,
  { name, type }: Variable,
  { units, calendar, zone }: Clock,
  slice?: Slice,
): Float64Array {
  const values = file.readDecoded(name, slice);
  return decodeTimes(
    type === "float32" ? Float64Array.from(values, (value) => value + Math.abs(value) / 2 ** 24) : values,
    units,
    calendar,
    { zone },
  );
}

/** The two bounds of each time in turn, if the file has them. Joining files may have given them more dimensions. */
function readBounds(file: OpenFile, time: Variable, clock: Clock): Float64Array | undefined {
  const names = [
    textAttribute(time.attributes, "bounds") ?? "",
    ...["bnds", "bounds", "bound"].map((end) => `${time.name}_${end}`),
  ];
  for (const bounds of names.flatMap((name) => file.find(name) ?? [])) {
    const { dimensions, shape, attributes, type } = bounds;
    const timeAxis = dimensions.indexOf(time.dimensions[0]);
    const pairs = [...shape.keys()].filter((d) => d !== timeAxis && shape[d] === 2);
    const pairAxis = pairs.find((d) => /b(ou)?nd|^nv|^d2$/i.test(dimensions[d])) ?? pairs.at(-1);
    if (timeAxis < 0 || pairAxis === undefined || !isNumeric(type)) continue;
    const own = textAttribute(attributes, "units") ?? "";
    const count = shape.map((length, d) => (d === timeAxis || d === pairAxis ? length : 1));
    const days = readDays(file, bounds, isTimeUnits(own) ? { ...clock, units: own } : clock, { count });
    return pairAxis > timeAxis ? days : days.map((_, i) => days[(i % 2) * shape[timeAxis] + (i >> 1)]);
  }
  return undefined;
}

/** Moves each time to the middle of its bounds, since some models stamp a mean at the end of its period. */
function applyBounds(times: Times, bounds: Float64Array): void {
  const { days, remarks } = times;
  let spanning = 0;
  for (let i = 0; i < days.length; i++) {
    const width = Math.abs(bounds[2 * i + 1] - bounds[2 * i]);
    const offCentre = Math.abs(days[i] - (bounds[2 * i] + bounds[2 * i + 1]) / 2);
    if (width > 0) spanning++;
    if (!Number.isNaN(days[i]) && !(offCentre <= width + 1)) {
      remarks.add("bad-bounds");
      return;
    }
  }
  // Bounds that all have no width belong to instants, which are dated by their stamps.
  if (spanning === 0) return;
  for (let i = 0; i < days.length; i++) {
    const [a, b] = [bounds[2 * i], bounds[2 * i + 1]];
    if (a === b) remarks.add("zero-width");
    else if (days[i] >= Math.max(a, b) && Math.floor(days[i]) > (a + b) / 2) remarks.add("redated");
    if (a !== b && !Number.isNaN(days[i])) times.width = Math.abs(b - a);
    days[i] = a === b || Number.isNaN(days[i]) ? Number.NaN : (a + b) / 2;
  }
}

export function readTimes(file: OpenFile, time: Variable, calendarName?: string): Times {
  try {
    const calendar = parseCalendar(
      calendarName ??
        textAttribute(time.attributes, "calendar") ??
        textAttribute(file.attributes, "calendar"),
    );
    const units = timeUnitsOf(time) as string;
    const clock: Clock = { units, calendar, zone: "stated" };
    let days = readDays(file, time, clock);
    // Stamps that all fall on midnight in UTC are dates in UTC, in whatever zone their origin is written.
    if (WESTERN_ZONE.test(units)) {
      const universal = readDays(file, time, { units, calendar });
      if (universal.every(Number.isInteger)) [days, clock.zone] = [universal, "utc"];
    }
    const times: Times = { calendar, days, width: null, remarks: new Set() };
    for (let i = 0; i < days.length; i++) {
      if (Math.abs(days[i]) < LAST_DAY) continue;
      days[i] = Number.NaN;
      times.remarks.add("undated");
    }
    const bounds = readBounds(file, time, clock);
    if (bounds) applyBounds(times, bounds);
    return times;
  } catch (error) {
    if (!(error instanceof CalendarError)) throw error;
    const option = error.code === "unknown-calendar" ? "calendar" : undefined;
    throw new NetcdfError("invalid-time", `${file.path}: ${error.message}`, { file: file.path, option });
  }
}
