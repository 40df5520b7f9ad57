import { NetcdfError } from "../errors.js";
import { identify, isDifference } from "../quantities/identify.js";
import { listSome } from "../wording.js";
import { type Frequency, findFrequency, isAnnual } from "./frequency.js";
import type { Survey } from "./survey.js";
import { unitConversion } from "./units.js";

export function mismatch(
  what: string,
  a: Survey,
  first: unknown,
  b: Survey,
  second: unknown,
  option?: string,
): NetcdfError {
  const files = [a.storage.path, b.storage.path];
  return new NetcdfError(
    "mismatched-files",
    `The files differ in ${what}: ${files[0]} is ${first}, but ${files[1]} is ${second}. Read them separately.`,
    { files, option },
  );
}

/** Whether the files have one value a year. Where each has one time, only together do they have a spacing. */
export function areAnnual(surveys: readonly Survey[]): boolean {
  const spaced = surveys.filter(({ times }) => times.days.length > 1);
  if (spaced.length === 0) return isAnnual(Float64Array.from(surveys, ({ times }) => times.days[0]));
  const [annual, other] = [true, false].map((wanted) =>
    spaced.find(({ times }) => isAnnual(times.days) === wanted),
  );
  if (annual && other) throw mismatch("frequency", annual, "annual", other, "not");
  return annual !== undefined;
}

export function commonFrequency(surveys: readonly Survey[]): Frequency {
  const found = surveys.map((survey) =>
    findFrequency(
      survey.storage.path,
      survey.times.days,
      survey.times.width,
      identify({ ...survey, ...survey.storage }),
    ),
  );
  const first = found.findIndex((frequency) => frequency !== null);
  if (first < 0) {
    // Each file has one time, so only together do they have a spacing.
    const days = Float64Array.from(surveys.flatMap(({ times }) => [...times.days]));
    return (
      findFrequency(
        surveys[0].storage.path,
        days,
        null,
        identify({ ...surveys[0], ...surveys[0].storage }),
      ) ?? "daily"
    );
  }
  const other = found.findIndex((frequency) => frequency !== null && frequency !== found[first]);
  if (other >= 0) throw mismatch("frequency", surveys[first], found[first], surveys[other], found[other]);
  return found[first] as Frequency;
}

/** The units of the first file that states any. Other files' decodings are changed to give those units too. */
export function commonUnits(
  surveys: readonly Survey[],
  stated: string | undefined,
  frequency: Frequency,
  notes: string[],
): string | null {
  const pathsOf = (some: readonly Survey[]): string =>
    listSome(
      some.map(({ storage }) => storage.path),
      3,
    );
  const first = surveys.find(({ units }) => units !== null);
  const units = first?.units ?? null;
  if (stated !== undefined) {
    const overridden = surveys.find((survey) => survey.units !== null && survey.units !== stated);
    if (overridden)
      notes.push(
        `The values are taken to be in ${stated}, though ${pathsOf([overridden])} says ${overridden.units}. Nothing is converted.`,
      );
    return stated;
  }
  if (!first || units === null) return null;

  const silent = surveys.filter((survey) => survey.units === null);
  if (silent.length > 0)
    notes.push(`No units are stated in ${pathsOf(silent)}, so ${units} is assumed, as in the other files.`);
  const converted = surveys.filter((survey) => {
    if (survey.units === null) return false;
    let conversion: ReturnType<typeof unitConversion>;
    try {
      conversion = unitConversion(survey.units, units, { frequency });
    } catch {
      throw mismatch("units", first, `in "${units}"`, survey, `in "${survey.units}"`);
    }
    const { scale } = conversion;
    const offset = isDifference({ ...survey, ...survey.storage }) ? 0 : conversion.offset;
    if (scale === 1 && offset === 0) return false;
    const { decoding } = survey.storage;
    survey.storage.decoding = {
      ...decoding,
      scale: decoding.scale * scale,
      offset: decoding.offset * scale + offset,
      single: false,
    };
    return true;
  });
  if (converted.length > 0)
    notes.push(`Converted from ${converted[0].units} to ${units}: ${pathsOf(converted)}.`);
  return units;
}
