import { BayesError, type BayesErrorCode } from "../errors.js";
import type { QregSplineOptions, Settings } from "../options.js";

/** The sampler factors matrices of this order in every sweep. */
const MOST_COEFFICIENTS = 1000;

const DEFAULTS: Omit<Settings, "varyingEffect"> = {
  order: "box",
  knotsInter: [0.1, 0.5, 0.9],
  pareto: true,
  tau: Array.from({ length: 19 }, (_, at) => (at + 1) / 20),
  burn: 10_000,
  iters: 50_000,
  thin: 1,
  chains: 1,
  qLow: 0.01,
  qHigh: 0.99,
  sigA: 0.1,
  sigB: 0.1,
  muVar: 100,
  cbfVar: 1000,
  tailMean: -1.2,
  tailVar: 0.4,
  cbfEps: 0.5,
  thetaEps: 0.5,
  tuningTheta: 1,
  tuningTail: [1, 1],
  credLow: 0.025,
  credHigh: 0.975,
  seed: 1,
};

/**
 * The priors for the hull, and for the box on scaled data, whose increments are near 7. The usual ones let a column's slopes be of any size,
 * so with several predictors the constraint zeroes nearly all of them, and hides real changes in spread.
 */
const SCALED_PRIORS: Partial<Settings> = { sigA: 1, sigB: 1, muVar: 10 };

/** Knots near the ends let the spline follow heavy tails. */
const HULL_KNOTS = [0.03, 0.15, 0.5, 0.85, 0.97];

const OTHER_OPTIONS = [
  "status",
  "yLow",
  "yHigh",
  "terms",
  "stopEarly",
  "maxMemory",
  "onProgress",
  "signal",
  "runChain",
];

/** Fills in the defaults, and checks every setting. */
export function readSettings(options: QregSplineOptions, columns: number, scaled = false): Settings {
  const order = options.order ?? (scaled ? "hull" : "box");
  demand(order === "hull" || order === "box", "order", '"hull" or "box"', order);
  const roomForKnots = (HULL_KNOTS.length + 4) * columns <= MOST_COEFFICIENTS;
  const merged: Record<string, unknown> = {
    ...DEFAULTS,
    ...((scaled || order === "hull") && SCALED_PRIORS),
    ...(order === "hull" && roomForKnots && { knotsInter: HULL_KNOTS }),
    order,
    varyingEffect: columns,
  };
  for (const [name, value] of Object.entries(options)) {
    if (Object.hasOwn(merged, name)) merged[name] = value ?? merged[name];
    else if (!OTHER_OPTIONS.includes(name)) {
      const known = [...Object.keys(merged), ...OTHER_OPTIONS].join(", ");
      throw new BayesError("invalid-option", `There is no option "${name}". The options are ${known}.`, {
        option: name,
      });
    }
  }
  const given = merged as unknown as Settings;
  const number = (name: keyof Settings, rule: string, holds: (value: number) => boolean): void => {
    const value = given[name];
    demand(typeof value === "number" && holds(value), name, rule, value);
  };
  const whole = (name: keyof Settings, least: number, most: number): void => {
    const rule = `a whole number ${most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`}`;
    number(name, rule, (value) => Number.isInteger(value) && value >= least && value <= most);
  };
  const positive = (value: number): boolean => value >= 1e-100 && value <= 1e100;

  whole("burn", 0, Infinity);
  whole("iters", 1, Infinity);
  whole("thin", 1, given.iters);
  whole("chains", 1, 1000);
  whole("varyingEffect", 1, columns);
  whole("seed", -(2 ** 31), 2 ** 32 - 1);
  demand(typeof given.pareto === "boolean", "pareto", "true or false", given.pareto);
  for (const name of ["sigA", "sigB", "muVar", "cbfVar", "tailVar", "tuningTheta"] as const) {
    number(name, "a positive number, from 1e-100 to 1e100", positive);
  }
  for (const name of ["cbfEps", "thetaEps"] as const)
    number(name, "from 0.1 to 0.5", (eps) => eps >= 0.1 && eps <= 0.5);
  number("tailMean", "from -100 to 100", (value) => Math.abs(value) <= 100);
  number("qLow", "between 0 and 1", (value) => value > 0 && value < 1);
  number("qHigh", `between qLow (${given.qLow}) and 1`, (value) => value > given.qLow && value < 1);
  checkCredibleLimits(given.credLow, given.credHigh);
  const tuningTail = Array.from(given.tuningTail);
  demand(
    tuningTail.length === 2 && tuningTail.every(positive),
    "tuningTail",
    "two positive numbers",
    given.tuningTail,
  );

  const knotsInter = readLevels(given.knotsInter, "knotsInter", 0, "invalid-knots");
  const coefficients = (knotsInter.length + 4) * columns;
  if (coefficients > MOST_COEFFICIENTS) {
    const message = `${knotsInter.length} knots and ${columns} terms make ${coefficients} coefficients, and the limit is ${MOST_COEFFICIENTS}. Use fewer terms or knots.`;
    throw new BayesError("too-large", message, { coefficients, limit: MOST_COEFFICIENTS });
  }
  return { ...given, knotsInter, tuningTail, tau: readLevels(given.tau, "tau", 1, "invalid-levels") };
}

export function checkCredibleLimits(low: number, high: number): void {
  demand(typeof low === "number" && low >= 0 && low < 1, "credLow", "at least 0 and below 1", low);
  demand(
    typeof high === "number" && high > low && high <= 1,
    "credHigh",
    `above credLow (${low}) and at most 1`,
    high,
  );
}

/** A copy of a list of at least `least` increasing probabilities. One number stands for a list of one. */
export function readLevels(
  input: ArrayLike<number> | number,
  name: string,
  least: number,
  code: BayesErrorCode,
): number[] {
  const levels = typeof input === "object" && "length" in input ? Array.from(input) : [input];
  const valid = levels.every(
    (level, at) => typeof level === "number" && level > (levels[at - 1] ?? 0) && level < 1,
  );
  demand(
    valid && levels.length >= least,
    name,
    "increasing numbers between 0 and 1, without repeats",
    input,
    code,
  );
  return levels;
}

export function readTerms(terms: readonly string[] | undefined, columns: number): string[] {
  if (terms == null) return Array.from({ length: columns }, (_, p) => (p === 0 ? "(Intercept)" : `x${p}`));
  const valid = Array.isArray(terms) && terms.length === columns;
  demand(valid, "terms", `${columns} names, one for each column with the intercept first`, terms);
  return terms.map(String);
}

export function demand(
  holds: boolean,
  option: string,
  rule: string,
  value: unknown,
  code: BayesErrorCode = "invalid-option",
): void {
  if (holds) return;
  const shown = typeof value === "object" ? `[${value}]` : typeof value === "string" ? `"${value}"` : value;
  throw new BayesError(code, `${option} must be ${rule}; received ${shown}.`, { option, value });
}
