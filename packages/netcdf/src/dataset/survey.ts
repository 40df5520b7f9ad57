import { NetcdfError } from "../errors.js";
import { isNumeric, TYPES } from "../file/data-types.js";
import { decodingOf } from "../file/decoding.js";
import type { OpenFile } from "../file/open-netcdf.js";
import { textAttribute } from "../file/stored-file.js";
import type { Layout } from "../places/types.js";
import { listSome } from "../wording.js";
import { findTime, noTimeError, ownDimensions, readLabels, variablesAlong } from "./coordinates.js";
import { type FileIdentity, identifyFile } from "./file-identity.js";
import { readLayout } from "./read-layout.js";
import { readTimes, type Times } from "./read-times.js";
import type { Storage } from "./source.js";
import type { DatasetOptions, SeriesInput } from "./types.js";

/** All that one file says of its variable, before it is compared with other files. */
export interface Survey {
  storage: Storage;
  longName: string | null;
  standardName: string | null;
  units: string | null;
  times: Times;
  layout: Layout;
  identity: FileIdentity;
  /** The name of each run in the file; null for a lone run that has none. */
  runs: (string | null)[];
  /** The name of the dimension of runs, and of those that `select` chose along. */
  runDimension: string | null;
  selected: string[];
}

export const RUN_NAMES: RegExp =
  /^(runs?|members?|member_id|reali[sz]ations?|ensembles?|ens|ens(emble)?_member|number|variant_label)$/i;

function labelsAlong(file: OpenFile, dimension: string): string[] {
  const coordinate = variablesAlong(file, dimension).find(
    ({ name }) => name === dimension || (RUN_NAMES.test(name) && RUN_NAMES.test(dimension)),
  );
  const labels = coordinate
    ? readLabels(file, coordinate)
    : new Array<null>(file.dimensions[dimension] as number).fill(null);
  return labels.map((label, i) => label ?? String(i + 1));
}

/** Whether a user's word names a label: as text, as a number, or as `#` and its position from 1. */
export function namesLabel(word: string, label: string, position: number): boolean {
  const close =
    word.trim() !== "" && Math.abs(Number(word) - Number(label)) <= 1e-7 * Math.abs(Number(label));
  return close || word.toLowerCase() === label.toLowerCase() || word === `#${position + 1}`;
}

/** The index to read along a dimension that is neither time, space nor runs. */
function chooseIndex(
  file: OpenFile,
  variable: string,
  dimension: string,
  words: readonly string[] | undefined,
): number {
  if (!words && file.dimensions[dimension] === 1) return 0;
  const labels = labelsAlong(file, dimension);
  const index = words?.length === 1 ? labels.findIndex((label, i) => namesLabel(words[0], label, i)) : -1;
  if (index >= 0) return index;
  const fault = words ? `Choose one of them, not "${words.join(",")}".` : "Only one of them can be read.";
  throw new NetcdfError(
    words ? "empty-selection" : "extra-dimension",
    `"${variable}" in ${file.path} has the extra dimension "${dimension}", with the values ${listSome(labels, 12)}. ${fault}`,
    { file: file.path, option: words ? undefined : "select", dimension, labels },
  );
}

export function surveyFile(file: OpenFile, name: string, options: DatasetOptions): Survey {
  const variable = file.variable(name);
  const { dimensions, shape, attributes, type } = variable;
  const time = findTime(file, variable);
  if (!time) throw noTimeError(file, `"${name}" in ${file.path} is not a series: it needs`);
  if (!isNumeric(type)) {
    throw new NetcdfError("unsupported-feature", `"${name}" in ${file.path} does not hold numbers.`, {
      file: file.path,
    });
  }
  const ragged = file.variables.some(
    (other) =>
      other.attributes.sample_dimension === time.dimensions[0] ||
      (other.attributes.instance_dimension !== undefined && other.dimensions[0] === time.dimensions[0]),
  );
  if (ragged) {
    const message = `${file.path} stores its stations end to end, as a ragged array. Reshape it to stations by time, or save it as CSV.`;
    throw new NetcdfError("unsupported-feature", message, { file: file.path });
  }
  const holdsRuns = (dimension: string): boolean =>
    options.runDimension === undefined
      ? RUN_NAMES.test(dimension) || file.find(dimension)?.attributes.standard_name === "realization"
      : dimension === options.runDimension;
  const others = dimensions.filter((dimension) => dimension !== time.dimensions[0]);
  const [runDimension] = others
    .filter(holdsRuns)
    .sort((a, b) => (file.dimensions[b] as number) - (file.dimensions[a] as number));
  const space = readLayout(
    file,
    variable,
    others.filter((dimension) => dimension !== runDimension),
  );
  const extra = others.filter(
    (dimension) => dimension !== runDimension && !space.dimensions.includes(dimension),
  );
  const select = new Map(Object.entries(options.select ?? {}));
  const scalarRun = file.variables.find(
    (other) => ownDimensions(other).length === 0 && other.type !== "other" && holdsRuns(other.name),
  );

  return {
    storage: {
      path: file.path,
      stamp: file.stamp,
      values: null,
      variable: name,
      shape,
      chunks: variable.chunks,
      compressed: variable.compressed,
      elementBytes: TYPES[type].size,
      decoding: decodingOf(variable),
      start: dimensions.map((dimension) =>
        extra.includes(dimension) ? chooseIndex(file, name, dimension, select.get(dimension)) : 0,
      ),
      timeAxis: dimensions.indexOf(time.dimensions[0]),
      runAxis: dimensions.indexOf(runDimension),
      spaceAxes: space.dimensions.map((dimension) => dimensions.indexOf(dimension)),
    },
    longName: textAttribute(attributes, "long_name") ?? null,
    standardName: textAttribute(attributes, "standard_name") ?? null,
    units: textAttribute(attributes, "units") ?? textAttribute(attributes, "unit") ?? null,
    times: readTimes(file, time, options.calendar),
    layout: space.layout,
    identity: identifyFile(file.path, file.attributes),
    runs: runDimension ? labelsAlong(file, runDimension) : scalarRun ? readLabels(file, scalarRun) : [null],
    runDimension: runDimension ?? null,
    selected: extra.filter((dimension) => select.has(dimension)),
  };
}

export function surveySeries({
  path,
  variable,
  units,
  calendar,
  days,
  runs,
  stations,
  values,
}: SeriesInput): Survey {
  const shape = [runs?.length ?? 1, stations.names.length, days.length];
  if (values.length !== shape[0] * shape[1] * shape[2]) {
    throw new NetcdfError(
      "invalid-option",
      `${path} needs ${shape.join(" x ")} values (runs, stations, days), but has ${values.length}.`,
    );
  }
  const decoding = {
    low: -Number.MAX_VALUE,
    high: Number.MAX_VALUE,
    fills: [],
    scale: 1,
    offset: 0,
    unsigned: false,
    single: false,
  };
  return {
    storage: {
      path,
      stamp: "",
      values,
      variable,
      shape,
      chunks: null,
      compressed: false,
      elementBytes: 8,
      decoding,
      start: [0, 0, 0],
      runAxis: 0,
      spaceAxes: [1],
      timeAxis: 2,
    },
    longName: null,
    standardName: null,
    units,
    times: { calendar, days, width: null, remarks: new Set() },
    layout: stations,
    identity: identifyFile(path, {}),
    runs: runs ?? [null],
    runDimension: null,
    selected: [],
  };
}
