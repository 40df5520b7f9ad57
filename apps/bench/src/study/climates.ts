import { type Change, syntheticQuantile } from "@tauline/projection";

/** The true quantile at level u on a day (1 to 365) of a year. */
export type Truth = (u: number, year: number, day: number) => number;

/** A synthetic model, and the synthetic real world that its change is applied to. */
export interface Climate {
  readonly name: string;
  readonly model: Truth;
  readonly observed: Truth;
  /** The way of carrying the change over that is true here. */
  readonly change: Change;
}

const BIAS = -2;
const smooth: Truth = (u, year, day) => syntheticQuantile(u, { year, day });

/** `truth` with its distances from the median multiplied by `factor`, and a bias. */
function widened(truth: Truth, factor: number): Truth {
  return (u, year, day) => {
    const median = truth(0.5, year, day);
    return BIAS + median + factor * (truth(u, year, day) - median);
  };
}

const shifting: Truth = (u, year, day) => smooth(u, 1995, day) + 0.04 * (year - 1995);

/** A thaw of 6 K within about a week, whose season lengthens by two months, and a sudden fall of 3 K in 2080. */
const abrupt: Truth = (u, year, day) => {
  const age = (year - 1980) / 120;
  const after = (onset: number): number => 1 / (1 + Math.exp((onset - day) / 1.5));
  return smooth(u, year, day) + 6 * (after(135 - 35 * age) - after(285 + 25 * age)) - (year >= 2080 ? 3 : 0);
};

/** Melting snow takes up three fifths of the 4 K above 280 K, so that winter days pile up there. */
const melting: Truth = (u, year, day) => {
  const value = smooth(u, year, day);
  return value - 0.6 * Math.min(Math.max(value - 280, 0), 4);
};

const wide: Truth = widened(smooth, 1.5);

/** Each of the first three is what one method assumes. The last two are ones that smooth bases fit badly. */
export const CLIMATES: readonly Climate[] = [
  { name: "Proportional", model: smooth, observed: wide, change: "proportional" },
  {
    name: "Additive",
    change: "additive",
    model: smooth,
    observed: (u, year, day) => wide(u, 1995, day) + smooth(u, year, day) - smooth(u, 1995, day),
  },
  { name: "Pure shift", model: shifting, observed: widened(shifting, 1.5), change: "additive" },
  {
    name: "Abrupt",
    model: abrupt,
    observed: (u, year, day) => abrupt(u, year, day) + BIAS,
    change: "additive",
  },
  {
    name: "Melting",
    model: melting,
    observed: (u, year, day) => melting(u, year, day) + BIAS,
    change: "additive",
  },
];
