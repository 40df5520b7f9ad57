import { basename } from "node:path";
import type { FitFile, Part } from "@tauline/archive";
import { describeFailures, formatYears, groupName, listFailures, listSome } from "@tauline/archive/internal";
import { locationAt } from "@tauline/netcdf";
import { type Description, identify } from "@tauline/netcdf/internal/quantities";
import { isAdaptive } from "@tauline/projection";
import type { ShownProjection } from "../inputs/projection.js";
import type { Overview, ReportData } from "../view/report-data.js";
import { count } from "../view/wording.js";
import { clip, clipList, LONGEST_ITEM } from "./limits.js";
import type { Plan } from "./plan.js";

export function yearsText(years: readonly number[]): string {
  const ranges = formatYears(years).replaceAll("-", "–").split(",");
  return ranges.length > 3 ? `${years.length} years of ${years[0]}–${years.at(-1)}` : ranges.join(", ");
}

/** `ssp585` is SSP5-8.5, `rcp45` is RCP4.5, and `sresb1` is SRES B1. */
function scenarioName(scenario: string): string {
  return scenario
    .replace(/^ssp(\d)(\d)(\d)$/i, "SSP$1-$2.$3")
    .replace(/^rcp(\d)(\d)$/i, "RCP$1.$2")
    .replace(/^sres(\w+)$/i, (_, name) => `SRES ${name.toUpperCase()}`);
}

export function sourceOf({ identities = [] }: FitFile): ReportData["source"] {
  const distinct = (field: "model" | "member" | "scenario"): string[] =>
    [...new Set(identities.flatMap((run) => run[field] ?? []))].map((name) => clip(name));
  return {
    models: distinct("model"),
    members: distinct("member"),
    scenarios: distinct("scenario").map(scenarioName),
  };
}

/** What a reader calls a variable. */
export function quantityName(quantity: Description): string {
  const meaning = identify(quantity);
  return meaning?.id === "pr" ? "rain" : (meaning?.name ?? clip(quantity.longName ?? quantity.variable));
}

/** The name of a part, with its variable in plain words. */
export function plainName(part: Part, quantity: string = quantityName(part)): string {
  const group = [part.model, part.scenario && scenarioName(part.scenario)].filter(Boolean).join(" ");
  return part.name === groupName(part) ? group : [group, quantity].filter(Boolean).join(", ");
}

/** No record of the past reaches this year. */
const FUTURE = 2040;

/** Whether anything shows the series to be a model's, and not observed. */
export function isModel(fit: FitFile): boolean {
  const { models, members, scenarios } = sourceOf(fit);
  return (
    models.length + members.length + scenarios.length > 0 ||
    fit.runs.length > 1 ||
    fit.settings.yearRange[1] >= FUTURE
  );
}

function failureNotes(file: Pick<FitFile, "layout" | "locations" | "failure">): string[] {
  const failures = listFailures(file.locations, file.failure);
  return describeFailures(failures, (location) => locationAt(file.layout, location).label);
}

export function collectNotes(fit: FitFile, projection: ShownProjection | null): ReportData["notes"] {
  const groups = [
    { heading: `From reading the ${isModel(fit) ? "model" : "record"}`, items: fit.provenance.notes },
    { heading: "Not fitted", items: failureNotes(fit) },
  ];
  if (projection) {
    groups.push({ heading: "From reading the observations", items: projection.notes });
    groups.push({ heading: "Not projected", items: failureNotes(projection) });
  }
  return groups.map(({ heading, items }) => ({ heading, items: clipList(items) }));
}

/** Says what was left out to bound the size of the page, and how to see it. */
export function describeOmissions(
  overview: Overview | null,
  locations: { shown: number; all: number },
  levels: { shown: number; all: number },
): string[] {
  const said: string[] = [];
  if (overview && overview.counts.sampled < overview.counts.all) {
    const { counts, kind } = overview;
    said.push(
      `The map and the ranges use an even sample of ${count(counts.sampled)} of the ${count(counts.all, kind)}.`,
    );
  }
  if (locations.shown < locations.all) {
    said.push(
      `To keep this file small, ${count(locations.shown)} of the ${count(locations.all, "location")} have figures of their own, ` +
        "spread evenly. For others, run tauline report with --location, or with --lat and --lon.",
    );
  }
  if (levels.shown < levels.all)
    said.push(`The figures show ${levels.shown} of the ${levels.all} fitted levels.`);
  return said;
}

export function listSettings(
  fit: FitFile,
  projection: ShownProjection | null,
  plan: Plan,
): ReportData["settings"] {
  const { settings } = fit;
  const { qAll } = settings;
  const files = (paths: readonly string[]): string => listSome(paths.map((path) => basename(path)));
  const df = isAdaptive(settings)
    ? null
    : `normalising ${settings.normDf ?? "own"}; bulk ${settings.bulkDf ?? "own"}; tails ${settings.tailDf ?? "own"}`;
  const { bootstrap } = fit;
  const source = sourceOf(fit);
  const unnamed = isModel(fit) ? "not named in the files" : null;
  const rows: [string, string | null | undefined][] = [
    ["Model", listSome(source.models) || unnamed],
    ["Members", listSome(source.members, 50)],
    ["Scenario", listSome(source.scenarios) || unnamed],
    ["Runs", fit.runs.length > 1 ? listSome(fit.runs) : unnamed && "one"],
    ["Files", files(fit.files)],
    ["Fitted years", `${yearsText(fit.years)}, ${fit.calendar} calendar`],
    ["Compared", `${yearsText(plan.years)} with ${yearsText(plan.baseYears)}`],
    [
      "Levels",
      `${qAll.length}, from ${Number(qAll[0].toPrecision(6))} to ${Number(qAll.at(-1)?.toPrecision(6))}`,
    ],
    ["Method", isAdaptive(settings) ? "adaptive" : "quantproj's"],
    ["Degrees of freedom", df && `${df} (seasonal, trend, interaction)`],
    ["Volcanic forcing", fit.forcing && "in the normalising fit"],
    [
      "Bootstrap",
      bootstrap &&
        `${count(bootstrap.replicates, "replicate")} of ${count(bootstrap.blockSize, "run")}, seed ${bootstrap.seed}`,
    ],
    ["Observations", projection && files(projection.files)],
    ["Sampling", projection?.method],
  ];
  return rows.flatMap(([name, value]) => (value ? [[name, clip(value, LONGEST_ITEM)]] : []));
}
