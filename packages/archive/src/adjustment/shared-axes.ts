// One file has one axis of time and one of runs, whatever the models' own are.
import { type Calendar, type CalendarDate, dayOfYear } from "@tauline/calendar";
import type { Dataset } from "@tauline/netcdf";
import type { Adjustment } from "@tauline/projection";
import { listSome } from "../wording.js";
import { type AdjustedHeader, adjustedDates } from "./adjusted-schema.js";

type Own = Pick<AdjustedHeader, "years" | "runs"> & Pick<Dataset, "calendar" | "frequency">;

/** The axes that hold every model, and a note if that costs some their calendar. */
export function sharedAxes(models: readonly Own[]): { axes: AdjustedHeader["axes"]; notes: string[] } {
  const years = [...new Set(models.flatMap((own) => own.years))].sort((a, b) => a - b);
  const calendars = [
    ...new Set(
      models.map(({ calendar }) =>
        calendar === "proleptic_gregorian" && years[0] > 1582 ? "standard" : calendar,
      ),
    ),
  ];
  const calendar: Calendar = calendars.length > 1 ? "noleap" : models[0].calendar;
  const most = Math.max(...models.map(({ runs }) => runs.length));
  const runs = models.every((own) => String(own.runs) === String(models[0].runs))
    ? models[0].runs
    : Array.from({ length: most }, (_, run) => String(run + 1));
  const spread = calendars.includes("360_day")
    ? ", and a year of 360 days is spread over 365 with five missing"
    : "";
  const note = `The models' calendars differ (${listSome(calendars)}), so the file has years of 365 days: 29 February is left out${spread}. To keep a model's calendar, adjust it on its own.`;
  return {
    axes: { calendar, years, runs },
    notes: calendars.length > 1 && models[0].frequency === "daily" ? [note] : [],
  };
}

/** Gives the function that lays out one location's adjustment as the file holds it. `runs` names those of the adjustment. */
export function placerOf(
  header: AdjustedHeader,
  runs: readonly string[],
): (adjusted: Adjustment) => Float64Array {
  const dates = adjustedDates(header);
  const width = header.axes.runs.length;
  let steps: Int32Array | undefined;
  const findSteps = ({ calendar, dates: own }: Adjustment): Int32Array => {
    const key = ({ year, month, day }: CalendarDate): number => (year * 13 + month) * 32 + day;
    const found = new Map(dates.map((date, step) => [key(date), step]));
    const spread =
      calendar === "360_day" && header.axes.calendar !== calendar && header.frequency === "daily";
    return Int32Array.from(own.year, (year, i) => {
      const date = { year, month: own.month[i], day: own.day[i] };
      if (!spread) return found.get(key(date)) ?? -1;
      const first = found.get(key({ year, month: 1, day: 1 })) as number;
      return first + Math.floor(((dayOfYear(date, calendar) - 0.5) * 365) / 360);
    });
  };
  return (adjusted) => {
    steps ??= findSteps(adjusted);
    const placed = new Float64Array(dates.length * width).fill(Number.NaN);
    for (const [run, name] of runs.entries()) {
      const [values, column] = [adjusted.values.subarray(run * steps.length), header.runs.indexOf(name)];
      for (let i = 0; i < steps.length; i++)
        if (steps[i] >= 0) placed[steps[i] * width + column] = Math.fround(values[i]);
    }
    return placed;
  };
}
