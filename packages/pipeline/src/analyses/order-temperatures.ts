// Each variable is moved on its own, so a day's minimum can come to pass its maximum. This mends that.
import { type OrderRepair, orderSeries } from "@tauline/archive";
import { plural, type Quantity, roundTo, temperatureRank } from "@tauline/archive/internal";
import { type Dataset, type UnitConversion, unitConversion } from "@tauline/netcdf";
import type { JointStep } from "../runner/analysis.js";

interface Tally extends OrderRepair {
  days: number;
  /** The days on which the observations were themselves out of order. */
  observed: number;
}

/** Orders arrays that are each in the units of their own temperature. Values that need no repair keep their bits. */
function orderInUnits(arrays: Float64Array[], conversions: UnitConversion[]): OrderRepair {
  const before = arrays.map((values, index) =>
    values.map((value) => value * conversions[index].scale + conversions[index].offset),
  );
  const after = before.map((values) => values.slice());
  const repair = orderSeries(after);
  for (const [index, values] of arrays.entries()) {
    const { scale, offset } = conversions[index];
    for (let step = 0; step < values.length; step++) {
      if (!Object.is(after[index][step], before[index][step]))
        values[step] = roundTo((after[index][step] - offset) / scale);
    }
  }
  return repair;
}

/** `seriesOf` gives a location's sets of values, the estimate first, and the observations that they came from. */
export function orderTemperatures<Head extends Quantity & Pick<Dataset, "frequency">, Value>(
  seriesOf: (header: Head, value: Value) => { sets: Float64Array[]; observed?: Float64Array },
): JointStep<Head, Value, Tally> {
  return {
    choose: (variables) =>
      [0, 1, 2].flatMap(
        (rank) =>
          variables.find(
            ({ variable, header }) => (temperatureRank(header) ?? temperatureRank(variable)) === rank,
          ) ?? [],
      ),

    adjust(headers, results): Tally {
      const [{ units: to }] = headers;
      const series = results.flatMap((value, k) => {
        const { units: from } = headers[k];
        const conversion =
          from === null || to === null || from === to ? { scale: 1, offset: 0 } : unitConversion(from, to);
        return value ? { ...seriesOf(headers[k], value), conversion } : [];
      });
      const order = (pick: (own: (typeof series)[number]) => Float64Array | undefined): OrderRepair => {
        const arrays = series.map(pick);
        return orderInUnits(
          arrays.filter((values) => values !== undefined),
          series.filter((_, index) => arrays[index]).map(({ conversion }) => conversion),
        );
      };
      for (let set = 1; series.some(({ sets }) => sets[set]); set++) order(({ sets }) => sets[set]);
      return {
        ...order(({ sets }) => sets[0]),
        days:
          series.length > 1
            ? series[0].sets[0].reduce((count, value) => count + +!Number.isNaN(value), 0)
            : 0,
        observed: order(({ observed }) => observed?.slice()).steps,
      };
    },

    describe(headers, tallies): string {
      const total = (count: keyof Tally): number => tallies.reduce((sum, tally) => sum + tally[count], 0);
      const [repaired, observed] = [total("steps"), total("observed")];
      const names = headers.map(({ variable }) => variable);
      const listed = `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
      const step = headers[0].frequency === "daily" ? "day" : "month";
      if (repaired === 0) return `${listed} were in order on every ${step}.`;
      const share = Number(((100 * repaired) / total("days")).toPrecision(2));
      const largest = tallies.reduce((most, tally) => Math.max(most, tally.largest), 0);
      const moved = `${Number(largest.toPrecision(2))} ${headers[0].units ?? ""}`.trim();
      const given =
        observed > 0
          ? ` The observations are themselves out of order on ${plural(observed, `source ${step}`)}.`
          : "";
      return `${listed} were out of order on ${plural(repaired, step)} (${share}%, over all locations). The values that had crossed were given their mean, which moved none by more than ${moved}.${given}`;
    },
  };
}
