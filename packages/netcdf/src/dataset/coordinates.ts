import { isTimeUnits } from "@tauline/calendar";
import { NetcdfError } from "../errors.js";
import { isNumeric } from "../file/data-types.js";
import type { OpenFile } from "../file/open-netcdf.js";
import { textAttribute } from "../file/stored-file.js";
import type { Variable } from "../file/types.js";

/** A variable's dimensions, without the one that a char variable spells its text along. */
export function ownDimensions({ type, dimensions }: Variable): string[] {
  return type === "char" ? dimensions.slice(0, -1) : dimensions;
}

export function isText({ type }: Variable): boolean {
  return type === "char" || type === "string";
}

/** The variables that have this dimension and no other; its coordinate variable first. */
export function variablesAlong(file: OpenFile, dimension: string): Variable[] {
  return file.variables
    .filter(
      (variable) =>
        variable.type !== "other" &&
        ownDimensions(variable).length === 1 &&
        variable.dimensions[0] === dimension,
    )
    .sort((a, b) => Number(b.name === dimension) - Number(a.name === dimension));
}

/** A coordinate's values, null where missing. A float32 is given by its shortest decimal: 49.1, not 49.099998. */
export function readNumbers(file: OpenFile, { name, type }: Variable): (number | null)[] {
  return Array.from(file.readDecoded(name), (value) => {
    if (Number.isNaN(value)) return null;
    const short = type === "float32" ? Number(value.toPrecision(7)) : value;
    return Math.fround(short) === value ? short : value;
  });
}

/** A coordinate's values as text, null where missing. */
export function readLabels(file: OpenFile, variable: Variable): (string | null)[] {
  if (isText(variable)) return file.readStrings(variable.name).map((text) => text.trim() || null);
  return readNumbers(file, variable).map((value) => (value === null ? null : String(value)));
}

/** The units of a variable that holds times, or undefined. Monthly ERA5 files have a `date` of the form YYYYMMDD. */
export function timeUnitsOf(variable: Variable): string | undefined {
  const units = textAttribute(variable.attributes, "units") ?? "";
  if (!isNumeric(variable.type)) return undefined;
  if (isTimeUnits(units)) return units;
  return variable.name === "date" && variable.dimensions[0] === "date" ? "day as %Y%m%d" : undefined;
}

/** The coordinate that dates a variable's values. Of several, such as time and a forecast's start, it is the longest. */
export function findTime(file: OpenFile, variable: Variable): Variable | undefined {
  return variable.dimensions
    .flatMap(
      (dimension) =>
        variablesAlong(file, dimension).find(
          (other) =>
            timeUnitsOf(other) &&
            (other.name === dimension ||
              /^(valid_|x)?times?$/i.test(other.name) ||
              other.attributes.standard_name === "time" ||
              /^time/i.test(dimension)),
        ) ?? [],
    )
    .sort((a, b) => b.shape[0] - a.shape[0])[0];
}

/** The variables that are series in time, rather than coordinates, bounds or flags. */
export function findCandidates(file: OpenFile): string[] {
  const auxiliary = new Set(
    file.variables.flatMap(({ attributes }) =>
      ["bounds", "climatology", "coordinates", "ancillary_variables"].flatMap(
        (key) => textAttribute(attributes, key)?.split(/\s+/) ?? [],
      ),
    ),
  );
  const series = file.variables.filter(
    (variable) =>
      isNumeric(variable.type) &&
      !auxiliary.has(variable.name) &&
      !/^time_|_(bnds|bounds?)$|^(expver|lat|lon|latitude|longitude|year|month|day)$/i.test(variable.name) &&
      !timeUnitsOf(variable) &&
      variable.attributes.flag_meanings === undefined &&
      variable.attributes.instance_dimension === undefined &&
      findTime(file, variable),
  );
  // Beside fields, a plain series in time is bookkeeping, such as CESM's `date` and `co2vmr`.
  const fields = series.filter(({ dimensions }) => dimensions.length > 1);
  return (fields.length > 0 ? fields : series).map(({ name }) => name);
}

export function noTimeError(file: OpenFile, subject: string): NetcdfError {
  const time = file.variables.find(({ name }) => /^(valid_)?time$/i.test(name));
  const units = time && (textAttribute(time.attributes, "units") ?? "");
  const found = time && !timeUnitsOf(time) ? ` The units of "${time.name}" are "${units}".` : "";
  return new NetcdfError(
    "invalid-time",
    `${subject} a time coordinate, with units such as "days since 1850-01-01".${found}`,
    { file: file.path, undecodable: found !== "" && time?.dimensions.length === 1 },
  );
}
