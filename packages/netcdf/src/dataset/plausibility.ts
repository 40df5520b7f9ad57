import { estimateCost } from "../cells/cost.js";
import { readSample, sampleRequest, sharedCells } from "../cells/sample.js";
import { NetcdfError } from "../errors.js";
import { listSome, plural } from "../wording.js";
import { type Limits, limitsOf, type Quantity } from "./physical-limits.js";
import type { Source } from "./source.js";
import { countSteps, spansOf } from "./spans.js";
import type { DatasetOptions } from "./types.js";
import { unitConversion } from "./units.js";

const USUAL_CODES = [
  -99, -99.9, -99.99, -999, -999.9, -999.99, -8888, -9999, -9999.9, -99_999, -999_999, 999, 999.9, 9999,
  9999.9, 99_999, 999_999, -32_767, -32_768, 32_767,
];
/** No quantity is this large, though the fills 1e20 and 1e36 are. */
const HUGE = 1e19;
/** So few impossible values are codes, however often they occur. */
const MOST_CODES = 3;
const SAMPLED_STEPS = 24;
const SAMPLED_CELLS = 16;
const MOST_FILES = 100;
/** The nanoseconds that a sample of the first file may cost, and of each other. */
const [AFFORDABLE, CHEAP] = [3e8, 5e6];
/** Datasets of up to so many values are looked at whole. Codes are far more common in observations. */
const SMALL = { model: 2 ** 16, observations: 2 ** 20 };

interface Sample {
  source: Source;
  /** None is missing. */
  values: Float64Array;
  whole: boolean;
}

function sizeOf({ cells, runs, segments }: Source): number {
  return cells.length * runs.length * countSteps(spansOf(segments));
}

/** Moves the values that are not missing to the front, and gives those. */
function present(values: Float64Array): Float64Array {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) values[count++] = values[i];
  return values.subarray(0, count);
}

/** All the values of a source if they are few or in memory, and otherwise some from all seasons, within `budget`. */
async function sample(source: Source, small: boolean, budget: number): Promise<Sample> {
  const spans = spansOf(source.segments);
  if (small || source.values) {
    let steps = 0;
    const segments = source.segments.map(({ index, length }) => {
      steps += length;
      return { index, step: steps - length, length };
    });
    const runs = source.runs.map(({ index }, r) => ({ index, offset: r * steps }));
    const cells = sharedCells(source, source, source.cells.length);
    const request = { cells, runs, segments, cellStride: runs.length * steps };
    if (estimateCost(source, request) <= budget)
      return { source, values: present(await readSample(source, request)), whole: true };
  }
  const length = Math.min(360, countSteps(spans));
  for (let thinning = 1; ; thinning *= 2) {
    const steps = Math.min(Math.ceil(SAMPLED_STEPS / thinning), length);
    const days = Array.from({ length: steps }, (_, i) => spans[0].from + Math.floor((i * length) / steps));
    const cells = sharedCells(source, source, Math.ceil(SAMPLED_CELLS / thinning));
    const request = sampleRequest(
      source,
      source.runs[0].index,
      cells,
      days.map((from) => ({ from, to: from + 1 })),
    );
    if (estimateCost(source, request) <= budget || (steps === 1 && budget === AFFORDABLE))
      return { source, values: present(await readSample(source, request)), whole: false };
    if (budget === CHEAP) return { source, values: new Float64Array(), whole: false };
  }
}

function short(value: number): number {
  return Number(value.toPrecision(6));
}

function extent(values: Float64Array): [number, number] {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return [low, high];
}

function outside(values: Float64Array, [low, high]: readonly number[]): number[] {
  const found: number[] = [];
  for (let i = 0; i < values.length; i++) if (values[i] < low || values[i] > high) found.push(values[i]);
  return found;
}

/** The usual code that a value is, to the precision of a float32; or the value itself, if it is huge. */
function codeOf(value: number): number | undefined {
  if (Math.abs(value) < 98) return undefined;
  if (Math.abs(value) > HUGE) return value;
  const code = Math.round(100 * value) / 100;
  return Math.abs(value / code - 1) < 1e-7 && USUAL_CODES.includes(code) ? code : undefined;
}

/** The range that leaves out the usual codes that stand well apart from the other values, and the huge fills. */
function rangeWithoutCodes(values: Float64Array): [number, number] {
  const found = new Set<number>();
  const others = values.slice();
  for (let i = 0; i < values.length; i++) {
    const code = codeOf(values[i]);
    if (code === undefined) continue;
    found.add(code);
    others[i] = Number.NaN;
  }
  const [low, high] = extent(others);
  const codes = USUAL_CODES.filter((code) => {
    const apart = code < 0 ? low - code > -code / 4 : code - high > code / 4;
    // A sample may have missed a code, but an amount that is never negative has none far below zero.
    return apart && (found.has(code) || (code <= -999 && low >= 0));
  });
  return [
    Math.max(-HUGE, ...codes.filter((code) => code < 0).map((code) => code * 0.99999)),
    Math.min(HUGE, ...codes.filter((code) => code > 0).map((code) => code * 0.99999)),
  ];
}

/** Whether values suit some limits, apart from codes and a few strays. */
function suits(values: Float64Array, { possible, plausible }: Limits): boolean {
  const impossible = outside(values, possible);
  const distinct = new Set(impossible);
  const codes =
    distinct.size <= MOST_CODES &&
    (impossible.length < values.length ||
      [...distinct].every((value) => value === 0 || codeOf(value) !== undefined));
  return outside(values, plausible).length - (codes ? impossible.length : 0) <= values.length / 100;
}

/** Says that a file's values do not suit their units. It throws if results in those units would be wrong. */
function doubtUnits(
  { source, values: all }: Sample,
  quantity: Quantity,
  limits: Limits,
  how: "stated" | "uneven" | "read",
): string {
  const [low, high] = rangeWithoutCodes(all);
  const values = all.filter((value) => value >= low && value <= high);
  const units = quantity.units as string;
  const lead = `${source.path} has values from ${extent(values).map(short).join(" to ")}, which is implausible for ${limits.noun} in ${units}.`;
  const better = limits.readings.filter((other) => {
    const { plausible } = limitsOf({ ...quantity, units: other }) as Limits;
    return outside(values, plausible).length <= values.length / 100;
  });
  const named = better
    .slice(0, 2)
    .map((other) => `"${other}"${other.startsWith("0.1 deg") ? " (tenths of a degree)" : ""}`);
  const suit = better.length > 0 ? ` They would suit ${named.join(" or ")}` : "";
  if (how === "uneven") {
    const message = `${lead}${suit && `${suit}.`} The other files do suit ${units}, so correct this one's units, or leave it out.`;
    throw new NetcdfError("implausible-values", message, { file: source.path });
  }
  if (better.length === 0) return `${lead} Check its units and missing values.`;
  // Changes are the same in K and in degC, so values that only have another zero, as anomalies do, give right results.
  if (how === "stated" || unitConversion(better[0], units, { frequency: "daily" }).scale === 1)
    return `${lead}${suit}: state the units if so.`;
  throw new NetcdfError("implausible-values", `${lead}${suit}.`, { file: source.path, option: "units" });
}

/** Makes a source's values missing outside a range. */
function restrict(source: Source, range: readonly number[]): void {
  const { decoding } = source;
  const [low, high] = range.map((value) => (value - decoding.offset) / decoding.scale).sort((a, b) => a - b);
  source.decoding = { ...decoding, low: Math.max(decoding.low, low), high: Math.min(decoding.high, high) };
}

/**
 * Looks at the values, or a sample of them, for wrong units and for missing values that are not declared. From then on,
 * the sources read impossible values and codes as missing, whether or not they were in the sample. It gives notes.
 */
export async function checkValues(
  sources: readonly Source[],
  quantity: Quantity,
  { role = "model", units: stated }: DatasetOptions,
): Promise<string[]> {
  const stride = Math.ceil(sources.length / MOST_FILES);
  const small = sources.reduce((sum, source) => sum + sizeOf(source), 0) <= SMALL[role];
  const limits = limitsOf(quantity);
  const sampled = { suiting: false, whole: true, count: 0 };
  const doubted: Sample[] = [];
  const dropped = { count: 0, values: new Set<number>(), paths: new Set<string>() };
  const ranges = new Map<Source, readonly number[]>();
  for (const [i, source] of sources.entries()) {
    const looked = source.values || small || i % stride === 0;
    const found = looked ? await sample(source, small, i === 0 ? AFFORDABLE : CHEAP) : null;
    sampled.whole &&= found?.whole ?? false;
    if (!found?.values.length) continue;
    const suited = limits !== null && suits(found.values, limits);
    if (limits && !suited && doubted.length < 3) doubted.push(found);
    const range = suited ? limits.possible : rangeWithoutCodes(found.values);
    const lost = outside(found.values, range);
    ranges.set(source, range);
    sampled.suiting ||= suited && lost.length < found.values.length;
    sampled.count += found.values.length;
    dropped.count += lost.length;
    for (const value of lost) if (dropped.values.size < 9) dropped.values.add(short(value));
    if (lost.length > 0) dropped.paths.add(source.path);
  }
  const how = sampled.suiting ? "uneven" : stated !== undefined ? "stated" : "read";
  const notes = doubted.map((found) => doubtUnits(found, quantity, limits as Limits, how));

  const usual = limits && doubted.length === 0 ? limits.possible : ([...ranges.values()][0] ?? [-HUGE, HUGE]);
  for (const source of sources) restrict(source, ranges.get(source) ?? usual);
  if (dropped.count > 0) {
    const count = `${plural(dropped.count, "value")}${sampled.whole ? "" : ` in a sample of ${sampled.count}`}`;
    const what =
      limits && doubted.length === 0
        ? `impossible for ${limits.noun} in ${quantity.units}`
        : "a code for a missing value";
    notes.push(
      `${count} (${listSome([...dropped.values].slice(0, 3))}${dropped.values.size > 3 ? " and others" : ""}) ${dropped.count === 1 ? "is" : "are"} ${what}, and taken to be missing, in ${listSome([...dropped.paths], 2)}.`,
    );
  }
  return notes;
}
