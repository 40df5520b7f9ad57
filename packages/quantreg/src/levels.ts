import { QuantregError } from "./errors.js";

/** One level or several, as a new array of increasing levels strictly between 0 and 1. */
export function checkLevels(tau: number | readonly number[] = 0.5): number[] {
  const levels: number[] = typeof tau === "object" && tau !== null ? Array.from(tau) : [tau];
  if (levels.length === 0) throw new QuantregError("invalid-level", "tau needs at least one level.", { tau });
  levels.forEach((level, k) => {
    if (!(typeof level === "number" && level > 0 && level < 1)) {
      throw new QuantregError("invalid-level", `A level must lie strictly between 0 and 1; got ${level}.`, {
        tau,
      });
    }
    if (k > 0 && level <= levels[k - 1]) {
      throw new QuantregError("invalid-level", `Levels must increase; ${level} follows ${levels[k - 1]}.`, {
        tau,
      });
    }
  });
  return levels;
}
