import { type Calendar, CalendarError, decodeTimes, isTimeUnits, parseCalendar } from "@tauline/calendar";
import { NetcdfError } from "../errors.js";
import type { OpenFile } from "../file/open-netcdf.js";
import { textAttribute } from "../file/stored-file.js";
import type { Variable } from "../file/types.js";
import { timeUnitsOf } from "./coordinates.js";

/** Things that were done to some of a file's records. Each is reported once for all the files that it applies to. */
export type Remark = "redated" | "zero-width" | "bad-bounds" | "undated" | "leap-day";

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

function findBounds(file: OpenFile, time: Variable): Variable | undefined {
  const names = [
    textAttribute(time.attributes, "bounds") ?? "",
    ...["bnds", "bounds", "bound"].map((end) => `${time.name}_${end}`),
  ];
  return names
    .map((name) => file.find(name))
    .find(
      (bounds) =>
        bounds?.shape.length === 2 && bounds.dimensions[0] === time.dimensions[0] && bounds.shape[1] === 2,
    );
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
    else if (days[i] >= Math.max(a, b) && Number.isInteger(days[i])) remarks.add("redated");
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
    const days = decodeTimes(file.readDecoded(time.name), units, calendar);
    const times: Times = { calendar, days, width: null, remarks: new Set() };
    for (let i = 0; i < days.length; i++) {
      if (Math.abs(days[i]) < LAST_DAY) continue;
      days[i] = Number.NaN;
      times.remarks.add("undated");
    }
    const bounds = findBounds(file, time);
    if (bounds) {
      const own = textAttribute(bounds.attributes, "units") ?? "";
      applyBounds(
        times,
        decodeTimes(file.readDecoded(bounds.name), isTimeUnits(own) ? own : units, calendar),
      );
    }
    return times;
  } catch (error) {
    if (!(error instanceof CalendarError)) throw error;
    const option = error.code === "unknown-calendar" ? "calendar" : undefined;
    throw new NetcdfError("invalid-time", `${file.path}: ${error.message}`, { file: file.path, option });
  }
}
