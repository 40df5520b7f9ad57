// Return levels from one member, against the truth from all the members of a large ensemble.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readSeries } from "@tauline/archive";
import {
  type AnnualSeries,
  type LevelEstimate,
  type ReturnLevelOptions,
  returnLevels,
} from "@tauline/projection";
import { numberColumn, readTable, textColumn } from "@tauline/table";
import { markdown, percent } from "./markdown.js";
import { mean, yearsFrom } from "./task.js";

const [BASE, FUTURE] = [
  [1985, 2014],
  [2070, 2099],
] as const;

async function readMembers(path: string, location: number, model?: string): Promise<AnnualSeries[]> {
  const set = await readSeries(path, { annual: true, select: model ? { model: [model] } : undefined });
  const { values } = await set.at(location);
  const years = yearsFrom(set.yearRange[0], set.stepsPerRun);
  return set.runs.map((_, run) => ({
    years,
    values: values.subarray(run * years.length, (run + 1) * years.length),
  }));
}

function globalTemperatureOf(folder: string, model: string): AnnualSeries {
  const table = readTable(readFileSync(join(folder, "cmip6_global_temperature.csv")));
  const [models, scenarios] = ["model", "scenario"].map((name) => textColumn(table, name));
  const [years, values] = ["year", "tas"].map((name) =>
    numberColumn(table, name).filter(
      (_, row) => models[row] === model && /historical|ssp585/.test(scenarios[row] ?? ""),
    ),
  );
  return { years, values };
}

/** The 100-year level of all members in a period, without their common linear trend, by maximum likelihood. */
function pooledLevel(
  members: readonly AnnualSeries[],
  [first, last]: readonly number[],
  quantity: ReturnLevelOptions["quantity"],
): number {
  const points = members.flatMap(({ values, years }) =>
    Array.from(values, (value, i) => ({ value, year: years[i], t: years[i] - (first + last) / 2 })).filter(
      ({ value, year }) => year >= first && year <= last && !Number.isNaN(value),
    ),
  );
  const slope = mean(points.map(({ value, t }) => value * t)) / mean(points.map(({ t }) => t * t));
  const observations = {
    values: points.map(({ value, t }) => value - slope * t),
    years: points.map(({ year }) => year),
  };
  const options = {
    returnPeriods: [100],
    baseYears: [first, last],
    quantity,
    priors: false,
    stationary: true,
  } as const;
  return returnLevels({ observations }, options).base[0].value;
}

function scoreOf(estimates: readonly LevelEstimate[], truths: readonly number[], digits: number): string[] {
  const errors = estimates.map(({ value }, k) => value - truths[k]);
  const held = estimates.map(({ lower, upper }, k) => +(lower <= truths[k] && truths[k] <= upper));
  return [
    Math.sqrt(mean(errors.map((error) => error ** 2))).toFixed(digits),
    mean(errors).toFixed(digits),
    percent(mean(held)),
  ];
}

async function heatTable(folder: string): Promise<string> {
  const ensembles = [];
  for (const model of ["CanESM5", "MIROC6"]) {
    const members = await readMembers(join(folder, "paris_tx3x_members.nc"), 0, model);
    const truth = pooledLevel(members, FUTURE, "temperature") - pooledLevel(members, BASE, "temperature");
    ensembles.push({ members, truth, globalTemperature: globalTemperatureOf(folder, model) });
  }
  const ways = {
    "Global temperature": [true, true],
    "A curve from the data": [false, true],
    "Global temperature, no priors": [true, false],
  };
  const rows: string[][] = [];
  for (const [name, [isGlobal, priors]] of Object.entries(ways)) {
    const estimates = ensembles.flatMap(({ members, globalTemperature }) =>
      members.map((model) => {
        const options = {
          returnPeriods: [100],
          baseYears: BASE,
          periods: [FUTURE],
          quantity: "temperature",
          priors,
        } as const;
        return returnLevels(
          { model },
          { ...options, globalTemperature: isGlobal ? globalTemperature : undefined },
        ).periods[0].change[0];
      }),
    );
    rows.push([
      name,
      ...scoreOf(
        estimates,
        ensembles.flatMap(({ members, truth }) => members.map(() => truth)),
        2,
      ),
    ]);
  }
  const truths = ensembles.map(({ truth }) => truth.toFixed(1)).join(" and ");
  return markdown(
    [`Covariate (the truths are ${truths} K)`, "Error, K", "Bias, K", "Intervals that hold"],
    rows,
  );
}

async function rainTable(folder: string): Promise<string> {
  const rows: string[][] = [];
  for (const [location, place] of ["West Norway", "Svalbard"].entries()) {
    const members = await readMembers(join(folder, "seas5_rx3day_members.nc"), location);
    const truth = pooledLevel(members, [1981, 2015], "precipitation");
    for (const priors of [true, false]) {
      const options = {
        returnPeriods: [100],
        baseYears: [1981, 2015],
        quantity: "precipitation",
        priors,
        stationary: !priors,
      } as const;
      const estimates = members.map((observations) => returnLevels({ observations }, options).base[0]);
      const name = `${place} (${truth.toFixed(0)} mm)${priors ? "" : ", no priors or trend"}`;
      rows.push([
        name,
        ...scoreOf(
          estimates,
          members.map(() => truth),
          1,
        ),
      ]);
    }
  }
  return markdown(["Place, and its truth", "Error, mm", "Bias, mm", "Intervals that hold"], rows);
}

export async function returnLevelTables(folder: string): Promise<Record<string, string>> {
  return { "heat-levels": await heatTable(folder), "rain-levels": await rainTable(folder) };
}
