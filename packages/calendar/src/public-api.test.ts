import { expect, test } from "vitest";
import * as api from "./index.js";

test("exported names", () => {
  expect(Object.keys(api).sort()).toMatchInlineSnapshot(`
    [
      "CalendarError",
      "dayOfYear",
      "daysInMonth",
      "daysInYear",
      "decodeTimes",
      "encodeTimes",
      "formatDate",
      "fromDayNumber",
      "isLeapYear",
      "isTimeUnits",
      "isValidDate",
      "parseCalendar",
      "parseDate",
      "toDayNumber",
    ]
  `);
});
