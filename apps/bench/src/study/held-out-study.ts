import { openNetcdf } from "@tauline/netcdf";
import type { YearRange } from "@tauline/projection";
import { METHODS } from "./methods.js";
import { monthlyQuantiles, squaredErrors } from "./scoring.js";
import { modelYears, yearsFrom } from "./task.js";

const YEAR_RANGE: YearRange = [1950, 2100];
/** The name under which the base years are scored as they are. */
export const UNCHANGED = "No change";

/** One method on one half of the years at one place. Errors are squared, and given by level. */
export interface HeldOutTrial {
  readonly location: string;
  readonly method: string;
  readonly errors: number[];
}

/**
 * Withholds the odd years of CanESM2's daily maximum temperature from the methods, and then the even years. The
 * withheld years of 1981-2010 play the observations, and those of 2071-2100 are the truth.
 */
export async function heldOutStudy(path: string): Promise<HeldOutTrial[]> {
  const file = await openNetcdf(path);
  const trials: HeldOutTrial[] = [];
  const seen: Float32Array[] = [];
  try {
    for (const [index, location] of file.readStrings("location").entries()) {
      const series = new Float32Array(
        file.readDecoded("tasmax", { start: [0, index], count: [151 * 365, 1] }),
      );
      // The public file repeats Vancouver's values under the name of Amos.
      if (seen.some((other) => other.every((value, i) => value === series[i]))) continue;
      seen.push(series);
      const whole = { model: series, yearRange: YEAR_RANGE };
      for (const parity of [0, 1]) {
        const withheld = {
          baseYears: yearsFrom(1982 - parity, 15, 2),
          years: yearsFrom(2072 - parity, 15, 2),
        };
        const model = series.map((value, i) => (Math.floor(i / 365) % 2 === parity ? Number.NaN : value));
        const observed = modelYears(whole, withheld.baseYears);
        const truth = monthlyQuantiles(modelYears(whole, withheld.years));
        const record = (method: string, projected: Float64Array): void => {
          trials.push({ location, method, errors: squaredErrors(monthlyQuantiles(projected), truth) });
        };
        const modelPeriods = [yearsFrom(1981 + parity, 15, 2), yearsFrom(2071 + parity, 15, 2)] as const;
        for (const [name, method] of Object.entries(METHODS)) {
          record(name, method({ model, yearRange: YEAR_RANGE, observed, ...withheld, modelPeriods }));
        }
        record(UNCHANGED, observed);
      }
    }
  } finally {
    file.close();
  }
  return trials;
}
