import { type Calendar, fromDayNumber, isValidDate, toDayNumber } from "@tauline/calendar";
import type { JoinedRun } from "../runs/join-runs.js";
import { mismatch } from "./agreement.js";
import type { Spacing } from "./frequency.js";
import type { Times } from "./read-times.js";
import type { Segment } from "./source.js";
import { type Span, spansOf, unite } from "./spans.js";
import type { Survey } from "./survey.js";
import { wholeDay } from "./time-axis.js";

/** The day number of 1583-01-01, from when the standard and proleptic Gregorian calendars agree. */
const GREGORIAN = -141_349;

function isGregorian({ calendar, days }: Times): boolean {
  return /^(standard|proleptic_gregorian)$/.test(calendar) && !days.some((day) => day < GREGORIAN);
}

/** Days of the same date are alike in all calendars but `360_day`, so one series cannot mix that with another. */
function checkMixture(surveys: readonly Survey[]): void {
  const [short, long] = [true, false].map((is) =>
    surveys.find(({ times }) => (times.calendar === "360_day") === is),
  );
  if (short && long) throw mismatch("calendar", long, long.times.calendar, short, short.times.calendar);
}

export function checkRunCalendars(runs: readonly JoinedRun[]): void {
  for (const { tracks } of runs) checkMixture(tracks.map(({ part }) => part.survey));
}

/** The files' calendar. Where they differ, models share the year of 365 days, and observations the standard one. */
export function commonCalendar(surveys: readonly Survey[], role: string, frequency: Spacing): Calendar {
  const { calendar } = surveys[0].times;
  if (surveys.every(({ times }) => times.calendar === calendar)) return calendar;
  if (surveys.every(({ times }) => isGregorian(times))) return "standard";
  if (role === "model") return "noleap";
  if (frequency === "daily") checkMixture(surveys);
  return "standard";
}

/** A file's times as day numbers of another calendar: by date, or spread over the year if they are of `360_day`. */
export function daysIn(times: Times, calendar: Calendar, frequency: Spacing): Float64Array {
  if (times.calendar === calendar || (calendar === "standard" && isGregorian(times))) return times.days;
  const spread = times.calendar === "360_day" && frequency === "daily";
  if (spread) times.remarks.add("spread");
  return times.days.map((day) => {
    if (Number.isNaN(day)) return day;
    const whole = wholeDay(day);
    if (spread) return Math.floor(((whole + 0.5) * 365) / 360);
    const date = fromDayNumber(whole, times.calendar);
    if (frequency !== "daily") date.day = 1;
    if (isValidDate(date, calendar)) return toDayNumber(date, calendar);
    times.remarks.add("leap-day");
    return Number.NaN;
  });
}

/** The steps that a file covers. The five days a year that spreading passes over are not gaps. */
export function spansIn({ remarks }: Times, segments: readonly Segment[]): Span[] {
  const spans = spansOf(segments);
  if (!remarks.has("spread")) return spans;
  return unite(spans.map(({ from, to }, i) => ({ from, to: spans[i + 1]?.from === to + 1 ? to + 1 : to })));
}
