import { ProjectionError } from "./errors.js";
import { sorted } from "./ranks.js";
import type { QuantileOptions } from "./types.js";

const SAMPLE = 1009;

/**
 * Refuses a series in which most values are one and the same. Its fitted spread may happen to be positive, but
 * its median is that value, and normalising by it would give numbers with no meaning.
 */
export function checkNotMostlyTied(values: ArrayLike<number>, subject: string): void {
  // A value that fills over half of a sample is its median, so ordinary series need no full pass.
  const size = Math.min(SAMPLE, values.length);
  const sample = new Float64Array(size);
  let count = 0;
  for (let k = 0; k < size; k++) {
    sample[count] = values[Math.floor((k * values.length) / size)];
    if (!Number.isNaN(sample[count])) count++;
  }
  const ordered = sorted(sample.subarray(0, count));
  const middle = ordered[count >> 1];
  if (ordered.lastIndexOf(middle) + 1 - ordered.indexOf(middle) < count / 3) return;

  let present = 0;
  let tied = 0;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isNaN(values[i])) present++;
    if (values[i] === middle) tied++;
  }
  // A constant series, and one with no values, have messages of their own.
  if (tied <= present / 2 || tied === present) return;
  const share = tied / present;
  throw new ProjectionError(
    "no-spread",
    `${subject} has too little spread: ${Math.min(Math.round(100 * share), 99)}% of its values are ` +
      `${Number(middle.toPrecision(7))}. The method needs a continuous variable such as temperature, not one that ` +
      "is mostly zeros as precipitation is.",
    { value: middle, share },
  );
}

/** quantproj's method has no model of dry days, and would move them to negative amounts. */
export function refuseZeros({ kind }: Pick<QuantileOptions, "kind">): void {
  if (kind !== "zeros") return;
  const message =
    "quantproj's method has no model of dry days, and would make them wet or negative. Use the adaptive method " +
    "for a variable with zeros, such as precipitation.";
  throw new ProjectionError("invalid-option", message, { option: "kind" });
}
