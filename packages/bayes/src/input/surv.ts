import { BayesError } from "../errors.js";
import type { Censoring } from "../options.js";
import { demand } from "./settings.js";

/** The arguments of `Surv()` in R's survival package. The `surv` of a model frame of `@tauline/table` is one. */
export interface Surv {
  /** Default `"right"`. */
  readonly type?: "right" | "left" | "interval" | "interval2";
  /** For `"interval2"`, the lower end, which may be NaN or infinite. */
  readonly time: ArrayLike<number>;
  /** The upper end: for `"interval2"` likewise, and for `"interval"` where `event` is 3. */
  readonly time2?: ArrayLike<number>;
  /**
   * For `"right"` and `"left"`: 0 censored and 1 observed, or 1 censored and 2 observed. For `"interval"`: 0 above
   * `time`, 1 observed, 2 below `time`, 3 between `time` and `time2`. Default: all observed.
   */
  readonly event?: ArrayLike<number | boolean>;
}

/** Reads R's codings of censored times. Fit with `time` as the response, and the result among the options. */
export function decodeSurv({ type = "right", time, time2, event }: Surv): Required<Censoring> {
  const types = ["right", "left", "interval", "interval2"];
  demand(types.includes(type), "type", '"right", "left", "interval" or "interval2"', type);
  for (const [name, values] of Object.entries({ time2, event })) {
    const needed = type === "interval" || (type === "interval2" && name === "time2");
    if (values === undefined ? !needed : values.length === time.length) continue;
    const message = `${name} must have one value for each of the ${time.length} times; it has ${values?.length ?? 0}.`;
    throw new BayesError("length-mismatch", message, { argument: name });
  }
  const codes = readEvents(Array.from(event ?? [], Number), type === "interval");
  const yLow = Float64Array.from(time);
  const yHigh = Float64Array.from(type === "interval2" ? (time2 ?? []) : time);
  for (let row = 0; row < time.length; row++) {
    if (type === "interval2") {
      if (Number.isNaN(yLow[row])) yLow[row] = -Infinity;
      if (Number.isNaN(yHigh[row])) yHigh[row] = Infinity;
    } else if (codes[row] === (type === "left" ? 0 : 2)) yLow[row] = -Infinity;
    else if (codes[row] === 0) yHigh[row] = Infinity;
    else if (codes[row] === 3) yHigh[row] = time2?.[row] ?? Number.NaN;
    if (yLow[row] > yHigh[row]) {
      const message = `An interval of Surv() must not end before it starts; row ${row + 1} has ${yLow[row]} and ${yHigh[row]}.`;
      throw new BayesError("invalid-interval", message, { row, low: yLow[row], high: yHigh[row] });
    }
  }
  return { status: yLow.map((low, row) => (Object.is(low + 0, yHigh[row] + 0) ? 0 : 3)), yLow, yHigh };
}

/** As in R, an indicator that has a 2 counts from 1. The result counts from 0. */
function readEvents(event: number[], interval: boolean): number[] {
  const first = !interval && event.includes(2) ? 1 : 0;
  const known = interval ? [0, 1, 2, 3] : [0, 1, 2];
  const stranger = event.findIndex((code) => !known.includes(code));
  const row = stranger >= 0 ? stranger : event.findIndex((code) => code < first);
  if (row < 0) return event.map((code) => code - first);
  const rule = interval
    ? "0 (above the time), 1 (observed), 2 (below the time) or 3 (in the interval)"
    : "0 and 1, or 1 and 2, with the larger code for an observed time";
  const found =
    stranger >= 0 ? `row ${row + 1} has ${event[row]}` : `row ${row + 1} has 0, and another has 2`;
  const advice = interval ? "" : " Say which code is the event, as in Surv(time, status == 2).";
  throw new BayesError("invalid-status", `The event of Surv() must be ${rule}; ${found}.${advice}`, {
    row,
    value: event[row],
  });
}
