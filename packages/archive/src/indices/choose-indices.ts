// Gives each index its variable, and refuses one that suits none.
import type { UnitConversion } from "@tauline/netcdf";
import { identify, isDifference } from "@tauline/netcdf/internal/quantities";
import { describeIndex, type IndexDescription, type Sampling } from "@tauline/projection";
import { ArchiveError } from "../errors.js";
import { roundTo } from "../results/rounding.js";
import { listSome, type NameOption } from "../wording.js";
import { dailyConversion, ROLES, type Role, valueConversion } from "./roles.js";
import { midrangeSource, type Source } from "./sources.js";

export interface ChosenIndex extends IndexDescription {
  /** As the user wrote it. */
  name: string;
  /** As `climateIndices` knows it, with any threshold in °C or mm. */
  standard: string;
  source: Source;
  conversion?: UnitConversion;
}

/** Such as `tasmax_days_above_95degF`: a variable, a kind of index, a threshold and its units. */
const OWN = /^(?:(.+?)_)??((?:days|spells?\d*|degree_days)_(?:above|below))_(-?\d+(?:\.\d+)?)\s*(.*)$/i;
/** Such as `tas_mean` or `q95`: a variable, and a statistic of its days. */
const PLAIN = /^(?:(.+)_)?(mean|q\d\d?(?:\.\d+)?)$/i;
/** No air is hotter than this in °C. */
const HOTTEST = 100;

function refuse(message: string): never {
  throw new ArchiveError("unsuitable-index", message, { option: "indices" });
}

function listVariables(sources: readonly Source[]): string {
  return listSome(
    sources.map((source) => {
      const meaning = source.role ?? identify(source)?.name;
      return meaning && meaning !== source.variable ? `${source.variable} (${meaning})` : source.variable;
    }),
  );
}

function chooseNamed(name: string, sources: readonly Source[], option: NameOption): ChosenIndex {
  const description = describeIndex(name);
  const role = description.variable ?? refuse(`Write the threshold of ${name} without an exponent.`);
  const found = sources.filter((source) => source.role === role);
  if (found.length > 1)
    refuse(`${name} could be of ${listVariables(found)}. Choose one with ${option("variables")}.`);
  const source = found[0] ?? (role === "tas" ? midrangeSource(sources) : null);
  if (!source) {
    const unknown = sources.find(
      (one) =>
        !(one.role ?? identify(one)?.id) &&
        !isDifference(one) &&
        (one.units === null || dailyConversion(one.units, ROLES[role].units)),
    );
    refuse(
      `${name} (${description.longName}) needs ${ROLES[role].description}, but there is only ${listVariables(sources)}. ` +
        (unknown
          ? `If ${unknown.variable} is that, write ${role}=${unknown.variable} in ${option("variables")}.`
          : "Choose another index, or one with a threshold of your own, such as days_above_30."),
    );
  }
  const conversion = dailyConversion(source.units, ROLES[role].units);
  if (conversion) return { ...description, name, standard: name, source, conversion };
  const stated = source.units === null ? "states no units" : `is in ${source.units}`;
  return refuse(
    `${name} needs values that convert to ${ROLES[role].units}, but ${source.variable} ${stated}. Give its units with ${option("units")}.`,
  );
}

/** The units in which a variable's thresholds are compared: °C, mm, or else its own. */
function workingUnits(source: Source): string | null {
  if (dailyConversion(source.units, "degC")) return "degC";
  return source.role === "pr" && source.units !== null ? "mm/day" : source.units;
}

function isCalled(source: Source, prefix: string | undefined): boolean {
  return (
    !prefix ||
    [source.variable, source.role, identify(source)?.id].some(
      (label) => label?.toLowerCase() === prefix.toLowerCase(),
    )
  );
}

/** The one variable, of `all`, that an index without a variable of its own is of. */
function onlySource(
  name: string,
  sources: readonly Source[],
  all: readonly Source[],
  option: NameOption,
  advice = "",
): Source {
  if (sources.length === 0) {
    const there = listSome(all.map(({ variable, units }) => `${variable} (${units ?? "no units"})`));
    refuse(`${name} suits none of the variables: ${there}.${advice}`);
  }
  if (sources.length > 1) {
    refuse(
      `${name} could be of ${listVariables(sources)}. Name the variable, as in ${sources[0].variable}_${name}, or choose one with ${option("variables")}.`,
    );
  }
  return sources[0];
}

function choosePlain(
  name: string,
  [, prefix, statistic]: RegExpExecArray,
  all: readonly Source[],
  option: NameOption,
): ChosenIndex {
  const source = onlySource(
    name,
    all.filter((one) => isCalled(one, prefix)),
    all,
    option,
  );
  const units = workingUnits(source) ?? "";
  const standard = statistic.toLowerCase();
  return {
    ...describeIndex(standard),
    name,
    standard,
    source,
    units,
    conversion: valueConversion(source, units) ?? undefined,
  };
}

function chooseOwn(
  name: string,
  match: RegExpExecArray,
  all: readonly Source[],
  option: NameOption,
): ChosenIndex {
  const [, prefix, kind, number, stated] = match;
  const degrees = kind.toLowerCase().startsWith("degree");
  const sources = all.filter(
    (source) =>
      isCalled(source, prefix) &&
      (!stated || dailyConversion(stated, workingUnits(source) ?? "")) &&
      (!degrees || workingUnits(source) === "degC"),
  );
  const mean =
    degrees && !prefix ? (sources.find(({ role }) => role === "tas") ?? midrangeSource(sources)) : null;
  const source =
    mean ?? onlySource(name, sources, all, option, degrees ? " Degree days need a temperature." : "");
  const units = workingUnits(source);
  const conversion = valueConversion(source, units ?? "") ?? undefined;
  const imperial = [5 / 9, 25.4].some((scale) => Math.abs((conversion?.scale ?? 1) - scale) < 1e-6);
  if (!stated && (imperial || (units === "degC" && Number(number) > HOTTEST))) {
    const [own, usual] = units === "degC" ? [imperial ? "degF" : "K", "degC"] : ["in", "mm"];
    refuse(`${name} could mean ${number} ${own} or ${number} ${usual}. Add the units, as in ${name}${own}.`);
  }
  const { scale, offset } = valueConversion(source, units ?? "", stated || null) ?? { scale: 1, offset: 0 };
  const standard = `${kind.toLowerCase()}_${roundTo(Number(number) * scale + offset)}`;
  const description = describeIndex(standard);
  const longName =
    `${description.longName.replace(/\S+$/, number)} ${(stated || units || "").replace("degC", "°C").replace("mm/day", "mm")}`.trim();
  return { ...description, longName, name, standard, source, conversion };
}

/** The variables that some indices ask for, by role or by name. Null stands for any variable. */
export function variablesNeeded(names: readonly string[]): (Role | string | null)[] {
  const needs = (Array.isArray(names) ? names : []).map((name) => {
    const own = OWN.exec(name) ?? PLAIN.exec(name);
    if (own) return own[1] ?? (/^degree/i.test(own[2]) ? "tas" : null);
    return describeIndex(name.toLowerCase()).variable;
  });
  return [...new Set(needs)];
}

/** `sampling` is that of a projection. */
export function chooseIndices(
  names: readonly string[],
  sources: readonly Source[],
  option: NameOption,
  sampling?: Sampling,
): ChosenIndex[] {
  if (!Array.isArray(names) || names.length === 0)
    refuse(`${option("indices")} must name one or more indices.`);
  const written = names.map((name) => (OWN.test(name) || PLAIN.test(name) ? name : name.toLowerCase()));
  return [...new Set(written)].map((name) => {
    const [own, plain] = [OWN.exec(name), PLAIN.exec(name)];
    const chosen = own
      ? chooseOwn(name, own, sources, option)
      : plain
        ? choosePlain(name, plain, sources, option)
        : chooseNamed(name, sources, option);
    if (chosen.source.frequency !== "daily")
      refuse(`${name} needs daily values, but ${chosen.source.variable} is monthly.`);
    if (chosen.usesOrder && sampling === "day")
      refuse(
        `${name} depends on the order of the days, which a projection with ${option("sampling", "day")} has lost. Project again with another sampling.`,
      );
    return chosen;
  });
}

export function checkSeasonal(indices: readonly ChosenIndex[], seasons: unknown, option: NameOption): void {
  if (!seasons || indices.every(({ standard }) => standard !== "gsl")) return;
  const flag = option(seasons === true ? "seasons" : "months");
  throw new ArchiveError("invalid-option", `gsl has no value by season. Leave it out, or leave out ${flag}.`);
}
