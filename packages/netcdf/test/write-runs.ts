// For tests: synthetic runs, in files named as CMIP6 names them.
import { range, writeSeries } from "./write-files.js";

/** Repeatable noise of about unit spread. */
export const noise = (seed) => 3.4 * (Math.abs(Math.sin(12.9898 * seed) * 43_758.5453) % 1) - 1.7;

/** Times in the middle of each month, in days since 2000 without leap days. */
export const months = (first, last) =>
  range(12 * (last - first + 1)).map((i) => 365 * (first - 2000 + (i + 0.5) / 12));

/** Writes monthly values that scatter about `level`. The name is `MODEL_EXPERIMENT_MEMBER`, after any folders. */
export function writeRun(at, name, first, last, { level = 280, suffix = "", ...options } = {}) {
  const path = name.replace(/[^/]*$/, `tas_Amon_$&_gn_${first}01-${last}12${suffix}.nc`);
  const seed = [...name].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) % 1009, 0);
  return writeSeries(at(path), {
    axes: { time: months(first, last) },
    attributes: { units: "K" },
    value: ({ time }) => level + noise(seed + time),
    ...options,
  });
}
