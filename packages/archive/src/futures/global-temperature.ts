// Global mean temperatures, and the years in which each model reaches a level of warming.
import { type Dataset, locationAt, type RunIdentity } from "@tauline/netcdf";
import { modelKey } from "@tauline/netcdf/internal/runs/vocabulary";
import { type AnnualSeries, warmingPeriod } from "@tauline/projection";
import { PREINDUSTRIAL, preindustrialMean } from "@tauline/projection/internal";
import { ArchiveError } from "../errors.js";
import { dailyConversion } from "../indices/roles.js";
import { describeFiles, groupFiles } from "../series/describe-files.js";
import type { Reading } from "../series/options.js";
import { readCells } from "../series/read-series.js";
import { TableCache } from "../series/table-cache.js";
import { listSome, type NameOption } from "../wording.js";
import { listYears } from "../years.js";
import type { Future } from "./futures.js";

type Identity = Pick<RunIdentity, "model" | "scenario">;

/** One model and scenario: its part, its runs, and the years that it has. */
export interface Modelled {
  part: Partial<Identity>;
  runs?: readonly Identity[];
  yearRange: readonly number[];
}

/** What a file of global temperatures holds. */
export interface GlobalTemperatures {
  path: string;
  files: string[];
  series: (Identity & { values: number[]; years: number[] })[];
}

/** The weight of each cell in the global mean. */
function areasOf({ layout, cells, files }: Dataset): number[] {
  if (cells === 1) return [1];
  const span = (values: readonly number[]): number =>
    ((Math.max(...values) - Math.min(...values)) * values.length) / (values.length - 1);
  if (layout.kind === "grid" && span(layout.lat) > 170 && span(layout.lon) > 355)
    return Array.from({ length: cells }, (_, cell) =>
      Math.cos(((locationAt(layout, cell).lat as number) * Math.PI) / 180),
    );
  throw new ArchiveError(
    "not-global",
    `${listSome(files, 3)} has ${cells} locations, which are not a regular grid of the whole globe. Give its global mean, as from cdo fldmean.`,
  );
}

/** The mean over the globe and the runs, in each whole year. */
async function annualMeans(dataset: Dataset): Promise<{ values: number[]; years: number[] }> {
  const years = listYears("years", dataset.yearRange);
  const steps = dataset.stepsPerRun / years.length;
  const areas = areasOf(dataset);
  const total = areas.reduce((sum, area) => sum + area);
  const sums = new Float64Array(dataset.runs.length * years.length);
  let cell = 0;
  for await (const { values } of readCells(dataset, [...areas.keys()])) {
    for (let step = 0; step < values.length; step++)
      sums[Math.floor(step / steps)] += areas[cell] * values[step];
    cell++;
  }
  const scale = (dailyConversion(dataset.units, "degC")?.scale ?? 1) / (total * steps);
  const values = years.map((_, year) => {
    const runs = sums.filter((sum, k) => k % years.length === year && !Number.isNaN(sum));
    return (scale * runs.reduce((a, b) => a + b, 0)) / runs.length;
  });
  return { values, years };
}

/** Reads annual, monthly or daily temperatures, which are global means or global grids, for each model and scenario. */
export async function readGlobalTemperatures(path: string, name: NameOption): Promise<GlobalTemperatures> {
  // The options for reading climate files do not apply to this one, so no message may advise them.
  const reading: Reading = { role: "model", annual: true, tables: new TableCache(), nameOption: name };
  const by = ["model", "scenario"] as const;
  try {
    const groups = await groupFiles([path], reading, by).catch((error) =>
      error.code === "ambiguous-variable"
        ? groupFiles([path], Object.assign(reading, { variable: "tas" }), by)
        : Promise.reject(error),
    );
    const series: GlobalTemperatures["series"] = [];
    for (const group of groups) {
      const dataset = await describeFiles(group.files, { ...reading, group });
      series.push({ model: group.model, scenario: group.scenario, ...(await annualMeans(dataset)) });
    }
    return { path, series, files: [...new Set(groups.flatMap(({ files }) => files))] };
  } catch (error) {
    if (error instanceof ArchiveError && /^(no-dates|missing-variable|repeated-date)$/.test(error.code)) {
      const cause = error.message.split(/(?<=\.) /)[0];
      error.message = `${cause} A table for ${name("globalTemperature")} has the columns year and tas, with model and scenario where it has several.`;
    }
    throw error;
  }
}

/** The model and scenario of each run. A fit that was stored without those of its runs still has its part's. */
export function identitiesOf({ part, runs = [] }: Omit<Modelled, "yearRange">): Identity[] {
  const known = (label?: string | null): string | null => (label && label !== "unknown" ? label : null);
  return (runs.length > 0 ? runs : [part]).map((run) => ({
    model: known(part.model ?? run.model),
    scenario: known(part.scenario ?? run.scenario),
  }));
}

function labelsOf(runs: readonly Identity[], field: keyof Identity): string[] {
  return [...new Set(runs.flatMap((run) => run[field]?.split("/")[0] ?? []))];
}

/** Refuses to date the warming of several models, or of several scenarios, by one series. */
export function checkLabelled({ path, series }: GlobalTemperatures, parts: readonly Identity[]): void {
  for (const field of ["model", "scenario"] as const) {
    const labels = labelsOf(parts, field);
    if (labels.length < 2 || labelsOf(series, field).length > 0) continue;
    const message = `The ${field}s (${listSome(labels, 3)}) warm at different rates, but ${path} does not say whose its temperatures are. Give it a column named ${field}.`;
    throw new ArchiveError("no-global-series", message);
  }
}

/** The global temperature of a model. A regional model has that of its driving model. */
export function globalSeriesOf(
  { path, series }: GlobalTemperatures,
  modelled: Omit<Modelled, "yearRange">,
  name: NameOption,
): AnnualSeries {
  const refuse = (message: string): never => {
    throw new ArchiveError("no-global-series", message);
  };
  let found = series;
  for (const field of ["model", "scenario"] as const) {
    const [own, known] = [labelsOf(identitiesOf(modelled), field), labelsOf(found, field)];
    // Every scenario has the historical years.
    if (field === "scenario" && own.join() === "historical" && !known.includes("historical")) break;
    if (own.length > 1)
      refuse(
        `The runs are of several ${field}s (${listSome(own, 3)}), which warm at different rates. Take each on its own, with ${name("by", "model,scenario")}.`,
      );
    if (own.length === 0 && known.length > 1) {
      const naming =
        field === "model"
          ? `name it with ${name("modelName")} where the model's files are read`
          : "put it in the names of the model's files, as in tas_ssp585.nc";
      refuse(
        `${path} has several ${field}s (${listSome(known, 3)}), and the model's files name none. Keep only its own rows, or ${naming}.`,
      );
    }
    if (own.length > 0 && known.length > 0)
      found = found.filter((one) => modelKey(one[field] ?? "") === modelKey(own[0]));
    if (found.length === 0) refuse(`${path} has no global temperature for the ${field} ${own[0]}.`);
  }
  return { values: found[0].values, years: found[0].years };
}

/** The years of each level of warming. A level has none if the model does not reach it within `yearRange`, and then a sentence says why. It throws if that is so of all. */
export function warmingFutures(
  series: AnnualSeries,
  levels: readonly number[],
  [first, last]: readonly number[],
): { futures: Future[]; unreached: string[] } {
  if (Number.isNaN(preindustrialMean(series)))
    throw new ArchiveError(
      "no-global-series",
      `Its global temperature lacks the years ${PREINDUSTRIAL.join("-")}, from which warming is measured.`,
    );
  const unreached: string[] = [];
  const futures = levels.map((warming): Future => {
    const period = warmingPeriod(series, warming);
    if (period && period[0] >= first && period[1] <= last)
      return { warming, years: listYears("years", period) };
    unreached.push(
      period
        ? `It reaches ${warming} °C of global warming in ${period.join("-")}, outside its years here, ${first}-${last}.`
        : `It does not reach ${warming} °C of global warming in any 20 years up to ${series.years[series.years.length - 1]}.`,
    );
    return { warming, years: null };
  });
  if (unreached.length < levels.length) return { futures, unreached };
  throw new ArchiveError("warming-not-reached", unreached[0].replace(/^It/, "The model"));
}
