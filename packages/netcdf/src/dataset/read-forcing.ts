import { type Calendar, daysInYear, fromDayNumber, toDayNumber } from "@tauline/calendar";
import { NetcdfError } from "../errors.js";
import { dot, forEachIndex, stridesOf } from "../file/box.js";
import { openFile } from "../file/open-netcdf.js";
import { findCandidates, findTime, noTimeError } from "./coordinates.js";
import { readLayout } from "./read-layout.js";
import { readTimes } from "./read-times.js";

/** A forcing, such as volcanic aerosol, by latitude and time. */
export interface Forcing {
  lat: number[];
  calendar: Calendar;
  /** Increasing decimal years: 1991.5 is the middle of 1991. */
  times: number[];
  /** Indexed `[lat][time]`. */
  values: number[][];
}

export interface ForcingOptions {
  /** Default: the only series in the file, or else CCSM4's `MMRVOLC`. */
  variable?: string;
}

function decimalYear(day: number, calendar: Calendar): number {
  const { year } = fromDayNumber(day, calendar);
  return year + (day - toDayNumber({ year, month: 1, day: 1 }, calendar)) / daysInYear(year, calendar);
}

/** Reads a variable of time and latitude. It is averaged over any other dimensions, such as levels. */
export async function readForcing(path: string, options: ForcingOptions = {}): Promise<Forcing> {
  const file = await openFile(path);
  try {
    const candidates = findCandidates(file);
    const name =
      options.variable ??
      (candidates.length === 1 ? candidates[0] : candidates.find((other) => other === "MMRVOLC"));
    if (name === undefined && candidates.length > 0) {
      throw new NetcdfError(
        "ambiguous-variable",
        `${path} has several variables: ${candidates.join(", ")}. Keep only the forcing: ncks -v NAME IN.nc OUT.nc`,
        { file: path },
      );
    }
    const variable = name === undefined ? undefined : file.variable(name);
    const time = variable && findTime(file, variable);
    if (!variable || !time) throw noTimeError(file, `${path} is not a forcing: it needs a variable with`);
    const { dimensions, shape } = variable;
    const timeAxis = dimensions.indexOf(time.dimensions[0]);
    const space = readLayout(file, variable, dimensions.toSpliced(timeAxis, 1));
    const { kind, lat, lon } = space.layout;
    if (
      lat.some((value) => value === null) ||
      (kind !== "grid" && lat.length > 1 && lon.some((value) => value !== null))
    ) {
      throw new NetcdfError(
        "unsupported-feature",
        `"${name}" in ${path} is not a forcing: it needs a latitude axis.`,
        { file: path },
      );
    }

    const latAxis = lat.length > 1 ? dimensions.indexOf(space.dimensions[0]) : -1;
    const { days, calendar } = readTimes(file, time);
    const order = [...days.keys()].filter((i) => !Number.isNaN(days[i])).sort((a, b) => days[a] - days[b]);
    const stored = file.readDecoded(variable.name);
    const strides = stridesOf(shape);
    const [sums, counts] = [0, 1].map(() => new Float64Array(lat.length * days.length));
    forEachIndex(
      shape.map(() => 0),
      shape,
      (index) => {
        const value = stored[dot(index, strides)];
        const k = (latAxis < 0 ? 0 : index[latAxis]) * days.length + index[timeAxis];
        if (Number.isNaN(value)) return;
        sums[k] += value;
        counts[k]++;
      },
    );
    const values = lat.map((_, row) =>
      order.map((i) => sums[row * days.length + i] / counts[row * days.length + i]),
    );
    if (order.length === 0 || values.some((row) => row.includes(Number.NaN))) {
      throw new NetcdfError(
        "unsupported-feature",
        `The forcing in ${path} has missing values. Fill them, with zero where there is no forcing.`,
        { file: path },
      );
    }
    return {
      lat: lat as number[],
      calendar,
      times: order.map((i) => decimalYear(days[i], calendar)),
      values,
    };
  } finally {
    file.close();
  }
}
