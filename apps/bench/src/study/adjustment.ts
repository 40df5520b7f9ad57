// Bias adjustment beside xsdba's quantile delta mapping: on models that are given a bias, and on real observations.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { adjust } from "@tauline/projection";
import { output } from "../child.js";
import { XSDBA, xsdbaPython } from "../xsdba.js";
import { markdown } from "./markdown.js";
import {
  DORDOGNE,
  ELSEWHERE,
  OTHERS,
  type RealSeries,
  readModel,
  readObserved,
  type Source,
} from "./real-data.js";
import {
  differences,
  monthlyAmounts,
  monthlyQuantiles,
  monthlyWetShare,
  type Statistics,
  squaredErrors,
} from "./scoring.js";
import { mean, modelYears, yearsFrom } from "./task.js";

/** A biased model, and observations of each of `baseYears`. The rivals take the model's base climate from `modelBase`. */
interface Case extends RealSeries {
  rain: boolean;
  observed: Float64Array;
  baseYears: number[];
  modelBase: number[];
  years: number[];
}

type Adjuster = (cases: readonly Case[]) => Float64Array[];
type Bias = (value: number, cosine: number, usual: number) => number;

/** `usual` is the mean of the value's month in its own year and the 15 on each side. */
const BIASES: Record<string, [temperature: Bias, rain: Bias]> = {
  mean: [(value, c) => value + 3 + 2 * c, (value, c) => value * (0.75 + 0.15 * c)],
  spread: [
    (value, c, usual) => value + (0.3 + 0.2 * c) * (value - usual),
    (value) => 4 * (value / 4) ** 0.75,
  ],
  skew: [
    (value, _, usual) => value + 0.4 * (Math.hypot(value - usual, 2) - 3),
    (value) => value + 1.5 * Math.sqrt(value) * Math.exp(-value / 5) + 0.3,
  ],
};

function ours(cases: readonly Case[]): Float64Array[] {
  return cases.map(({ model, yearRange, rain, observed, baseYears, years }) => {
    const [firstYear] = baseYears;
    const values = new Float64Array((baseYears[baseYears.length - 1] - firstYear + 1) * 365).fill(Number.NaN);
    for (const [k, year] of baseYears.entries())
      values.set(observed.subarray(k * 365, (k + 1) * 365), (year - firstYear) * 365);
    const series = {
      values: model,
      yearRange,
      calendar: "noleap",
      kind: rain ? "zeros" : "continuous",
    } as const;
    return adjust(
      series,
      { values, firstYear, calendar: "noleap" },
      { baseYears: { list: baseYears }, years: { list: years } },
    ).values;
  });
}

/** The cases go to Python together, as the locations of one array. */
function xsdba(python: string, grouping: string): Adjuster {
  return (cases) => {
    const folder = mkdtempSync(join(tmpdir(), "tauline-study-"));
    try {
      const rows = cases.map((own) =>
        [own.observed, modelYears(own, own.modelBase), modelYears(own, own.years)].flatMap((part) => [
          ...part,
        ]),
      );
      writeFileSync(join(folder, "in"), Float64Array.from(rows.flat()));
      output([
        python,
        XSDBA,
        "arrays",
        grouping,
        cases[0].rain ? "pr" : "tas",
        String(cases.length),
        join(folder, "in"),
        join(folder, "out"),
      ]);
      const values = new Float64Array(Uint8Array.from(readFileSync(join(folder, "out"))).buffer);
      return cases.map((_, k) =>
        values.slice((k * values.length) / cases.length, ((k + 1) * values.length) / cases.length),
      );
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
}

function adjusters(): Record<string, Adjuster> {
  const python = xsdbaPython();
  return {
    Tauline: ours,
    ...(python && { "xsdba, 31 days": xsdba(python, "window"), "xsdba, by month": xsdba(python, "month") }),
  };
}

/** The mean of a day's month, over the years about its own. */
function usualValues({ model }: RealSeries): (day: number) => number {
  const years = model.length / 365;
  const twelfth = (day: number): number => Math.floor((12 * day) / 365);
  const sums = Array.from({ length: 12 * years }, (): number[] => []);
  for (const [day, value] of model.entries()) if (!Number.isNaN(value)) sums[twelfth(day)].push(value);
  const months = sums.map(mean);
  const usual = months.map((_, month) =>
    mean(
      yearsFrom(month - 180, 31, 12)
        .map((near) => months[near])
        .filter(Number.isFinite),
    ),
  );
  return (day) => usual[twelfth(day)];
}

/** The study's score. Every other year is withheld: those of the base play the observations, and those of the future are the truth. */
async function withheldErrors(
  folder: string,
  sources: readonly Source[],
  rain: boolean,
  bias: Bias,
): Promise<string[]> {
  const statistics = rain ? monthlyAmounts : monthlyQuantiles;
  const [cases, truths, floors]: [Case[], number[][][], number[]] = [[], [], []];
  for (const source of sources) {
    const series = await readModel(folder, source, rain);
    const usual = usualValues(series);
    const { firstYear = 1985 } = source;
    const changes = [0, 1].map((half) => {
      const [baseYears, withheld, modelBase, years] = [
        firstYear + half,
        2069 + half,
        firstYear + 1 - half,
        2070 - half,
      ].map((first) => yearsFrom(first, 15, 2));
      const model = series.model.map((value, i) =>
        (series.yearRange[0] + Math.floor(i / 365) + half) % 2 === 1
          ? Number.NaN
          : bias(rain ? Math.max(value, 0) : value, Math.cos((2 * Math.PI * (i % 365)) / 365), usual(i)),
      );
      const observed = modelYears(series, baseYears);
      cases.push({ ...series, model, rain, observed, baseYears, modelBase, years });
      truths.push(statistics(modelYears(series, withheld)));
      return differences(truths[truths.length - 1], statistics(observed));
    });
    floors.push(mean(squaredErrors(changes[0], changes[1])) / 2);
  }
  return Object.values(adjusters()).map((adjuster) => {
    const raw = mean(adjuster(cases).map((values, k) => mean(squaredErrors(statistics(values), truths[k]))));
    return Math.sqrt(Math.max(raw - mean(floors), 0)).toFixed(3);
  });
}

/** The log of the mean of each year's greatest amount. */
const wettestDay: Statistics = (values) => {
  const years = yearsFrom(0, values.length / 365).map((t) =>
    values.subarray(t * 365, (t + 1) * 365).filter(Number.isFinite),
  );
  return [[Math.log(mean(years.flatMap((days) => (days.length > 300 ? Math.max(...days) : []))))]];
};

const DEATH_VALLEY = OTHERS.filter(({ name }) => name === "Death Valley");
/** Real models and observations, and the first of the 30 years that they share. */
const PLACES: Record<string, [readonly Source[], number]> = {
  Dordogne: [DORDOGNE, 1985],
  Lez: [OTHERS.slice(0, 2), 1981],
  "Death Valley": [DEATH_VALLEY, 1976],
  "Costa Rica": [[{ ...ELSEWHERE[0], observations: "costarica_station.nc" }], 1981],
};

/** The error against real observations. `split` takes the 30 years to the base years, and to those that are compared. */
async function observedErrors(
  folder: string,
  split: (years: number[]) => number[][],
  methods: Record<string, Adjuster>,
): Promise<string[][]> {
  const rows: string[][] = [];
  for (const [place, [sources, first]] of Object.entries(PLACES)) {
    for (const rain of sources[0].temperature ? [false, true] : [true]) {
      const [baseYears, years] = split(yearsFrom(first, 30));
      const record = await readObserved(folder, sources[0], rain);
      const cases: Case[] = [];
      for (const source of sources)
        cases.push({
          ...(await readModel(folder, source, rain)),
          rain,
          observed: modelYears(record, baseYears),
          baseYears,
          modelBase: baseYears,
          years,
        });
      const results = [
        ...Object.values(methods).map((adjuster) => adjuster(cases)),
        cases.map((own) => modelYears(own, years)),
      ];
      const measures: Record<string, Statistics> = rain
        ? { amounts: monthlyAmounts, "wet days": monthlyWetShare, "wettest day": wettestDay }
        : { temperature: monthlyQuantiles };
      for (const [name, of] of Object.entries(measures)) {
        const errors = results.map((own) =>
          mean(own.map((values) => mean(squaredErrors(of(values), of(modelYears(record, years)))))),
        );
        // Two samples of 15 years differ by this much, and two of 30 by half of it.
        const [odd, even] = [0, 1].map((half) => of(modelYears(record, yearsFrom(first + half, 15, 2))));
        const noise = (mean(squaredErrors(odd, even)) * 15) / years.length;
        rows.push([`${place}, ${name}`, ...[...errors, noise].map((square) => Math.sqrt(square).toFixed(3))]);
      }
    }
  }
  return rows;
}

export async function adjustmentTables(folder: string): Promise<Record<string, string>> {
  const methods = adjusters();
  const rows: string[][] = [];
  for (const [name, biases] of Object.entries(BIASES)) {
    for (const [k, bias] of biases.entries()) {
      const sets = {
        "nine models": DORDOGNE,
        ...(name === "mean" && {
          others: [...OTHERS, ...ELSEWHERE].filter(({ temperature }) => k === 1 || temperature),
        }),
      };
      for (const [set, sources] of Object.entries(sets))
        rows.push([
          `${k ? "Rain" : "Temperature"}, ${name}, ${set}`,
          ...(await withheldErrors(folder, sources, k === 1, bias)),
        ]);
    }
  }
  const beside = ["Unadjusted", "Noise"];
  return {
    "adjusted-biases": markdown(["Bias", ...Object.keys(methods)], rows),
    "adjusted-held-out": markdown(
      ["Place", ...Object.keys(methods), ...beside],
      await observedErrors(folder, (years) => [years.slice(0, 15), years.slice(15)], methods),
    ),
    "adjusted-base": markdown(
      ["Place", "Tauline", ...beside],
      await observedErrors(folder, (years) => [years, years], { ours }),
    ),
  };
}
