// A projection holds only the observed days that were drawn, and a lean one holds none. Percentiles need all of the
// base years, so the observations are read again where they can be found.
import { type CalendarDate, toDayNumber } from "@tauline/calendar";
import { locationAt, matchLocations } from "@tauline/netcdf";
import { identify } from "@tauline/netcdf/internal/quantities";
import type { DailySeries } from "@tauline/projection";
import { ArchiveError, isInputError } from "../errors.js";
import type { ProjectedSet } from "../projection/projection-format.js";
import { type Failure, isFailure } from "../results/failures.js";
import { locateInput } from "../results/provenance.js";
import { describeFiles } from "../series/describe-files.js";
import type { Reading } from "../series/options.js";
import { listSome } from "../wording.js";
import { roleOf } from "./roles.js";
import { type Days, lazyCells, type Source } from "./sources.js";

type Base = DailySeries & { firstYear: number };

export interface ProjectedSourceOptions {
  /** The observations that were projected. Default: the files that the projection names. */
  observations?: readonly string[];
  /** How to read them. */
  reading: Reading;
  /** The model's name for the variable, which may say more than the observations' does. */
  modelVariable: string;
  memory: number;
  /** Read every observed year. If the files cannot be read, make do with the years that were drawn, and call this. */
  wholeRecord?: (fault: Error) => void;
}

interface Observed {
  read(location: number): Promise<Base>;
  close(): void;
}

function daysFrom(firstYear: number, { sourceDates, calendar }: ProjectedSet): Int32Array {
  const origin = toDayNumber({ year: firstYear, month: 1, day: 1 }, calendar);
  return Int32Array.from(sourceDates, (date: CalendarDate) => toDayNumber(date, calendar) - origin);
}

async function openObserved(projection: ProjectedSet, options: ProjectedSourceOptions): Promise<Observed> {
  const { variable, calendar, units, baseYears, layout } = projection;
  const files = options.observations ?? projection.files.map((file) => locateInput(projection, file));
  const reading = {
    ...options.reading,
    variable,
    calendar,
    units: units ?? undefined,
    years: options.wholeRecord ? undefined : { list: baseYears },
  };
  // A file's only variable needs no name, and may have been given one that the file lacks.
  const dataset = await describeFiles(files, reading).catch((error) =>
    error.code === "missing-variable"
      ? describeFiles(files, { ...reading, variable: undefined }).catch(() => Promise.reject(error))
      : Promise.reject(error),
  );
  const { matches } = matchLocations(layout, dataset.layout, { maxDistance: 1 });
  const cellOf = new Map(matches.map(({ observed, fitted }) => [observed, fitted]));
  const cells = lazyCells(
    dataset,
    [...new Set(cellOf.values())].sort((a, b) => a - b),
    options.memory,
  );
  return {
    async read(location): Promise<Base> {
      const cell = cellOf.get(location);
      if (cell !== undefined)
        return { values: await cells.read(cell), firstYear: dataset.yearRange[0], calendar };
      throw new ArchiveError(
        "mismatched-observations",
        `${listSome(files, 3)} has no ${locationAt(layout, location).label}.`,
      );
    },
    close: cells.close,
  };
}

/** One variable of a projection. `close` leaves the projection itself open. */
export function projectedSource(projection: ProjectedSet, options: ProjectedSourceOptions): Source {
  const { baseYears, calendar, sourceDates, sampling } = projection;
  const name = options.reading.nameOption;
  const drewAll =
    sampling !== "day" && new Set(sourceDates.map(({ year }) => year)).size === baseYears.length;
  const offsets = new Map<number, Int32Array>();
  const offsetsFrom = (year: number): Int32Array =>
    offsets.get(year) ?? (offsets.set(year, daysFrom(year, projection)).get(year) as Int32Array);
  let observed: Observed | undefined;
  let unreadable: Error | undefined;

  const readObserved = async (location: number, sourceValues: Float64Array): Promise<Base> => {
    observed ??= await openObserved(projection, options);
    const base = await observed.read(location);
    const days = offsetsFrom(base.firstYear);
    const differs = (value: number, step: number): boolean =>
      !Number.isNaN(value) && !(Math.abs(value - base.values[days[step]]) <= 1e-5 * Math.abs(value));
    if (!sourceValues.some(differs)) return base;
    throw new ArchiveError(
      "mismatched-observations",
      `The values at ${locationAt(projection.layout, location).label} are not those that were projected.`,
    );
  };

  const readBase = async (location: number, sourceValues: Float64Array, lean: boolean): Promise<Base> => {
    let fault = unreadable;
    try {
      if (!fault) return await readObserved(location, sourceValues);
    } catch (error) {
      if (!isInputError(error) || options.observations) throw error;
      fault = error;
      // What is wrong at one location must not change the result at another, which other workers may have.
      if (!observed) unreadable = error;
    }
    if (!lean) options.wholeRecord?.(fault);
    if (lean || !(drewAll || options.wholeRecord)) {
      throw new ArchiveError(
        "missing-observations",
        `This needs the observed base years, and the projection does not hold them all. Give the observations with ${name("observations")}. The files that it names could not be used: ${fault.message}`,
      );
    }
    const days = offsetsFrom(baseYears[0]);
    const values = new Float64Array(days.reduce((last, day) => Math.max(last, day)) + 1).fill(Number.NaN);
    for (let step = 0; step < days.length; step++) values[days[step]] = sourceValues[step];
    return { values, firstYear: baseYears[0], calendar };
  };

  return {
    ...projection,
    role: roleOf(identify(projection)?.id ? projection : { ...projection, variable: options.modelVariable }),
    notes: [],
    observed: [],
    async read(location, needs): Promise<Days | Failure> {
      const series = projection.read(location);
      if (isFailure(series)) return series;
      const { values, replicates, sourceValues } = series;
      const lean = sourceValues.every(Number.isNaN) && !values.every(Number.isNaN);
      const wanted = needs.base || (needs.sourceValues && lean);
      const base = wanted ? await readBase(location, sourceValues, lean) : undefined;
      if (!needs.sourceValues) return { values, base };
      const moved =
        base && lean
          ? Float64Array.from(offsetsFrom(base.firstYear), (day) => base.values[day])
          : sourceValues;
      return { values, base, sourceValues: moved, replicates };
    },
    close: () => observed?.close(),
  };
}
