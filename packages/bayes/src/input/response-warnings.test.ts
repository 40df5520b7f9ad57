import { expect, test } from "vitest";
import { planRun } from "./plan.js";
import { decodeSurv } from "./surv.js";

const y = Array.from({ length: 60 }, (_, i) => i + 1);
const codes = (response, censoring) =>
  planRun(
    y.map(() => [1]),
    response,
    censoring,
    true,
  ).warnings.map(({ code }) => code);
const event = y.map((_, i) => (i % 4 ? 1 : 0));

test("an event indicator given as the status is warned of, in either coding", () => {
  for (const status of [event, event.map((code) => code + 1)])
    expect(codes(y, { status })).toEqual(["event-indicator"]);
});

test("a limit of detection, right censoring and a decoded Surv are not", () => {
  expect(
    codes(
      y.map((value) => Math.max(value, 10)),
      { status: y.map((value) => Number(value < 10)) },
    ),
  ).toEqual([]);
  expect(codes(y, { status: event.map((code) => 2 * code) })).toEqual([]);
  expect(codes(y, decodeSurv({ type: "left", time: y, event }))).toEqual([]);
});
