import { capDf, checkDf, splinesOf } from "./df.js";
import { invalidOption, ProjectionError } from "./errors.js";
import { dfOf, ownBasis } from "./own-basis.js";
import type { Df, FitSettings, ModelOptions, StepsPerYear, SurfaceBasis } from "./types.js";
import { checkYearRange } from "./years.js";

const Q_NORM = [0.1, 0.5, 0.9];
const Q_BULK = [0.1, 0.18, 0.25, 0.35, 0.42, 0.5, 0.58, 0.65, 0.75, 0.82, 0.9];
const Q_TAIL = [0.25, 0.5, 0.75, 0.9, 0.99];
const MAX_LEVELS = 200;

/** The three designs of a fit. */
export const DESIGNS = ["norm", "bulk", "tail"] as const;
export type DesignName = (typeof DESIGNS)[number];

/** The default degrees of freedom for daily data. */
export const DEFAULT_DF: Readonly<Record<DesignName, Df>> = {
  norm: [14, 6, 3],
  bulk: [14, 6, 3],
  tail: [3, 1, 0],
};

/**
 * Checks options without any data, fills in the defaults and places the knots. A fit holds the result, which is
 * the same for every location.
 */
export function fitSettings(options: ModelOptions): FitSettings {
  const yearRange = checkYearRange("yearRange", options?.yearRange);
  const stepsPerYear = checkSteps(options.stepsPerYear ?? 365);
  const qNorm = checkLevels("qNorm", options.qNorm ?? Q_NORM, 3, 3);
  const qBulk = checkLevels("qBulk", options.qBulk ?? Q_BULK, 1, MAX_LEVELS);
  const qTail = checkLevels("qTail", options.qTail ?? Q_TAIL, 0, MAX_LEVELS);

  const years = yearRange[1] - yearRange[0] + 1;
  const dfs: Record<string, Df> = {};
  for (const name of DESIGNS) {
    if (options[`${name}Basis`] !== undefined) continue;
    const option = `${name}Df` as const;
    dfs[option] = checkDf(option, options[option] ?? capDf(DEFAULT_DF[name], stepsPerYear), stepsPerYear);
  }
  checkYearsSuffice(years, dfs, "The series covers");
  const [norm, bulk, tail] = DESIGNS.map((name): SurfaceBasis => {
    const own = options[`${name}Basis`];
    if (own !== undefined) return ownBasis(`${name}Basis`, own, years * stepsPerYear);
    return splinesOf(dfs[`${name}Df`], yearRange, stepsPerYear);
  });

  // Rounding keeps a level such as 0.1 * (1 - 0.99) at the 0.001 that people expect in labels.
  const tidy = (level: number): number => Number(level.toPrecision(12));
  const [least, most] = [qBulk[0], qBulk[qBulk.length - 1]];
  return {
    version: 1,
    yearRange,
    stepsPerYear,
    qNorm,
    qBulk,
    qTail,
    qAll: [
      ...qTail.map((v) => tidy(least * (1 - v))).reverse(),
      ...qBulk,
      ...qTail.map((v) => tidy(most + (1 - most) * v)),
    ],
    normDf: dfOf(norm),
    bulkDf: dfOf(bulk),
    tailDf: dfOf(tail),
    bases: { norm, bulk, tail },
  };
}

/** Returns `steps` if it is a supported length of year, and throws otherwise. */
export function checkSteps(steps: StepsPerYear): StepsPerYear {
  if (steps === 365 || steps === 360 || steps === 12) return steps;
  throw invalidOption("stepsPerYear", "365, 360 or 12", steps);
}

/** Throws unless there are more years than any trend has degrees of freedom. `dfs` is keyed by option. */
export function checkYearsSuffice(years: number, dfs: Record<string, Df | null>, subject: string): void {
  const workable: Record<string, Df> = {};
  let trend = 0;
  for (const [option, df] of Object.entries(dfs)) {
    if (df === null || df[1] < years) continue;
    workable[option] = [df[0], years - 1, years > 1 ? df[2] : 0];
    trend = Math.max(trend, df[1]);
  }
  if (trend === 0) return;
  const fix = Object.entries(workable).map(([option, df]) => `${option} ${df}`);
  throw new ProjectionError(
    "too-few-years",
    `${subject} ${years === 1 ? "1 year" : `${years} years`}, which is too short: a trend with ${trend} df needs ` +
      `at least ${trend + 1} years. Use more years, or lower the df: ${fix.join(", ")} would work.`,
    { years, needed: trend + 1, workable },
  );
}

function checkLevels(option: string, input: readonly number[], least: number, most: number): number[] {
  const levels = typeof input === "object" ? Array.from(input) : null;
  if (!levels || levels.length < least || levels.length > most) {
    throw invalidOption(option, `a list of ${least === most ? least : `${least} to ${most}`} levels`, input);
  }
  if (!levels.every((level) => typeof level === "number" && level > 0 && level < 1)) {
    throw invalidOption(option, "levels strictly between 0 and 1", levels);
  }
  if (levels.some((level, k) => level <= levels[k - 1])) {
    throw invalidOption(option, "in increasing order, with no repeats", levels);
  }
  return levels;
}

/** A latitude or longitude, or `null` if there is none. */
export function coordinate(option: string, value: number | null | undefined): number | null {
  if (value === undefined || value === null || Number.isNaN(value)) return null;
  if (!Number.isFinite(value)) throw invalidOption(option, "a number of degrees", value);
  return value;
}
