import type { Change } from "@tauline/projection";
import { markdown } from "./markdown.js";
import { ADAPTIVE, METHODS } from "./methods.js";
import { DORDOGNE, OTHERS, type RealSeries, readModel, readObserved } from "./real-data.js";
import { differences, monthlyQuantiles, squaredErrors } from "./scoring.js";
import { MONTH_OF_DAY, mean, modelYears, yearsFrom } from "./task.js";

const CHANGES: readonly Change[] = ["additive", "proportional"];
const BASE_YEARS: number[] = yearsFrom(1981, 30);
const YEARS: number[] = yearsFrom(2070, 30);

function move(model: RealSeries, observed: Float64Array, change: Change): Float64Array {
  return METHODS[ADAPTIVE]({
    ...model,
    observed,
    baseYears: BASE_YEARS,
    years: YEARS,
    modelPeriods: [BASE_YEARS, YEARS],
    change,
  });
}

/** Each month's quantiles less its median, which the two kinds of change move alike. */
function shapes(values: Float64Array): number[][] {
  return monthlyQuantiles(values).map((month) => month.map((value) => value - month[3]));
}

/** Lets each model in turn play the real world, and moves its base years by each other model of the same place. */
async function crossModelTable(folder: string): Promise<string> {
  const rows: string[][] = [];
  for (const [name, sources] of Object.entries({
    "Dordogne, 72 pairs": DORDOGNE,
    "Lez, 2 pairs": OTHERS.slice(0, 2),
  })) {
    const models: RealSeries[] = [];
    for (const source of sources) models.push(await readModel(folder, source, false));
    const errors = CHANGES.map((change) =>
      models.flatMap((world) => {
        const [observed, truth] = [modelYears(world, BASE_YEARS), shapes(modelYears(world, YEARS))];
        return models
          .filter((model) => model !== world)
          .map((model) => mean(squaredErrors(shapes(move(model, observed, change)), truth)));
      }),
    );
    rows.push([name, ...errors.map((squares) => Math.sqrt(mean(squares)).toFixed(3))]);
  }
  return markdown(["Models", "Additive", "Proportional"], rows);
}

/** At real places, the month whose spread is most biased, and what each kind of change does to its tails. */
async function biasedSpreadTable(folder: string): Promise<string> {
  const rows: string[][] = [];
  for (const source of OTHERS.filter(({ name }) => /Vancouver|Kugluktuk|Death Valley/.test(name))) {
    const model = await readModel(folder, source, false);
    const observed = modelYears(await readObserved(folder, source, false), BASE_YEARS);
    const [before, after] = [BASE_YEARS, YEARS].map((years) => monthlyQuantiles(modelYears(model, years)));
    const seen = monthlyQuantiles(observed);
    const ratios = seen.map((month, m) => (month[5] - month[1]) / (before[m][5] - before[m][1]));
    const worst = ratios.reduce(
      (best, ratio, m) => (Math.abs(Math.log(ratio)) > Math.abs(Math.log(ratios[best])) ? m : best),
      0,
    );
    const tails = (changes: number[][]): string => [0, 6].map((k) => changes[worst][k].toFixed(1)).join(", ");
    const month = new Date(Date.UTC(2001, 0, MONTH_OF_DAY.indexOf(worst) + 1)).toLocaleString("en", {
      month: "long",
      timeZone: "UTC",
    });
    rows.push([
      `${source.name}, ${month}`,
      ratios[worst].toFixed(1),
      tails(differences(after, before)),
      ...CHANGES.map((change) => tails(differences(monthlyQuantiles(move(model, observed, change)), seen))),
    ]);
  }
  return markdown(
    ["Place", "Observed spread over the model's", "The model", "Additive", "Proportional"],
    rows,
  );
}

export async function changeTables(folder: string): Promise<Record<string, string>> {
  return { "cross-model": await crossModelTable(folder), "biased-spread": await biasedSpreadTable(folder) };
}
