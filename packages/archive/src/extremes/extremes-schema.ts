// What a file of return levels holds, as NetCDF and as CSV.
import type { LevelEstimate, ReturnLevels } from "@tauline/projection";
import { type Future, futureAxis, futureColumns } from "../futures/futures.js";
import type { Column, Field, Header, Schema, Table } from "../results/schema.js";
import { formatYears } from "../years.js";

export interface ExtremesHeader extends Header {
  variable: string;
  /** What the levels are of, such as "highest 3-day sum of precipitation". */
  extreme: string;
  units: string | null;
  returnPeriods: readonly number[];
  baseYears: number[];
  futures: Future[];
  /** Whether rows across the models follow theirs. */
  acrossModels: boolean;
  files: string[];
}

const DIGITS = 7;
const ENDS = ["", "_lower", "_upper"] as const;
const LONG_NAMES: Record<string, string> = {
  base: "return level in the base years",
  future: "return level in the future",
  change: "change in the return level",
  future_return_period: "future return period of the base level",
  agreement: "share of the models whose changes agree in sign",
  models: "number of models",
  converged: "1 where each fit is the optimum, and its intervals rest on enough draws",
};

/** The names of a location's arrays. All but those of the base, and the last, are `[future][return period]`. */
export function extremesFields({ futures, acrossModels }: ExtremesHeader): string[] {
  const estimates = futures.length > 0 ? ["base", "future", "change", "future_return_period"] : ["base"];
  const counts = acrossModels ? ["agreement", "models"] : [];
  return [...estimates.flatMap((name) => ENDS.map((end) => name + end)), ...counts, "converged"];
}

/** `found.periods` has those of the header's futures that have years. */
export function encodeExtremes(header: ExtremesHeader, found: ReturnLevels): Float64Array[] {
  const { futures, returnPeriods, acrossModels } = header;
  const reached = futures.filter(({ years }) => years);
  const withEnds = (estimates: (LevelEstimate | undefined)[]): Float64Array[] =>
    (["value", "lower", "upper"] as const).map((end) =>
      Float64Array.from(estimates, (estimate) => estimate?.[end] ?? Number.NaN),
    );
  const later = (futures.length > 0 ? (["future", "change", "returnPeriod"] as const) : []).flatMap((name) =>
    withEnds(
      futures.flatMap((future) =>
        returnPeriods.map((_, k) => found.periods[reached.indexOf(future)]?.[name][k]),
      ),
    ),
  );
  const counts = acrossModels ? [0, 1].map(() => later[0].map(() => Number.NaN)) : [];
  const converged = [found.model, found.observations].every((fit) => fit?.converged ?? true);
  return [...withEnds(found.base), ...later, ...counts, Float64Array.of(Number(converged))];
}

function extremesTable(header: ExtremesHeader): Table {
  const { futures, returnPeriods, variable, extreme, units } = header;
  const rows = (futures.length > 0 ? futures : [{ years: [] }]).flatMap((future, f) =>
    future.years ? returnPeriods.map((_, k) => ({ future, k, at: f * returnPeriods.length + k })) : [],
  );
  const numbers = extremesFields(header).map(
    (name, array): Column => ({
      name,
      array: () => array,
      index: (row) => (name === "converged" ? 0 : name.startsWith("base") ? rows[row].k : rows[row].at),
    }),
  );
  return {
    rows: rows.length,
    columns: [
      ...futureColumns(
        rows.map(({ future }) => future),
        futures,
      ),
      { name: "return_period", text: rows.map(({ k }) => returnPeriods[k]) },
      ...numbers,
      { name: "units", text: rows.map(() => units ?? "") },
    ],
    digits: DIGITS,
    omitsLeftOut: true,
    sidecar: { variable, extreme, units },
  };
}

export function extremesSchema(header: ExtremesHeader): Schema {
  const { futures, returnPeriods, extreme, units } = header;
  const isOne = futures.length === 1 && futures[0].warming === undefined;
  const future = futureAxis(isOne ? [] : futures);
  const fields = extremesFields(header).map((name): Field => {
    const [, estimate, end] = /^(.*?)(?:_(lower|upper))?$/.exec(name) as RegExpExecArray;
    const isLevel = ["base", "future", "change"].includes(estimate);
    return {
      name,
      type: "float64",
      dimensions:
        name === "converged"
          ? []
          : [...(estimate === "base" ? [] : Object.keys(future.axes)), "return_period"],
      attributes: {
        long_name: `${LONG_NAMES[estimate]}${end ? `; ${end} end of the 90% interval` : ""}`,
        units: isLevel ? (units ?? undefined) : estimate === "future_return_period" ? "year" : "1",
      },
    };
  });
  const attributes = { long_name: "return period", units: "year" };
  return {
    kind: "extremes",
    title: `Return levels of the ${extreme}`,
    header,
    axes: {
      ...future.axes,
      return_period: { type: "float64", dimensions: ["return_period"], attributes, values: returnPeriods },
    },
    fields: [...fields, ...future.fields],
    attributes: {
      variable: header.variable,
      base_years: formatYears(header.baseYears),
      years: isOne ? formatYears(futures[0].years ?? []) : undefined,
    },
    table: () => extremesTable(header),
  };
}
