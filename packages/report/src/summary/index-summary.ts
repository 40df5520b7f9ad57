import { isFailure } from "@tauline/archive";
import {
  asOption,
  type ChosenIndex,
  chooseIndices,
  type Days,
  dailyConversion,
  isInputError,
  type NameOption,
  type Role,
  summariseIndices,
} from "@tauline/archive/internal";
import type { LevelEstimate } from "@tauline/projection";
import type { Comparison } from "@tauline/projection/internal";
import type { ShownProjection } from "../inputs/projection.js";
import type { Banded, IndexSummary, LocationData } from "../view/report-data.js";
import type { Display } from "./display.js";
import type { Plan } from "./plan.js";
import { findSlight, withoutSlight } from "./slight.js";
import { largest, rounded } from "./statistics.js";

type Whole = NonNullable<ShownProjection["whole"]>;

/** Those shown unless others are asked for. */
const USUAL: Record<Role, string[]> = {
  tasmax: ["su", "days_above_35degC", "id", "txx"],
  tasmin: ["tr", "fd", "tnn"],
  tas: ["gsl", "hdd", "cddcold"],
  pr: ["prcptot", "r1mm", "r10mm", "rx1day", "rx5day", "cdd"],
};

/** The indices that suit a projection, and why each of the others does not. */
export function suitableIndices(
  { source }: Pick<Whole, "source">,
  wanted: readonly string[] | undefined,
  name: NameOption,
): { indices: ChosenIndex[]; refusals: Map<string, Error> } {
  const indices: ChosenIndex[] = [];
  const refusals = new Map<string, Error>();
  for (const index of wanted ?? (source.role ? USUAL[source.role] : [])) {
    try {
      indices.push(...chooseIndices([index], [source], name));
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.set(index, error);
    }
  }
  return { indices, refusals };
}

/** An index comes in °C or mm, and is shown in °F or inches beside data that are. */
function inDisplayUnits(
  units: string,
  display: Display,
): { units: string | null; scale: number; offset: number } {
  const temperature = dailyConversion("degC", display.units ?? "");
  const inches = Math.abs((dailyConversion(display.units, "mm/day")?.scale ?? 1) - 25.4) < 1e-6;
  if (units === "degC" && temperature) return { units: display.units, ...temperature };
  if (units === "K days" && temperature)
    return { units: `${temperature.scale > 1 ? "°F" : "°C"} days`, scale: temperature.scale, offset: 0 };
  if (units.startsWith("mm") && inches)
    return { units: units.replace("mm", "in"), scale: 1 / 25.4, offset: 0 };
  return { units: units === "1" ? "spells" : units, scale: 1, offset: 0 };
}

/** The whole year, and then its four seasons. */
const SPANS = [
  [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
  [12, 1, 2],
  [3, 4, 5],
  [6, 7, 8],
  [9, 10, 11],
];

/** The numbers of `tauline summary` at one location: the indices of the table, and the three that the page leads with. */
export async function summariseDays(
  { source: projected, indices }: Whole,
  days: Days,
  location: number,
  { baseYears, display }: Plan,
): Promise<Pick<LocationData, "indices"> & Partial<Pick<LocationData, "measures" | "slight" | "observed">>> {
  const source = { ...projected, years: baseYears, read: async (): Promise<Days> => days };
  const compare = async (chosen: readonly ChosenIndex[], seasons?: number[][]): Promise<Comparison[][]> => {
    const found = await summariseIndices(
      { indices: chosen.map((index) => ({ ...index, source })), baseYears, seasons },
      location,
    );
    return isFailure(found) ? [] : found;
  };
  const scaled = ({ value, lower, upper }: LevelEstimate, scale: number): Banded<number> => ({
    value: value * scale,
    ...(!Number.isNaN(lower) && { lower: lower * scale, upper: upper * scale }),
  });
  const table = (await compare(indices)).map(([{ base, change }], k): IndexSummary => {
    const { name, longName } = indices[k];
    const { units, scale, offset } = inDisplayUnits(indices[k].units, display);
    return {
      name,
      longName,
      units,
      ...rounded({ base: base.value * scale + offset, change: scaled(change, scale) }, 1),
    };
  });

  const isRain = display.kind === "zeros";
  const leading = suitableIndices(
    { source },
    isRain ? ["r1mm", "prcptot", "rx1day"] : ["q5", "mean", "q95"],
    asOption,
  ).indices;
  const found = leading.length === 3 ? await compare(leading, SPANS) : [];
  if (found.length === 0 || Number.isNaN(found[1][0].change.value)) return { indices: table };
  const isRatio = isRain || display.kind === "positive";
  const changes = SPANS.map((_, span) =>
    found.map((spans, k) =>
      scaled(
        spans[span].change,
        isRatio ? 100 / spans[span].base.value : inDisplayUnits(leading[k].units, display).scale,
      ),
    ),
  );
  const [value, lower, upper] = (["value", "lower", "upper"] as const).map((end) =>
    changes.map((row) => row.map((change) => change[end] ?? Number.NaN)),
  );
  const measures = { value, ...(changes[0][1].lower !== undefined && { lower, upper }) };
  const amounts = SPANS.map(
    (months, span) => found[1][span].base.value / (isRain ? (365 * months.length) / 12 : 1),
  );
  const slight = findSlight(
    display.kind,
    amounts,
    SPANS.map((_, span) => found[0][span].base.value),
  );
  return {
    indices: table,
    observed: true,
    ...rounded(withoutSlight(measures, slight), largest(value.flat()) / 100),
  };
}
