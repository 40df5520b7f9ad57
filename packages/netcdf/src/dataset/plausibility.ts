import { NetcdfError } from "../errors.js";
import { identify } from "../quantities/identify.js";
import { type Limits, limitsOf, type Quantity } from "../quantities/limits.js";
import { listSome, plural } from "../wording.js";
import { codeOf, extent, HUGE, rangeWithoutCodes } from "./missing-codes.js";
import { inMillimetres, judgeSize, monthlyUnits, refuseRunningTotal } from "./rain-checks.js";
import { type Sample, sampleStretch, sampleValues } from "./sample-values.js";
import type { Source } from "./source.js";
import type { DatasetOptions } from "./types.js";
import { unitConversion } from "./units.js";

/** So few impossible values are codes, however often they occur. */
const MOST_CODES = 3;

function short(value: number): number {
  return Number(value.toPrecision(6));
}

function outside(values: Float64Array, [low, high]: readonly number[]): number[] {
  const found: number[] = [];
  for (let i = 0; i < values.length; i++) if (values[i] < low || values[i] > high) found.push(values[i]);
  return found;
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
  const impossible = outside(values, limits.possible);
  // Anything in degrees counts as a temperature, degree days too, so only the air's is sure to have these limits.
  const isAir = identify(quantity)?.entry.id === "tas";
  const isCertain = limits.noun !== "a temperature" || isAir;
  if (better.length === 0 && isCertain && impossible.length > 0 && impossible.length < values.length / 2) {
    const examples = listSome([...new Set(impossible.map(short))], 3);
    const message = `${lead} Values such as ${examples} may be codes. Correct them, or declare them as missing.`;
    throw new NetcdfError("implausible-values", message, { file: source.path });
  }
  if (better.length === 0) return `${lead} Check its units and missing values.`;
  // Changes are the same in K and in degC, so values that only have another zero, as anomalies do, give right results.
  const isScaled = unitConversion(better[0], units, { frequency: "daily" }).scale !== 1;
  // Stated units may be right for a quantity that only looks familiar, such as degree days, but not for the air.
  if (!isScaled || (how === "stated" && !isAir)) return `${lead}${suit}: state the units if so.`;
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
 * the sources read impossible values and codes as missing, whether or not they were in the sample. It gives notes,
 * and the units that the values prove to be in.
 */
export async function checkValues(
  sources: readonly Source[],
  quantity: Quantity & { isAnnual: boolean },
  { role = "model", units: stated }: DatasetOptions,
): Promise<{ notes: string[]; units: string | null; hasDryDays: boolean }> {
  const limits = limitsOf(quantity);
  const meaning = identify(quantity);
  const isDailyRain = meaning?.id === "pr" && quantity.frequency === "daily" && !quantity.isAnnual;
  const size = meaning ? null : inMillimetres(quantity.units);
  const tooSmall: string[] = [];
  const sampled = { suiting: false, whole: true, count: 0, top: 0, dry: 0, negative: 0 };
  const doubted: Sample[] = [];
  const dropped = { count: 0, values: new Set<number>(), paths: new Set<string>() };
  const ranges = new Map<Source, readonly number[]>();
  for await (const found of sampleValues(sources, role)) {
    const { source } = found;
    sampled.whole &&= found.whole;
    if (found.values.length === 0) continue;
    const suited = limits !== null && suits(found.values, limits);
    if (limits && !suited && doubted.length < 3) doubted.push(found);
    const [low, high] = rangeWithoutCodes(found.values, found.whole);
    const range = suited
      ? [Math.max(low, limits.possible[0]), Math.min(high, limits.possible[1])]
      : [low, high];
    const lost = outside(found.values, range);
    ranges.set(source, range);
    const values =
      lost.length > 0 ? found.values.filter((value) => value >= range[0] && value <= range[1]) : found.values;
    sampled.top = Math.max(sampled.top, extent(values)[1]);
    for (let i = 0; size !== null && i < values.length; i++) {
      if (values[i] * size < -0.1) sampled.negative++;
      else if (values[i] * size < 0.1) sampled.dry++;
    }
    if (isDailyRain) {
      const days = found.whole
        ? values
        : ranges.size === 1
          ? await sampleStretch(source)
          : new Float64Array();
      refuseRunningTotal(source.path, quantity.variable, days);
      if (tooSmall.length < 3)
        tooSmall.push(...judgeSize({ ...found, path: source.path, values }, quantity, stated !== undefined));
    }
    sampled.suiting ||= suited && lost.length < found.values.length;
    sampled.count += found.values.length;
    dropped.count += lost.length;
    for (const value of lost) if (dropped.values.size < 9) dropped.values.add(short(value));
    if (lost.length > 0) dropped.paths.add(source.path);
  }
  const how = sampled.suiting ? "uneven" : stated !== undefined ? "stated" : "read";
  const notes = doubted.map((found) => doubtUnits(found, quantity, limits as Limits, how)).concat(tooSmall);

  const usual = limits && doubted.length === 0 ? limits.possible : ([...ranges.values()][0] ?? [-HUGE, HUGE]);
  for (const source of sources) restrict(source, ranges.get(source) ?? usual);
  if (dropped.count > 0) {
    const count = `${plural(dropped.count, "value")}${sampled.whole ? "" : ` in a sample of ${sampled.count}`}`;
    const impossible =
      limits &&
      doubted.length === 0 &&
      outside(Float64Array.from(dropped.values), limits.possible).length === dropped.values.size;
    const what = impossible
      ? `impossible for ${limits.noun} in ${quantity.units}`
      : "a code for a missing value";
    notes.push(
      `${count} (${listSome([...dropped.values].slice(0, 3))}${dropped.values.size > 3 ? " and others" : ""}) ${dropped.count === 1 ? "is" : "are"} ${what}, and taken to be missing, in ${listSome([...dropped.paths], 2)}.`,
    );
  }
  const corrected = stated === undefined ? monthlyUnits(quantity, sampled.top) : null;
  if (corrected) {
    notes.push(
      `${quantity.variable} is taken to be in ${corrected}, as ERA5's monthly means are, though the file says m. Monthly totals would be in "m/month": state the units if so.`,
    );
  }
  const hasDryDays =
    sampled.negative === 0 && sampled.dry > sampled.count / 20 && sampled.top * (size ?? 0) < 2500;
  return { notes, units: corrected ?? quantity.units ?? null, hasDryDays };
}
