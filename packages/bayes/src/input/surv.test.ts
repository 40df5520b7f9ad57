import { expect, test } from "vitest";
import { readDesign, readResponse } from "./data.js";
import { decodeSurv } from "./surv.js";

const time = [1, 2, 3, 4];
const nan = Number.NaN;
/** Each response as R prints a Surv object. */
function shown(surv) {
  const { low, high } = readResponse(readDesign(time.map(() => [1])), surv.time, decodeSurv(surv));
  return Array.from(low, (from, i) =>
    from === high[i]
      ? from
      : from === -Infinity
        ? `${high[i]}-`
        : high[i] === Infinity
          ? `${from}+`
          : `[${from}, ${high[i]}]`,
  ).join(" ");
}

test.each([
  ["1 2 3 4", {}],
  ["1+ 2 3 4+", { event: [0, 1, 1, 0] }],
  ["1+ 2 3 4+", { event: [1, 2, 2, 1] }],
  ["1+ 2 3 4+", { event: [false, true, true, false] }],
  ["1 2 3 4", { event: [1, 1, 1, 1] }],
  ["1 2 3 4", { event: [2, 2, 2, 2] }],
  ["1- 2 3 4-", { type: "left", event: [1, 2, 2, 1] }],
  ["1+ 2 3- [4, 6]", { type: "interval", event: [0, 1, 2, 3], time2: [nan, 9, nan, 6] }],
  ["1+ 2 3- [4, 6]", { type: "interval2", time: [1, 2, nan, 4], time2: [nan, 2, 3, 6] }],
  ["1+ 2 3- [4, 6]", { type: "interval2", time: [1, 2, -Infinity, 4], time2: [Infinity, 2, 3, 6] }],
])("%s from %j", (expected, surv) => {
  expect(shown({ time, ...surv })).toBe(expected);
});

test.each([
  [/row 2 has 0, and another has 2/, { event: [1, 0, 2, 1] }],
  [/row 3 has 3/, { event: [0, 1, 3, 1] }],
  [/row 1 has 4/, { type: "interval", event: [4, 1, 1, 1], time2: time }],
  [/row 2 has 2 and 1/, { type: "interval2", time2: [1, 1, 3, 4] }],
  [/time2 must have one value/, { type: "interval2" }],
  [/type must be/, { type: "counting" }],
])("refuses: %s", (message, surv) => {
  expect(() => decodeSurv({ time, ...surv })).toThrow(message);
});
