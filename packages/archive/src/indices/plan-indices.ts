import { ArchiveError } from "../errors.js";
import type { ProjectedSet } from "../projection/projection-format.js";
import { asOption, type NameOption } from "../wording.js";
import { formatYears, listYears } from "../years.js";
import { chooseIndices } from "./choose-indices.js";
import type { Measurement } from "./measure.js";
import type { Inputs } from "./open-sources.js";
import type { WriteIndicesOptions } from "./options.js";
import { checkAlike } from "./sources.js";

function refuse(message: string): never {
  throw new ArchiveError("invalid-option", message);
}

function projectionNotes(projection: ProjectedSet, compare: boolean, name: NameOption): string[] {
  const { sampling, baseYears, years } = projection;
  const even = sampling !== "year" && sampling !== "day" && years.length % baseYears.length === 0;
  if (!compare || even) return [];
  return [
    `The base is the mean of the observed years that the projection drew, so that the luck of the draw is no part of the change. For each base year to count equally, project as many years with ${name("sampling", "shuffle")}.`,
  ];
}

/** Checks all that can be checked without reading the values. */
export function planIndices(
  { sources, projection }: Inputs,
  options: WriteIndicesOptions,
): { plan: Measurement; notes: string[] } {
  const { seasons, maxMissing, compare = false, nameOption: name = asOption } = options;
  const indices = chooseIndices(options.indices, sources, name, projection?.sampling);
  const used = [...new Set(indices.map(({ source }) => source))];
  checkAlike(used);
  if (seasons && indices.some(({ standard }) => standard === "gsl"))
    refuse(`gsl has no value by season. Leave it out, or leave out ${name("seasons")}.`);
  if (!projection && options.observations)
    refuse(`${name("observations")} is for a projection, and these files are not one.`);
  if (!projection && compare && !(options.baseYears && options.years))
    refuse(`To compare observed periods, give both ${name("baseYears")} and ${name("years")}.`);

  const present = [...new Set(used.flatMap((source) => source.years))].sort((a, b) => a - b);
  const within = (option: string, years: number[], advice = ""): number[] =>
    years.every((year) => present.includes(year))
      ? years
      : refuse(
          `${name(option)} (${formatYears(years)}) must lie within the years of the data, ${formatYears(present)}.${advice}`,
        );
  const years = options.years ? within("years", listYears("years", options.years)) : present;
  const baseYears = listYears(
    "baseYears",
    options.baseYears ?? (projection ? { list: projection.baseYears } : [1961, 1990]),
  );
  const usesBase = indices.some((index) => index.usesBase);
  if (projection && formatYears(baseYears) !== formatYears(projection.baseYears))
    refuse(
      `A projection has its own base years, ${formatYears(projection.baseYears)}. Leave out ${name("baseYears")}.`,
    );
  if (!projection && (usesBase || compare))
    within("baseYears", baseYears, options.baseYears ? "" : " Choose the years that set the percentiles.");

  const notes = [
    ...new Set(used.flatMap((source) => source.notes)),
    ...(projection ? projectionNotes(projection, compare, name) : []),
    ...(usesBase ? [`Percentiles are those observed in ${formatYears(baseYears)}.`] : []),
  ];
  if (
    indices.some(({ standard }) => standard === "gsl") &&
    [...used[0].layout.lat].every((lat) => lat === null)
  )
    notes.push(
      `The data have no latitude, so gsl is for a northern year. Say where a lone series is with ${name("lat")} and ${name("lon")}.`,
    );
  const intervals = compare && (projection?.replicates ?? 0) > 1;
  return { plan: { indices, years, baseYears, seasons, maxMissing, compare, intervals }, notes };
}
