export { type Calendar, daysInMonth, daysInYear, isLeapYear, parseCalendar } from "./calendar.js";
export { type CalendarDate, formatDate, isValidDate, parseDate } from "./date.js";
export { dayOfYear, fromDayNumber, toDayNumber } from "./day-number.js";
export { CalendarError, type CalendarErrorCode } from "./errors.js";
export { type DecodeOptions, decodeTimes, encodeTimes, isTimeUnits } from "./time-units.js";
